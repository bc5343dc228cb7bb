package dev.soba.extension.nodes;

import dev.soba.core.catalogue.PortContext;
import dev.soba.core.project.Component;
import dev.soba.core.project.ExtensionContext;
import java.util.Locale;
import java.util.Optional;

/** Ties content components to their scripts in an export. */
public final class ContentFiles {
    private static final int LONGEST_NAME = 40;

    private ContentFiles() {}

    /** The hash keeps components apart that differ only in their folder, case or punctuation. */
    public static String scriptOf(Component component) {
        String name = component.shortName().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        return "soba-content-%s-%08x.js"
                .formatted(
                        name.substring(0, Math.min(name.length(), LONGEST_NAME)),
                        component.name().hashCode());
    }

    /** The content component that an Inject Script node names. */
    public static Optional<Component> injectedBy(PortContext node) {
        return node.project()
                .component(node.text("scriptId").replaceFirst("^/?", "/"))
                .filter(component -> node.project().contextOf(component) == ExtensionContext.CONTENT);
    }
}
