package dev.soba.app.fromparse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.session.EditorSession;
import dev.soba.app.settings.Settings;
import dev.soba.core.json.Json;
import dev.soba.core.project.BackendLink;
import dev.soba.core.project.Project;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** Whether to offer the migration. The answer is the user's own, so it stays out of the project. */
final class OfferViewModel {
    private static final String DECLINED = "projectsThatStayWithParse";

    private final Settings settings;
    private final JsonNode project;
    private final BooleanProperty shown;

    OfferViewModel(EditorSession session, Settings settings) {
        this.settings = settings;
        project = Json.of(session.folder().toString());
        shown = new SimpleBooleanProperty(
                !session.isReadOnly() && settings.get(DECLINED).valueStream().noneMatch(project::equals));
        session.projectProperty().map(OfferViewModel::isUndecided).subscribe(undecided -> {
            if (!undecided) {
                putOff();
            }
        });
    }

    /** A project whose backend was chosen in Soba names its type. */
    private static boolean isUndecided(Project project) {
        return BackendLink.of(project) instanceof BackendLink.Parse
                && project.extras().fields(BackendLink.KEY).text("type").isEmpty();
    }

    ObservableValue<Boolean> shownProperty() {
        return shown;
    }

    void putOff() {
        shown.set(false);
    }

    void decline() {
        putOff();
        settings.update(
                DECLINED,
                others -> Json.array(
                        Stream.concat(others.valueStream(), Stream.of(project)).toList()));
    }
}
