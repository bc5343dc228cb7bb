package dev.soba.core.engine;

import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.Nothing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The nodes inside one component instance. */
public final class Scope {
    final Run run;
    final ComponentPlan plan;
    final @Nullable Instance owner;
    final int depth;
    final List<RunningNode> nodes = new ArrayList<>();

    Scope(Run run, ComponentPlan plan, @Nullable Instance owner) {
        this.run = run;
        this.plan = plan;
        this.owner = owner;
        depth = owner == null ? 0 : owner.scope.depth + 1;
    }

    void build() {
        for (NodePlan node : plan.nodes()) {
            nodes.add(node.maker.apply(new Place(this, node)));
        }
        for (RunningNode node : nodes) {
            node.plan.parameters.forEach(node::enqueue);
        }
        for (NodePlan.Wire wire : plan.wires()) {
            Object value = nodes.get(wire.from()).read(wire.output());
            if (value != Nothing.UNDEFINED) {
                nodes.get(wire.to()).deliver(wire, value);
            }
        }
        for (RunningNode node : nodes) {
            node.guarded(node::start);
            node.markDirty();
        }
    }

    /** The Object for which Run Tasks made this instance, or one around it. */
    public Optional<Model> item() {
        return owner == null ? Optional.empty() : owner.item.or(owner.scope::item);
    }

    /** Whether this is the workflow's own graph. */
    public boolean isOutermost() {
        return depth == 1;
    }

    List<String> path() {
        return owner == null || isOutermost()
                ? List.of()
                : Stream.concat(owner.scope.path().stream(), Stream.of(owner.plan.id()))
                        .toList();
    }
}
