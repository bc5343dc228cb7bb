package dev.soba.app.data;

import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import dev.soba.target.testing.Probe;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;

/** The base of tests whose app calls a {@link StandIn}. */
abstract class WithStandIn extends WithBackend {
    static final String API =
            "{id: 'root', type: 'Group'}, {id: 'api', type: 'JavaScriptFunction', parameters: {functionScript: 'Noodl.Records'}}";

    StandIn service;

    @AfterEach
    void stopService() {
        Optional.ofNullable(service).ifPresent(StandIn::close);
    }

    /** Takes the backend's entry, in which {@code URL} stands for the stand-in's address. */
    Project connected(Project project, String entry) {
        return project.withExtras(project.extras()
                .with(
                        "backends",
                        StandIn.parse("{version: 1, active: 'it', services: {it: {name: 'Shop', url: 'URL', %s}}}"
                                .formatted(entry)
                                .replace("URL", service.url()))));
    }

    void open(String entry, Function<StandIn.Request, StandIn.Reply> answer) throws IOException {
        service = new StandIn(answer);
        open(connected(Sketch.main(API), entry));
    }

    /** What the body of a function returns, or the message of its failure. */
    String run(String body) {
        new Probe(page).until("window.Noodl");
        return String.valueOf(page.evaluate("(async ({Records, Users, Files, CloudFunctions}) => {" + body
                + "})(Noodl).catch(error => error.message)"));
    }
}
