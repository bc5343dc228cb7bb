import type { App } from "../../engine/app";
import type { OutsideSpec } from "../../engine/spec";
import type { Backend } from "../backend";
import { platformOf } from "../platform";
import { Backends } from "../records";
import { type Adapter, OutsideBackend } from "./backend";
import type { Client } from "./client";
import type { Accounts } from "./service";

/** The compiler links this, and each adapter that is in use, as features. */
export function outsideBackend(app: App, spec: OutsideSpec): Backend {
  const { features } = app.library;
  return new OutsideBackend(
    {
      spec,
      platform: platformOf(app),
      after: (milliseconds, action) => app.host.after(milliseconds, action),
      tokenFrom: (id) => app.service(Backends).chosen(id).backend.token(),
    },
    features[spec.adapter] as Adapter,
    spec.auth.method === "oauth" ? (features.oauthAccounts as (client: Client) => Accounts) : undefined,
  );
}
