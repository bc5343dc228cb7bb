package dev.soba.core.edit;

import dev.soba.core.project.Graph;
import dev.soba.core.project.Project;

/** An edit inside one component. */
public interface GraphEdit extends Edit {
    String component();

    Graph change(Graph graph);

    @Override
    default Project applyTo(Project project) {
        return RootNode.follow(project, project.updateGraph(component(), this::change));
    }
}
