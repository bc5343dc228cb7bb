import { numbered } from "soba/nodes/numbered";
import { type Outcome, PlatformNode } from "soba/nodes/platform-node";
import type { DesktopEvent, WindowAction, WindowLook } from "../bridge";
import { DesktopNode, desktop } from "./desktop";

export class RunProcess extends DesktopNode {
  protected override readonly actions = {
    run: async (): Promise<Outcome> => {
      if (this.outputs.running) throw new Error("The program still runs. Wait for Finished, or send Stop.");
      const more = this.inputs.moreArguments;
      const request = {
        id: this.id,
        program: this.needed("program", "Program").trim(),
        arguments: [...numbered("argument", this.inputs), ...(Array.isArray(more) ? more : [])]
          .filter((argument) => argument !== undefined && argument !== null)
          .map(String),
        input: this.text("input"),
        folder: this.text("folder"),
        seconds: Number(this.inputs.timeLimit ?? 60),
      };
      this.send("running", true);
      try {
        const { output, errorOutput, exitCode } = await desktop("runProcess")(request);
        return [{ output, errorOutput, exitCode }, "finished"];
      } finally {
        this.send("running", false);
      }
    },
    stop: async (): Promise<Outcome> => {
      this.release();
      return [{}];
    },
  };

  override start(): void {
    super.start();
    this.send("running", false);
  }
}

export class Window extends DesktopNode {
  /** Only what changes is asked for, so that a new title does not undo the size that the user gave the window. */
  private changes: WindowLook = {};
  protected override readonly automatic = "update";
  protected override readonly actions = {
    update: () => this.change(),
    show: () => this.change("show"),
    hide: () => this.change("hide"),
    minimize: () => this.change("minimize"),
    maximize: () => this.change("maximize"),
    restore: () => this.change("restore"),
    quit: () => this.change("quit"),
  };

  protected override receive(port: string): void {
    if (port === "title") this.changes.title = this.text(port);
    else if (port === "width" || port === "height") this.changes[port] = Number(this.inputs[port]) || undefined;
    else if (port === "alwaysOnTop" || port === "fullScreen") this.changes[port] = this.flag(port);
    super.receive(port);
  }

  protected override hear(event: DesktopEvent): void {
    if (event.kind !== "state") return;
    const { isFocused, isMaximized, isFullScreen } = event.state;
    const signals = isFocused === this.outputs.isFocused ? [] : [isFocused ? "focused" : "blurred"];
    this.announce(() => [{ isFocused, isMaximized, isFullScreen }, ...signals]);
  }

  private async change(action?: WindowAction): Promise<Outcome> {
    const { changes } = this;
    this.changes = {};
    return [{ ...(await desktop("window")({ id: this.id, ...changes, action })) }];
  }
}

export class Notification extends DesktopNode {
  protected override readonly actions = {
    show: async (): Promise<Outcome> => {
      const look = { title: this.text("title"), message: this.text("message"), silent: !!this.flag("silent") };
      await desktop("notification")({ id: this.id, ...look });
      return [{}, "shown"];
    },
    clear: async (): Promise<Outcome> => {
      this.release();
      return [{}];
    },
  };

  protected override hear({ kind }: DesktopEvent): void {
    if (kind === "clicked" || kind === "closed") this.announce(() => [{}, kind]);
  }
}

export class Clipboard extends PlatformNode {
  protected override readonly actions = {
    copy: async (): Promise<Outcome> => {
      await desktop("writeClipboard")({ text: this.text("text") });
      return [{}, "copied"];
    },
    paste: async (): Promise<Outcome> => [{ text: await desktop("readClipboard")({}) }, "pasted"],
  };
}
