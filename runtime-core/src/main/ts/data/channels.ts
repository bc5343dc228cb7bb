import { Emitter, type Listener } from "./emitter";

/** The app-wide events, which Send Event nodes and scripts share. Scripts know the names of Node.js's emitter. */
export class Channels extends Emitter<unknown> {
  readonly addListener = this.on;
  readonly removeListener = this.off;

  once(name: string, listener: Listener<unknown>): void {
    const first = (event: unknown) => {
      this.off(name, first);
      listener(event);
    };
    this.on(name, first);
  }
}
