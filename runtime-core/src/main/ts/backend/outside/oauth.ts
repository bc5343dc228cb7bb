// The authorization code flow with PKCE (RFC 7636). The app leaves for the provider's page, and comes back with a code.
import type { OAuthSpec } from "../../engine/spec";
import { BackendError } from "../backend";
import { toBase64 } from "../base64";
import { type Client, causeIn, queryOf } from "./client";
import type { Accounts } from "./service";
import { claimsOf, type Grant } from "./session";

interface Tokens {
  access_token?: string;
  refresh_token?: string;
  id_token?: string;
  expires_in?: number;
}

const PARAMETERS = ["code", "state", "error", "error_description", "iss", "session_state", "scope"];

const urlSafe = (bytes: ArrayBuffer): string =>
  toBase64(bytes).replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "");

const random = (): string => urlSafe(crypto.getRandomValues(new Uint8Array(32)).buffer);

function userIn(token: string) {
  const { sub = "user", email, name, picture, preferred_username: username } = claimsOf(token);
  return { id: sub, email, name, picture, username };
}

export function oauthAccounts({ spec, surroundings }: Client): Accounts {
  const { clientId, authorizationUrl, tokenUrl, scopes } = spec.auth.oauth as OAuthSpec;
  const pendingKey = `soba/${tokenUrl}/${clientId}`;

  // Not through the client, whose keys are not meant for the provider.
  async function exchange(form: Record<string, string | undefined>): Promise<Grant> {
    const headers = { "Content-Type": "application/x-www-form-urlencoded", Accept: "application/json" };
    const call = { method: "POST", url: tokenUrl, headers, body: queryOf({ ...form, client_id: clientId }) };
    const { status, text } = await surroundings.platform.send({ ...call, patience: 30_000 });
    const tokens: Tokens = text.startsWith("{") ? JSON.parse(text) : {};
    if (!tokens.access_token) {
      throw new BackendError(causeIn(tokens).trim() || "The provider gave no token.", Math.max(status, 400));
    }
    return {
      token: tokens.access_token,
      refresh: tokens.refresh_token ?? form.refresh_token,
      expires: tokens.expires_in ? Date.now() + tokens.expires_in * 1000 : undefined,
      ...(tokens.id_token && { user: userIn(tokens.id_token) }),
    };
  }

  return {
    async logIn() {
      if (!crypto.subtle || !location.protocol.startsWith("http") || window !== top) {
        throw new Error("Logging in with OAuth needs a web page on https or on this computer. Use Open in Browser.");
      }
      // The provider knows one address for the app, whichever page it is on.
      const redirect = new URL(".", document.baseURI).href;
      const pending = { state: random(), verifier: random(), redirect, page: location.href };
      sessionStorage.setItem(pendingKey, JSON.stringify(pending));
      const challenge = urlSafe(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(pending.verifier)));
      const query = queryOf({
        response_type: "code",
        client_id: clientId,
        redirect_uri: redirect,
        scope: scopes || undefined,
        state: pending.state,
        code_challenge: challenge,
        code_challenge_method: "S256",
      });
      location.assign(authorizationUrl + (authorizationUrl.includes("?") ? "&" : "?") + query);
      return new Promise(() => {});
    },

    async arrive() {
      const pending = JSON.parse(globalThis.sessionStorage?.getItem(pendingKey) ?? "null");
      const given = new URLSearchParams(location.search);
      if (!pending || given.get("state") !== pending.state) return undefined;
      const [code, refusal] = [given.get("code"), given.get("error_description") ?? given.get("error")];
      sessionStorage.removeItem(pendingKey);
      const page = new URL(pending.page);
      for (const name of PARAMETERS) page.searchParams.delete(name);
      history.replaceState(history.state, "", page);
      dispatchEvent(new PopStateEvent("popstate"));
      if (!code) throw new Error(`The log-in was refused: ${refusal}`);
      const form = { code, redirect_uri: pending.redirect, code_verifier: pending.verifier };
      return exchange({ grant_type: "authorization_code", ...form });
    },

    refresh: ({ refresh }) =>
      refresh
        ? exchange({ grant_type: "refresh_token", refresh_token: refresh })
        : Promise.reject(new BackendError("The session has ended.", 401)),

    read: async (token) => userIn(token),
  };
}
