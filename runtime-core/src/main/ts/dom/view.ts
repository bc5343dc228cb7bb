export type Style = Record<string, string | number | undefined>;

const HTML = "http://www.w3.org/1999/xhtml";

/** An element as it should be. Instances of a node share one view for as long as they look the same. */
export interface View {
  tag: string;
  namespace?: string;
  style: Style;
  attributes?: Record<string, unknown>;
  /** Each part keeps its place, so that one coming or going leaves the others alone. */
  parts?: (View | string | undefined)[];
  /** Cloning shares the parsed style, which is much cheaper than setting it again. */
  template?: HTMLElement;
}

/** A view on the page. */
export interface Drawing {
  view: View | string;
  element: HTMLElement | Text;
  parts?: (Drawing | undefined)[];
}

function patch(element: HTMLElement, from: Partial<View>, to: View): void {
  const { style } = element;
  // Shorthands overlap the longer names, so a style with other keys is set afresh, in order.
  const fresh = !from.style || Object.keys(from.style).join() !== Object.keys(to.style).join();
  const before = (!fresh && from.style) || {};
  if (fresh) for (const name in from.style) setStyle(style, name, undefined);
  for (const name in to.style) if (before[name] !== to.style[name]) setStyle(style, name, to.style[name]);
  for (const name in { ...from.attributes, ...to.attributes }) {
    const value = to.attributes?.[name];
    if (value === from.attributes?.[name]) continue;
    if (value === undefined || value === false) element.removeAttribute(name);
    else element.setAttribute(name, value === true ? "" : String(value));
  }
}

function setStyle(style: CSSStyleDeclaration, name: string, value: Style[string]): void {
  const property = name.startsWith("-") ? name : name.replace(/[A-Z]/g, "-$&").toLowerCase();
  style.setProperty(property, String(value ?? ""));
}

function create(view: View | string): Drawing {
  if (typeof view === "string") return { view, element: document.createTextNode(view) };
  if (!view.template) {
    view.template = document.createElementNS(view.namespace ?? HTML, view.tag) as HTMLElement;
    patch(view.template, {}, view);
  }
  const element = view.template.cloneNode() as HTMLElement;
  const parts = view.parts?.map((part) => (part === undefined ? part : create(part)));
  if (parts) for (const part of parts) if (part) element.appendChild(part.element);
  return { view, element, parts };
}

/** Makes `drawing` show `view`. The result is a new drawing if the element could not be kept. */
export function render(view: View | string, drawing?: Drawing): Drawing {
  if (!drawing) return create(view);
  const { view: old, element } = drawing;
  if (old === view) return drawing;
  if (typeof old === "string" || typeof view === "string" || old.tag !== view.tag) {
    const created = create(view);
    element.replaceWith(created.element);
    return created;
  }
  patch(element as HTMLElement, old, view);
  drawing.view = view;
  drawing.parts = renderParts(element, view.parts ?? [], drawing.parts ?? []);
  return drawing;
}

function renderParts(parent: Node, views: NonNullable<View["parts"]>, old: (Drawing | undefined)[]) {
  for (const [index, part] of old.entries()) if (views[index] === undefined) part?.element.remove();
  let previous: Node | undefined;
  return views.map((view, index) => {
    if (view === undefined) return undefined;
    const part = render(view, old[index]);
    if (!old[index]) parent.insertBefore(part.element, previous ? previous.nextSibling : parent.firstChild);
    previous = part.element;
    return part;
  });
}
