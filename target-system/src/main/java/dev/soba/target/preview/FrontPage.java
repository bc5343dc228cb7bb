package dev.soba.target.preview;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.target.bundle.Content;
import dev.soba.target.page.AppPage;
import dev.soba.target.page.MaterialIcons;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The page that stands for a browser, a desktop or a phone, and holds the app in frames. */
public final class FrontPage {
    /** The page of the frame in which a simulator runs the app. */
    public static final String DEVICE = "soba-device.html";

    private FrontPage() {}

    /** Its script finds the setup on the root element. */
    public static String html(String title, JsonNode setup, String css) {
        return """
                <!doctype html>
                <html lang="en" data-setup="%s">
                <head>
                <meta charset="utf-8">
                <base href="/">
                <title>%s</title>
                <link rel="icon" href="data:,">
                <style>%s</style>
                </head>
                <body><script src="%s"></script></body>
                </html>
                """.formatted(
                        AppPage.escape(setup.toString()),
                        AppPage.escape(title),
                        AppPage.RESET + MaterialIcons.CSS + sheet("front-page.css") + css,
                        AppPage.SCRIPT);
    }

    public static String ofSimulator(String title, JsonNode setup) {
        return html(title, setup, sheet("simulator.css"));
    }

    private static String sheet(String name) {
        try {
            return Content.ofResource("/dev/soba/target/preview/" + name).text();
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
