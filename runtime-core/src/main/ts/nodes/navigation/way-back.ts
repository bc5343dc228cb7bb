/** What a phone's back button closes before it goes back in the history: popups, and cards that have no address. */
export class WayBack {
  /** Each says whether it had something to close. */
  readonly steps = new Set<() => boolean>();

  /** The latest is on top, or innermost. */
  take(): boolean {
    return [...this.steps].reverse().some((step) => step());
  }
}
