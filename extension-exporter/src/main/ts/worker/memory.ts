import { namedCollections } from "soba/data/collection";
import { componentObject } from "soba/data/component-object";
import { allModels, modelById } from "soba/data/model";
import { Instance } from "soba/engine/instance";
import type { Node } from "soba/engine/node";
import type { Values } from "soba/engine/spec";
import { type Heap, pack, Unpacked } from "./packing";

export const KEY = "soba-worker-state";
const VERSION = 1;
/** Each round of putting back can disturb the nodes one step further down. */
const MAX_ROUNDS = 50;

/** The state of the worker's graph, in session storage. A worker without that permission has none worth keeping. */
export class Memory {
  private readonly storage = globalThis.chrome?.storage?.session;
  private readonly nodes = new Map<string, Node>();
  /** What starting up again has made in vain. Keeping it would add a copy with each waking. */
  private leftovers = new Set<unknown>();
  private written?: string;
  private writing = Promise.resolve();

  constructor(roots: Instance[]) {
    for (const root of roots) this.index(root.plan.spec.type, root);
  }

  /** What the worker saved before it fell asleep. There is nothing at the first start in a browser session. */
  async load(): Promise<Heap | undefined> {
    this.written = (await this.storage?.get(KEY))?.[KEY] as string | undefined;
    const saved = JSON.parse(this.written ?? "{}");
    return saved.version === VERSION ? saved.heap : undefined;
  }

  /** `settle` updates the graph, and says whether there was anything to update. */
  restore(heap: Heap, settle: () => boolean): void {
    const owned = this.ownedObjects();
    const unpacked = new Unpacked(heap, (path) => modelById(owned.get(path)));
    const { nodes } = unpacked.objects[0] as { nodes: Record<string, Values> };
    // The first update lays the start values over the saved ones, which are then put back until they stay.
    settle();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      unpacked.fill();
      for (const [path, node] of this.nodes) if (nodes[path]) node.recall(nodes[path]);
      if (!settle()) break;
    }
    const restored = new Set(unpacked.objects);
    this.leftovers = new Set(this.data().filter((one) => !restored.has(one)));
  }

  save(): Promise<void> {
    if (!this.storage) return this.writing;
    const nodes = Object.fromEntries([...this.nodes].map(([path, node]) => [path, node.remember()]));
    const owners = new Map([...this.ownedObjects()].map(([path, id]) => [id, path]));
    const arrayIds = new Map([...namedCollections()].map(([id, array]) => [array, id]));
    const data = this.data().filter((one) => !this.leftovers.has(one));
    const text = JSON.stringify({ version: VERSION, heap: pack({ nodes, data }, owners, arrayIds) });
    if (text !== this.written) {
      this.written = text;
      this.writing = this.storage
        .set({ [KEY]: text })
        .catch((error) => console.error("The worker's state could not be saved, and is lost when it sleeps.", error));
    }
    return this.writing;
  }

  private data(): unknown[] {
    return [...[...allModels()].map((model) => model.proxy), ...namedCollections().values()];
  }

  /** The id of each instance's Component Object, which is a new one at each start. */
  private ownedObjects(): Map<string, string> {
    const ids = new Map<string, string>();
    for (const [path, node] of this.nodes) {
      if (node instanceof Instance && node.inner) ids.set(path, componentObject(node.inner).id);
    }
    return ids;
  }

  private index(path: string, node: Node): void {
    this.nodes.set(path, node);
    if (!(node instanceof Instance)) return;
    for (const [place, inner] of (node.inner?.nodes ?? []).entries()) {
      this.index(`${path} ${inner.plan.spec.id ?? place}`, inner);
    }
  }
}
