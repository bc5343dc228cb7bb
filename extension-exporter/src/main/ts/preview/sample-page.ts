import type { SamplePage } from "./browser";
import type { Click } from "./chrome/menus";
import type { Tab } from "./chrome/tabs";
import type { Frame } from "./frame";

const linkAt = (event: Event, tab: Tab): string | undefined => {
  const address = (event.composedPath()[0] as Element).closest("a")?.getAttribute("href");
  return address ? new URL(address, tab.url).href : undefined;
};

function clickOf(event: MouseEvent, frame: Frame, tab: Tab): Click {
  const target = event.composedPath()[0] as Element;
  const info = {
    selectionText: String(getSelection()).replace(/\s+/g, " ").trim() || undefined,
    linkUrl: linkAt(event, tab),
    srcUrl: target.closest("img")?.src,
    editable: target.matches("input,textarea"),
  };
  const kinds = { selection: info.selectionText, link: info.linkUrl, image: info.srcUrl, editable: info.editable };
  const contexts = Object.entries(kinds).flatMap(([context, applies]) => (applies ? [context] : []));
  const { left, top } = frame.element.getBoundingClientRect();
  return { x: left + event.clientX, y: top + event.clientY, info, contexts: contexts.length ? contexts : ["page"] };
}

/** Makes the sample page in this frame the page of its tab. */
export function dressSamplePage(frame: Frame): Omit<SamplePage, "runFile"> {
  const { tabs, menus } = frame.around.browser;
  const tab = frame.tab as Tab;
  document.title = tab.title;
  document.querySelector("h1")?.replaceChildren(tab.title);
  document.querySelector(".site")?.replaceChildren(new URL(tab.url).hostname);
  menus.offerOn(window, (event) => clickOf(event, frame, tab));
  addEventListener("click", (event) => {
    const url = linkAt(event, tab);
    if (!url || event.defaultPrevented) return;
    event.preventDefault();
    tabs.update(tab, { url });
  });
  const sheets = new Map<string, HTMLElement>();
  return {
    // Chrome too sends a function as its text.
    runFunction: (source, args) => new Function(`return ${source}`)()(...args),
    addCss(css) {
      const sheet = sheets.get(css) ?? Object.assign(document.createElement("style"), { textContent: css });
      sheets.set(css, document.head.appendChild(sheet));
    },
    removeCss: (css) => sheets.get(css)?.remove(),
  };
}
