package dev.soba.target.page;

/**
 * How a target wants the app's page. The page has no inline script unless the project's head code brings one, so a target
 * that forbids them takes them out of the {@code headCode} setting before it bundles.
 *
 * @param css rules that follow the page's own, such as the size of a popup
 * @param allowsPathUrls if not, routes go in the hash whatever the project says
 */
public record PageShape(String fileName, String css, boolean allowsPathUrls) {
    public static final PageShape WEB = new PageShape("index.html", "", true);
}
