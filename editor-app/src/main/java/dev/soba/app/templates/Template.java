package dev.soba.app.templates;

import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.core.storage.AtomicFiles;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.storage.ProjectFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A bundled project to start from, in the order in which they are offered. */
public enum Template {
    BLANK("blank", "Blank", "An empty screen with a font and colours ready to use.", Target.WEB),
    TODO_LIST("todo", "To-do List", "Add, tick and delete tasks, with a Repeater and a row component.", Target.WEB),
    ACCOUNTS(
            "accounts",
            "App with Accounts",
            "Sign-up, log-in, menus, uploads and a private list that stays live.",
            Target.WEB),
    CONTACT_FORM(
            "contact",
            "Contact Form",
            "A form, a workflow that checks and stores it, and a nightly clean-up.",
            Target.WEB),
    EXTENSION_POPUP(
            "extension-popup",
            "Extension Popup",
            "A small water tracker, sized for the browser's toolbar.",
            Target.EXTENSION),
    TAB_MANAGER(
            "tab-manager",
            "Tab Manager",
            "An extension that finds, shows and closes your open tabs.",
            Target.EXTENSION),
    PAGE_HIGHLIGHTER(
            "page-highlighter",
            "Page Highlighter",
            "An extension that marks and keeps passages of any site.",
            Target.EXTENSION),
    FOCUS_TIMER(
            "focus-timer",
            "Focus Timer",
            "An extension that counts down on its icon, and tells you when to rest.",
            Target.EXTENSION),
    NOTES(
            "notes",
            "Notes",
            "A desktop app that keeps each note in a file, with a menu and a tray icon.",
            Target.ELECTRON),
    PHOTO_LOG(
            "photo-log",
            "Photo Log",
            "A mobile app that keeps your photos with the place where you took them.",
            Target.CAPACITOR);

    private static final String FONT_SOURCE = "/com/formdev/flatlaf/fonts/inter/";
    private static final List<String> FONT_FILES = List.of("Inter-Regular.otf", "Inter-SemiBold.otf", "LICENSE.txt");
    /** What a file manager or {@code git init} leaves in a folder that its owner thinks of as empty. */
    private static final Set<String> UNSEEN = Set.of(".DS_Store", "Thumbs.db", "desktop.ini", ".git");

    private final String id;
    private final String title;
    private final String description;
    private final Target madeFor;

    Template(String id, String title, String description, Target madeFor) {
        this.madeFor = madeFor;
        this.id = id;
        this.title = title;
        this.description = description;
    }

    /** The name on the command line. */
    public String id() {
        return id;
    }

    /** The targets that it can be started for, the usual one first. */
    public List<Target> targets() {
        return madeFor == Target.WEB ? List.of(Target.values()) : List.of(madeFor);
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** A picture for the launcher, 640 by 400 pixels. */
    public URL thumbnail() {
        return resource(id() + ".png");
    }

    /** Writes a new project into a folder that is empty or does not exist yet. */
    public void createIn(Path folder, String projectName) throws IOException {
        createIn(folder, projectName, madeFor);
    }

    public void createIn(Path folder, String projectName, Target primary) throws IOException {
        requireEmpty(folder);
        Project named = ProjectCodec.decode(read(id() + ".json")).withName(projectName);
        ProjectTargets targets = ProjectTargets.of(named);
        Project project = named.withExtras(named.extras()
                .with(
                        ProjectTargets.KEY,
                        targets.with(primary, Set.copyOf(targets.enabled())).fields()));
        for (String font : FONT_FILES) {
            AtomicFiles.write(folder.resolve("fonts").resolve(font), read(FONT_SOURCE + font));
        }
        AtomicFiles.write(folder.resolve(ProjectFile.NAME), ProjectCodec.encode(project));
    }

    private static void requireEmpty(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw new NotDirectoryException(folder.toString());
        }
        try (Stream<Path> entries = Files.list(folder)) {
            if (!entries.allMatch(entry -> UNSEEN.contains(String.valueOf(entry.getFileName())))) {
                throw new IOException(folder + " is not empty. Choose a new or empty folder for the project.");
            }
        }
    }

    private static byte[] read(String name) throws IOException {
        try (InputStream content = resource(name).openStream()) {
            return content.readAllBytes();
        }
    }

    private static URL resource(String name) {
        return Objects.requireNonNull(Template.class.getResource(name), name);
    }
}
