import { Row } from "../../backend/backend";

import { type Model, modelById, modelExists } from "../../data/model";
import type { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { isObject, prefixed } from "../../engine/values";
import { chosenModel, ObjectNode } from "../data/object";
import { accessOf } from "./access";
import { Action, recordsOf, request, required, tableOf } from "./request";

/** The class is the one that the record came from, if the node names none. */
export function chosenRecord(node: Node, name: unknown, record = chosenModel(node)): [table: string, record: Model] {
  if (!record) {
    const inRepeater = node.inputs.idSource === "foreach";
    throw new Error(inRepeater ? "This node is not inside an item of a Repeater." : "No record Id has arrived.");
  }
  const records = recordsOf(node);
  const table = tableOf(name || records.tableOf(record.id));
  return [table, records.recordOf(table, record.id)];
}

export const idOf = (value: unknown): unknown => (isObject(value) ? value.id : value);

/** Shows what the app holds under an id. Only Fetch asks the backend. */
export class RecordNode extends ObjectNode {
  override readonly outputs: Values = { loading: false };

  protected override choose(): Model | undefined {
    const record = super.choose();
    const { collectionName } = this.inputs;
    return record && collectionName ? chosenRecord(this, collectionName, record)[1] : record;
  }

  protected override waitsForFetch(): boolean {
    return false;
  }

  protected override trigger(port: string): void {
    if (port === "fetch") this.defer(this.load);
  }

  protected override fetch(): void {
    if (this.bind(this.choose()) && !this.isWired("fetch")) this.pulse("fetched");
  }

  protected chosen(): [table: string, record: Model] {
    return chosenRecord(this, this.inputs.collectionName);
  }

  private load(): void {
    request(this, "fetched", async () => {
      const [table, { id }] = this.chosen();
      const record = await recordsOf(this).fetch(table, id);
      if (!this.disposed && record === this.watch.source) this.bind(record);
    });
  }
}

export class CreateRecord extends Action {
  protected readonly signal = "store";
  protected override readonly success = "created";

  protected async act() {
    const table = tableOf(this.inputs.collectionName);
    const source = idOf(this.inputs.sourceObjectId);
    const values = { ...(modelExists(source) && modelById(source).data), ...prefixed("prop-", this.inputs) };
    const access = await accessOf(this.inputs, this.records.backend.session);
    return { id: (await this.records.create(table, values, access)).id };
  }
}

/** Passes the id on as it arrives. */
abstract class RecordAction extends Action {
  protected readonly signal = "store";

  protected override receive(port: string): void {
    if (port === "modelId" || port === "idSource") this.send("id", chosenModel(this)?.id);
  }

  protected chosen(): [table: string, record: Model] {
    return chosenRecord(this, this.inputs.collectionName);
  }
}

export class SetRecord extends RecordAction {
  protected override readonly success = "stored";

  protected async act() {
    const [table, record] = this.chosen();
    const given = prefixed("prop-", this.inputs);
    if (this.inputs.storeType === "local") return record.setAll(given);
    const values = this.inputs.storeProperties === "all" ? { ...record.data, ...given } : given;
    await this.records.save(table, record, values, await accessOf(this.inputs, this.records.backend.session));
  }
}

export class DeleteRecord extends RecordAction {
  protected override readonly success = "deleted";

  protected act() {
    const [table, { id }] = this.chosen();
    return this.records.delete(table, id);
  }
}

export class AddRelation extends RecordAction {
  protected override readonly success: string = "relationAdded";
  protected readonly links: boolean = true;

  protected act() {
    const [table, { id }] = this.chosen();
    const field = required(this.inputs.relationProperty, "No relation is chosen.");
    const target = required(idOf(this.inputs.targetId), "No Target Record Id has arrived.");
    return this.records.relate(new Row(table, id), field, { id: target }, this.links);
  }
}

export class RemoveRelation extends AddRelation {
  protected override readonly success = "relationRemoved";
  protected override readonly links = false;
}
