import { assetUrl } from "../../dom/assets";
import { Node } from "../../engine/node";
import { numbered } from "../numbered";

export class DeviceOrientation extends Node {
  override readonly outputs = { rotationX: 0, rotationY: 0, rotationZ: 0 };

  private readonly turn = ({ alpha, beta, gamma }: DeviceOrientationEvent): void => {
    // A device without the sensor says so, at a time of its own, with an event that has no reading.
    if ((alpha ?? beta ?? gamma) === null) return;
    this.send("rotationX", -Number(beta));
    this.send("rotationY", Number(gamma));
    this.send("rotationZ", -Number(alpha));
  };

  override start(): void {
    addEventListener("deviceorientation", this.turn);
  }

  protected override stop(): void {
    removeEventListener("deviceorientation", this.turn);
  }
}

/** Loads each script once, so that a second node waits for the download that the first began. */
class Downloads {
  private readonly started = new Map<string, Promise<unknown>>();

  load(address: string): Promise<unknown> | undefined {
    const src = new URL(assetUrl(address), location.href).href;
    if (![...document.scripts].some((script) => script.src === src)) {
      const script = document.createElement("script");
      const download = new Promise((onload, reject) => {
        const onerror = () => {
          script.remove();
          reject(new Error(`The script ${address} could not be loaded.`));
        };
        document.head.append(Object.assign(script, { src, onload, onerror }));
      });
      this.started.set(src, download);
    }
    return this.started.get(src);
  }
}

export class ScriptDownloader extends Node {
  protected override receive(port: string): void {
    if (port !== "load") this.defer(this.loadUnasked);
  }

  protected override trigger(port: string): void {
    if (port === "load") this.defer(this.load);
  }

  private loadUnasked(): void {
    if (this.inputs.startLoad ?? true) this.load();
  }

  private async load(): Promise<void> {
    try {
      for (const address of numbered("input", this.inputs)) {
        if (address) await this.app.service(Downloads).load(String(address));
      }
      this.pulse("loaded");
    } catch (error) {
      this.app.host.failed(this, error);
    }
  }
}
