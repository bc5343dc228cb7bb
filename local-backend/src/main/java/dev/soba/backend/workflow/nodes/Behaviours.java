package dev.soba.backend.workflow.nodes;

import dev.soba.backend.history.TriggerKind;
import dev.soba.backend.workflow.script.ScriptNode;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.nodes.StandardBehaviours;
import dev.soba.core.nodes.network.NetworkNodes;
import dev.soba.core.nodes.workflow.TriggerNodes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The classes that run all types of a workflow, by the types' names. */
public final class Behaviours {
    private Behaviours() {}

    public static Map<String, Function<Place, RunningNode>> all() {
        Map<String, Function<Place, RunningNode>> all = new HashMap<>(StandardBehaviours.all());
        Stream.of(ScriptNode.behaviours(), RecordActions.ALL, Queries.ALL, UserNodes.ALL, ServiceNodes.ALL)
                .forEach(all::putAll);
        Arrays.stream(TriggerKind.values())
                .forEach(kind -> all.put(kind.nodeType(), place -> new Trigger(place, kind)));
        all.put(TriggerNodes.RESPONSE, Response::new);
        all.put(NetworkNodes.HTTP_REQUEST, HttpCall::new);
        return Map.copyOf(all);
    }
}
