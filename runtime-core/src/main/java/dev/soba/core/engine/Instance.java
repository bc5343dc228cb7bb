package dev.soba.core.engine;

import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.project.ComponentPaths;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;

/** A component, used as a node. */
public class Instance extends RunningNode {
    private static final int DEEPEST = 100;

    Optional<Model> item = Optional.empty();
    private List<RunningNode> inner = List.of();
    private BiConsumer<String, Object> onOutput = (port, value) -> {};

    Instance(Place place) {
        super(place);
    }

    static Instance outermost(Run run, String component) {
        Scope outside = new Scope(run, new ComponentPlan(component, List.of(), List.of(), List.of(), List.of()), null);
        return opened(
                new Instance(new Place(outside, new NodePlan("", component, "", Instance::new))), Optional.empty());
    }

    /** Starts an instance that is in no graph, for one item. */
    public static Instance open(RunningNode opener, String component, Model item) {
        return opened(
                new Instance(new Place(
                        opener.scope, new NodePlan(opener.plan.id(), component, opener.plan.label(), Instance::new))),
                Optional.of(item));
    }

    private static Instance opened(Instance instance, Optional<Model> item) {
        instance.item = item;
        instance.guarded(instance::start);
        instance.markDirty();
        return instance;
    }

    /** Hears the outputs of an instance that has no wires. */
    public void onOutput(BiConsumer<String, Object> listener) {
        onOutput = listener;
    }

    public void push(String port, Object value) {
        enqueue(port, value);
        markDirty();
    }

    public void close() {
        dispose();
    }

    @Override
    protected void start() {
        ComponentPlan component = run.program()
                .component(plan.type())
                .orElseThrow(() -> new NodeFailure("There is no server component named %s.".formatted(plan.type())));
        if (!component.faults().isEmpty()) {
            throw new NodeFailure("%s cannot run. %s"
                    .formatted(
                            ComponentPaths.lastSegment(component.name()),
                            component.faults().get(0).message()));
        }
        if (scope.depth >= DEEPEST) {
            throw new NodeFailure("%s is nested more than %d deep.".formatted(component.name(), DEEPEST));
        }
        Scope content = new Scope(run, component, this);
        inner = content.nodes;
        content.build();
    }

    @Override
    protected void receive(String port, Object value) {
        for (RunningNode node : inner) {
            if (node instanceof Inputs) {
                node.forward(port, value);
            }
        }
    }

    @Override
    void markDownstream() {
        markReceivers();
        for (RunningNode node : inner) {
            if (node instanceof Inputs) {
                node.markDirty();
            }
        }
    }

    @Override
    void pull() {
        update();
        for (RunningNode node : inner) {
            if (node instanceof Outputs) {
                node.update();
            }
        }
    }

    @Override
    protected void stop() {
        inner.forEach(RunningNode::dispose);
    }

    /** Component Inputs. */
    public static final class Inputs extends RunningNode {
        private final Instance owner = Objects.requireNonNull(scope.owner);

        public Inputs(Place place) {
            super(place);
        }

        @Override
        protected Object read(String port) {
            return owner.inputs.getOrDefault(port, Nothing.UNDEFINED);
        }

        @Override
        boolean drives(String output) {
            return scope.isOutermost() || owner.isWired(output);
        }

        @Override
        void updateFeeders() {
            owner.update();
        }
    }

    /** Component Outputs. */
    public static final class Outputs extends RunningNode {
        private final Instance owner = Objects.requireNonNull(scope.owner);

        public Outputs(Place place) {
            super(place);
        }

        @Override
        protected void receive(String port, Object value) {
            owner.forward(port, value);
            owner.onOutput.accept(port, value);
        }

        @Override
        void markDownstream() {
            owner.markReceivers();
        }
    }
}
