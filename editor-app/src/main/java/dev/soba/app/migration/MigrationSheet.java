package dev.soba.app.migration;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.migration.MigrationReport.Group;
import dev.soba.app.migration.MigrationReport.Use;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Opener;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.core.edit.Replacements.Replacement;
import dev.soba.core.project.ComponentPaths;
import dev.soba.core.storage.ProjectModule;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows a {@link MigrationReport}, with a link to each node and a button for those that can be replaced. */
public final class MigrationSheet {
    private final EditorSession session;
    private final List<ProjectModule> modules;
    private final Node anchor;
    private final Sheet sheet = new Sheet("Migration report", 620);
    private final VBox body = styled(new VBox(), "migration");
    private final Button replaceAll;

    public MigrationSheet(EditorSession session, List<ProjectModule> modules, Node anchor) {
        this.session = session;
        this.modules = modules;
        this.anchor = anchor;
        replaceAll = sheet.action("", () -> replace(report().replacements()), "plain");
        replaceAll.setId("replace-all");
        sheet.primary("Done", sheet::close);
    }

    public MigrationReport report() {
        return MigrationReport.of(session.ports(), modules);
    }

    public void show() {
        ScrollPane scroller = Widgets.scrolling(body);
        scroller.setPrefViewportWidth(560);
        scroller.setMaxHeight(anchor.getScene().getHeight() * 0.62);
        scroller.getStylesheets().add(Theme.stylesheet(MigrationSheet.class, "migration.css"));
        body.setPrefWidth(560);
        refresh();
        sheet.content(scroller).show(anchor);
    }

    private void refresh() {
        MigrationReport report = report();
        body.getChildren().clear();
        if (report.isEmpty()) {
            body.getChildren()
                    .add(Widgets.emptyState(
                            Feather.CHECK_CIRCLE,
                            "All up to date",
                            "Every node and module of this project is current."));
        }
        section(
                "Older nodes",
                "These still run. Where a current node means the same, you can replace them, and undo that.",
                report.deprecated().stream().map(this::card).toList());
        section(
                "Nodes that Soba does not know",
                "These stay in the project with their wires, but do not run.",
                report.unknown().stream().map(this::card).toList());
        section(
                "Modules that Soba does not run",
                "The rest of the app runs without them.",
                report.modules().stream().map(this::card).toList());
        int count = report.replacements().size();
        replaceAll.setText(count == 1 ? "Replace 1 Node" : "Replace " + count + " Nodes");
        Widgets.show(replaceAll, count > 0 && !session.isReadOnly());
    }

    private void section(String heading, String explanation, List<Node> cards) {
        if (!cards.isEmpty()) {
            VBox section = new VBox(8, new VBox(3, label(heading, "strong"), paragraph(explanation, "muted")));
            section.getChildren().addAll(cards);
            body.getChildren().add(section);
        }
    }

    private Node card(Group group) {
        HBox title = styled(
                new HBox(
                        label(group.typeName(), "strong"),
                        label("× " + group.uses().size(), "muted"),
                        new Spacer()),
                "line");
        List<Replacement> replacements = group.replacements();
        if (!replacements.isEmpty() && !session.isReadOnly()) {
            String which = replacements.size() == group.uses().size() ? "" : replacements.size() + " ";
            title.getChildren()
                    .add(Widgets.button(
                            "Replace %swith the current %s"
                                    .formatted(
                                            which,
                                            replacements.get(0).successor().displayName()),
                            () -> replace(replacements),
                            "replace"));
        }
        FlowPane links = new FlowPane(4, 4);
        group.uses().forEach(use -> links.getChildren().add(link(use, group)));
        return styled(new VBox(title, links), "finding");
    }

    private Node link(Use use, Group group) {
        String place = ComponentPaths.lastSegment(use.component());
        return Widgets.button(
                use.caption().equals(group.typeName()) ? place : place + " › " + use.caption(),
                sheet.closing(() -> session.reveal(use.component(), use.nodeId())),
                "link");
    }

    private Node card(ProjectModule module) {
        Button folder = Widgets.button(
                "Show Folder", () -> Opener.showFolder(anchor, session.folder().resolve(module.pathOf(""))), "link");
        return styled(
                new VBox(
                        styled(new HBox(label(module.name(), "strong"), new Spacer(), folder), "line"),
                        paragraph("It " + module.fault().orElse("") + ".", "muted")),
                "finding");
    }

    private void replace(List<Replacement> replacements) {
        session.apply(MigrationReport.asOneEdit(replacements));
        refresh();
    }
}
