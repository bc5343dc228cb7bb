package dev.soba.target.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.soba.target.bundle.Content;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An exported desktop app in the real Electron that {@code $ELECTRON} names. */
public final class RunningElectron implements AutoCloseable {
    private static final String LISTENING = "DevTools listening on ";
    private static final String ANSWER = "answer ";

    private final Path userData;
    private final Process process;
    private final BufferedReader output;
    private final Browser browser;

    /** Runs a folder as it is. */
    public RunningElectron(Chromium chromium, Path app, Path userData) throws IOException {
        this.userData = userData;
        List<String> command = new ArrayList<>(List.of(
                System.getenv("ELECTRON"),
                app.toString(),
                "--remote-debugging-port=0",
                "--user-data-dir=" + userData,
                "--disable-gpu",
                "--disable-background-networking"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        output = process.inputReader(UTF_8);
        try {
            browser = chromium.connect(lineAfter(LISTENING));
        } catch (RuntimeException unreachable) {
            process.destroyForcibly();
            throw unreachable;
        }
    }

    /** Runs an export that lies in {@code folder/app}, with {@link #inMain} to look into it. */
    public static RunningElectron inspected(Chromium chromium, Path folder) throws IOException {
        Files.write(
                folder.resolve("index.js"),
                Content.ofResource("/dev/soba/target/testing/inspected-main.js").bytes());
        return new RunningElectron(chromium, folder, folder.resolve("user-data"));
    }

    public Page page() {
        BrowserContext context = browser.contexts().get(0);
        context.waitForCondition(() -> !context.pages().isEmpty());
        Page page = context.pages().get(0);
        page.waitForSelector(".soba-app");
        return page;
    }

    /** Where the app's relative paths lead. */
    public Path dataFolder() {
        return userData.resolve("files");
    }

    /** The value of an expression in the main process, which knows {@code electron}, {@code window} and {@code seen}. */
    public String inMain(String expression) {
        try {
            Writer input = process.outputWriter(UTF_8);
            input.write(expression + "\n");
            input.flush();
            return lineAfter(ANSWER);
        } catch (IOException gone) {
            throw new UncheckedIOException(gone);
        }
    }

    public void awaitInMain(String condition) {
        browser.contexts().get(0).waitForCondition(() -> inMain(condition).equals("true"));
    }

    private String lineAfter(String start) throws IOException {
        StringBuilder skipped = new StringBuilder();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.startsWith(start)) {
                return line.substring(start.length());
            }
            skipped.append(line).append('\n');
        }
        throw new IOException("Electron ended:\n" + skipped);
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        browser.close();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
