package dev.soba.app.properties.code;

import dev.soba.app.ui.Theme;
import dev.soba.core.catalogue.PortType.Syntax;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;

/** Source text with colours, line numbers and indentation. */
public class SourceArea extends StackPane {
    private static final String INDENT = "  ";
    private static final Pattern LEADING_SPACE = Pattern.compile("^\\s*");

    final CodeArea area = new CodeArea();

    public SourceArea(String name, Syntax syntax) {
        getStyleClass().add("code-editor");
        getStylesheets().add(Theme.stylesheet(SourceArea.class, "code.css"));
        getChildren().add(new VirtualizedScrollPane<>(area));
        area.setAccessibleText(name);
        area.setParagraphGraphicFactory(
                LineNumberFactory.get(area, digits -> "%" + Math.max(2, digits) + "s", null, null));
        onTextChange(() -> area.setStyleSpans(0, Highlighter.spansOf(area.getText(), syntax)));
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::handleKey);
    }

    public final String text() {
        return area.getText();
    }

    /** Undo does not go back past this. */
    public final void setText(String text) {
        int caret = area.getCaretPosition();
        area.replaceText(text);
        area.moveTo(Math.min(caret, area.getLength()));
        area.getUndoManager().forgetHistory();
    }

    public final void onTextChange(Runnable action) {
        area.plainTextChanges().subscribe(change -> action.run());
    }

    public final void focus() {
        area.requestFocus();
    }

    final int lineCount() {
        return area.getParagraphs().size();
    }

    private void handleKey(KeyEvent key) {
        if (key.isShortcutDown() || !area.isEditable()) {
            return;
        }
        if (key.getCode() == KeyCode.TAB) {
            indent(key.isShiftDown());
            key.consume();
        } else if (key.getCode() == KeyCode.ENTER) {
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
