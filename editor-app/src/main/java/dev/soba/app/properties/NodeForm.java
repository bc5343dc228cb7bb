package dev.soba.app.properties;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.properties.editors.CurlButton;
import dev.soba.app.properties.editors.Editors;
import dev.soba.app.properties.editors.NameListEditor;
import dev.soba.app.properties.model.NameListViewModel;
import dev.soba.app.properties.model.NodeViewModel;
import dev.soba.app.properties.model.Section;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.nodes.network.NetworkNodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Everything that the panel shows of one node. */
final class NodeForm extends VBox {
    private static final int PORTS_WORTH_A_SEARCH = 10;

    private final NodeViewModel node;
    private final Editors editors;
    private final Optional<Node> declaredPorts;
    private final Map<String, SectionView> views = new HashMap<>();
    private final VBox body = new VBox();

    NodeForm(NodeViewModel node, Editors editors) {
        this.node = node;
        this.editors = editors;
        declaredPorts = node.declaredPorts().map(this::portList);
        NodeHeader header = new NodeHeader(node);
        header.getChildren().add(new LookBar(node));
        if (node.type()
                .map(NodeType::name)
                .filter(NetworkNodes.HTTP_REQUEST::equals)
                .isPresent()) {
            header.getChildren().add(new CurlButton(node));
        }
        editors.companions().of(node).ifPresent(header.getChildren()::add);
        if (node.portCount() >= PORTS_WORTH_A_SEARCH) {
            TextField search = Widgets.searchField("Search properties");
            search.textProperty().subscribe((before, text) -> node.search(text));
            header.getChildren().add(search);
        }
        ScrollPane scroller = Widgets.scrolling(body);
        setVgrow(scroller, Priority.ALWAYS);
        getChildren().addAll(header, scroller);
        node.sectionsProperty().subscribe(this::show);
    }

    private void show(List<Section> sections) {
        List<Node> parts = new ArrayList<>(declaredPorts.stream().toList());
        for (Section section : sections) {
            SectionView view = views.computeIfAbsent(section.heading(), heading -> new SectionView(node, editors));
            view.show(section);
            parts.add(view);
        }
        if (parts.isEmpty()) {
            parts.add(Widgets.paragraph(
                    node.isSearching()
                            ? "No property matches. Some show only after another is switched on."
                            : "There is nothing to set here. Drag to or from another node to wire this one.",
                    "muted",
                    "note"));
        }
        Children.update(body, parts);
    }

    private Node portList(NameListViewModel ports) {
        NameListEditor editor = new NameListEditor(ports);
        editor.setDisable(node.isReadOnly());
        node.follow(editor::refresh);
        return styled(new VBox(Widgets.label("Ports", "strong"), editor), "declared-ports");
    }
}
