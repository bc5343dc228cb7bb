package dev.soba.app.export;

import dev.soba.app.export.ExportViewModel.Review;
import dev.soba.app.server.ExportTarget;
import dev.soba.app.ui.TargetLooks;
import dev.soba.core.catalogue.Permission;
import dev.soba.extension.Browser;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kordamp.ikonli.feather.Feather;

/** A finished export, and what to do with it. */
record Exported(
        ExportTarget target,
        Browser browser,
        boolean isZip,
        Path output,
        List<Permission> permissions,
        Optional<String> backendNote) {
    Exported reviewed(Review review) {
        return new Exported(target, browser, isZip, output, review.permissions(), review.backendNote());
    }

    static TargetLooks looksOf(ExportTarget target) {
        return target == ExportTarget.SERVER
                ? new TargetLooks("Server", "Backend and site", Feather.SERVER)
                : TargetLooks.of(target.app());
    }

    boolean isExtension() {
        return target == ExportTarget.EXTENSION;
    }

    String headline() {
        return "Your %s is ready"
                .formatted(
                        isExtension() ? "extension" : looksOf(target).fullName().toLowerCase(Locale.ROOT));
    }

    /** How to try it. */
    List<String> steps() {
        String folder = isZip ? "the unzipped folder" : "the exported folder";
        String install = "Install Node.js 22 or later. Open a terminal in %s, and run “npm install”.".formatted(folder);
        if (target == ExportTarget.SERVER) {
            return List.of(
                    "To try it, install Java 17 or later. Run “sh start.sh” in %s, or start.cmd on Windows, and open the address that it prints."
                            .formatted(folder),
                    "To publish it with Docker, Fly.io, Railway or Render, follow README.md there.",
                    "After a change, export into the same folder and deploy again. The server keeps its data.");
        }
        if (target == ExportTarget.ELECTRON) {
            return List.of(
                    install,
                    "Run “npm start” to try the app.",
                    "Run “npm run package” to make an installer for this system. It appears in the folder dist.");
        }
        if (target == ExportTarget.CAPACITOR) {
            return List.of(
                    install,
                    "Run “npm run sync”. It makes the Android and iOS projects, and updates them after each later export.",
                    "Run “npm run android” for Android Studio, or “npm run ios” for Xcode on a Mac. Press Run there.");
        }
        if (target == ExportTarget.WEB) {
            return List.of(
                    (backendNote.isEmpty()
                                    ? "Open index.html in %s to try the site."
                                    : "To try the site, serve %s from a web server. A backend refuses pages that are opened from a file.")
                            .formatted(folder),
                    "To publish it, upload the files to any static host, such as Netlify or GitHub Pages. It also works in a subfolder.");
        }
        if (browser == Browser.FIREFOX) {
            return List.of(
                    "In Firefox, go to about:debugging and choose This Firefox.",
                    "Press Load Temporary Add-on and choose %s."
                            .formatted(isZip ? "the zip" : "manifest.json in the folder"));
        }
        return List.of(
                "In Chrome, go to chrome://extensions and switch on Developer mode.",
                "%s Load unpacked and choose %s.".formatted(isZip ? "Unzip the file, press" : "Press", folder),
                "Click the puzzle piece in the toolbar, then your extension.");
    }

    /** What the store asks for beside the zip. */
    List<String> storeChecklist() {
        if (browser == Browser.FIREFOX) {
            return List.of(
                    "An account at addons.mozilla.org/developers, where you upload the zip",
                    "A description, a category and a licence",
                    "The project folder, if the reviewers ask for the source of the compiled script");
        }
        return List.of(
                "A developer account at chrome.google.com/webstore/devconsole, where you upload the zip",
                "A description, a screenshot of 1280 × 800 and a promotional tile of 440 × 280",
                "One sentence on the extension's single purpose, and “No” to remote code",
                "A privacy policy, if it handles what people type or browse",
                "A higher version for each later upload");
    }

    String reasonsAsText() {
        return permissions.stream()
                .map(permission -> permission.name() + ": " + permission.reason())
                .collect(Collectors.joining("\n"));
    }
}
