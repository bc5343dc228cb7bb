package dev.soba.app.window;

import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;

/** Explains the gestures, which no menu can show. */
final class CanvasHelp {
    private CanvasHelp() {}

    static void show(Node anchor) {
        GridPane table = new GridPane(24, 11);
        add(table, "Add a node", "Right-click or double-click empty canvas");
        add(table, "Wire two nodes", "Drag the + at a node's right edge onto the other");
        add(table, "Nest a visual node", "Drag it onto a Group, or between two children");
        add(table, "Enter a component", "Double-click its node");
        add(table, "Select several", "Drag across empty canvas, or click with Shift");
        add(table, "Remove a wire", "Click it, then press Delete");
        add(table, "Frame some nodes", "Select them, then press Ctrl or Cmd with G");
        add(table, "Follow a value", "Hover over its wire, or right-click its node");
        add(table, "Move without snapping", "Hold Alt while you drag");
        add(table, "Use the keyboard", "Alt with an arrow selects, and an arrow alone moves");
        add(table, "Pan", "Scroll, or drag with Space or the middle or right button");
        add(table, "Zoom", "Pinch, or scroll with Ctrl or Cmd");
        Sheet sheet = new Sheet("Using the canvas", 540).content(table);
        sheet.primary("Close", sheet::close);
        sheet.show(anchor);
    }

    private static void add(GridPane table, String aim, String gesture) {
        Label name = Widgets.label(aim, "strong");
        name.setMinWidth(Region.USE_PREF_SIZE);
        table.addRow(table.getRowCount(), name, Widgets.paragraph(gesture, "muted"));
    }
}
