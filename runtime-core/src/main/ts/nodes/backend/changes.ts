import type { ChangeKind, LiveState, Row, Watcher } from "../../backend/backend";
import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { attempt, fail, recordsOf, tableOf } from "./request";

const SIGNALS = { create: "onInsert", update: "onUpdate", delete: "onDelete" };

export class SubscribeToChanges extends Node {
  override readonly outputs: Values = { liveState: "off", isLive: false };
  private end?: () => void;

  private readonly watcher: Watcher = {
    stale() {},
    entered: (state, cause) => {
      this.showState(state);
      if (cause) fail(this, `Live updates are refused. ${cause}`);
      if (state === "unavailable") fail(this, "This backend sends no live updates.");
    },
    changed: (kind, row, before) => this.tell(kind, row, before),
  };

  protected override receive(): void {
    this.defer(this.subscribe);
  }

  private subscribe(): void {
    const { collectionName, enabled = true } = this.inputs;
    this.stop();
    if (!enabled || !collectionName) this.showState("off");
    else
      this.end = attempt(this, () => recordsOf(this).backend.watch(tableOf(collectionName), undefined, this.watcher));
  }

  private showState(state: LiveState): void {
    this.sendChange("liveState", state);
    this.sendChange("isLive", state === "live");
  }

  private tell(kind: ChangeKind, row: Row, before?: Row): void {
    const records = recordsOf(this);
    const known = records.tableOf(row.id) && { ...records.recordOf(row.table, row.id).data };
    const old = kind === "create" ? undefined : (before?.fields ?? known);
    this.send("oldRecord", old ? records.lively({ ...old, id: undefined }) : null);
    this.send("record", records.adopt(row).proxy);
    this.send("id", row.id);
    this.pulse(SIGNALS[kind]);
    this.pulse("changed");
    // Each change must be through before the next.
    this.app.flush();
  }

  protected override stop(): void {
    this.end?.();
    this.end = undefined;
  }
}
