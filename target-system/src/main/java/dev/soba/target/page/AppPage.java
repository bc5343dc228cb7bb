package dev.soba.target.page;

import dev.soba.core.json.Fields;
import dev.soba.core.project.Project;

/** The HTML around an app's script. */
public final class AppPage {
    public static final String SCRIPT = "soba-app.js";

    /** The rules that the runtime's elements count on. */
    public static final String RESET = "*,::before,::after{box-sizing:border-box}"
            + "body{margin:0;-webkit-font-smoothing:antialiased;-webkit-tap-highlight-color:transparent}"
            + "[data-soba]{border:0;border-radius:0;margin:0}"
            + "[data-soba]::placeholder{color:inherit;opacity:var(--placeholder-opacity)}"
            + ":has(>[data-soba-ring]:focus-visible){outline:auto}";

    private AppPage() {}

    /**
     * The page of a project.
     *
     * @param root the way from the page to the app's folder: empty, or an address that ends in a slash
     */
    public static String html(Project project, String root, String css, boolean withIcons) {
        return html(project, root, css, withIcons, SCRIPT);
    }

    /**
     * The page of an app that users install. It reaches to the edges of the screen.
     *
     * @param first markup that comes before the project's head code
     */
    public static String ofInstalled(Project project, String appName, String first, String css, boolean withIcons) {
        Fields settings = project.settings()
                .with("htmlTitle", appName)
                .with(
                        "headCode",
                        first + "\n" + project.settings().text("headCode").orElse(""));
        return html(project.withExtras(project.extras().with("settings", settings)), "", css, withIcons)
                .replaceFirst("initial-scale=1", "initial-scale=1, viewport-fit=cover");
    }

    /** The same, for a project with several pages, each with a script of its own. */
    public static String html(Project project, String root, String css, boolean withIcons, String script) {
        String title = project.settings().text("htmlTitle").orElse(project.name());
        String headCode = project.settings().text("headCode").orElse("");
        // Without an icon of its own, a browser asks the server's root for one and logs the miss.
        String favicon = headCode.contains("icon") ? "" : "<link rel=\"icon\" href=\"data:,\">\n";
        return """
                <!doctype html>
                <html>
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                %s<title>%s</title>
                %s<style>%s</style>
                %s
                </head>
                <body>
                <script src="%s"></script>
                </body>
                </html>
                """.formatted(
                        root.isEmpty() ? "" : "<base href=\"" + escape(root) + "\">\n",
                        escape(title),
                        favicon,
                        RESET + (withIcons ? MaterialIcons.CSS : "") + css,
                        headCode,
                        script);
    }

    /** Makes text safe inside an HTML or XML element or a quoted attribute. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
