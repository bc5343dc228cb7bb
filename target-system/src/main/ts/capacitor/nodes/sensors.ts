import { type Outcome, PlatformNode } from "soba/nodes/platform-node";
import { type Connection, device, type Feel, type Fix, type Leave, type Place } from "../devices";
import { safeArea } from "../safe-area";

function located({ latitude, longitude, accuracy, altitude, speed, heading }: Place): Outcome {
  return [{ latitude, longitude, accuracy, altitude, speed, heading }, "located"];
}

export class Geolocation extends PlatformNode {
  private tracking?: Promise<Leave>;
  protected override readonly actions = {
    get: async () => located(await device(this.app, "sensors").locate(this.fix())),
    startWatching: async (): Promise<Outcome> => {
      this.endTracking();
      this.tracking = device(this.app, "sensors").track(
        this.fix(),
        (place) => this.announce(() => located(place)),
        (error) => this.fail(error),
      );
      await this.tracking;
      return [{}];
    },
    stopWatching: async (): Promise<Outcome> => {
      this.endTracking();
      return [{}];
    },
  };

  override start(): void {
    this.untilStopped(() => this.endTracking());
  }

  private fix(): Fix {
    return { enableHighAccuracy: !!this.flag("highAccuracy"), timeout: 1000 * (Number(this.inputs.timeLimit) || 20) };
  }

  private endTracking(): void {
    // One that never began has told of that already.
    this.tracking?.then((leave) => leave()).catch(() => undefined);
    this.tracking = undefined;
  }
}

export class Network extends PlatformNode {
  override start(): void {
    device(this.app, "sensors")
      .followNetwork((connection) => this.announce(() => this.news(connection)))
      .then(
        (leave) => this.untilStopped(leave),
        (error) => this.fail(error),
      );
  }

  private news({ connected, connectionType }: Connection): Outcome | false {
    const values = { connected, connectionType };
    if (this.outputs.connected === undefined) return [values];
    if (connected !== this.outputs.connected) return [values, connected ? "wentOnline" : "wentOffline", "changed"];
    return connectionType !== this.outputs.connectionType && [values, "changed"];
  }
}

export class Device extends PlatformNode {
  protected override readonly automatic = "get";
  protected override readonly actions = {
    get: async (): Promise<Outcome> => {
      const facts = await device(this.app, "sensors").facts();
      const { platform, model, manufacturer, osVersion, language, batteryLevel, charging } = facts;
      return [{ platform, model, manufacturer, osVersion, language, batteryLevel, charging }, "fetched"];
    },
  };

  private readonly measure = (): void => {
    const insets = safeArea();
    ["safeTop", "safeRight", "safeBottom", "safeLeft"].forEach((port, side) => {
      this.sendChange(port, insets[side]);
    });
  };

  override start(): void {
    super.start();
    // Android tells of the insets by setting variables on the root element.
    const variables = new MutationObserver(this.measure);
    variables.observe(document.documentElement, { attributeFilter: ["style"] });
    addEventListener("resize", this.measure);
    this.untilStopped(() => {
      variables.disconnect();
      removeEventListener("resize", this.measure);
    });
    this.measure();
  }
}

export class Haptics extends PlatformNode {
  protected override readonly actions = {
    play: async (): Promise<Outcome> => {
      await device(this.app, "sensors").play(this.text("feel", "medium") as Feel, Number(this.inputs.duration) || 300);
      return [{}, "played"];
    },
  };
}
