package dev.soba.app.styles;

import atlantafx.base.controls.Spacer;
import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.properties.FormPanel;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.properties.model.ProjectValues;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.edit.Batch;
import dev.soba.core.edit.ReplaceStyle;
import dev.soba.core.edit.SetProjectValue;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The named colours and text styles, which nodes use instead of repeating values. */
public final class StylesPanel extends StackPane {
    private static final List<String> TEXT_STYLE_KEYS =
            List.of("fontFamily", "fontSize", "color", "letterSpacing", "lineHeight", "textTransform");

    private final EditorSession session;
    private final FormPanel form;

    private record Kind(ValueKind port, String key, String noun, JsonNode initial) {
        static final Kind COLOR = new Kind(ValueKind.COLOR, "colors", "colour style", Json.of("#5F53EE"));
        static final Kind TEXT = new Kind(
                ValueKind.TEXT_STYLE,
                "text",
                "text style",
                Fields.EMPTY
                        .with(
                                "fontSize",
                                Fields.EMPTY.with("value", Json.of(16)).with("unit", "px"))
                        .toJson());

        List<String> path(String... more) {
            return Stream.concat(Stream.of("metadata", "styles", key), Stream.of(more))
                    .toList();
        }
    }

    public StylesPanel(EditorSession session, Background background) {
        this.session = session;
        form = new FormPanel("Styles", session, background);
        form.show("Change Style", () -> List.of(names(Kind.COLOR), names(Kind.TEXT)), this::sections);
        getChildren().add(form);
    }

    private List<Node> sections(ProjectValues values) {
        List<Node> sections = new ArrayList<>();
        sections.add(form.section(
                "Colours",
                orAdvice(
                        names(Kind.COLOR).stream()
                                .map(name -> colorLine(values, name))
                                .toList(),
                        "Name a colour once, and change it everywhere."),
                addButton(Kind.COLOR)));
        sections.add(form.section(
                "Text Styles",
                orAdvice(
                        names(Kind.TEXT).stream()
                                .flatMap(name -> textStyleRows(values, name))
                                .toList(),
                        "A text style holds a font, a size and a colour."),
                addButton(Kind.TEXT)));
        return sections;
    }

    private Node colorLine(ProjectValues values, String name) {
        Label label = Widgets.hinted(Widgets.label(name, "style-name"), name);
        // Clearing the field must not remove the style from under its users.
        PortViewModel color = values.derived(
                Port.input(name, PortType.COLOR),
                () -> session.project().colorStyles().get(name),
                value -> value.isMissingNode()
                        ? Batch.of("Change Style")
                        : new SetProjectValue("Change Style", Kind.COLOR.path(name), literal(value)));
        return FormPanel.line(label, form.editor(color), menuButton(Kind.COLOR, name));
    }

    /** A style cannot stand for another, so choosing one takes its colour. */
    private JsonNode literal(JsonNode color) {
        Fields styles = session.project().colorStyles();
        return styles.has(color.asText()) ? styles.get(color.asText()) : color;
    }

    /** The ports are those of the Text node, whose font a text style stands in for. */
    private Stream<Node> textStyleRows(ProjectValues values, String name) {
        Stream<Node> rows = TEXT_STYLE_KEYS.stream()
                .flatMap(key ->
                        session
                                .catalogue()
                                .find("Text")
                                .flatMap(text -> text.ports().find(Plug.INPUT, key))
                                .stream())
                .map(port -> form.row(values.in(Kind.TEXT.path(name), port)));
        Node title = FormPanel.line(
                Widgets.icon(Feather.TYPE), Widgets.label(name, "strong"), new Spacer(), menuButton(Kind.TEXT, name));
        return Stream.concat(Stream.of(Widgets.styled(title, "style-title")), rows);
    }

    private Node addButton(Kind kind) {
        Button add = Widgets.iconButton(
                Feather.PLUS,
                "New " + kind.noun(),
                () -> Sheet.askName(
                        this,
                        "New " + kind.noun(),
                        "",
                        "Create",
                        name -> objectionTo(kind, name),
                        name -> session.apply(new SetProjectValue("Add Style", kind.path(name), kind.initial()))));
        add.setId("add-" + kind.key());
        return add;
    }

    private Node menuButton(Kind kind, String name) {
        Button button = Widgets.iconButton(Feather.MORE_HORIZONTAL, "Rename or delete", () -> {});
        button.setDisable(session.isReadOnly());
        button.setOnAction(event -> new ContextMenu(
                        Command.of(
                                        "Rename…",
                                        () -> Sheet.askName(
                                                this,
                                                "Rename " + kind.noun(),
                                                name,
                                                "Rename",
                                                to -> to.equals(name) ? Optional.empty() : objectionTo(kind, to),
                                                to -> replace(kind, name, Optional.of(to))))
                                .menuItem(),
                        Command.of("Delete", () -> replace(kind, name, Optional.empty()))
                                .menuItem())
                .show(button, Side.BOTTOM, 0, 2));
        return button;
    }

    private void replace(Kind kind, String name, Optional<String> newName) {
        session.apply(new ReplaceStyle(session.catalogue(), kind.port(), name, newName));
    }

    private Optional<String> objectionTo(Kind kind, String name) {
        if (name.isEmpty()) {
            return Optional.of("Enter a name.");
        }
        return names(kind).contains(name)
                ? Optional.of("There already is a style “%s”.".formatted(name))
                : Optional.empty();
    }

    private List<String> names(Kind kind) {
        return List.copyOf(Fields.of(session.project().extras().at(kind.path())).keys());
    }

    private static List<Node> orAdvice(List<Node> rows, String advice) {
        return rows.isEmpty()
                ? List.of(Widgets.paragraph(advice + " Press + to make one.", "muted", "form-note"))
                : rows;
    }
}
