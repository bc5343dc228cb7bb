import { BackendError, type Progress } from "../../backend/backend";
import { upload } from "../../backend/files";
import { Backends, OWN } from "../../backend/records";
import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { isObject, prefixed } from "../../engine/values";
import { Action, request, required } from "./request";

export class UploadFile extends Action {
  protected readonly signal = "upload";

  private readonly onProgress: Progress = ({ loaded, total }) => {
    this.send("progressTotalBytes", total);
    this.send("progressLoadedBytes", loaded);
    this.send("progressLoadedPercent", total ? (100 * loaded) / total : 100);
    this.pulse("progressChanged");
  };

  protected async act() {
    try {
      return { cloudFile: await upload(this.records.backend, this.inputs.file, this.onProgress) };
    } catch (error) {
      this.send("errorStatus", error instanceof BackendError ? error.status : 0);
      throw error;
    }
  }
}

export class CloudFunction extends Action {
  protected readonly signal = "call";

  protected async act(): Promise<Values> {
    const result = await this.call(this.inputs.function, "in-");
    const results = Object.entries(isObject(result) ? result : {});
    return { result, ...Object.fromEntries(results.map(([name, value]) => [`out-${name}`, value])) };
  }

  protected call(name: unknown, prefix: string): Promise<unknown> {
    const chosen = required(name, "No function is chosen.");
    const records = this.app.service(Backends).running(chosen, this.parameter("backend"));
    return records.backend.call(chosen, records.plain(prefixed(prefix, this.inputs)) as Values);
  }
}

export class Config extends Node {
  protected override receive(): void {
    this.defer(this.load);
  }

  private load(): void {
    const { configKey, useDevValue, devValue } = this.inputs;
    if (useDevValue) {
      this.send("value", devValue);
    } else if (configKey) {
      request(this, "fetched", async () => {
        const settings = await this.app.service(Backends).chosen(OWN).backend.config?.();
        return { value: settings?.[String(configKey)] };
      });
    }
  }
}
