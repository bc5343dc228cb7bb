import { Toggle } from "./toggle";

export class Checkbox extends Toggle {
  protected readonly inputType = "checkbox";
  protected readonly mark = "<path d='m5 12 5 5 9-10' fill='none' stroke='currentColor' stroke-width='2.5'/>";

  protected override actingPorts(): string[] {
    return ["checked"];
  }

  protected override isContent(port: string): boolean {
    return port === "checked" || super.isContent(port);
  }

  protected toggled(checked: boolean): void {
    this.change(checked);
    this.announce("onChange");
  }

  protected override receive(port: string, value: unknown): void {
    super.receive(port, value);
    if (port === "checked") this.change(!!value);
  }

  protected override trigger(port: string): void {
    super.trigger(port);
    if (port === "check" || port === "uncheck") this.change(port === "check");
  }
}
