package dev.soba.core.edit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.project.Project;
import java.util.List;

/** Sets or removes a value outside the components, such as a setting or a style. */
public record SetProjectValue(String label, List<String> path, JsonNode value) implements Edit {
    @Override
    public Project applyTo(Project project) {
        return project.withExtras(project.extras().withAt(path, value));
    }

    @Override
    public boolean refines(Edit previous) {
        return previous instanceof SetProjectValue set && set.path.equals(path);
    }
}
