import { text } from "../../dom/css";
import { COLUMN, Layer } from "../../dom/layer";
import type { Direction } from "../../dom/layout";
import type { View } from "../../dom/view";
import { Visual } from "../../dom/visual";
import type { App } from "../../engine/app";
import { open } from "../../engine/instance";
import type { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { address, currentPath, currentQuery, pinRelativeUrls, segments } from "./address";
import { PageInstance } from "./page";

/** The compiler works these out from the router's pages. */
interface Route {
  component: string;
  title: string;
  path: string;
}

const PAGE_BOX = { ...COLUMN, position: "relative", flex: "100 1 100%", width: "100%", height: "100%" };
const placeholder = (segment: string): string | undefined => /^\{(.+)\}$/.exec(segment)?.[1];

/** The routers of an app, and the navigations that wait for one. */
export class Routers {
  readonly all = new Set<Router>();
  private waiting: [name: unknown, go: (router: Router) => void][] = [];

  constructor(app: App) {
    pinRelativeUrls(app);
    addEventListener("popstate", () => {
      for (const router of [...this.all]) if (router.element && !router.disposed) router.followAddress();
    });
  }

  use(name: unknown, go: (router: Router) => void): void {
    const mounted = [...this.all].filter((router) => router.element);
    const chosen = mounted.length === 1 ? mounted : mounted.filter((router) => router.get("name") === name);
    if (!chosen.length) this.waiting.push([name, go]);
    for (const router of chosen) go(router);
  }

  release(router: Router): void {
    for (const [name, go] of this.waiting.splice(0)) {
      if (name === router.get("name") || this.all.size === 1) go(router);
      else this.waiting.push([name, go]);
    }
  }
}

export class Router extends Visual {
  private readonly pageBox = new Layer(this.scope, PAGE_BOX, "column");
  private page?: PageInstance;
  /** The part of the address that leads to the page shown. */
  private trail: string[] = [];
  private isInAddress = false;

  override start(): void {
    super.start();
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
    this.app.service(Routers).release(this);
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
      history.replaceState(null, "", address(this.app, [...trail, ...rest], currentQuery()));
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
    const outer = this.scope.nearest(({ parent }) => (parent?.parent instanceof Router ? parent.parent : undefined));
    return [...(outer?.trail ?? []), ...segments(this.get("urlPath"))];
  }

  followAddress(): void {
    const prefix = this.prefix();
    const path = currentPath(this.app);
    const rest = prefix.every((segment, index) => segment === path[index]) ? path.slice(prefix.length) : [];
    const matched = this.match(rest);
    const routes = this.routes();
    const route = matched ?? routes.find(({ component }) => component === this.get("startPage")) ?? routes[0];
    const parameters = currentQuery();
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
      history.pushState(null, "", url);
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
