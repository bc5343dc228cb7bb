package dev.soba.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soba.backend.Backend;
import dev.soba.backend.release.ServerMain;
import dev.soba.core.project.Project;
import dev.soba.target.bundle.Content;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The backend as a program of its own, taken from the class path that Soba itself runs on. */
final class ServerProgram {
    static final String JAR = "server.jar";

    private static final String RELEASE = "/dev/soba/backend/release/";
    private static final List<String> LOGGING = List.of("logback-core", "logback-classic");
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ServerProgram() {}

    static Map<String, Content> files() throws IOException {
        Map<String, Content> files = new TreeMap<>();
        libraries().forEach(jar -> files.put("lib/" + jar.getFileName(), Content.of(jar)));
        files.put(JAR, Content.of(jar(String.join(" ", files.keySet()))));
        files.put("LICENSE", Content.ofResource(RELEASE + "LICENSE"));
        return files;
    }

    private static List<Path> libraries() throws IOException {
        List<Path> classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
        Stream<String> listed = Stream.of(
                        Content.ofResource(RELEASE + "libraries.txt").text().split(","))
                .map(path -> path.strip().replaceAll("^lib/|\\.jar$", ""));
        List<Path> jars = new ArrayList<>();
        for (String library : Stream.concat(listed, LOGGING.stream()).toList()) {
            List<Path> found = classPath.stream()
                    .filter(jar -> String.valueOf(jar.getFileName()).matches(Pattern.quote(library) + "-\\d.*\\.jar"))
                    .toList();
            if (found.isEmpty()) {
                throw new IOException("This installation of Soba lacks the library %s. Build or install it again."
                        .formatted(library));
            }
            jars.addAll(found);
        }
        return jars;
    }

    private static byte[] jar(String classPath) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, ServerMain.class.getName());
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes, UTF_8)) {
            begin(jar, JarFile.MANIFEST_NAME);
            manifest.write(jar);
            begin(jar, "logback.xml");
            jar.write(Content.ofResource("/dev/soba/app/server/server-logback.xml")
                    .bytes());
            addModule(jar, Project.class, "dev/soba/core");
            addModule(jar, Backend.class, "dev/soba/backend");
        }
        return bytes.toByteArray();
    }

    /** A module is a jar, or while Soba is being built a folder. */
    private static void addModule(ZipOutputStream jar, Class<?> member, String folder) throws IOException {
        Path module;
        try {
            module = Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException impossible) {
            throw new IOException(impossible);
        }
        if (Files.isDirectory(module)) {
            addFolder(jar, module, folder);
        } else {
            try (FileSystem contents = FileSystems.newFileSystem(module)) {
                addFolder(jar, contents.getPath("/"), folder);
            }
        }
    }

    private static void addFolder(ZipOutputStream jar, Path root, String folder) throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve(folder))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                begin(jar, root.relativize(file).toString().replace('\\', '/'));
                Files.copy(file, jar);
            }
        }
    }

    private static void begin(ZipOutputStream jar, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(FIXED_TIME);
        jar.putNextEntry(entry);
    }
}
