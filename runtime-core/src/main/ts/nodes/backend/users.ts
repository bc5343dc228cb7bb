import type { SessionEvent } from "../../backend/backend";
import { type Users, usersOf } from "../../backend/users";
import type { Change, Model } from "../../data/model";
import { Watch } from "../../data/watch";
import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { after, prefixed } from "../../engine/values";
import { Action, attempt, recordsOf, request, required } from "./request";

export class User extends Node {
  override readonly outputs: Values = { loading: false };
  private users?: Users;

  private readonly watch = new Watch<Change, Model>(({ name }) => {
    this.publish();
    this.pulse(`changed-${name}`);
    this.pulse("changed");
  });

  private readonly onSession = (event?: SessionEvent) => {
    if (!this.users?.session.known) return;
    this.watch.follow(this.users.current);
    this.publish();
    if (event === "loggedIn" || event === "loggedOut" || event === "sessionLost") this.pulse(event);
  };

  override start(): void {
    this.connect();
  }

  protected override receive(port: string): void {
    if (port === "backend") this.connect();
  }

  private connect(): void {
    this.stop();
    this.users = attempt(this, () => usersOf(recordsOf(this)));
    this.users?.on("change", this.onSession);
    this.onSession();
  }

  override read(port: string): unknown {
    const field = after("prop-", port);
    return field === undefined ? this.outputs[port] : this.users?.current?.get(field);
  }

  override recall(values: Values): void {
    if (!this.users?.session.known) super.recall(values);
  }

  protected override trigger(port: string): void {
    if (port === "fetch") request(this, "fetched", () => recordsOf(this).backend.resume());
  }

  private publish(): void {
    const user = this.users?.current;
    const values: Values = { id: user?.id, username: user?.get("username"), email: user?.get("email") };
    for (const port in this.plan.outgoing) if (port.startsWith("prop-")) values[port] = this.read(port);
    for (const port in values) {
      // `undefined` does not travel, and would leave the former user on the screen.
      const former = this.outputs[port];
      const emptied = former === undefined ? undefined : typeof former === "string" ? "" : null;
      this.sendChange(port, values[port] ?? emptied);
    }
    this.sendChange("authenticated", !!user);
  }

  protected override stop(): void {
    this.users?.off("change", this.onSession);
    this.watch.follow();
  }
}

const usernameIn = ({ username }: Values): string => required(username, "Enter a username or email address.");

export class LogIn extends Action {
  protected readonly signal = "login";

  /** Where users log in on another site, the outcome is known only when the app is back. */
  override start(): void {
    const arrival = attempt(this, () => this.records.backend.arrival);
    const tell = () => request(this, this.success, async () => void (await arrival));
    arrival?.then((hasArrived) => (hasArrived ? tell() : undefined), tell);
  }

  protected act() {
    if (this.records.backend.arrival) return this.records.backend.logIn("", "");
    return this.records.backend.logIn(usernameIn(this.inputs), required(this.inputs.password, "Enter a password."));
  }
}

export class LogOut extends Action {
  protected readonly signal = "login";

  protected act() {
    return this.records.backend.logOut();
  }
}

export class SignUp extends Action {
  protected readonly signal = "signup";

  protected act() {
    const username = usernameIn(this.inputs);
    const password = required(this.inputs.password, "Enter a password.");
    const values = { ...prefixed("prop-", this.inputs), username, password, email: this.inputs.email };
    return usersOf(this.records).signUp(values);
  }
}

export class SetUserProperties extends Action {
  protected readonly signal = "store";

  protected act() {
    const { username, email } = this.inputs;
    return usersOf(this.records).save({ ...prefixed("prop-", this.inputs), username, email });
  }
}

export class SendEmailVerification extends Action {
  protected readonly signal = "send";
  protected readonly purpose: "verify" | "reset" = "verify";

  protected act() {
    return this.records.backend.sendMail(this.purpose, required(this.inputs.email, "Enter an email address."));
  }
}

export class RequestPasswordReset extends SendEmailVerification {
  protected override readonly purpose = "reset";
}

const tokenIn = ({ token }: Values): string => required(token, "No token has arrived. It is part of the emailed link.");

export class VerifyEmail extends Action {
  protected readonly signal = "verify";

  protected act() {
    return this.records.backend.verifyEmail(String(this.inputs.username ?? ""), tokenIn(this.inputs));
  }
}

export class ResetPassword extends Action {
  protected readonly signal = "reset";

  protected act() {
    const password = required(this.inputs.newPassword, "Enter a new password.");
    return this.records.backend.resetPassword(String(this.inputs.username ?? ""), tokenIn(this.inputs), password);
  }
}
