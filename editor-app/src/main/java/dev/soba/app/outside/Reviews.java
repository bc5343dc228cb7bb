package dev.soba.app.outside;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.Parts;
import dev.soba.app.outside.HubViewModel.Proposal;
import dev.soba.app.schema.CappedPane;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.outside.OutsideBackend;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The sheets that show what a change does to the project's nodes, before it is made. */
final class Reviews {
    private static final int MOST_DIFFERENCES = 200;

    private Reviews() {}

    static void sync(String backend, Proposal proposal, Node anchor) {
        show(
                "The tables of %s have changed".formatted(backend),
                proposal.breaksNodes()
                        ? "Some nodes rely on what is gone or different. Their wires stay, so that you can mend them."
                        : "No node relies on what is gone or different.",
                "Apply Changes",
                proposal,
                anchor);
    }

    /** Asks only if the backend lacks something. */
    static void activation(String backend, Proposal proposal, Node anchor) {
        if (proposal.differences().isEmpty()) {
            proposal.accept().run();
        } else {
            show(
                    "This backend lacks what nodes use",
                    "These nodes follow the active backend. They may fail until “%s” has what they use, and the project knows of it."
                            .formatted(backend),
                    "Switch Anyway",
                    proposal,
                    anchor);
        }
    }

    /** Asks only if it breaks nodes. */
    static void tableChange(Proposal proposal, Node anchor, Runnable then) {
        Proposal whole = new Proposal(proposal.differences(), () -> {
            proposal.accept().run();
            then.run();
        });
        if (proposal.breaksNodes()) {
            show(
                    "Nodes rely on this table as it is",
                    "Only the project's description changes. The backend and its records stay as they are.",
                    "Change Anyway",
                    whole,
                    anchor);
        } else {
            whole.accept().run();
        }
    }

    private static void show(String title, String message, String verb, Proposal proposal, Node anchor) {
        VBox rows = styled(new VBox(10), "differences");
        proposal.differences().stream()
                .limit(MOST_DIFFERENCES)
                .forEach(each -> rows.getChildren().add(rowOf(each)));
        if (proposal.differences().size() > MOST_DIFFERENCES) {
            rows.getChildren()
                    .add(label("and " + (proposal.differences().size() - MOST_DIFFERENCES) + " more", "count"));
        }
        Sheet sheet = new Sheet(title, 600)
                .message(message)
                .content(Looks.dressed(styled(new VBox(new CappedPane(320, rows)), "well")))
                .cancellable();
        sheet.primary(verb, sheet.closing(proposal.accept()));
        sheet.show(anchor);
    }

    private static Node rowOf(Difference difference) {
        Node icon = switch (difference.kind()) {
            case ADDED -> Widgets.icon(Feather.PLUS_CIRCLE, "success");
            case CHANGED -> Widgets.icon(Feather.EDIT_3, "warning");
            case REMOVED -> Widgets.icon(Feather.MINUS_CIRCLE, "danger");
        };
        Label subject = Looks.name(difference.subject(), "strong");
        subject.setMinWidth(Region.USE_PREF_SIZE);
        HBox line = Parts.line(icon, subject, Parts.advice(difference.detail()));
        if (difference.broken().isEmpty()) {
            return line;
        }
        line.getChildren()
                .addAll(
                        new Spacer(),
                        Looks.badge(
                                "Breaks " + Parts.counted(difference.broken().size(), "node"), "breaking"));
        return new VBox(4, line, Looks.nodes(difference.broken()));
    }

    static void removal(HubViewModel model, OutsideBackend backend, Node anchor) {
        model.findUses(backend.id(), uses -> {
            CheckBox withSecret =
                    styled(new CheckBox("Also delete its admin secret, which other projects may use"), "forget-secret");
            VBox content = new VBox(14, withSecret);
            if (!uses.isEmpty()) {
                String count = Parts.counted(uses.size(), "node") + (uses.size() == 1 ? " uses it" : " use it");
                content.getChildren()
                        .add(
                                0,
                                styled(
                                        new VBox(label(count, "strong"), new CappedPane(160, Looks.nodes(uses))),
                                        "well"));
            }
            model.backends().all().stream()
                    .filter(other -> other.auth().text("from").equals(Optional.of(backend.id())))
                    .forEach(other -> content.getChildren()
                            .add(
                                    0,
                                    Looks.remark(
                                            Widgets.severityIcon(Severity.WARNING),
                                            "“%s” gets its users' tokens from it.".formatted(other.name()))));
            Sheet sheet = new Sheet("Remove “%s”?".formatted(backend.name()), 500)
                    .message("The project forgets its address and tables. Its records stay where they are. "
                            + (uses.isEmpty() ? "No node uses it." : "Nodes that name it will need another backend.")
                            + (backend.id().equals(model.activeId())
                                    ? " The project's own backend becomes the active one."
                                    : ""))
                    .content(Looks.dressed(content))
                    .cancellable();
            sheet.action(
                    "Remove Backend",
                    sheet.closing(() -> model.remove(
                            backend,
                            withSecret.isSelected(),
                            cause -> Sheet.tell(anchor, "The admin secret could not be deleted", cause))),
                    "danger");
            sheet.show(anchor);
        });
    }
}
