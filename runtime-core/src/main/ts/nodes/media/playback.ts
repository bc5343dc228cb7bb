import type { Values } from "../../engine/spec";

const ENOUGH_TO_PLAY_ON = 3;

/** `1:23`, or `1:23:45` from an hour on. */
function clock(time: number): string {
  const [hours, minutes, seconds] = [time / 3600, (time / 60) % 60, time % 60].map(Math.floor);
  const padded = (part: number) => String(part).padStart(2, "0");
  return `${hours ? `${hours}:${padded(minutes)}` : minutes}:${padded(seconds)}`;
}

/** The value outputs of a Video Player. */
export function playback(video: HTMLVideoElement): Values {
  const { currentTime, paused, buffered, videoWidth, videoHeight, readyState } = video;
  const duration = Number.isFinite(video.duration) ? video.duration : 0;
  const remainingTime = Math.max(0, duration - currentTime);
  return {
    isPlaying: !paused,
    isPaused: paused,
    isEnded: video.ended,
    isBuffering: !paused && !video.error && readyState < ENOUGH_TO_PLAY_ON,
    isSeeking: video.seeking,
    isFullscreen: document.fullscreenElement === video,
    isPiP: document.pictureInPictureElement === video,
    currentTime,
    duration,
    remainingTime,
    progress: duration && currentTime / duration,
    formattedCurrent: clock(currentTime),
    formattedDuration: clock(duration),
    formattedRemaining: clock(remainingTime),
    videoWidth,
    videoHeight,
    aspectRatio: videoHeight && videoWidth / videoHeight,
    bufferedPercent: duration && buffered.length && buffered.end(buffered.length - 1) / duration,
    readyState,
  };
}

/** Why a video does not play, by the code of its `MediaError`. */
export const FAULTS: Record<number, string | undefined> = {
  2: "The video stopped loading because of a network error.",
  3: "The video is damaged.",
  4: "The video was not found, or this browser cannot play its format.",
};

/** The present picture as a data URL. */
export function frameOf(video: HTMLVideoElement): string {
  if (!video.videoWidth) throw new Error("The video has no picture to capture yet.");
  const canvas = Object.assign(document.createElement("canvas"), {
    width: video.videoWidth,
    height: video.videoHeight,
  });
  canvas.getContext("2d")?.drawImage(video, 0, 0);
  return canvas.toDataURL();
}
