import { asCollection } from "../../data/collection";
import { ItemInstance } from "../../data/item";
import { type Model, toModel } from "../../data/model";
import { type Instance, open } from "../../engine/instance";
import { Node } from "../../engine/node";

export class RunTasks extends Node {
  /** The items still to start, last first. It is there only during a run. */
  private pending?: Model[];
  private readonly running = new Set<Instance>();
  private readonly finished = new Set<Instance>();
  private outcome = ["success"];

  protected override trigger(port: string): void {
    if (port === "run") this.defer(this.run);
    if (port === "abort" && this.pending) {
      this.pending = [];
      this.outcome = ["aborted"];
    }
  }

  private run(): void {
    const items = asCollection(this.inputs.items);
    if (this.pending) throw new Error("The tasks of the last run are not done yet.");
    if (!this.app.plan(String(this.inputs.taskTemplate))) throw new Error("No Template is chosen.");
    if (!items) throw new Error("No Items have arrived.");
    this.app.host.succeeded?.(this);
    this.pending = items.map(toModel).reverse();
    this.outcome = ["success"];
    this.advance();
  }

  private advance(): void {
    const { pending, running } = this;
    for (const task of this.finished) if (running.delete(task)) task.dispose();
    this.finished.clear();
    if (!pending) return;
    const limit = Math.max(1, Number(this.inputs.maxRunningTasks ?? 10) || 1);
    while (pending.length && running.size < limit) running.add(this.begin(pending.pop() as Model));
    if (running.size) return;
    this.pending = undefined;
    for (const signal of [...this.outcome, "done"]) this.pulse(signal);
  }

  private begin(item: Model): Instance {
    const task = open(ItemInstance, String(this.inputs.taskTemplate), this);
    task.model = item;
    task.onOutput = this.onTaskOutput;
    for (const input of task.inner?.plan.spec.inputs ?? []) {
      const value = input === "id" || input === "Id" ? item.id : item.get(input);
      if (value !== undefined && input !== "Do") task.push(input, value);
    }
    task.push("Do", true);
    task.push("Do", false);
    return task;
  }

  private readonly onTaskOutput = (port: string, value: unknown, task: Instance): void => {
    if (!value || (port !== "Success" && port !== "Failure") || this.finished.has(task)) return;
    if (port === "Failure" && this.inputs.stopOnFailure && this.pending?.length) {
      this.pending = [];
      this.outcome = ["failure", "aborted"];
    } else if (port === "Failure" && this.outcome[0] === "success") this.outcome = ["failure"];
    this.finished.add(task);
    this.defer(this.advance);
  };

  protected override stop(): void {
    for (const task of this.running) task.dispose();
  }
}
