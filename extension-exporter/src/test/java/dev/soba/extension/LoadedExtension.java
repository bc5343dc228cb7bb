package dev.soba.extension;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType.LaunchPersistentContextOptions;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import dev.soba.target.testing.Chromium;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** An exported zip, unpacked and loaded in the installed Chromium. */
public final class LoadedExtension implements AutoCloseable {
    private final Playwright playwright =
            Playwright.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    private final List<String> errors = new ArrayList<>();
    private final BrowserContext browser;
    private final String id;

    /** Takes an empty folder for the unpacked files and the browser's profile. */
    public LoadedExtension(Path zip, Path scratch) throws IOException {
        Path folder = Files.isDirectory(zip) ? zip : unpack(zip, scratch.resolve("unpacked"));
        browser = playwright
                .chromium()
                .launchPersistentContext(
                        scratch.resolve("profile"),
                        new LaunchPersistentContextOptions()
                                .setExecutablePath(Chromium.executable())
                                .setArgs(List.of(
                                        "--disable-extensions-except=" + folder,
                                        "--load-extension=" + folder,
                                        // A popup is never larger than the screen.
                                        "--screen-info={1920x1200}")));
        browser.onWebError(error -> errors.add(error.error()));
        browser.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text());
            }
        });
        Page manager = browser.pages().get(0);
        manager.navigate("chrome://extensions");
        id = (String)
                manager.evaluate(
                        "async () => (await chrome.developerPrivate.getExtensionsInfo()).find(one => one.location === 'UNPACKED').id");
    }

    /** The popup's page in a tab, where it can be clicked and read. */
    public Page openPopup() {
        Page page = browser.newPage();
        page.navigate("chrome-extension://" + id + "/popup.html");
        return page;
    }

    /** Opens the real toolbar popup, and waits until Chromium has given it a size. */
    public void awaitToolbarPopup(int width, int height) {
        Page page = openPopup();
        page.evaluate("chrome.action.openPopup()");
        String size =
                "chrome.extension.getViews({type: 'popup'}).map(view => view.innerWidth + 'x' + view.innerHeight)[0]";
        browser.waitForCondition(() -> (width + "x" + height).equals(page.evaluate(size)));
    }

    /** Opens a page of a site, or with a bare file name one of the extension. */
    public Page visit(String address) {
        Page page = browser.newPage();
        page.navigate(address.contains(":") ? address : "chrome-extension://" + id + "/" + address);
        return page;
    }

    /** Stops the worker, as Chrome does after 30 idle seconds. */
    public void putWorkerToSleep() {
        CDPSession session = browser.newCDPSession(browser.pages().get(0));
        session.send("ServiceWorker.enable");
        session.send("ServiceWorker.stopAllWorkers");
        session.detach();
    }

    /** Uncaught errors and what the console reported as errors, such as a breach of the security policy. */
    public List<String> errors() {
        return List.copyOf(errors);
    }

    @Override
    public void close() {
        browser.close();
        playwright.close();
    }

    private static Path unpack(Path zip, Path folder) throws IOException {
        try (ZipInputStream entries = new ZipInputStream(Files.newInputStream(zip))) {
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(entries, file);
            }
        }
        return folder;
    }
}
