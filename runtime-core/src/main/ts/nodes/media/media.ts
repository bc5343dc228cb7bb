import { assetUrl } from "../../dom/assets";
import { amount, clamp, length, text } from "../../dom/css";
import { decoration } from "../../dom/decoration";
import { type Direction, layout } from "../../dom/layout";
import type { View } from "../../dom/view";
import { Visual } from "../../dom/visual";
import type { Values } from "../../engine/spec";

export type Action = (video: HTMLVideoElement) => unknown;

export function fileUrl(source: unknown): string | undefined {
  const path = text(source);
  return path && assetUrl(path);
}

/** What the two video nodes share: a `video` element, signals that act on it and events that come from it. */
export abstract class Media extends Visual {
  /** By the name of the signal input. */
  protected abstract readonly actions: Record<string, Action | undefined>;
  private postponed?: Action;
  private applied: Values = {};

  /** Adds the listeners to a new element. */
  protected abstract watch(video: HTMLVideoElement): void;

  protected abstract attributes(values: Values): Values;

  protected view(values: Values, parent: Direction): View {
    return {
      tag: "video",
      style: {
        ...layout(values, parent),
        ...decoration(values),
        display: "block",
        objectFit: text(values.objectFit) ?? "contain",
        objectPosition: [values.objectPositionX, values.objectPositionY].map((at) => length(at ?? 50, "%")).join(" "),
      },
      attributes: { autoplay: !!values.autoplay, loop: !!values.loop, ...this.attributes(values) },
    };
  }

  protected override paint(element: HTMLElement, isNew: boolean): void {
    const video = element as HTMLVideoElement;
    if (isNew) {
      this.applied = {};
      this.watch(video);
    }
    this.apply("volume", (volume) => {
      video.volume = clamp(amount(volume, 1), 0, 1);
    });
    this.apply("muted", (muted) => {
      video.muted = !!muted;
    });
  }

  /** Passes a port on only when it has changed, so that what the user chose with the video's own controls stands. */
  protected apply(port: string, set: (value: unknown) => void): void {
    const value = this.get(port);
    if (port in this.applied && this.applied[port] === value) return;
    this.applied[port] = value;
    set(value);
  }

  protected override trigger(port: string): void {
    super.trigger(port);
    const action = this.actions[port];
    // The source of the same round is set when the node is drawn, so the action comes after that.
    if (action) this.defer(() => this.app.draw({ redraw: () => this.perform(action) }));
  }

  protected override appeared(): void {
    const { postponed } = this;
    this.postponed = undefined;
    if (postponed) queueMicrotask(() => this.perform(postponed));
  }

  private async perform(action: Action): Promise<void> {
    try {
      if (this.element) await action(this.element as HTMLVideoElement);
      else this.postponed = action;
    } catch (error) {
      // A pause or a new source overtook a request to play, which is no fault.
      if ((error as Error).name !== "AbortError") this.fail(error);
    }
  }

  protected fail(error: unknown): void {
    this.app.host.failed(this, error);
  }

  protected override stop(): void {
    (this.element as HTMLVideoElement | undefined)?.pause();
  }
}

export function rewind(video: HTMLVideoElement, time = 0): HTMLVideoElement {
  video.currentTime = time;
  return video;
}
