// The server puts this in front of the app's script.
declare const sobaIconGlyphs: Record<string, string>;

type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, className: string, ...children: Child[]) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children.filter((child): child is Node | string => !!child));
  return made;
}

export function glyph(name: string): HTMLElement {
  const icon = element("span", "material-icons", sobaIconGlyphs[name]);
  icon.setAttribute("aria-hidden", "true");
  return icon;
}

export function button(className: string, action: () => void, ...children: Child[]): HTMLButtonElement {
  const made = element("button", className, ...children);
  made.onclick = (event) => {
    event.stopPropagation();
    action();
  };
  return made;
}

export function iconButton(icon: string, label: string, action: () => void): HTMLButtonElement {
  const made = Object.assign(button("icon-button", action, glyph(icon)), { title: label });
  made.setAttribute("aria-label", label);
  return made;
}

export const picture = (className: string, src: string) => Object.assign(element("img", className), { src, alt: "" });
