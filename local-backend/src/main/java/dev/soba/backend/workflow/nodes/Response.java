package dev.soba.backend.workflow.nodes;

import dev.soba.backend.workflow.services.Answer;
import dev.soba.backend.workflow.services.Launch;
import dev.soba.backend.workflow.services.RunContext;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.Values;
import java.util.LinkedHashMap;
import java.util.Map;

/** Answers the run's caller. */
final class Response extends RunningNode {
    Response(Place place) {
        super(place);
    }

    @Override
    protected void trigger(String port) {
        if (port.equals("send")) {
            defer();
        }
    }

    @Override
    protected void act() {
        boolean succeeds = !text("status").equals("failure");
        double chosen = Values.number(latest("statusCode"));
        int status = chosen >= (succeeds ? 200 : 400) && chosen <= 599 ? (int) chosen : succeeds ? 200 : Answer.FAILED;
        Map<String, Object> results = new LinkedHashMap<>();
        Values.names(input(Launch.PARAMETERS)).forEach(name -> results.put(name, latest("pm-" + name)));
        String error = Values.textOrEmpty(latest("errorMessage"));
        RunContext.of(run)
                .answer(
                        succeeds
                                ? new Answer(status, JsonValues.write(results), JsonValues.write(latest("body")), "")
                                : Answer.failure(status, error.isEmpty() ? "The function failed." : error));
        show("status", (double) status);
    }
}
