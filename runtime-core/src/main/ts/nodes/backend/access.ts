import type { Access, Session } from "../../backend/backend";
import type { Values } from "../../engine/spec";
import { prefixed } from "../../engine/values";

/** What a node's access rules allow. Without rules, the record's access is left as it is. */
export async function accessOf(inputs: Values, session: Session): Promise<Access | undefined> {
  const rules = ((inputs.accessControl ?? []) as { id: string }[]).map(({ id }) => prefixed(`acl-${id}-`, inputs));
  if (!rules.length) return undefined;
  await session.ready;
  const access: Access = {};
  for (const { target, userid, role, read = true, write = true } of rules) {
    const who = target === "everyone" ? "*" : target === "role" ? role && `role:${role}` : userid || session.user?.id;
    if (!who) continue;
    const before = access[String(who)];
    access[String(who)] = { read: !!(read || before?.read), write: !!(write || before?.write) };
  }
  // Storing it without rules would show it to everyone.
  if (!Object.keys(access).length) {
    throw new Error("The access rules name nobody. Log in first, or give them a user id or a role.");
  }
  return access;
}
