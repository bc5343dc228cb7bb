package dev.soba.core.engine.nodes;

import dev.soba.core.catalogue.ComponentInterface;
import dev.soba.core.engine.Instance;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The classes that run the types, by the types' names. */
public final class StandardBehaviours {
    private StandardBehaviours() {}

    public static Map<String, Function<Place, RunningNode>> all() {
        Map<String, Function<Place, RunningNode>> all = new HashMap<>();
        all.put(ComponentInterface.INPUTS_TYPE, Instance.Inputs::new);
        all.put(ComponentInterface.OUTPUTS_TYPE, Instance.Outputs::new);
        all.put("Component Children", place -> new RunningNode(place) {});
        all.put("RunTasks", RunTasks::new);
        Stream.of(Holder.ALL, Logic.ALL, Texts.ALL, ObjectNodes.ALL, Branching.ALL, Recovery.ALL, Waiting.ALL)
                .forEach(all::putAll);
        all.put("FilterDBModels", FilterRecords::new);
        return all;
    }
}
