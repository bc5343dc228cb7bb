package dev.soba.backend.workflow.services;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.engine.Run;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.project.Project;
import java.util.concurrent.CompletableFuture;

/** What the nodes of one run can reach. */
public interface RunContext {
    Surroundings surroundings();

    Launch launch();

    /** The version that the run began with. */
    Project project();

    /** Takes a node's choice of backend. */
    RunRecords records(String backend);

    default RunRecords ownRecords() {
        return records(OutsideBackends.OWN);
    }

    /** The backend that a function runs on: the project's own, if that has it and no other is named. */
    RunRecords running(String function, String backend);

    /** Only the first answer reaches the caller. */
    void answer(Answer answer);

    /** Keeps a text out of the history, and returns it. */
    String hidden(String credential);

    void log(String level, String node, String text);

    /** Calls a function of the same version, for the same user. */
    CompletableFuture<Answer> call(String function, JsonNode parameters);

    static RunContext of(Run run) {
        return run.host().service(RunContext.class);
    }
}
