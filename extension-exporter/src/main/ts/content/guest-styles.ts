import { assetUrl } from "soba/dom/assets";

/** The class of the box that stands for `html` and `body`. */
export const PAGE_CLASS = "soba-page";

const PIXELS_PER_REM = 16;
const ADDRESS_OR_TEXT_OR_REM = /url\(\s*("[^"]*"|'[^']*'|[^)]*?)\s*\)|"[^"]*"|'[^']*'|(?<![\w.])(\d*\.?\d+)rem\b/g;
const PAGE_SELECTOR = /(?<=^|[\s{},;/])(?::root|html|body)(?![\w-])(?=[^{};]*\{)/g;
const FONT_FACE = /@font-face\s*\{[^}]*\}/g;
const FONT_DECLARATION = /(?<![\w-])(font(?:-family)?)\s*:([^;{}]*)/g;
const FAMILY = /"[^"]*"|'[^']*'|(?<=^|,)\s*[a-z][\w -]*|[a-z][\w-]*/gi;
const DESCRIPTORS = {
  weight: "font-weight",
  style: "font-style",
  display: "font-display",
  unicodeRange: "unicode-range",
};

const unquoted = (text: string): string => text.trim().replace(/^(["'])(.*)\1$/s, "$2");

/** A `rem` and a relative address would be the page's. */
const independent = (css: string): string =>
  css.replace(ADDRESS_OR_TEXT_OR_REM, (found, address?: string, rems?: string) => {
    if (rems) return `${Number(rems) * PIXELS_PER_REM}px`;
    if (!address || unquoted(address).startsWith("#")) return found;
    return `url("${assetUrl(unquoted(address)).replaceAll('"', "%22")}")`;
  });

/**
 * Rewrites an app's CSS for a shadow root on someone else's page. Fonts cannot be declared in a shadow root, so they
 * go to the document, under names that the page cannot be using.
 */
export class GuestStyles {
  private readonly prefix = `soba-${Math.random().toString(36).slice(2)} `;
  private readonly families = new Set<string>();
  private readonly fonts: FontFace[] = [];
  private isShown = false;

  sheet(css: string): string {
    return independent(css)
      .replace(FONT_FACE, (rule) => this.takeFontFace(rule))
      .replace(FONT_DECLARATION, (_, property, value) => `${property}:${this.renameFamilies(value)}`)
      .replace(PAGE_SELECTOR, `.${PAGE_CLASS}`);
  }

  value(property: string, value: string): string {
    return /^font(-?family)?$/i.test(property) ? this.renameFamilies(independent(value)) : independent(value);
  }

  addFont(family: string, source: string, descriptors?: FontFaceDescriptors): string {
    this.families.add(family);
    this.fonts.push(new FontFace(this.prefix + family, source, descriptors));
    this.showFonts(this.isShown);
    return this.prefix + family;
  }

  /** The document has the fonts only while there is something to show. */
  showFonts(isShown: boolean): void {
    this.isShown = isShown;
    for (const font of this.fonts) document.fonts[isShown ? "add" : "delete"](font);
  }

  private takeFontFace(rule: string): "" {
    const parsed = new CSSStyleSheet();
    parsed.replaceSync(rule);
    const read = (name: string) => (parsed.cssRules[0] as CSSFontFaceRule | undefined)?.style.getPropertyValue(name);
    const [family, source] = [read("font-family"), read("src")];
    const descriptors = Object.entries(DESCRIPTORS).map(([key, name]) => [key, read(name) || undefined]);
    if (family && source) this.addFont(unquoted(family), source, Object.fromEntries(descriptors));
    return "";
  }

  private renameFamilies(value: string): string {
    return value.replace(FAMILY, (name) =>
      this.families.has(unquoted(name)) ? JSON.stringify(this.prefix + unquoted(name)) : name,
    );
  }
}
