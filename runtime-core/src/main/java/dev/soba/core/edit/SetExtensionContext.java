package dev.soba.core.edit;

import dev.soba.core.project.ContentScript;
import dev.soba.core.project.ExtensionContext;
import dev.soba.core.project.Project;

/** Says in which part of an extension a component runs. One that stops being a content script loses its sites. */
public record SetExtensionContext(String component, ExtensionContext context) implements Edit {
    @Override
    public String label() {
        return "Change Context";
    }

    @Override
    public Project applyTo(Project project) {
        Project marked =
                project.mapComponents(one -> one.name().equals(component) ? one.withExtensionContext(context) : one);
        return ContentScript.storeIn(
                marked,
                ContentScript.allIn(project).stream()
                        .filter(script -> context == ExtensionContext.CONTENT
                                || !script.component().equals(component))
                        .toList());
    }
}
