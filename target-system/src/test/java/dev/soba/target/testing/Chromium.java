package dev.soba.target.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.nodes.BuiltInNodes;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.Content;
import dev.soba.target.capacitor.MobileNodes;
import dev.soba.target.electron.DesktopNodes;
import dev.soba.target.page.AppBundler;
import dev.soba.target.web.WebExporter;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives each test a fresh profile in one shared browser, and fails it if a page throws. */
public final class Chromium implements BeforeEachCallback, AfterEachCallback {
    /** Exports are served under a sub-path. Requests to it are answered in the test, and never reach the network. */
    public static final String SITE = "http://127.0.0.1/some/folder/";

    public static final Catalogue CATALOGUE =
            new Catalogue(Stream.of(BuiltInNodes.all(), MobileNodes.all(), DesktopNodes.all())
                    .flatMap(List::stream)
                    .toList());

    public static final AppBundler BUNDLER = new AppBundler(CATALOGUE);

    private final List<String> uncaught = new ArrayList<>();
    private Running running;
    private BrowserContext profile;

    private record Running(Playwright playwright, Browser browser) implements AutoCloseable {
        static Running launch() {
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            return new Running(
                    playwright,
                    playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(executable())));
        }

        @Override
        public void close() {
            playwright.close();
        }
    }

    public static Path executable() {
        return Optional.ofNullable(System.getenv("CHROMIUM"))
                .map(Path::of)
                .or(() -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(folder -> Stream.of(Path.of(folder, "chromium"), Path.of(folder, "chromium-browser")))
                        .filter(Files::isExecutable)
                        .findFirst())
                .orElseThrow(() -> new IllegalStateException("Install Chromium, or name it in $CHROMIUM."));
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        running = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Running.class, key -> Running.launch(), Running.class);
        profile = running.browser().newContext(new Browser.NewContextOptions().setViewportSize(1000, 600));
        profile.onWebError(error -> uncaught.add(error.error()));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        profile.close();
        assertThat(uncaught).isEmpty();
    }

    public Page open(URI address) {
        Page page = profile.newPage();
        page.navigate(address.toString());
        return page;
    }

    /** Exports a project that has no problems, and opens it as a static server would give it. */
    public Page open(Project project, Path folder) throws IOException {
        Bundle bundle = new WebExporter(BUNDLER).bundle(project, new ProjectAssets(folder));
        assertThat(bundle.problems()).isEmpty();
        return open(bundle);
    }

    public Page open(Bundle site) {
        profile.route("**/*", request -> serve(site, request));
        return open(URI.create(SITE));
    }

    public BrowserContext profile() {
        return profile;
    }

    /** Another program that has Chromium inside. */
    public Browser connect(String debuggerAddress) {
        return running.playwright()
                .chromium()
                .connectOverCDP(debuggerAddress, new BrowserType.ConnectOverCDPOptions().setNoDefaults(true));
    }

    private static void serve(Bundle bundle, Route request) {
        String path = URI.create(SITE)
                .relativize(URI.create(request.request().url()))
                .getPath()
                .replaceFirst("(^|/)$", "$1index.html");
        try {
            Content file = bundle.files().get(path);
            request.fulfill(
                    file == null
                            ? new Route.FulfillOptions().setStatus(404)
                            : new Route.FulfillOptions()
                                    .setBodyBytes(file.bytes())
                                    .setContentType(URLConnection.guessContentTypeFromName(path)));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
