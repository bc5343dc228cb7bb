/**
 * An icon is a word that its font draws as a ligature, and the embedded WebView draws no ligatures.
 * So the preview puts each icon's own character in place of the word, before the page is painted.
 */
export function spellIconsAsGlyphs(container: Element, glyphs: Record<string, string>): void {
  const icons = container.getElementsByClassName("material-icons");
  const spell = () => {
    for (const { firstChild: word } of icons) {
      if (word instanceof Text && Object.hasOwn(glyphs, word.data.trim())) word.data = glyphs[word.data.trim()];
    }
  };
  spell();
  new MutationObserver(spell).observe(container, { subtree: true, childList: true, attributeFilter: ["class"] });
}
