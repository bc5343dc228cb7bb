package dev.soba.core.storage;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The files beside a {@code project.json}, named by relative paths with forward slashes. */
public record ProjectAssets(Path folder) {
    /** The file that a parameter names, unless it is missing or lies outside the project. */
    public Optional<Path> find(String reference) {
        String path = reference.replace('\\', '/').replaceFirst("^/+", "");
        return file(path).or(() -> fileAtAddress(path));
    }

    /** The text of a file, unless it is missing or not in UTF-8 or UTF-16. */
    public Optional<String> text(String reference) {
        try {
            Path file = find(reference).orElse(null);
            return file == null ? Optional.empty() : Optional.of(TextDecoding.decode(Files.readAllBytes(file)));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    public boolean exists(String reference) {
        return find(reference).isPresent();
    }

    /** Every file but the project's own, hidden ones and installed packages, sorted. */
    public List<String> list() throws IOException {
        Path root = folder.toRealPath();
        List<String> names = new ArrayList<>();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                return directory.equals(root) || !isSkipped(directory)
                        ? FileVisitResult.CONTINUE
                        : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                String name = root.relativize(file).toString().replace('\\', '/');
                if (!isSkipped(file)
                        && !name.equals(ProjectFile.NAME)
                        && (attributes.isRegularFile() || exists(name))) {
                    names.add(name);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                return FileVisitResult.CONTINUE;
            }
        });
        return names.stream().sorted().toList();
    }

    private static boolean isSkipped(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.startsWith(".") || name.equals("node_modules");
    }

    /** A browser takes the reference for an address, so it may be percent-encoded and end in a query. */
    private Optional<Path> fileAtAddress(String address) {
        try {
            String path = address.replaceFirst("[?#].*", "").replace("+", "%2B");
            return file(URLDecoder.decode(path, StandardCharsets.UTF_8));
        } catch (IllegalArgumentException notEncoded) {
            return Optional.empty();
        }
    }

    private Optional<Path> file(String path) {
        try {
            Path file = folder.resolve(path).toRealPath();
            return file.startsWith(folder.toRealPath()) && Files.isRegularFile(file)
                    ? Optional.of(file)
                    : Optional.empty();
        } catch (IOException | IllegalArgumentException missing) {
            return Optional.empty();
        }
    }

    /** Copies a file in under a relative name that is still free. It is writable whatever the original was. */
    public void add(String name, Path original) throws IOException {
        Path target = folder.resolve(name);
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        try (InputStream content = Files.newInputStream(original)) {
            Files.copy(content, target);
        }
    }
}
