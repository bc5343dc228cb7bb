package dev.soba.app.properties;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.properties.editors.Editors;
import dev.soba.app.properties.editors.SpacingBox;
import dev.soba.app.properties.model.NodeViewModel;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.properties.model.Section;
import dev.soba.app.ui.Widgets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A heading that opens and closes its rows. Rows are made when they first show. */
final class SectionView extends VBox {
    private final NodeViewModel node;
    private final Editors editors;
    private final Label title = Widgets.label("", "strong");
    private final Region inUse = styled(new Region(), "in-use");
    private final FontIcon chevron = Widgets.icon(Feather.CHEVRON_RIGHT);
    private final Button heading =
            styled(new Button(null, styled(new HBox(title, inUse, new Spacer(), chevron), "line")), "section-heading");
    private final VBox body = styled(new VBox(), "section-body");
    private final Map<PortViewModel, PortRow> rows = new HashMap<>();
    private final Map<List<PortViewModel>, SpacingBox> boxes = new HashMap<>();

    SectionView(NodeViewModel node, Editors editors) {
        this.node = node;
        this.editors = editors;
        getStyleClass().add("section");
        getChildren().addAll(heading, body);
    }

    void show(Section section) {
        title.setText(section.heading());
        heading.setAccessibleText(section.heading());
        heading.setOnAction(event -> node.toggle(section));
        chevron.setRotate(section.isOpen() ? 90 : 0);
        inUse.setVisible(section.isInUse() && !section.isOpen());
        Widgets.show(body, section.isOpen());
        if (section.isOpen()) {
            Children.update(body, partsOf(section));
        }
    }

    private List<Node> partsOf(Section section) {
        List<Node> parts = new ArrayList<>();
        if (!section.spacing().isEmpty()) {
            parts.add(boxes.computeIfAbsent(section.spacing(), SpacingBox::new));
        }
        section.rows().forEach(port -> parts.add(rows.computeIfAbsent(port, added -> new PortRow(added, editors))));
        return parts;
    }
}
