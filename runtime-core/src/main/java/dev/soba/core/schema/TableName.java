package dev.soba.core.schema;

import dev.soba.core.json.Fields;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.project.Project;

/** The name of a table. */
public record TableName(String text) implements SchemaName {
    @Override
    public Project renamedIn(Project project, String newName) {
        return project.mapNodes(node -> {
            if (!OutsideBackends.isOnOwn(project, node)) {
                return node;
            }
            Fields parameters = node.parameters();
            for (String port : Parameters.CLASS_PORTS) {
                parameters = Parameters.replaced(parameters, port, text, newName);
            }
            return node.withParameters(Parameters.withFilterRules(
                    parameters, rule -> Parameters.replaced(rule, Parameters.RELATED_TABLE, text, newName)));
        });
    }
}
