package dev.soba.app.components;

import dev.soba.core.project.ComponentPaths;
import dev.soba.core.project.ExtensionContext;
import java.util.List;

/** A line of the components tree. A component can have entries below it, just as a folder does. */
record Entry(String path, Kind kind, boolean isRoot, ExtensionContext context, List<Entry> children) {
    static final String FUNCTIONS = "/#__cloud__";
    static final String WORKFLOWS = "/#__local__";

    enum Kind {
        FOLDER,
        SHEET,
        PAGE,
        VISUAL,
        LOGIC,
        /** A server component with a trigger. */
        WORKFLOW,
        /** A server component that only others use. */
        SERVER_LOGIC;

        boolean isComponent() {
            return this != FOLDER && this != SHEET;
        }

        boolean isVisual() {
            return this == PAGE || this == VISUAL;
        }
    }

    /** The name that the user gave. */
    String name() {
        String segment = ComponentPaths.lastSegment(path);
        return kind == Kind.SHEET ? segment.substring(1) : segment;
    }

    /** The name to show, which differs for the sheets that Noodl names itself. */
    String title() {
        return switch (path) {
            case FUNCTIONS -> "Cloud Functions";
            case WORKFLOWS -> "Workflows";
            case "/#__page__" -> "Pages";
            default -> name();
        };
    }

    /** The sheets of the server get their meaning from their names. */
    boolean isRenamable() {
        return kind != Kind.SHEET || !isOnServer(path);
    }

    static boolean isOnServer(String path) {
        return ComponentPaths.isWithin(path, FUNCTIONS) || ComponentPaths.isWithin(path, WORKFLOWS);
    }

    /** Where things made at, or dropped on, this entry go. */
    String folder() {
        return kind.isComponent() ? ComponentPaths.parent(path) : path;
    }

    /** The path that this entry would have under another name. */
    String pathNamed(String newName) {
        return pathOf(kind, ComponentPaths.parent(path), newName);
    }

    static String pathOf(Kind kind, String folder, String name) {
        return kind == Kind.SHEET ? "/#" + name : folder + "/" + name;
    }
}
