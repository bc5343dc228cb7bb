import { toBase64 } from "soba/backend/base64";
import { chooseFile } from "soba/dom/choose-file";
import { button, element, glyph, iconButton, picture } from "soba/preview/elements";
import { Choices, group, note, numberField, row, segments, textField } from "../../simulator/controls";
import { Simulator } from "../../simulator/simulator";
import type { PushListener } from "../devices";
import { samplePhoto } from "./sample-photo";

/** Sizes upright. Insets are top, right, bottom and left. */
const MODELS = {
  phone: { width: 390, height: 844, corner: 46, upright: [50, 0, 28, 0], turned: [0, 50, 20, 50] },
  tablet: { width: 820, height: 1180, corner: 22, upright: [28, 0, 20, 0], turned: [28, 0, 20, 0] },
};

const SIDES = ["top", "right", "bottom", "left"];
const NETWORK_ICONS: Record<string, string> = {
  wifi: "wifi",
  cellular: "signal_cellular_alt",
  none: "airplanemode_active",
};
const MARGIN = 18;
const BEZEL = 7;

const USUAL = {
  model: "phone",
  landscape: false,
  platform: "ios",
  latitude: 59.3293,
  longitude: 18.0686,
  network: "wifi",
  battery: 80,
  permissions: "allow",
  /** A data address, or empty for drawn photos. */
  photo: "",
  pushTitle: "Hello",
  pushMessage: "This came from your server.",
};

/** A phone or tablet, with what its sensors say. */
export class Phone extends Simulator {
  readonly choices = new Choices("soba-phone", USUAL);
  readonly pushListeners = new Set<PushListener>();
  /** The frame sets this. It says whether there was anything to go back from. */
  back: () => boolean = () => false;
  private readonly signal = element("span", "");
  private readonly status = element(
    "div",
    "status",
    element("span", "clock", "9:41"),
    this.signal,
    glyph("battery_full"),
  );
  private readonly island = element("div", "island");
  private readonly body = element("div", "phone", this.screen);
  private photosTaken = 0;

  constructor() {
    super();
    const { choices } = this;
    this.glass.append(this.status, this.island, element("div", "home"));
    choices.follow(() => this.layOut());
    const tools = [
      iconButton("arrow_back", "Android’s back button", () => {
        if (!this.back())
          this.tell("exit_to_app", "Nothing to go back from", "On Android, the app would now step aside.");
      }),
      iconButton("screen_rotation", "Rotate", () => choices.set("landscape", !choices.now.landscape)),
    ];
    this.open("camera, position, network and notifications", this.body, tools, this.groups());
  }

  takePhoto(): string {
    return this.choices.now.photo || samplePhoto(this.photosTaken++);
  }

  /** The frame calls this before its app starts. */
  dress(isDark: boolean): void {
    this.glass.classList.toggle("dark", isDark);
    this.layOut();
  }

  shake(): void {
    const steps = [0, -3, 3, -2, 2, 0].map((pixels) => ({ transform: `translateX(${pixels}px)` }));
    this.body.animate(steps, 240);
  }

  protected fit(roomWidth: number, roomHeight: number): void {
    const { model, landscape, network } = this.choices.now;
    const { width, height, corner, upright, turned } = model === "tablet" ? MODELS.tablet : MODELS.phone;
    const around = MARGIN + 2 * BEZEL;
    const [across, down] = landscape ? [height, width] : [width, height];
    const scale = this.resize(across, down, roomWidth - around, roomHeight - around);
    this.screen.style.borderRadius = `${corner * scale}px`;
    this.body.style.borderRadius = `${corner * scale + BEZEL}px`;
    this.body.classList.toggle("landscape", landscape);
    const insets = landscape ? turned : upright;
    SIDES.forEach((side, index) => {
      this.frame.contentDocument?.documentElement?.style.setProperty(`--safe-area-inset-${side}`, `${insets[index]}px`);
    });
    this.status.hidden = !insets[0];
    this.status.style.height = `${insets[0]}px`;
    this.island.hidden = model === "tablet";
    this.signal.replaceChildren(glyph(NETWORK_ICONS[network]));
  }

  private groups(): HTMLElement[] {
    const { choices } = this;
    return [
      group(
        "Position",
        numberField("Latitude", choices, "latitude", [-90, 90]),
        numberField("Longitude", choices, "longitude", [-180, 180]),
      ),
      group("Camera", this.photoRow()),
      group(
        "Network",
        element("div", "row", segments(choices, "network", { wifi: "Wi-Fi", cellular: "Cellular", none: "Offline" })),
        note("The Network node hears of this. Requests still go through."),
      ),
      group(
        "Device",
        row("Size", segments(choices, "model", { phone: "Phone", tablet: "Tablet" })),
        row("System", segments(choices, "platform", { ios: "iOS", android: "Android" })),
        row("If asked", segments(choices, "permissions", { allow: "Allow", deny: "Refuse" })),
        numberField("Battery %", choices, "battery", [0, 100]),
      ),
      group(
        "Push message",
        textField("Title", choices, "pushTitle"),
        textField("Message", choices, "pushMessage"),
        button("plain", () => this.push(), "Send"),
      ),
      group("Files", note("Filesystem works on a scratch folder, which the folder button above the preview shows.")),
    ];
  }

  private photoRow(): HTMLElement {
    const { choices } = this;
    const thumbnail = picture("", "");
    const choose = async () => {
      const file = await chooseFile("image/*");
      if (file) choices.set("photo", `data:${file.type};base64,${toBase64(await file.arrayBuffer())}`);
    };
    const reset = button("plain", () => choices.set("photo", ""), "Use samples");
    let shown: string | undefined;
    const draw = () => {
      if (shown === choices.now.photo) return;
      shown = choices.now.photo;
      thumbnail.src = shown || samplePhoto(0);
      reset.hidden = !shown;
    };
    choices.follow(draw);
    draw();
    return element("div", "row", thumbnail, button("plain", choose, "Choose photo…"), reset);
  }

  private push(): void {
    const { pushTitle: title, pushMessage: message } = this.choices.now;
    if (!this.pushListeners.size) {
      this.tell("notifications_off", "Nothing listens", "Add a Push Notifications node to hear of this message.");
      return;
    }
    const pushed = { title, message, data: {} };
    for (const listener of this.pushListeners) listener.received(pushed);
    this.tell("notifications", title, message, () => {
      for (const listener of this.pushListeners) listener.clicked(pushed);
    });
  }
}
