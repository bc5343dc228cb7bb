package dev.soba.app.properties;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.properties.editors.Companions;
import dev.soba.app.properties.editors.Editors;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.properties.model.ProjectValues;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Widgets;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** A side panel that edits values of the project with the rows of the properties panel. */
public final class FormPanel extends VBox {
    private final EditorSession session;
    private final Editors editors;
    private final VBox body = new VBox();
    private @Nullable ProjectValues values;
    private @Nullable Object shownShape;
    private Subscription following = Subscription.EMPTY;
    private Runnable filling = () -> {};

    public FormPanel(String title, EditorSession session, Background background) {
        this(session, background);
        getChildren().add(0, Widgets.panelHeader(title));
    }

    /** Without a header, for use inside a dialog. */
    public FormPanel(EditorSession session, Background background) {
        this.session = session;
        editors = new Editors(session.assets(), background, Companions.NONE);
        ScrollPane scroller = Widgets.scrolling(body);
        setVgrow(scroller, Priority.ALWAYS);
        PropertiesPanel.styleAsForm(styled(this, "form-panel"));
        getChildren().add(scroller);
    }

    /**
     * Fills the panel each time it shows, and again whenever its shape changes. Rows follow their values by
     * themselves, and so keep the focus.
     */
    public void show(String editLabel, Supplier<Object> shape, Function<ProjectValues, List<Node>> sections) {
        filling = () -> fill(editLabel, shape.get(), sections);
        sceneProperty().subscribe(scene -> {
            following.unsubscribe();
            following = Subscription.EMPTY;
            shownShape = null;
            if (scene == null) {
                release();
            } else {
                following = session.projectProperty().subscribe(project -> refresh());
            }
        });
    }

    /** For a shape that also depends on something outside the project. */
    public void refresh() {
        filling.run();
    }

    private void fill(String editLabel, Object shape, Function<ProjectValues, List<Node>> sections) {
        if (!shape.equals(shownShape)) {
            shownShape = shape;
            release();
            values = new ProjectValues(session, editLabel);
            body.getChildren().setAll(sections.apply(values));
        }
    }

    private void release() {
        if (values != null) {
            values.close();
        }
    }

    public Node row(PortViewModel port) {
        return new PortRow(port, editors);
    }

    /** Just the control, for a line of the caller's own making. */
    public Node editor(PortViewModel port) {
        Region control = editors.of(port, new Spacer()).control();
        control.setId("port-" + port.port().name());
        control.setPrefWidth(0);
        control.setMinWidth(0);
        HBox.setHgrow(control, Priority.ALWAYS);
        return control;
    }

    public static Node note(String text) {
        return Widgets.paragraph(text, "muted", "form-note");
    }

    /** Controls side by side, sized like those of a row. */
    public static Node line(Node... parts) {
        return styled(new VBox(styled(new HBox(6, parts), "line")), "port-row");
    }

    public Node section(String heading, List<Node> rows, Node... tools) {
        HBox title = styled(new HBox(Widgets.label(heading, "strong"), new Spacer()), "line", "form-heading");
        for (Node tool : tools) {
            tool.setDisable(session.isReadOnly());
            title.getChildren().add(tool);
        }
        VBox content = styled(new VBox(), "section-body");
        content.getChildren().setAll(rows);
        return styled(new VBox(title, content), "section");
    }
}
