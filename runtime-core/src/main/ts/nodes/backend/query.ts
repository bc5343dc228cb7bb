import type { LiveState, Query, Watcher } from "../../backend/backend";
import { compareBy, type Filter, filterOf, matches, type Rule, searchOf, sortOf } from "../../backend/filter";
import { Backends, type Records, type Write } from "../../backend/records";
import { type Collection, createCollection } from "../../data/collection";
import { type Model, toModel } from "../../data/model";
import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { names, prefixed } from "../../engine/values";
import { publishItems } from "../data/array";
import { fail, recordsOf, tableOf } from "./request";

/** The changes of this many milliseconds share one request. */
const GATHERING_TIME = 30;
const DEFAULT_LIMIT = 10;

type FilterScript = (where: (filter: Filter) => void, sort: (fields: unknown) => void, Inputs: Values) => void;

interface Question extends Query {
  backend: unknown;
  table: string;
}

const wholeNumber = (value: unknown): number => Math.max(0, Math.trunc(Number(value)) || 0);

export class QueryRecords extends Node {
  override readonly outputs: Values = { count: 0, isEmpty: true, liveState: "off", isLive: false, loading: false };
  /** What was last asked. A Live query keeps to it until it is asked anew. */
  private question?: Question;
  private items?: Collection;
  /** The request whose answer counts. */
  private pending?: object;
  /** Whether the answer to a new question is still to be given. */
  private owed = false;
  /** Set while an earlier state is put back, when an answer is no news. */
  private quiet = false;
  private stale = false;
  private lastAnswer?: string;
  private watched?: { key: string; end(): void };
  private cancelRefresh?: () => void;

  private readonly watcher: Watcher = {
    stale: () => this.refreshSoon(),
    entered: (state, cause) => {
      this.showState(state);
      if (cause) fail(this, `Live updates are refused. ${cause}`);
    },
  };

  private readonly onWrite = (write: Write) => {
    if (this.question && (this.inputs.live || !this.isWired("storageFetch"))) this.follow(this.question, write);
  };

  private get records(): Records {
    return recordsOf(this);
  }

  override start(): void {
    this.app.service(Backends).on("write", this.onWrite);
    this.defer(this.askIfChanged);
  }

  protected override receive(port: string): void {
    if (port !== "storageFetch") this.defer(this.askIfChanged);
  }

  protected override trigger(port: string): void {
    if (port === "storageFetch") this.defer(this.ask);
  }

  protected selection(): Query {
    const filter = filterOf(this.inputs.visualFilter as Rule | undefined, prefixed("qp-", this.inputs));
    return { filter, sort: sortOf(this.inputs.visualSort) };
  }

  protected publish(items: Collection): void {
    publishItems(this, items);
    this.send("isEmpty", !items.length);
  }

  private scripted(): Query {
    const query: Query = {};
    (this.inputs.storageJSONFilter as FilterScript | undefined)?.(
      (filter) => Object.assign(query, { filter }),
      (fields) => Object.assign(query, { sort: [fields ?? []].flat() }),
      prefixed("storageFilterValue-", this.inputs),
    );
    return query;
  }

  private pose(): Question {
    const { collectionName, storageFilterType, storageEnableLimit, storageEnableCount } = this.inputs;
    const { storageLimit = DEFAULT_LIMIT, storageSkip } = this.inputs;
    const table = tableOf(collectionName);
    const { filter, sort } = storageFilterType === "json" ? this.scripted() : this.selection();
    const search = searchOf(this.inputs.search, this.records.textFieldsOf(table));
    return {
      backend: this.inputs.backend,
      table,
      filter: search ? { and: [filter ?? {}, search] } : filter,
      sort,
      include: names(this.inputs.include),
      ...(!!storageEnableLimit && { limit: wholeNumber(storageLimit), skip: wholeNumber(storageSkip) }),
      count: !!storageEnableCount,
    };
  }

  private askIfChanged(): void {
    // A node that has only just been placed has done nothing wrong.
    if (!this.isWired("storageFetch") && this.inputs.collectionName) this.ask(true);
    else this.watch();
  }

  private ask(onlyIfChanged = false): void {
    try {
      const question = this.pose();
      const isKnown = onlyIfChanged && JSON.stringify(question) === JSON.stringify(this.question);
      if (!isKnown) {
        this.question = question;
        this.owed = true;
        this.quiet = this.app.quiet;
        this.sendChange("loading", true);
        this.load(question);
      }
      this.watch();
    } catch (error) {
      fail(this, error);
    }
  }

  private watch(): void {
    const question = this.inputs.live ? this.question : undefined;
    const filter = question && this.records.plainFilter(question.filter);
    const key = question && JSON.stringify([question.backend, question.table, filter]);
    if (key === this.watched?.key) return;
    this.watched?.end();
    this.watched = undefined;
    if (question && key) this.watched = { key, end: this.records.backend.watch(question.table, filter, this.watcher) };
    else this.showState("off");
  }

  private showState(state: LiveState): void {
    this.sendChange("liveState", state);
    this.sendChange("isLive", state === "live");
  }

  private refreshSoon(): void {
    this.stale = true;
    if (this.pending || this.cancelRefresh) return;
    this.cancelRefresh = this.app.host.after(GATHERING_TIME, () => this.question && this.load(this.question));
  }

  private async load({ table, backend: _, ...query }: Question): Promise<void> {
    const request = {};
    this.cancelRefresh?.();
    this.cancelRefresh = undefined;
    this.pending = request;
    this.stale = false;
    try {
      const answer = await this.records.find(table, query);
      if (request !== this.pending) return;
      this.sendChange("loading", false);
      const text = JSON.stringify(answer);
      const found = answer.rows.map((row) => this.records.adopt(row, true));
      this.app.host.succeeded?.(this);
      if (this.owed || text !== this.lastAnswer) {
        if (this.owed) this.items = undefined;
        this.show(found, answer.total);
        if (!this.quiet) this.pulse("fetched");
      }
      this.lastAnswer = text;
      this.owed = this.quiet = false;
    } catch (error) {
      if (request !== this.pending) return;
      this.lastAnswer = undefined;
      this.sendChange("loading", false);
      fail(this, error);
    }
    this.pending = undefined;
    if (this.stale) this.refreshSoon();
    this.app.flush();
  }

  /** The Array stays the same one, so that the rows of a Repeater stay too. */
  private show(found: Model[], total?: number): void {
    this.items ??= createCollection();
    this.items.set(found);
    this.send("storageTotalCount", total);
    this.publish(this.items);
  }

  /** Works in what this app has written, and asks the backend only where that cannot tell the result. */
  private follow(question: Question, { records, kind, table, record }: Write): void {
    const { filter, sort = [], limit, skip, count, include } = question;
    if (records !== this.records) return;
    if (kind === "relate") {
      if (JSON.stringify(filter ?? {}).includes('"relatedTo":')) this.refreshSoon();
      return;
    }
    if (table !== question.table) return;
    // An answer that is on its way may be from before the write.
    if (this.pending) this.load(question);
    if (!this.items) return;
    const belongs = kind !== "delete" && matches(record, filter);
    const isPage = limit !== undefined && (skip || count || (!belongs && this.items.length >= limit));
    if (belongs === undefined || isPage || this.watched || include?.length) this.refreshSoon();
    if (belongs === undefined || (skip && belongs)) return;

    const before = this.items.map(toModel);
    const all = belongs ? [...new Set([...before, record])] : before.filter((item) => item !== record);
    const found = all.sort((a, b) => compareBy(sort, a, b)).slice(0, limit);
    if (found.length === before.length && found.every((item, index) => item === before[index])) return;
    this.lastAnswer = undefined;
    const total = Number(this.outputs.storageTotalCount) + all.length - before.length;
    this.show(found, count ? total : undefined);
  }

  protected override stop(): void {
    this.app.service(Backends).off("write", this.onWrite);
    this.watched?.end();
    this.cancelRefresh?.();
    this.pending = undefined;
  }
}
