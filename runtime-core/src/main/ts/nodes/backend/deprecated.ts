import { type Query, Row } from "../../backend/backend";
import type { Records } from "../../backend/records";
import type { Collection } from "../../data/collection";
import { type Model, modelById } from "../../data/model";
import type { Values } from "../../engine/spec";
import { after, names } from "../../engine/values";
import { CloudFunction } from "./cloud";
import { QueryRecords } from "./query";
import { chosenRecord, idOf, RecordNode } from "./records";
import { recordsOf, request, required, tableOf } from "./request";

const TESTS: Record<string, string | undefined> = {
  eq: "equalTo",
  ne: "notEqualTo",
  neq: "notEqualTo",
  lt: "lessThan",
  lte: "lessThanOrEqualTo",
  gt: "greaterThan",
  gte: "greaterThanOrEqualTo",
};

const CASTS: Record<string, ((value: unknown) => unknown) | undefined> = {
  number: Number,
  boolean: (value) => !!value && value !== "false",
  date: (value) => new Date(value as string),
};

export class QueryCollection extends QueryRecords {
  protected override selection(): Query {
    const { inputs } = this;
    const and = names(inputs.storageFilter).flatMap((field) => {
      const test = String(inputs[`storageFilterOp-${field}`] || "eq");
      const value = inputs[`storageFilterValue-${field}`];
      const cast = CASTS[String(inputs[`storageFilterType-${field}`])];
      return value === undefined ? [] : { [field]: { [TESTS[test] ?? test]: cast ? cast(value) : value } };
    });
    const sign = (field: string) => (inputs[`storageSort-${field}`] === "descending" ? "-" : "");
    return { filter: { and }, sort: names(inputs.storageSort).map((field) => sign(field) + field) };
  }

  protected override publish(items: Collection): void {
    super.publish(items);
    this.send("id", items.getId());
    this.pulse("modified");
  }
}

/** Reads and writes one record. Its inputs wait for Set, Save, New or Insert. */
export class StoringRecord extends RecordNode {
  protected override readonly prefix: string = "";
  private readonly signals: string[] = [];

  private get records(): Records {
    return recordsOf(this);
  }

  protected override write(): boolean {
    return false;
  }

  protected override trigger(port: string): void {
    super.trigger(port);
    this.signals.push(port);
    this.defer(this.act);
  }

  protected override chosen(): [table: string, record: Model] {
    return chosenRecord(this, this.inputs.$ndlCollectionName, this.watch.source);
  }

  private given(): Values {
    const given = names(this.parameter("properties")).filter((name) => this.inputs[name] !== undefined);
    return Object.fromEntries(given.map((name) => [name, this.inputs[name]]));
  }

  private act(): void {
    // An id that has come in the same round is the one that is meant.
    if (this.switching) this.fetch();
    for (const port of this.signals.splice(0)) {
      if (port === "store") request(this, "stored", async () => this.chosen()[1].setAll(this.given()));
      if (port === "save") request(this, "saved", () => this.save());
      if (port === "new") request(this, "created", async () => this.turnTo(modelById()).setAll(this.given()));
      if (port === "insert") request(this, "created", () => this.insert(this.given()));
      if (port === "delete") request(this, "deleted", () => this.delete());
      this.relate(after("$relation-add-", port), true);
      this.relate(after("$relation-remove-", port), false);
    }
  }

  private turnTo(record: Model): Model {
    if (!this.disposed) this.bind(record);
    return record;
  }

  private async insert(values: Values): Promise<void> {
    this.turnTo(await this.records.create(tableOf(this.inputs.$ndlCollectionName), values));
  }

  /** What New has made gets its place in the database now. */
  private async save(): Promise<void> {
    const [table, record] = this.chosen();
    const values = { ...record.data, ...this.given() };
    const isNew = record.id !== idOf(this.inputs.modelId) && !this.records.tableOf(record.id);
    await (isNew ? this.insert(values) : this.records.save(table, record, values));
  }

  private delete(): Promise<void> {
    const [table, { id }] = this.chosen();
    return this.records.delete(table, id);
  }

  private relate(field: string | undefined, linked: boolean): void {
    if (field === undefined) return;
    request(this, `$relation-${linked ? "added" : "removed"}-${field}`, () => {
      const [table, { id }] = this.chosen();
      const target = required(idOf(this.inputs[`$relation-modelid-${field}`]), "No Related Record Id has arrived.");
      return this.records.relate(new Row(table, id), field, { id: target }, linked);
    });
  }
}

export class NamedFunction extends CloudFunction {
  protected override async act(): Promise<Values> {
    const result = await this.call(this.inputs.functionName, "pm-");
    if (result === undefined) throw new Error("The function gave no result.");
    return { result: this.records.lively(result) };
  }
}
