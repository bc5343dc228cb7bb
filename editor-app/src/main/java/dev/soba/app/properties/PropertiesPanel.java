package dev.soba.app.properties;

import dev.soba.app.properties.editors.Companions;
import dev.soba.app.properties.editors.Editors;
import dev.soba.app.properties.model.PropertiesViewModel;
import dev.soba.app.properties.model.PropertiesViewModel.Advice;
import dev.soba.app.properties.model.PropertiesViewModel.Content;
import dev.soba.app.properties.model.PropertiesViewModel.Form;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import javafx.scene.Parent;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Shows and edits the selected node. */
public final class PropertiesPanel extends StackPane {
    private final Editors editors;

    public PropertiesPanel(EditorSession session, Companions companions) {
        editors = new Editors(session.assets(), Background.onThreads(), companions);
        styleAsForm(this);
        new PropertiesViewModel(session).contentProperty().subscribe(this::show);
    }

    /** Gives another panel that holds {@link PortRow}s the look of this one. */
    static void styleAsForm(Parent panel) {
        panel.getStyleClass().addAll("panel", "properties");
        panel.getStylesheets().add(Theme.stylesheet(PropertiesPanel.class, "properties.css"));
    }

    private void show(Content content) {
        if (content instanceof Form form) {
            getChildren().setAll(new NodeForm(form.node(), editors));
        } else if (content instanceof Advice advice) {
            getChildren().setAll(Widgets.emptyState(Feather.SLIDERS, advice.title(), advice.text()));
        }
    }
}
