import type { Values } from "../../engine/spec";
import { type Action, fileUrl, Media, rewind } from "./media";

export class Video extends Media {
  protected readonly actions: Record<string, Action> = {
    play: (video) => video.play(),
    pause: (video) => video.pause(),
    restart: (video) => rewind(video).play(),
    reset: (video) => rewind(video).pause(),
  };

  protected attributes({ src, poster, controls }: Values): Values {
    return { src: fileUrl(src), poster: fileUrl(poster), controls: !!controls, playsinline: true };
  }

  protected override paint(element: HTMLElement, isNew: boolean): void {
    super.paint(element, isNew);
    const video = element as HTMLVideoElement;
    this.apply("srcObject", (stream) => {
      if (stream || video.srcObject) video.srcObject = (stream ?? null) as MediaStream | null;
    });
  }

  protected watch(video: HTMLVideoElement): void {
    video.onplay = () => this.pulse("onPlay");
    video.onpause = () => this.pulse("onPause");
    video.ontimeupdate = () => this.send("onTimeUpdate", video.currentTime);
    video.oncanplay = () => {
      this.sendChange("videoWidth", video.videoWidth);
      this.sendChange("videoHeight", video.videoHeight);
      this.pulse("onCanPlay");
    };
    this.send("onVideoElementCreated", video);
  }
}
