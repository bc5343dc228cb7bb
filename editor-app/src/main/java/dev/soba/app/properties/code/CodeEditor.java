package dev.soba.app.properties.code;

import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.properties.model.TextNotation;
import dev.soba.app.ui.Theme;
import dev.soba.core.catalogue.PortType.Syntax;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.animation.PauseTransition;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;

/**
 * Edits the source text of a port. The text goes into the project when the typing pauses or the focus leaves, and not on
 * each keystroke, because the preview runs it.
 */
final class CodeEditor extends StackPane {
    private static final String INDENT = "  ";
    private static final Pattern LEADING_SPACE = Pattern.compile("^\\s*");

    private final CodeArea area = new CodeArea();
    private final PauseTransition pause = new PauseTransition(Duration.seconds(1));
    private final TextNotation notation;
    private String stored = "";
    private boolean hasTyping;

    CodeEditor(PortViewModel target, Syntax syntax) {
        notation = new TextNotation(target);
        getStyleClass().add("code-editor");
        getStylesheets().add(Theme.stylesheet(CodeEditor.class, "code.css"));
        getChildren().add(new VirtualizedScrollPane<>(area));
        area.setEditable(!target.isReadOnly());
        area.setAccessibleText(target.port().displayName());
        area.setParagraphGraphicFactory(
                LineNumberFactory.get(area, digits -> "%" + Math.max(2, digits) + "s", null, null));
        area.plainTextChanges().subscribe(change -> {
            area.setStyleSpans(0, Highlighter.spansOf(area.getText(), syntax));
            hasTyping = true;
            pause.playFromStart();
        });
        pause.setOnFinished(event -> store());
        area.focusedProperty().subscribe((was, focused) -> store());
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::handleKey);
        target.follow(this::showValue);
    }

    int lineCount() {
        return area.getParagraphs().size();
    }

    void onTextChange(Runnable action) {
        area.plainTextChanges().subscribe(change -> action.run());
    }

    void focus() {
        area.requestFocus();
    }

    void store() {
        pause.stop();
        if (hasTyping) {
            hasTyping = false;
            stored = area.getText();
            notation.target().set(notation.parse(stored));
        }
    }

    private void showValue() {
        if (!notation.text().equals(stored)) {
            stored = notation.text();
            int caret = area.getCaretPosition();
            area.replaceText(stored);
            area.moveTo(Math.min(caret, area.getLength()));
            area.getUndoManager().forgetHistory();
            pause.stop();
            hasTyping = false;
        }
    }

    private void handleKey(KeyEvent key) {
        if (key.isShortcutDown()) {
            // The shortcut may save, export or quit.
            if (!key.getCode().isModifierKey()) {
                store();
            }
        } else if (area.isEditable() && key.getCode() == KeyCode.TAB) {
            indent(key.isShiftDown());
            key.consume();
        } else if (area.isEditable() && key.getCode() == KeyCode.ENTER) {
            breakLine();
            key.consume();
        }
    }

    private void indent(boolean outward) {
        if (!outward && area.getSelection().getLength() == 0) {
            area.replaceSelection(INDENT);
            return;
        }
        int start = area.getText().lastIndexOf('\n', area.getSelection().getStart() - 1) + 1;
        int end = area.getSelection().getEnd();
        String lines = area.getText(start, end);
        String shifted = outward ? lines.replaceAll("(?m)^(\t| {1,2})", "") : lines.replaceAll("(?m)^", INDENT);
        boolean hadSelection = area.getSelection().getLength() > 0;
        area.replaceText(start, end, shifted);
        if (hadSelection) {
            area.selectRange(start, start + shifted.length());
        }
    }

    private void breakLine() {
        String line = area.getText(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
        Matcher space = LEADING_SPACE.matcher(line);
        String indentation = space.find() ? space.group() : "";
        area.replaceSelection("\n" + indentation + (line.matches(".*[{(\\[]\\s*") ? INDENT : ""));
        area.requestFollowCaret();
    }
}
