import { amount, clamp, text } from "../../dom/css";
import type { Direction } from "../../dom/layout";
import type { View } from "../../dom/view";
import type { Values } from "../../engine/spec";
import { type Action, fileUrl, Media, rewind } from "./media";
import { FAULTS, frameOf, playback } from "./playback";

/** The events after which the outputs are brought up to date, each with the signal that it then sends. */
const EVENTS: Record<string, string | undefined> = {
  loadedmetadata: "loadedMetadata",
  canplay: "canPlay",
  canplaythrough: "canPlayThrough",
  play: "playStarted",
  pause: "paused",
  ended: "ended",
  seeking: "seeking",
  seeked: "seeked",
  timeupdate: "timeUpdated",
  volumechange: "volumeChanged",
  ratechange: "rateChanged",
  ...Object.fromEntries(
    "durationchange emptied progress playing waiting resize fullscreenchange enterpictureinpicture leavepictureinpicture"
      .split(" ")
      .map((type) => [type, undefined]),
  ),
};

/** The outputs that send a signal when they turn on, and another when they turn off. */
const TURNS: Record<string, string[] | undefined> = {
  isBuffering: ["bufferingStarted", "bufferingEnded"],
  isFullscreen: ["enteredFullscreen", "exitedFullscreen"],
  isPiP: ["enteredPiP", "exitedPiP"],
};

const enterFullscreen: Action = (video) => video.requestFullscreen();
const exitFullscreen: Action = (video) => document.fullscreenElement === video && document.exitFullscreen();

export class VideoPlayer extends Media {
  protected override ownLook = true;
  private blobUrl?: string;

  protected readonly actions: Record<string, Action> = {
    play: (video) => this.play(video),
    pause: (video) => video.pause(),
    togglePlayPause: (video) => (video.paused ? this.play(video) : video.pause()),
    stop: (video) => rewind(video, this.time("startTime")).pause(),
    seekTo: (video) => rewind(video, this.time("seekTime")),
    skipForward: (video) => rewind(video, video.currentTime + this.time("skipAmount")),
    skipBackward: (video) => rewind(video, video.currentTime - this.time("skipAmount")),
    enterFullscreen,
    exitFullscreen,
    toggleFullscreen: (video) => (this.outputs.isFullscreen ? exitFullscreen : enterFullscreen)(video),
    enterPiP: (video) => video.requestPictureInPicture(),
    exitPiP: () => this.outputs.isPiP && document.exitPictureInPicture(),
    captureFrame: (video) => this.send("capturedFrame", frameOf(video)),
    reload: (video) => video.load(),
  };

  protected override defaults(): Values {
    return { sizeMode: "contentHeight", skipAmount: 10, controlsVisible: true, playsInline: true, pipEnabled: true };
  }

  private time(port: string): number {
    return amount(this.get(port));
  }

  private isAtEndTime(video: HTMLVideoElement): boolean {
    return video.currentTime >= (this.time("endTime") || Infinity);
  }

  private play(video: HTMLVideoElement): Promise<void> {
    return (video.ended || this.isAtEndTime(video) ? rewind(video, this.time("startTime")) : video).play();
  }

  protected attributes(values: Values): Values {
    // Asking for CORS fails on a server that does not offer it, so it is done only for what needs it.
    const needsCors = values.captionsUrl || this.isWired("captureFrame");
    return {
      crossorigin: text(values.crossOrigin) ?? (needsCors ? "anonymous" : undefined),
      preload: text(values.preload) ?? "auto",
      src: this.blobUrl ?? fileUrl(values.url),
      poster: fileUrl(values.posterImage),
      controls: !!values.controlsVisible,
      playsinline: !!values.playsInline,
      disablepictureinpicture: !values.pipEnabled,
    };
  }

  protected override view(values: Values, parent: Direction): View {
    const attributes = {
      kind: "subtitles",
      src: fileUrl(values.captionsUrl),
      srclang: values.captionsLanguage ?? "en",
    };
    return { ...super.view(values, parent), parts: [attributes.src && { tag: "track", style: {}, attributes }] };
  }

  protected override paint(element: HTMLElement, isNew: boolean): void {
    super.paint(element, isNew);
    const video = element as HTMLVideoElement;
    this.apply("playbackRate", (rate) => {
      video.playbackRate = video.defaultPlaybackRate = clamp(amount(rate, 1), 0.25, 4);
    });
    const showCaptions = () => {
      for (const track of video.textTracks) track.mode = this.get("captionsEnabled") ? "showing" : "hidden";
    };
    this.apply("captionsUrl", showCaptions);
    this.apply("captionsEnabled", showCaptions);
  }

  protected watch(video: HTMLVideoElement): void {
    video.onloadstart = () => {
      this.sendChange("hasError", false);
      this.sendChange("errorMessage", "");
    };
    video.onloadedmetadata = () => this.time("startTime") && rewind(video, this.time("startTime"));
    video.ontimeupdate = () => this.keepWithinTimes(video);
    video.onerror = () => this.fail(this.faultOf(video));
    for (const [type, signal] of Object.entries(EVENTS)) {
      video.addEventListener(type, () => {
        if (video !== this.element) return;
        this.report(video);
        if (signal) this.pulse(signal);
      });
    }
    this.sendChange("hasError", false);
    this.report(video);
  }

  private keepWithinTimes(video: HTMLVideoElement): void {
    if (video.paused || !this.isAtEndTime(video)) return;
    if (video.loop) {
      rewind(video, this.time("startTime"));
    } else {
      video.pause();
      this.pulse("ended");
    }
  }

  private report(video: HTMLVideoElement): void {
    const values = { ...playback(video), isEnded: video.ended || this.isAtEndTime(video) };
    for (const [port, value] of Object.entries(values)) {
      const before = this.outputs[port];
      const signal = this.sendChange(port, value) && before !== undefined && TURNS[port]?.[value ? 0 : 1];
      if (signal) this.pulse(signal);
    }
  }

  private faultOf(video: HTMLVideoElement): string {
    const format = String(this.get("sourceType") ?? "auto");
    const type = format === "hls" ? "application/vnd.apple.mpegurl" : `video/${format}`;
    if (format !== "auto" && !video.canPlayType(type)) return `This browser cannot play ${format.toUpperCase()} video.`;
    return FAULTS[video.error?.code ?? 0] ?? "The video could not be played.";
  }

  protected override fail(error: unknown): void {
    // A request to play a broken video fails after the video has said why.
    if (error instanceof Error && (this.element as HTMLVideoElement | undefined)?.error) return;
    this.send("errorMessage", error instanceof Error ? error.message : error);
    this.sendChange("hasError", true);
    this.pulse("errorOccurred");
  }

  protected override receive(port: string, value: unknown): void {
    super.receive(port, value);
    if (port === "blob") this.useBlob(value);
  }

  private useBlob(blob?: unknown): void {
    if (this.blobUrl) URL.revokeObjectURL(this.blobUrl);
    this.blobUrl = blob instanceof Blob ? URL.createObjectURL(blob) : undefined;
  }

  protected override stop(): void {
    super.stop();
    this.useBlob();
  }
}
