package dev.soba.app.outside;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.Parts;
import dev.soba.app.outside.HubViewModel.Report;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.outside.discovery.Diagnosis;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.schema.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The small views that the hub's sheets share. Their looks are in {@code outside.css}. */
final class Looks {
    private static final int MOST_NODES = 50;

    private Looks() {}

    static <T extends Parent> T dressed(T view) {
        Parts.dressed(view).getStylesheets().add(Theme.stylesheet(Looks.class, "outside.css"));
        return view;
    }

    /** A name from a server, in which an underscore marks no shortcut. */
    static Label name(String text, String... styleClasses) {
        Label name = label(text, styleClasses);
        name.setMnemonicParsing(false);
        return name;
    }

    static Node badge(String text, String... styleClasses) {
        Label badge = styled(label(text, "tag"), styleClasses);
        badge.setMinWidth(Region.USE_PREF_SIZE);
        return badge;
    }

    static Node emblem(Ikon icon) {
        return styled(new StackPane(Widgets.icon(icon)), "emblem");
    }

    static TextField field(String id, StringProperty text, String prompt) {
        return bound(new TextField(), id, text, prompt);
    }

    static <T extends TextInputControl> T bound(T field, String id, StringProperty text, String prompt) {
        field.setId(id);
        field.setPromptText(prompt);
        field.textProperty().bindBidirectional(text);
        return field;
    }

    static <T> ComboBox<T> choice(List<T> values, Property<T> chosen, Function<T, String> nameOf) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(values));
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : nameOf.apply(value);
            }

            @Override
            public T fromString(String text) {
                return chosen.getValue();
            }
        });
        box.valueProperty().bindBidirectional(chosen);
        box.setMaxWidth(Double.MAX_VALUE);
        return box;
    }

    /** Two equal columns. */
    static GridPane pairs(List<Node> cells) {
        GridPane grid = new GridPane(12, 12);
        ColumnConstraints half = new ColumnConstraints();
        half.setPercentWidth(50);
        grid.getColumnConstraints().addAll(half, half);
        for (int index = 0; index < cells.size(); index++) {
            grid.add(cells.get(index), index % 2, index / 2);
        }
        return grid;
    }

    /** An icon beside text that wraps. */
    static Node remark(Node icon, String text) {
        Label words = paragraph(text, "advice");
        HBox.setHgrow(words, Priority.ALWAYS);
        return styled(new HBox(styled(new StackPane(icon), "remark-icon"), words), "remark");
    }

    static Node report(Report report) {
        VBox lines = styled(new VBox(), "well", "report");
        if (report.isPending()) {
            lines.getChildren().add(remark(Widgets.icon(Feather.LOADER), report.meanwhile()));
        }
        for (Diagnosis.Finding finding : report.findings()) {
            Node icon = switch (finding.level()) {
                case FINE -> Widgets.icon(Feather.CHECK_CIRCLE, "success");
                case WARNING -> Widgets.severityIcon(Severity.WARNING);
                case FAILURE -> Widgets.severityIcon(Severity.ERROR);
            };
            lines.getChildren().add(remark(icon, finding.text()));
        }
        Widgets.show(lines, !lines.getChildren().isEmpty());
        return lines;
    }

    static VBox nodes(List<Usage.Use> uses) {
        VBox lines = styled(new VBox(3), "uses");
        uses.stream()
                .limit(MOST_NODES)
                .forEach(use -> lines.getChildren()
                        .add(Parts.line(
                                name(use.title(), "advice"),
                                name("in " + use.component().replaceFirst("^/", ""), "count"))));
        if (uses.size() > MOST_NODES) {
            lines.getChildren().add(label("and " + (uses.size() - MOST_NODES) + " more", "count"));
        }
        return lines;
    }

    /** A row for each backend, the project's own first. */
    static List<Node> backendRows(HubViewModel model, String selectedId, Consumer<String> open) {
        List<Node> rows = new ArrayList<>();
        BiConsumer<String, List<Node>> add = (id, parts) -> {
            HBox line = Parts.line(parts.toArray(Node[]::new));
            if (id.equals(model.activeId())) {
                line.getChildren().addAll(new Spacer(), badge("Active", "active"));
            }
            Button row = Widgets.button("", () -> open.accept(id), "quiet", "hub-row");
            row.setId("outside-" + id);
            row.setMinWidth(0);
            row.setGraphic(line);
            row.setAccessibleText(
                    model.backends().find(id).map(OutsideBackend::name).orElse(HubViewModel.OWN_NAME));
            Widgets.toggleClass(row, "chosen", id.equals(selectedId));
            rows.add(row);
        };
        add.accept(OutsideBackends.OWN, List.of(emblem(Feather.DATABASE), titled(HubViewModel.OWN_NAME, "Built in")));
        for (OutsideBackend backend : model.backends().all()) {
            add.accept(
                    backend.id(),
                    List.of(emblem(KindFacts.of(backend.kind()).icon()), titled(backend.name(), kindOf(backend))));
        }
        return rows;
    }

    static String kindOf(OutsideBackend backend) {
        return backend.options().has(Setting.PLAIN_POSTGREST)
                ? "PostgREST"
                : backend.kind().label();
    }

    private static Node titled(String title, String caption) {
        VBox box = new VBox(1, name(title, "strong"), label(caption, "caption"));
        box.setMinWidth(0);
        return box;
    }
}
