type Pair = [name: string, value: string];

const decode = (text: string) => decodeURIComponent(text.replaceAll("+", " ").replace(/%(?![\da-f]{2})/gi, "%25"));
const encode = (text: string) => encodeURIComponent(text).replaceAll("%20", "+");

/** Names with values, in order. */
class Pairs {
  protected pairs: Pair[] = [];

  constructor(given: unknown = {}) {
    const all = Symbol.iterator in Object(given) ? (given as Iterable<Pair>) : Object.entries(given ?? {});
    for (const [name, value] of all) this.append(name, value);
  }

  protected key(name: string): string {
    return String(name);
  }

  append(name: string, value: unknown): void {
    this.pairs.push([this.key(name), String(value)]);
  }

  delete(name: string): void {
    this.pairs = this.pairs.filter(([other]) => other !== this.key(name));
  }

  set(name: string, value: unknown): void {
    this.delete(name);
    this.append(name, value);
  }

  getAll(name: string): string[] {
    return this.pairs.filter(([other]) => other === this.key(name)).map(([, value]) => value);
  }

  get(name: string): string | null {
    return this.getAll(name)[0] ?? null;
  }

  has(name: string): boolean {
    return this.get(name) !== null;
  }

  forEach(visit: (value: string, name: string) => void): void {
    for (const [name, value] of this.pairs) visit(value, name);
  }

  keys(): Iterable<string> {
    return this.pairs.map(([name]) => name).values();
  }

  entries(): IterableIterator<Pair> {
    return this.pairs.values();
  }

  [Symbol.iterator](): IterableIterator<Pair> {
    return this.entries();
  }
}

export class Headers extends Pairs {
  protected override key(name: string): string {
    return String(name).toLowerCase();
  }
}

export class URLSearchParams extends Pairs {
  constructor(given?: unknown) {
    const split = (part: string) => (/^([^=]*)=?(.*)$/s.exec(part) ?? []).slice(1).map(decode);
    super(typeof given === "string" ? given.replace(/^\?/, "").split("&").filter(Boolean).map(split) : given);
  }

  override toString(): string {
    return this.pairs.map((pair) => pair.map(encode).join("=")).join("&");
  }
}

const ADDRESS = /^([a-z][a-z\d+.-]*:)\/\/(?:[^/?#]*@)?(\[[^\]]+\]|[^:/?#]+)(?::(\d+))?([^?#]*)(\?[^#]*)?(#.*)?$/i;

/** Addresses with a host, which is all that a workflow can call. */
export class URL {
  protocol: string;
  hostname: string;
  port: string;
  pathname: string;
  hash: string;
  searchParams: URLSearchParams;

  constructor(address: unknown, base?: unknown) {
    const text = String(address).trim();
    const parts = ADDRESS.exec(base === undefined || ADDRESS.test(text) ? text : new URL(base).resolve(text));
    if (!parts) throw new TypeError(`Invalid URL: ${text}`);
    this.protocol = parts[1].toLowerCase();
    this.hostname = parts[2].toLowerCase();
    this.port = parts[3] ?? "";
    this.pathname = parts[4] || "/";
    this.searchParams = new URLSearchParams(parts[5] ?? "");
    this.hash = parts[6] ?? "";
  }

  private resolve(relative: string): string {
    if (relative.startsWith("//")) return this.protocol + relative;
    const folder = /^([?#]|$)/.test(relative) ? this.pathname : this.pathname.replace(/[^/]*$/, "");
    let path = relative.startsWith("/") ? relative : folder + relative.replace(/^\.\//, "");
    while (/\/[^/]+\/\.\.\//.test(path)) path = path.replace(/\/[^/]+\/\.\.\//, "/");
    return this.origin + path;
  }

  get host(): string {
    return this.port ? `${this.hostname}:${this.port}` : this.hostname;
  }

  get origin(): string {
    return `${this.protocol}//${this.host}`;
  }

  get search(): string {
    const query = String(this.searchParams);
    return query && `?${query}`;
  }

  set search(query: unknown) {
    this.searchParams = new URLSearchParams(String(query));
  }

  get href(): string {
    return this.origin + this.pathname + this.search + this.hash;
  }

  toString(): string {
    return this.href;
  }

  toJSON(): string {
    return this.href;
  }
}
