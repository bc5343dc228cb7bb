package dev.soba.app.history;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Widgets;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows JSON as a tree that opens on a click. Rows are made when they first show, so any size is quick. */
final class JsonView extends VBox {
    private static final int ROWS_AT_A_TIME = 50;
    private static final int MOST_MEMBERS_OPEN_AT_FIRST = 8;
    private static final int DEEPEST_OPEN_AT_FIRST = 1;
    private static final int LONGEST_TEXT_AT_FIRST = 240;
    private static final int LONGEST_TEXT = 10_000;

    private final int depth;

    private JsonView(JsonNode value, int depth) {
        this.depth = depth;
        getStyleClass().add(depth == 0 ? "json-view" : "json-members");
        if (value.isEmpty()) {
            getChildren().add(textOf(value));
        } else {
            addRows(membersOf(value).iterator(), value.size());
        }
    }

    /** With a caption, and a button that copies all of it. */
    static Node captioned(String caption, JsonNode value) {
        Button copy = Parts.copier(caption, value.toPrettyString());
        return styled(
                new VBox(Parts.line(Widgets.label(caption, "caption"), new Spacer(), copy), new JsonView(value, 0)),
                "json-part",
                caption.toLowerCase(Locale.ROOT));
    }

    private static Stream<Map.Entry<String, JsonNode>> membersOf(JsonNode container) {
        return container.isObject()
                ? container.propertyStream()
                : IntStream.range(0, container.size())
                        .mapToObj(index -> Map.entry(String.valueOf(index), container.get(index)));
    }

    private void addRows(Iterator<Map.Entry<String, JsonNode>> members, int left) {
        for (int row = 0; row < ROWS_AT_A_TIME && members.hasNext(); row++) {
            Map.Entry<String, JsonNode> member = members.next();
            Label name = Widgets.label(member.getKey(), "json-name");
            name.setMinWidth(Region.USE_PREF_SIZE);
            getChildren()
                    .add(
                            member.getValue().isEmpty()
                                    ? styled(new HBox(name, textOf(member.getValue())), "json-leaf")
                                    : branch(name, member.getValue()));
        }
        if (members.hasNext()) {
            Button more = styled(new Button((left - ROWS_AT_A_TIME) + " more…"), "quiet", "json-more");
            more.setOnAction(event -> {
                getChildren().remove(more);
                addRows(members, left - ROWS_AT_A_TIME);
            });
            getChildren().add(more);
        }
    }

    private Node branch(Label name, JsonNode value) {
        FontIcon chevron = Widgets.icon(Feather.CHEVRON_RIGHT);
        Label size = Widgets.label(Parts.counted(value.size(), value.isArray() ? "item" : "field"), "json-size");
        ToggleButton opener = styled(new ToggleButton(null, new HBox(chevron, name, size)), "json-opener");
        opener.setAccessibleText(name.getText());
        opener.setContextMenu(copyMenu(value.toPrettyString()));
        VBox branch = new VBox(opener);
        opener.selectedProperty().subscribe((before, open) -> {
            chevron.setRotate(open ? 90 : 0);
            branch.getChildren().remove(1, branch.getChildren().size());
            if (open) {
                branch.getChildren().add(new JsonView(value, depth + 1));
            }
        });
        opener.setSelected(depth < DEEPEST_OPEN_AT_FIRST && value.size() <= MOST_MEMBERS_OPEN_AT_FIRST);
        return branch;
    }

    private static Label textOf(JsonNode leaf) {
        String text = leaf.isTextual() ? '"' + leaf.asText() + '"' : leaf.toString();
        Label label = Widgets.paragraph(
                cut(text, LONGEST_TEXT_AT_FIRST),
                "json-value",
                leaf.isTextual() ? "is-text" : leaf.isNumber() ? "is-number" : "is-word");
        label.setContextMenu(copyMenu(leaf.isTextual() ? leaf.asText() : text));
        if (text.length() > LONGEST_TEXT_AT_FIRST) {
            Widgets.hinted(label, "Click to see more, or right-click to copy it all")
                    .setOnMouseClicked(event -> label.setText(cut(text, LONGEST_TEXT)));
        }
        return label;
    }

    private static String cut(String text, int length) {
        return text.length() > length ? text.substring(0, length) + "…" : text;
    }

    private static ContextMenu copyMenu(String text) {
        return new ContextMenu(
                Command.of("Copy Value", () -> Widgets.copyText(text)).menuItem());
    }
}
