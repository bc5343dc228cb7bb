export type Listener<T> = (event: T) => void;

/** Named events, delivered at once. */
export class Emitter<T> {
  private listeners?: Record<string, Set<Listener<T>> | undefined>;

  on(name: string, listener: Listener<T>): void {
    this.listeners ??= Object.create(null) as Record<string, undefined>;
    this.listeners[name] ??= new Set();
    this.listeners[name].add(listener);
  }

  off(name: string, listener: Listener<T>): void {
    this.listeners?.[name]?.delete(listener);
  }

  emit(name: string, event: T): void {
    for (const listener of [...(this.listeners?.[name] ?? [])]) listener(event);
  }
}
