package dev.soba.core.project;

/** Component names are paths. Folders exist only as their segments, and one path can be both. */
public final class ComponentPaths {
    private ComponentPaths() {}

    public static String lastSegment(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The folder that holds a path: the empty string at the top. */
    public static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    /** Whether a path is the folder itself or lies anywhere below it. */
    public static boolean isWithin(String path, String folder) {
        return path.equals(folder) || path.startsWith(folder + "/");
    }

    /** The absolute form of a path that may start with "./" or "../". */
    public static String resolve(String folder, String path) {
        if (path.startsWith("../")) {
            return resolve(parent(folder), path.substring(3).replaceFirst("^(?!\\.)", "./"));
        }
        return path.startsWith("./") ? folder + path.substring(1) : path;
    }
}
