package dev.soba.app.projectsettings;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.PortType.BOOLEAN;

import dev.soba.app.properties.FormPanel;
import dev.soba.app.properties.model.ProjectValues;
import dev.soba.app.session.EditorSession;
import dev.soba.core.json.Json;
import dev.soba.target.web.Hosting;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;

/** Chooses the services for which a web export gets a settings file. */
record HostingForm(EditorSession session, FormPanel form) implements TargetForm {
    @Override
    public List<Node> sections(ProjectValues values) {
        List<Node> rows = new ArrayList<>(
                List.of(
                        FormPanel.note(
                                "Adds the service's settings file, so that an address such as /products/7 still works after a reload.")));
        for (Hosting hosting : Hosting.values()) {
            rows.add(form.row(values.derived(
                    input(hosting.id(), BOOLEAN).labelled(hosting.label()).byDefault(false),
                    () -> Hosting.chosenIn(session.project()).contains(hosting) ? Json.of(true) : Json.MISSING,
                    on -> Hosting.choose(Stream.of(Hosting.values())
                            .filter(any -> any == hosting
                                    ? on.asBoolean()
                                    : Hosting.chosenIn(session.project()).contains(any))
                            .toList()))));
        }
        return List.of(form.section("Web Hosting", rows));
    }
}
