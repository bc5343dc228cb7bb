/**
 * An icon is a word that its font draws as a ligature, and the embedded WebView draws no ligatures.
 * So the preview puts each icon's own character in place of the word, before the page is painted.
 */
export function spellIconsAsGlyphs(glyphs: Record<string, string>): void {
  const icons = document.getElementsByClassName("material-icons");
  new MutationObserver(() => {
    for (const { firstChild: word } of icons) {
      if (word instanceof Text && Object.hasOwn(glyphs, word.data.trim())) word.data = glyphs[word.data.trim()];
    }
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ["class"] });
}
