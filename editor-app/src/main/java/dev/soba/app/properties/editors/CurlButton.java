package dev.soba.app.properties.editors;

import dev.soba.app.properties.model.NodeViewModel;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.core.curl.CurlCommand;
import dev.soba.core.curl.CurlException;
import java.util.Objects;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import org.kordamp.ikonli.feather.Feather;

/** Sets up an HTTP Request node from a cURL command, as browsers and API manuals give them. */
public final class CurlButton extends Button {
    private final NodeViewModel node;

    public CurlButton(NodeViewModel node) {
        super("Paste cURL…", Widgets.icon(Feather.TERMINAL));
        this.node = node;
        setId("paste-curl");
        setMaxWidth(Double.MAX_VALUE);
        setDisable(node.isReadOnly());
        setOnAction(event -> ask());
    }

    private void ask() {
        String copied = Objects.requireNonNullElse(
                        Clipboard.getSystemClipboard().getString(), "")
                .strip();
        TextArea command = Widgets.styled(new TextArea(copied.startsWith("curl") ? copied : ""), "mono");
        command.setPromptText("curl https://example.com/items -H 'Accept: application/json'");
        command.setWrapText(true);
        Label objection = Objections.label();
        Sheet sheet = new Sheet("Paste cURL", 640)
                .message("The command replaces this node's address, method, headers and body.")
                .content(command)
                .content(objection)
                .cancellable();
        sheet.primary("Apply", () -> {
            try {
                CurlCommand parsed = CurlCommand.parse(command.getText());
                sheet.close();
                node.replaceParameters("Paste cURL", parsed.parameters());
                if (!parsed.notes().isEmpty()) {
                    Sheet.tell(this, "The request is set up", String.join("\n\n", parsed.notes()));
                }
            } catch (CurlException mistake) {
                objection.setText(mistake.getMessage());
            }
        });
        sheet.show(this);
    }
}
