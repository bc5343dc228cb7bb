// Runs the browser runtime's adapters for workflows. Adapters.java calls `open`, and all values cross as JSON text.
import { type Backend, Row } from "soba/backend/backend";
import { type Adapter, OutsideBackend } from "soba/backend/outside/backend";
import { decode, encode } from "soba/backend/parse/json";
import type { Call, Platform } from "soba/backend/platform";
import { directus } from "soba/backend/services/directus";
import { firebase } from "soba/backend/services/firebase";
import { graphql } from "soba/backend/services/graphql";
import { parse } from "soba/backend/services/parse";
import { pocketbase } from "soba/backend/services/pocketbase";
import { rest } from "soba/backend/services/rest";
import { supabase } from "soba/backend/services/supabase";
import type { OutsideSpec, Values } from "soba/engine/spec";
import { isObject, mapValues } from "soba/engine/values";

type Settle = (json: string | null, failure: string | null) => void;

interface Host {
  send(call: string, settle: Settle): void;
  adminHeaders(renew: boolean, settle: Settle): void;
  after(milliseconds: number, action: () => void): void;
}

const ADAPTERS: Record<string, Adapter> = { directus, firebase, graphql, parse, pocketbase, rest, supabase };

const asked = <T>(ask: (settle: Settle) => void): Promise<T> =>
  new Promise((resolve, reject) =>
    ask((json, failure) => (json === null ? reject(new Error(failure ?? "")) : resolve(JSON.parse(json) ?? undefined))),
  );

/** In the form of the Parse protocol, which workflows read for the local backend too. */
function shown(value: unknown): unknown {
  if (value instanceof Row && value.fields) {
    return { ...mapValues(value.fields, shown), __type: "Object", className: value.table, objectId: value.id };
  }
  if (Array.isArray(value)) return value.map(shown);
  return isObject(value) && !(value instanceof Row || value instanceof Date) ? mapValues(value, shown) : encode(value);
}

export function open(spec: string, host: Host) {
  const platform: Platform = {
    send: (call: Call) => asked((settle) => host.send(JSON.stringify(call), settle)),
    openSocket() {
      throw new Error("A workflow gets no live updates.");
    },
    // A workflow acts as the admin, and never as a user.
    follow: (_, listener) => listener(),
    keep() {},
  };
  const described: OutsideSpec = JSON.parse(spec);
  const backend: Backend = new OutsideBackend(
    {
      spec: described,
      platform,
      after(milliseconds, action) {
        host.after(milliseconds, action);
        return () => {};
      },
      adminHeaders: (renew) => asked((settle) => host.adminHeaders(renew, settle)),
    },
    ADAPTERS[described.adapter],
  );
  const run = async (method: string, values: string) => {
    const given = (decode(JSON.parse(values)) as unknown[]).map((value) => value ?? undefined);
    return JSON.stringify(
      shown(await (backend as unknown as Record<string, (...values: unknown[]) => Values>)[method](...given)) ?? null,
    );
  };
  return (method: string, values: string, settle: Settle) =>
    run(method, values).then(
      (json) => settle(json, null),
      (error: Error) => settle(null, error.message),
    );
}
