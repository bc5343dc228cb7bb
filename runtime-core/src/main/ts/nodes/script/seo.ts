import { surfaceOf } from "../../dom/surface";
import type { App } from "../../engine/app";
import { ScriptApi } from "./api";

/** Gives scripts `Noodl.SEO`. */
export function addSeo(app: App): void {
  const { document } = surfaceOf(app);
  const written = new Set<string>();
  const tagOf = (key: string) =>
    [...document.querySelectorAll("meta")].find((tag) => tag.name === key || tag.getAttribute("property") === key);
  const setMeta = (key: string, value?: string) => {
    tagOf(key)?.remove();
    if (!value) return;
    const tag = Object.assign(document.createElement("meta"), { name: key, content: value });
    tag.setAttribute("property", key);
    document.head.append(tag);
    written.add(key);
  };
  const SEO = {
    setMeta,
    getMeta: (key: string) => tagOf(key)?.content,
    setTitle(title: string) {
      document.title = title;
    },
    clearMeta() {
      for (const key of written) setMeta(key);
    },
  };
  Object.assign(app.service(ScriptApi), { SEO });
}
