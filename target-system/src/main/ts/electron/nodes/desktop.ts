import { freshId } from "soba/data/model";
import type { App } from "soba/engine/app";
import { PlatformNode } from "soba/nodes/platform-node";
import type { Bridge, Capabilities, Capability, DesktopEvent } from "../bridge";

const bridge = (): Bridge | undefined => (window as { sobaDesktop?: Bridge }).sobaDesktop;

export function desktop<Name extends Capability>(name: Name): Capabilities[Name] {
  const offered: Partial<Capabilities> | undefined = bridge();
  if (!offered) throw new Error("This node works only in a desktop app.");
  const capability = offered[name];
  if (!capability) throw new Error(`The app may not use “${name}”. Allow it in the Desktop settings.`);
  return capability;
}

class Events {
  readonly listeners = new Map<string, (event: DesktopEvent) => void>();

  constructor(readonly app: App) {
    bridge()?.listen((id, event) => this.listeners.get(id)?.(event));
  }
}

/** A node that keeps something going in the main process, for as long as it exists itself. */
export abstract class DesktopNode extends PlatformNode {
  protected readonly id = freshId();

  override start(): void {
    const { listeners } = this.app.service(Events);
    listeners.set(this.id, (event) => this.hear(event));
    this.untilStopped(() => {
      listeners.delete(this.id);
      this.release();
    });
    super.start();
  }

  /** Hook: the main process has news of what this node started. */
  protected hear(_event: DesktopEvent): void {}

  protected release(): void {
    bridge()?.release(this.id);
  }
}
