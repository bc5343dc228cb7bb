import { afterPaint } from "../../animation/pace";
import { asCollection, type Collection } from "../../data/collection";
import { enclosingItem, ItemInstance } from "../../data/item";
import { applyMapping, type MappingScript } from "../../data/mapping";
import { type Change, type Model, toModel } from "../../data/model";
import { Watch } from "../../data/watch";
import { Visual } from "../../dom/visual";
import { type Instance, open } from "../../engine/instance";
import { Node } from "../../engine/node";

const ROWS_PER_FRAME = 100;
const SETTLED_PORTS = ["refresh", "deferUpdates", "transitionUpdates"];

class Row extends ItemInstance {
  private mappingScript?: MappingScript;
  private readonly onChange = ({ name }: Change) => this.fill(name);

  show(model: Model, mappingScript?: MappingScript): void {
    this.model = model;
    this.mappingScript = mappingScript;
    model.on("change", this.onChange);
    this.fill();
  }

  override inputsChanged(): void {
    this.fill();
  }

  /** Feeds all inputs, or those that follow from one changed property. */
  private fill(changed?: string): void {
    const model = this.model as Model;
    const mapped = this.mappingScript && applyMapping(this.mappingScript, model, this.parent ?? this);
    for (const input of this.inner?.plan.spec.inputs ?? []) {
      let value: unknown;
      if (mapped && input in mapped) value = mapped[input] === this.inputs[input] ? undefined : mapped[input];
      else if (changed === undefined && (input === "id" || input === "Id")) value = model.id;
      else if (changed === undefined || changed === input) value = model.get(input);
      if (value !== undefined) this.push(input, value);
    }
  }

  protected override stop(): void {
    this.model?.off("change", this.onChange);
    super.stop();
  }
}

export class Repeater extends Node {
  private readonly items = new Watch<unknown, Collection>(() => this.defer(this.reconcile));
  private rows = new Map<Model, Row>();
  /** The rows in display order, with those that are still on their way out. */
  private shown: Row[] = [];
  private readonly signals: [Row, string][] = [];
  private wanted: Model[] = [];
  /** The rows that a paced update has built and not yet shown. An item without a template has none. */
  private readonly ready = new Map<Model, Row | undefined>();
  private awaitsPaint = false;
  private awaitsMount = false;

  override start(): void {
    this.send("isUpdating", false);
  }

  protected override receive(port: string, value: unknown): void {
    if (port === "items") {
      if (!value && this.isWired(port)) return;
      this.items.follow(asCollection(value));
      this.defer(this.reconcile);
    } else if (!SETTLED_PORTS.includes(port)) {
      this.defer(this.rebuild);
    }
  }

  protected override trigger(port: string): void {
    if (port === "refresh") this.defer(this.rebuild);
  }

  override collectBoxes(boxes: Node[]): void {
    if (this.awaitsMount) this.defer(this.reconcile);
    for (const row of this.shown) row.collectBoxes(boxes);
  }

  private rebuild(): void {
    this.clear();
    this.defer(this.reconcile);
  }

  private reconcile(): void {
    this.awaitsMount = !!this.inputs.onlyWhenMounted && !isOnPage(this.parent);
    if (this.awaitsMount) return;
    this.wanted = this.items.source?.map((item) => toModel(item)) ?? [];
    if (this.inputs.deferUpdates || this.inputs.transitionUpdates) this.buildAfterPaint();
    else this.build(Infinity);
  }

  private buildAfterPaint(): void {
    this.sendChange("isUpdating", true);
    if (this.awaitsPaint) return;
    this.awaitsPaint = true;
    afterPaint(this.app, () =>
      this.defer(() => {
        this.awaitsPaint = false;
        this.build(ROWS_PER_FRAME);
      }),
    );
  }

  private build(limit: number): void {
    const missing = [...new Set(this.wanted)].filter((model) => !this.rows.has(model) && !this.ready.has(model));
    for (const model of missing.slice(0, limit)) this.ready.set(model, this.createRow(model));
    const isDone = missing.length <= limit;
    if (isDone || !this.inputs.transitionUpdates) this.arrange();
    if (isDone) {
      this.discardReady();
      this.sendChange("isUpdating", false);
    } else {
      this.buildAfterPaint();
    }
  }

  private discardReady(): void {
    for (const row of this.ready.values()) row?.dispose();
    this.ready.clear();
  }

  private arrange(): void {
    const before = this.rows;
    this.rows = new Map();
    for (const model of this.wanted) {
      const row = before.get(model) ?? this.ready.get(model);
      if (!row) continue;
      this.rows.set(model, row);
      this.ready.delete(model);
    }
    const shown = [...this.rows.values()];
    for (const [index, row] of this.shown.entries()) {
      if (this.rows.get(row.model as Model) === row) continue;
      if (before.get(row.model as Model) === row) this.dismiss(row);
      if (!row.disposed) shown.splice(index, 0, row);
    }
    this.shown = shown;
    this.childrenChanged();
  }

  private createRow(model: Model): Row | undefined {
    const template = this.templateFor(model);
    if (!template) return undefined;
    const row = open(Row, template, this);
    row.onOutput = this.onRowOutput;
    row.show(model, this.inputs.inputMappingScript as MappingScript | undefined);
    return row;
  }

  private templateFor(model: Model): string | undefined {
    const { templateType, template, templateScript } = this.inputs;
    if (templateType !== "dynamic") return template as string | undefined;
    try {
      const name = (templateScript as ((item: Model) => string | undefined) | undefined)?.(model.proxy);
      return name && resolve(name, this.scope.plan.name);
    } catch (error) {
      this.app.host.failed(this, error);
      return undefined;
    }
  }

  private dismiss(row: Row): void {
    const guard = row.find(RepeaterItem).find((item) => item.hasReceivers("tryRemove"));
    if (!guard) {
      row.dispose();
      return;
    }
    guard.askToLeave(() => {
      row.dispose();
      this.shown = this.shown.filter((other) => other !== row);
      this.childrenChanged();
    });
  }

  private readonly onRowOutput = (port: string, value: unknown, row: Instance): void => {
    if (value !== true || !this.hasReceivers(`itemOutputSignal-${port}`)) return;
    // The row's other outputs of the same round may still be on their way.
    this.signals.push([row as Row, port]);
    this.defer(this.relaySignals);
  };

  private relaySignals(): void {
    for (const [row, port] of this.signals.splice(0)) {
      this.send("itemActionItemId", row.model?.id);
      for (const name in row.outputs) this.send(`itemOutput-${name}`, row.outputs[name]);
      this.pulse(`itemOutputSignal-${port}`);
    }
  }

  private clear(): void {
    for (const row of this.shown.splice(0)) row.dispose();
    this.rows.clear();
    this.discardReady();
  }

  protected override stop(): void {
    this.items.follow();
    this.clear();
  }
}

/** Whether the nearest box around a node is drawn. */
const isOnPage = (node?: Node): boolean => !node || (node instanceof Visual ? !!node.element : isOnPage(node.parent));

/** Resolves `./` and `../` against the component that holds the Repeater. */
function resolve(name: string, base: string): string {
  if (!name.startsWith(".")) return name;
  const path = base.split("/");
  for (const segment of name.split("/")) {
    if (segment === "..") path.pop();
    else if (segment !== ".") path.push(segment);
  }
  return path.join("/");
}

export class RepeaterItem extends Node {
  private leave?: () => void;

  override start(): void {
    this.defer(this.announce);
  }

  private announce(): void {
    const item = enclosingItem(this.scope);
    if (!item) return;
    this.send("itemId", item.id);
    this.pulse("added");
  }

  askToLeave(leave: () => void): void {
    this.leave = leave;
    this.pulse("tryRemove");
  }

  protected override trigger(port: string): void {
    if (port === "removeCompleted") this.leave?.();
  }
}
