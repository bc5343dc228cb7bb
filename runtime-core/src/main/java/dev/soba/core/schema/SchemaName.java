package dev.soba.core.schema;

import dev.soba.core.edit.Edit;
import dev.soba.core.project.Project;

/** The name of a table or field, as nodes hold it. */
public sealed interface SchemaName permits TableName, FieldName {
    String text();

    /** The project with another name wherever a node is known to mean this one. Scripts stay as they are. */
    Project renamedIn(Project project, String newName);

    default Edit renaming(String newName) {
        return new Renaming(this, newName);
    }

    /** Makes the nodes follow a name that has changed in the backend. */
    record Renaming(SchemaName name, String newName) implements Edit {
        @Override
        public String label() {
            return "Rename “" + name.text() + "” in Nodes";
        }

        @Override
        public Project applyTo(Project project) {
            return name.renamedIn(project, newName);
        }
    }
}
