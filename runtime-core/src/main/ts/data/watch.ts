interface Source<E> {
  on(name: string, listener: (event: E) => void): void;
  off(name: string, listener: (event: E) => void): void;
}

/** Listens to the changes of one Object or Array at a time. */
export class Watch<E, S extends Source<E>> {
  source?: S;

  constructor(private readonly listener: (event: E) => void) {}

  follow(source?: S): void {
    this.source?.off("change", this.listener);
    this.source = source;
    source?.on("change", this.listener);
  }
}
