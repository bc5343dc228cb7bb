const NAMES: Record<number, string | undefined> = {
  8: "Backspace",
  9: "Tab",
  13: "Enter",
  16: "Shift",
  17: "Control",
  18: "Alt",
  27: "Escape",
  33: "PageUp",
  34: "PageDown",
  35: "End",
  36: "Home",
  37: "ArrowLeft",
  38: "ArrowUp",
  39: "ArrowRight",
  40: "ArrowDown",
  46: "Delete",
};

/** The embedded browser leaves an event's `key` empty, and gives only the older `keyCode`. */
export function nameKeysWhenEmbedded(): void {
  if (!navigator.userAgent.includes("JavaFX")) return;
  const own = Object.getOwnPropertyDescriptor(KeyboardEvent.prototype, "key");
  Object.defineProperty(KeyboardEvent.prototype, "key", {
    get(this: KeyboardEvent): string {
      const given = own?.get?.call(this);
      if (given) return given;
      const letter = String.fromCharCode(this.keyCode);
      if (this.type === "keypress") return this.keyCode === 13 ? "Enter" : letter;
      if (/[A-Z\d ]/.test(letter)) return this.shiftKey ? letter : letter.toLowerCase();
      return NAMES[this.keyCode] ?? "Unidentified";
    },
  });
}
