import { type Host, provide, type Values } from "./host";

type Listener = (change: { name: string; value: unknown; old: unknown }) => void;

/** The faces of a run's Objects, whose properties live in the backend, and its named Arrays. */
export class Objects {
  private readonly ids = new WeakMap<object, string>();
  private faces?: Map<string, Values>;
  private arrays?: Map<string, unknown[]>;

  constructor(private readonly host: Host) {
    this.extendArrays();
  }

  reset(): void {
    this.faces = this.arrays = undefined;
  }

  idOf(value: unknown): string | undefined {
    return this.ids.get(value as object);
  }

  get(id: string): Values {
    this.faces ??= new Map();
    let face = this.faces.get(id);
    if (!face) {
      face = this.faceOf(id);
      this.faces.set(id, face);
      this.ids.set(face, id);
    }
    return face;
  }

  from(values: unknown): Values {
    return this.get(this.host.create(values));
  }

  array(id: string): unknown[] {
    this.arrays ??= new Map();
    const array = this.arrays.get(id) ?? [];
    this.arrays.set(id, array);
    return array;
  }

  hasArray(id: string): boolean {
    return !!this.arrays?.has(id);
  }

  fill(array: unknown[], items: unknown): unknown[] {
    const next = new Set(Array.isArray(items) ? items.map((item) => this.from(item)) : []);
    array.length = 0;
    for (const item of next) array.push(item);
    return array;
  }

  private idOfArray(array: unknown[]): string {
    for (const [id, known] of this.arrays ?? []) if (known === array) return id;
    const id = String(this.host.ask("freshId"));
    this.arrays ??= new Map();
    this.arrays.set(id, array);
    return id;
  }

  private faceOf(id: string): Values {
    const { host } = this;
    const listening = new Map<Listener, number>();
    const set = (name: string, value: unknown, options?: { forceChange?: boolean; silent?: boolean }) =>
      host.set(id, String(name), value, options?.silent ? "silent" : options?.forceChange ? "force" : undefined);
    const data = () => Object.fromEntries(host.keys(id).map((name) => [name, host.get(id, name)]));
    const members: Values = {
      id,
      set,
      get: (name: string) => host.get(id, String(name)),
      getId: () => id,
      toJSON: () => ({ ...data(), id }),
      setAll(values: Values) {
        for (const name of Object.keys(values)) if (name !== "id") set(name, values[name]);
      },
      fill(value: unknown = null) {
        for (const name of host.keys(id)) set(name, value);
      },
      on(event: string, listener: Listener) {
        if (event !== "change" || listening.has(listener)) return;
        listening.set(
          listener,
          host.listen(id, (name, value, old) => listener({ name, value, old })),
        );
      },
      off(_: string, listener: Listener) {
        host.cancel(listening.get(listener) ?? 0);
        listening.delete(listener);
      },
    };
    const has = (key: string | symbol): key is string => typeof key === "string" && host.keys(id).includes(key);
    return new Proxy<Values>(
      {},
      {
        get(_, key) {
          if (typeof key !== "string") return undefined;
          if (Object.hasOwn(members, key)) return members[key];
          return key === "data" ? data() : host.get(id, key);
        },
        set(_, key, value) {
          if (key !== "id") set(String(key), value);
          return true;
        },
        has: (_, key) => key === "id" || has(key),
        ownKeys: () => host.keys(id),
        getOwnPropertyDescriptor: (_, key) =>
          has(key) ? { value: host.get(id, key), enumerable: true, configurable: true, writable: true } : undefined,
      },
    );
  }

  /** Scripts written for Noodl expect every array to be an Array. */
  private extendArrays(): void {
    const objects = this;
    function addAtIndex(this: unknown[], added: unknown, index: number = this.length) {
      const item = objects.from(added);
      if (!this.includes(item)) this.splice(index, 0, item);
    }
    function removeAtIndex(this: unknown[], index: number) {
      if (index in this) this.splice(index, 1);
    }
    function set(this: unknown[], items: unknown) {
      objects.fill(this, items);
    }
    provide(Array.prototype, {
      set,
      addAtIndex,
      removeAtIndex,
      add: addAtIndex,
      get: Array.prototype.at,
      each: Array.prototype.forEach,
      contains: Array.prototype.includes,
      size(this: unknown[]) {
        return this.length;
      },
      getId(this: unknown[]) {
        return objects.idOfArray(this);
      },
      remove(this: unknown[], item: unknown) {
        removeAtIndex.call(this, this.indexOf(item));
      },
    });
    function get(this: unknown[]) {
      return this;
    }
    Object.defineProperty(Array.prototype, "items", { get, set, configurable: true });
  }
}
