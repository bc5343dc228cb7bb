import { text } from "../../dom/css";
import { COLUMN, Layer } from "../../dom/layer";
import type { Direction } from "../../dom/layout";
import { surfaceOf } from "../../dom/surface";
import type { View } from "../../dom/view";
import { Visual } from "../../dom/visual";
import { open } from "../../engine/instance";
import type { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { address, currentPath, currentQuery, outerTrail, segments } from "./address";
import { Destinations, PAGE_BOX } from "./destinations";
import { PageInstance } from "./page";

/** The compiler works these out from the router's pages. */
interface Route {
  component: string;
  title: string;
  path: string;
}

const placeholder = (segment: string): string | undefined => /^\{(.+)\}$/.exec(segment)?.[1];

export class Routers extends Destinations<Router> {
  /** While only one router is shown, it goes by any name. */
  protected override chosen(shown: Router[], name: unknown): Router[] {
    return shown.length === 1 ? shown : super.chosen(shown, name);
  }
}

export class Router extends Visual {
  private readonly pageBox = new Layer(this.scope, PAGE_BOX, "column");
  private page?: PageInstance;
  /** The part of the address that leads to the page shown. */
  trail: string[] = [];
  private isInAddress = false;

  override start(): void {
    super.start();
    this.send("isTransitioning", false);
    this.pageBox.parent = this;
    this.app.service(Routers).all.add(this);
  }

  protected override actingPorts(): string[] {
    return ["routes", "startPage"];
  }

  protected override direction(): Direction {
    return "column";
  }

  protected override content(): Node[] {
    return [...super.content(), this.pageBox];
  }

  protected view({ clip, backgroundColor }: Values): View {
    const overflow = { scroll: "auto", clip: "hidden" }[String(clip)];
    const style = { ...COLUMN, position: "relative", flex: "1 1", alignSelf: "stretch", overflow };
    return { tag: "div", style: { ...style, backgroundColor: text(backgroundColor) } };
  }

  protected override appeared(): void {
    this.followAddress();
    this.app.service(Routers).release();
    this.app.hurry();
  }

  protected override receive(port: string, value: unknown): void {
    super.receive(port, value);
    if (this.element && this.actingPorts().includes(port)) this.defer(this.followEdit);
  }

  protected override trigger(port: string): void {
    if (port === "reset") this.defer(this.reset);
  }

  /** When an edit in the preview moves the page that is shown, the address moves with it. */
  private followEdit(): void {
    const route = this.routes().find(({ component }) => component === this.page?.plan.spec.type);
    const trail = route && this.page && this.trailTo(route, this.page.pageParameters);
    if (trail && this.isInAddress) {
      const rest = currentPath(this.app).slice(this.trail.length);
      surfaceOf(this.app).addressBar.history.replaceState(
        null,
        "",
        address(this.app, [...trail, ...rest], currentQuery(this.app)),
      );
      this.trail = trail;
    }
    this.followAddress();
  }

  private reset(): void {
    this.close();
    this.followAddress();
  }

  private routes(): Route[] {
    return (this.get("routes") as Route[] | undefined) ?? [];
  }

  private prefix(): string[] {
    return [...outerTrail(this.scope), ...segments(this.get("urlPath"))];
  }

  followAddress(): void {
    const prefix = this.prefix();
    const path = currentPath(this.app);
    const rest = prefix.every((segment, index) => segment === path[index]) ? path.slice(prefix.length) : [];
    const matched = this.match(rest);
    const routes = this.routes();
    const route = matched ?? routes.find(({ component }) => component === this.get("startPage")) ?? routes[0];
    const parameters = currentQuery(this.app);
    for (const [index, segment] of segments(matched?.path).entries()) {
      const name = placeholder(segment);
      if (name && index < rest.length) parameters[name] = rest[index];
    }
    this.isInAddress = !!matched;
    if (!route) this.close();
    else if (this.shows(route, parameters)) this.describe(route, parameters);
    else this.open(route, parameters);
  }

  private shows(route: Route, parameters: Values): boolean {
    const trail = (values: Values) => this.trailTo(route, values).join("/");
    return this.page?.plan.spec.type === route.component && trail(parameters) === trail(this.page.pageParameters);
  }

  /** A pattern matches the start of the path, and may lack its last parameters. The closest in length wins. */
  private match(path: string[]): Route | undefined {
    const gap = (route: Route) => Math.abs(segments(route.path).length - path.length);
    const fits = (route: Route) =>
      segments(route.path).every((part, index) => placeholder(part) || part === path[index]);
    return path.length
      ? this.routes()
          .filter(fits)
          .sort((a, b) => gap(a) - gap(b))[0]
      : undefined;
  }

  private trailTo(route: Route, parameters: Values): string[] {
    const filled = segments(route.path).map((part) => (placeholder(part) ? parameters[part.slice(1, -1)] : part));
    return [...this.prefix(), ...filled.map((part) => text(part) ?? "").filter(Boolean)];
  }

  /** Says whether this router has that page. */
  navigate(component: unknown, parameters: Values, inNewTab: boolean): boolean {
    const route = this.routes().find((candidate) => candidate.component === component);
    if (!route) return false;
    const query = Object.entries(parameters).filter(([name]) => !route.path.includes(`{${name}}`));
    const url = address(this.app, this.trailTo(route, parameters), Object.fromEntries(query));
    if (inNewTab) {
      window.open(url, "_blank");
    } else {
      surfaceOf(this.app).addressBar.history.pushState(null, "", url);
      this.isInAddress = true;
      this.open(route, parameters);
    }
    return true;
  }

  private open(route: Route, parameters: Values): void {
    this.close();
    this.page = open(PageInstance, route.component, this.pageBox);
    this.pageBox.add(this.page);
    this.describe(route, parameters);
  }

  private describe(route: Route, parameters: Values): void {
    this.trail = this.trailTo(route, parameters);
    this.page?.setParameters(parameters);
    this.sendChange("currentPageTitle", route.title);
    this.sendChange("currentPageComponent", route.component);
  }

  private close(): void {
    if (this.page) this.pageBox.remove(this.page);
    this.page = undefined;
  }

  protected override stop(): void {
    this.pageBox.dispose();
    this.app.service(Routers).all.delete(this);
  }
}
