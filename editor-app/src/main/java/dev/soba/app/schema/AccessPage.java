package dev.soba.app.schema;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.database.ColumnIcons;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.OptionList;
import dev.soba.app.ui.OptionList.Option;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Rules;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A table's access rules, in plain words. */
final class AccessPage extends VBox {
    private static final List<Action> ACTIONS = List.of(
            Action.FIND, Action.GET, Action.COUNT, Action.CREATE, Action.UPDATE, Action.DELETE, Action.ADD_FIELD);

    private final AccessViewModel model;
    private Table table;

    AccessPage(AccessViewModel model, Table table) {
        this.model = model;
        this.table = table;
        getStyleClass().add("schema-page");
    }

    void show(Table present) {
        table = present;
        Rules rules = model.rulesOf(table);
        Button undo = Looks.button("Undo", Feather.CORNER_UP_LEFT, model::undo, "quiet", "undo-access");
        Parts.whileShown(undo, model.canUndoProperty(), undo::setVisible);
        Button presets = Looks.button("Use a Preset", Feather.CHEVRON_DOWN, () -> {}, "presets");
        presets.setContentDisplay(ContentDisplay.RIGHT);
        presets.setOnAction(event -> presetMenu().show(presets, Side.BOTTOM, 0, 2));
        VBox grants = new VBox(
                12,
                Looks.heading(
                        "Who may do what",
                        "Changes hold at once. This editor is the admin, who may always do everything.",
                        undo,
                        presets),
                Parts.message(model.troubleProperty(), "error-text"),
                Looks.card(ACTIONS.stream()
                        .map(action -> grantRow(action, rules.grant(action)))
                        .toList()));
        if (table.rules().isEmpty()) {
            grants.getChildren()
                    .add(
                            1,
                            styled(
                                    Parts.line(
                                            Widgets.icon(Feather.UNLOCK, "warning"),
                                            paragraph(
                                                    table.name().equals(SystemTables.USER)
                                                            ? "No rules are set. In production, anyone can then sign up, and users reach only their own account."
                                                            : "No rules are set. The table is open to everyone while you prototype, and closed in production.")),
                                    "callout",
                                    "losing",
                                    "no-rules"));
        }
        getChildren().setAll(grants, hiddenFields(rules));
    }

    private ContextMenu presetMenu() {
        ContextMenu menu = new ContextMenu();
        AccessViewModel.presetsFor(table)
                .forEach(preset -> menu.getItems()
                        .add(Command.of(preset.title(), () -> model.use(preset)).menuItem()));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Command.of("Remove All Rules", model::removeRules)
                                .when(table.rules().isPresent())
                                .menuItem());
        return menu;
    }

    private Node grantRow(Action action, Rules.Grant grant) {
        List<Audience> allowed = Audience.of(grant);
        Node row = row(
                label(wordsFor(action), "strong"),
                allowed.stream()
                        .map(audience ->
                                Looks.chip(audience.words(), audience.icon(), () -> model.disallow(action, audience)))
                        .toList(),
                "Only the admin",
                adder(
                        "Allow somebody to " + wordsFor(action).toLowerCase(Locale.ROOT),
                        button -> offerAudiences(button, allowed, audience -> model.allow(action, audience))));
        row.setId("access-" + action.id());
        return row;
    }

    private String wordsFor(Action action) {
        return switch (action) {
            case FIND -> "List and search records";
            case GET -> "Read a record by its id";
            case COUNT -> "Count records";
            case CREATE -> table.name().equals(SystemTables.USER) ? "Sign up" : "Add records";
            case UPDATE -> "Change records";
            case DELETE -> "Delete records";
            case ADD_FIELD -> "Add fields while prototyping";
        };
    }

    private Node hiddenFields(Rules rules) {
        Map<Audience, List<String>> hidden = new LinkedHashMap<>(Map.of(Audience.EVERYONE, List.of()));
        rules.protectedFields().forEach((key, fields) -> hidden.put(Audience.ofHiddenFields(key), fields));
        Button add = Looks.button("Add Group", Feather.PLUS, () -> {}, "add-group");
        // A group with nothing hidden would at once see all that is hidden from everyone.
        List<String> usual = rules.protectedFields().getOrDefault(Rules.EVERYONE, List.of());
        add.setOnAction(event -> offerAudiences(add, hidden.keySet(), audience -> model.hide(audience, usual)));
        return new VBox(
                12,
                Looks.heading(
                        "Hidden fields",
                        "Somebody who is in several of these groups sees a field unless all of them hide it.",
                        add),
                Looks.card(hidden.entrySet().stream()
                        .map(entry -> hiddenRow(entry.getKey(), entry.getValue()))
                        .toList()));
    }

    private Node hiddenRow(Audience audience, List<String> fields) {
        HBox row = row(
                label(audience.words(), "strong"),
                fields.stream()
                        .map(field -> Looks.chip(
                                field,
                                Feather.EYE_OFF,
                                () -> model.hide(
                                        audience,
                                        fields.stream()
                                                .filter(kept -> !kept.equals(field))
                                                .toList())))
                        .toList(),
                "No field is hidden",
                adder(
                        "Hide a field",
                        button -> OptionList.showUnder(
                                button,
                                table.columns().stream()
                                        .filter(column -> !fields.contains(column.name()))
                                        .map(column -> Option.of(
                                                "",
                                                column.name(),
                                                ColumnIcons.of(column),
                                                () -> model.hide(
                                                        audience,
                                                        Stream.concat(fields.stream(), Stream.of(column.name()))
                                                                .toList())))
                                        .toList())));
        if (!audience.equals(Audience.EVERYONE)) {
            row.getChildren()
                    .add(Widgets.iconButton(Feather.TRASH_2, "Remove this group", () -> model.forgetHidden(audience)));
        }
        return styled(row, "hidden-row");
    }

    private static HBox row(Label subject, List<Node> chips, String whenEmpty, Button add) {
        FlowPane content = styled(new FlowPane(), "tokens");
        content.getChildren().addAll(chips.isEmpty() ? List.of(label(whenEmpty, "muted")) : chips);
        content.getChildren().add(add);
        HBox.setHgrow(content, Priority.ALWAYS);
        return styled(new HBox(styled(subject, "subject"), content), "card-row");
    }

    private static Button adder(String hint, Consumer<Button> offer) {
        Button button = styled(Widgets.iconButton(Feather.PLUS, hint, () -> {}), "add");
        button.setOnAction(event -> offer.accept(button));
        return button;
    }

    private void offerAudiences(Button under, Collection<Audience> taken, Consumer<Audience> choose) {
        model.readRoles(roles -> {
            if (under.getScene() != null) {
                OptionList.showUnder(
                        under,
                        Stream.of(
                                        List.of(Audience.EVERYONE, Audience.LOGGED_IN),
                                        AccessViewModel.ownersIn(table),
                                        roles)
                                .flatMap(List::stream)
                                .filter(audience -> !taken.contains(audience))
                                .map(audience ->
                                        Option.of("", audience.words(), audience.icon(), () -> choose.accept(audience)))
                                .toList(),
                        typed -> choose.accept(Audience.role(typed)));
            }
        });
    }
}
