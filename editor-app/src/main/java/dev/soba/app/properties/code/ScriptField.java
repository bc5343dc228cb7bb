package dev.soba.app.properties.code;

import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.PortType.Syntax;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Source text in the panel: an editor that grows with its lines, and a button that opens a large one. */
public final class ScriptField extends StackPane {
    private static final int LINE_HEIGHT = 16;
    private static final int FEWEST_LINES = 4;
    private static final int MOST_LINES = 18;

    public ScriptField(PortViewModel target, Syntax syntax) {
        CodeEditor editor = new CodeEditor(target, syntax);
        Runnable fit = () -> editor.setPrefHeight(LINE_HEIGHT
                * (1.0 + Math.max(FEWEST_LINES, Math.min(MOST_LINES, editor.lineCount() + 1))));
        fit.run();
        editor.onTextChange(fit);
        Button enlarge = Widgets.iconButton(Feather.MAXIMIZE_2, "Open in a large editor", () -> {
            editor.store();
            showLarge(target, syntax);
        });
        setAlignment(enlarge, Pos.BOTTOM_RIGHT);
        getChildren().addAll(editor, Widgets.styled(enlarge, "enlarge"));
    }

    private void showLarge(PortViewModel target, Syntax syntax) {
        CodeEditor editor = new CodeEditor(target, syntax);
        editor.setPrefHeight(getScene().getHeight() * 0.65);
        Sheet sheet = new Sheet(
                        target.port().displayName(), Math.min(960, getScene().getWidth() * 0.9))
                .content(editor)
                .onClose(editor::store);
        sheet.action("Done", sheet::close, "accent");
        sheet.show(this);
        editor.focus();
    }
}
