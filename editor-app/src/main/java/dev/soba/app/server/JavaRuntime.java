package dev.soba.app.server;

import dev.soba.core.storage.SobaHome;
import dev.soba.target.bundle.Content;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A Java runtime with only what the backend needs. */
final class JavaRuntime {
    private static final String MODULES = String.join(
            ",",
            "java.logging",
            "java.management",
            "java.naming",
            "java.net.http",
            "java.security.jgss",
            "java.sql",
            "java.xml",
            "jdk.charsets",
            "jdk.crypto.ec",
            "jdk.management",
            "jdk.unsupported");

    private JavaRuntime() {}

    /** By their paths inside it. */
    static Map<String, Content> files(SobaHome home) throws IOException {
        Path runtime = folder(home);
        Map<String, Content> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(runtime)) {
            all.filter(Files::isRegularFile)
                    .forEach(file -> files.put(
                            runtime.relativize(file).toString().replace('\\', '/'),
                            Files.isExecutable(file) ? Content.of(file).asProgram() : Content.of(file)));
        }
        return files;
    }

    /** An installed Soba runs on a trimmed runtime already. From a JDK, one is made once. */
    private static synchronized Path folder(SobaHome home) throws IOException {
        Path running = Path.of(System.getProperty("java.home"));
        Optional<ToolProvider> jlink = ToolProvider.findFirst("jlink");
        if (jlink.isEmpty()) {
            return running;
        }
        Path runtimes = Files.createDirectories(home.folder().resolve("runtimes"));
        Path runtime = runtimes.resolve(Runtime.version() + "-" + Integer.toHexString(MODULES.hashCode()));
        if (!Files.isDirectory(runtime)) {
            Path draft = runtimes.resolve("draft-" + UUID.randomUUID());
            StringWriter said = new StringWriter();
            PrintWriter output = new PrintWriter(said);
            if (jlink.get()
                            .run(
                                    output,
                                    output,
                                    "--add-modules",
                                    MODULES,
                                    "--strip-java-debug-attributes",
                                    "--no-header-files",
                                    "--no-man-pages",
                                    "--compress=2",
                                    "--output",
                                    draft.toString())
                    != 0) {
                throw new IOException(
                        "No Java runtime could be made for the app. Install the JDK's modules (jmods). jlink said: "
                                + said);
            }
            Files.move(draft, runtime);
        }
        return runtime;
    }
}
