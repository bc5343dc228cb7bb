package dev.soba.app.properties;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.properties.editors.Editors;
import dev.soba.app.properties.editors.Objections;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.ui.Widgets;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One port: its name, a mark if it is wired, its editor, and a way back to the default. */
final class PortRow extends VBox {
    private final PortViewModel port;
    private final Label name = Widgets.paragraph("", "port-name");
    private final Label wire = styled(new Label(null, Widgets.icon(Feather.LINK_2)), "wire-note");
    private final Label inherited = styled(new Label(null, Widgets.icon(Feather.CORNER_DOWN_LEFT)), "inherited-mark");
    private final Button reset;

    PortRow(PortViewModel port, Editors editors) {
        this.port = port;
        reset = styled(Widgets.iconButton(Feather.ROTATE_CCW, "Reset to default", port::reset), "reset");
        reset.setFocusTraversable(false);
        Editors.Editor editor = editors.of(port, name);
        Region control = editor.control();
        control.setId("port-" + port.port().name());
        name.setLabelFor(control);
        HBox line = styled(
                new HBox(name, editor.isWide() ? new Spacer() : control, new StackPane(reset, inherited)), "line");
        getStyleClass().addAll("port-row", editor.isWide() ? "wide" : "narrow");
        getChildren().add(line);
        if (editor.isWide()) {
            getChildren().add(styled(new VBox(control), "wide-editor"));
        } else {
            control.setPrefWidth(0);
            control.setMinWidth(0);
            control.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(control, Priority.ALWAYS);
        }
        Label objection = Objections.label();
        objection.textProperty().bind(port.objectionProperty());
        getChildren().addAll(wire, objection);
        editors.companions().of(port).ifPresent(getChildren()::add);
        port.follow(this::refresh);
    }

    private void refresh() {
        name.setText(port.port().displayName());
        reset.setVisible(port.isSet() && !port.isReadOnly());
        Widgets.toggleClass(this, "set", port.isSet());
        inherited.setVisible(port.inheritedFrom().isPresent());
        port.inheritedFrom().ifPresent(breakpoint -> Widgets.hinted(inherited, "Inherited from " + breakpoint));
        Optional<String> source = port.wiredFrom();
        Widgets.show(wire, source.isPresent());
        source.ifPresent(caption -> wire.setText("Wired from " + caption));
    }
}
