package dev.soba.app.schema;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.database.Parts;
import dev.soba.core.schema.SchemaName;
import dev.soba.core.schema.Usage;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;

/** The nodes that use a table or field, and for a rename the offer to update them. */
final class UsageView extends VBox {
    private static final int MOST_LISTED = 100;

    private final DataViewModel model;
    private final SchemaName name;
    private final CheckBox update = styled(new CheckBox(), "update-nodes");
    private Optional<Usage> usage = Optional.empty();
    private boolean renames;

    UsageView(DataViewModel model, SchemaName name) {
        this.model = model;
        this.name = name;
        update.setSelected(true);
        getStyleClass().addAll("callout", "usage");
        getChildren().add(Parts.advice("Looking for the nodes that use it…"));
        model.background()
                .run(
                        model.nodes().searchFor(name),
                        found -> {
                            usage = Optional.of(found);
                            show(found);
                        },
                        cause -> getChildren().setAll(paragraph(cause, "error-text")));
    }

    void offerRenaming(boolean offered) {
        if (renames != offered) {
            renames = offered;
            usage.ifPresent(this::show);
        }
    }

    void renameIfWanted(String newName) {
        if (update.isSelected() && !newName.equals(name.text())) {
            model.nodes().rename(name, newName);
        }
    }

    private void show(Usage found) {
        getChildren().clear();
        int count = found.certain().size();
        String nodes = Parts.counted(count, "node") + (count == 1 ? " that uses it" : " that use it");
        if (count > 0) {
            update.setText("Update the " + nodes);
            getChildren()
                    .addAll(
                            renames && model.nodes().canChange()
                                    ? update
                                    : label("This project has " + nodes, "strong"),
                            list(found.certain()));
        } else if (model.nodes().areKnown()) {
            getChildren()
                    .add(Parts.advice(
                            found.possible().isEmpty()
                                    ? "No node of this project uses it."
                                    : "No record node of this project uses it."));
        }
        if (!found.possible().isEmpty()) {
            getChildren()
                    .addAll(
                            paragraph("Check these yourself, as they also mention “" + name.text() + "”", "strong"),
                            list(found.possible()));
        }
        if (model.otherProjects() > 0) {
            getChildren()
                    .add(Parts.advice("This backend serves "
                            + Parts.counted(
                                    model.otherProjects(), model.nodes().areKnown() ? "other project" : "project")
                            + ". Only an open project's nodes are checked and updated."));
        } else if (!model.nodes().areKnown()) {
            getChildren().add(Parts.advice("No project uses this backend."));
        }
    }

    private static Node list(List<Usage.Use> uses) {
        VBox lines = new VBox(4);
        uses.stream()
                .limit(MOST_LISTED)
                .forEach(use -> lines.getChildren()
                        .add(styled(
                                Parts.line(
                                        label(use.title()),
                                        label("in " + use.component().substring(1), "count")),
                                "use")));
        if (uses.size() > MOST_LISTED) {
            lines.getChildren().add(label("and " + (uses.size() - MOST_LISTED) + " more", "count"));
        }
        return new CappedPane(92, lines);
    }
}
