package dev.soba.app.ui;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.controls.Spacer;
import dev.soba.core.analysis.Problem.Severity;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes the small pieces that all panels share. Their looks are in {@code controls.css}. */
public final class Widgets {
    /** Marks a field whose content was refused. */
    public static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");

    private Widgets() {}

    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static void toggleClass(Node node, String styleClass, boolean present) {
        if (!present) {
            node.getStyleClass().remove(styleClass);
        } else if (!node.getStyleClass().contains(styleClass)) {
            node.getStyleClass().add(styleClass);
        }
    }

    /** Unlike a binding from {@code isNotNull}, this is not collected while someone listens to it. */
    public static ObservableValue<Boolean> isInWindow(Node node) {
        return node.sceneProperty().map(scene -> true).orElse(false);
    }

    /** Shows a node, or hides it so that it takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Scrolls a list or tree no further than it takes to show a row. */
    public static void scrollIntoView(Control list, int row) {
        if (row >= 0
                && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getHeight() > 0
                && row < flow.getCellCount()) {
            flow.scrollTo(row);
        }
    }

    public static void copyText(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    public static FontIcon icon(Ikon icon, String... styleClasses) {
        return styled(new FontIcon(icon), styleClasses);
    }

    /** A small disc in the colour of a design token. */
    public static Region dot(String token) {
        Region dot = styled(new Region(), "color-dot");
        dot.setStyle("-fx-background-color: " + token);
        return dot;
    }

    public static FontIcon severityIcon(Severity severity) {
        return severity == Severity.ERROR ? icon(Feather.X_CIRCLE, "danger") : icon(Feather.ALERT_TRIANGLE, "warning");
    }

    public static Label label(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    /** A label that wraps, and is never cut short. */
    public static Label paragraph(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A button. The style classes "accent", "danger" and "quiet" change its weight. */
    public static Button button(String text, Runnable action, String... styleClasses) {
        Button button = styled(new Button(text), styleClasses);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button iconButton(Ikon icon, String hint, Runnable action) {
        Button button = styled(new Button(null, icon(icon)), "quiet", "icon-only");
        button.setOnAction(event -> action.run());
        return hinted(button, hint);
    }

    /** Names a control for the pointer and for screen readers. */
    public static <T extends Control> T hinted(T control, String hint) {
        if (control.getTooltip() == null) {
            control.setTooltip(tooltip(hint)); // It is a window, which takes milliseconds to make.
        }
        control.getTooltip().setText(hint);
        control.setAccessibleText(hint);
        return control;
    }

    public static Tooltip tooltip(String hint) {
        Tooltip tooltip = new Tooltip(hint);
        tooltip.setShowDelay(Duration.millis(400));
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(360);
        return tooltip;
    }

    public static TextField searchField(String prompt) {
        CustomTextField field = styled(new CustomTextField(), "search-field");
        field.setLeft(icon(Feather.SEARCH));
        field.setPromptText(prompt);
        return field;
    }

    /** A row of buttons of which the one for the property's value is lit. */
    public static <T> HBox segments(List<T> values, Property<T> chosen, Function<T, ToggleButton> buttonOf) {
        HBox row = styled(new HBox(), "segments");
        row.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        ToggleGroup group = new ToggleGroup();
        for (T value : values) {
            ToggleButton button = buttonOf.apply(value);
            button.setToggleGroup(group);
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setOnAction(event -> {
                button.setSelected(true);
                chosen.setValue(value);
            });
            chosen.subscribe(now -> button.setSelected(value.equals(now)));
            row.getChildren().add(button);
        }
        return row;
    }

    /** Scrolls up and down, with the content as wide as the view. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane scroller = new ScrollPane(content);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return scroller;
    }

    public static HBox panelHeader(String title, Node... tools) {
        HBox header = styled(new HBox(label(title, "title"), new Spacer()), "panel-header");
        header.getChildren().addAll(tools);
        return header;
    }

    /** What a panel shows while it has no content: why, and what to do next. */
    public static VBox emptyState(Ikon icon, String title, String advice) {
        return styled(new VBox(icon(icon), paragraph(title, "strong"), paragraph(advice, "muted")), "empty-state");
    }
}
