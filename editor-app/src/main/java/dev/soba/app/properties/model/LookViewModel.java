package dev.soba.app.properties.model;

import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.edit.VariantEdits;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Breakpoint;
import dev.soba.core.project.Breakpoints;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.project.Situation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The variant, visual state and breakpoint whose values a node's form shows. */
public final class LookViewModel {
    private static final Set<ValueKind> CONTENT =
            Set.of(ValueKind.STRING, ValueKind.IMAGE, ValueKind.SOURCE, ValueKind.ARRAY);

    private final Subject subject;
    private final Consumer<LookChoice> choose;

    /**
     * A state or breakpoint that can be switched to.
     *
     * @param id empty for the neutral state and the base breakpoint
     * @param overrides how many values are set for it
     */
    public record Tab(String id, String name, String hint, int overrides) {}

    LookViewModel(Subject subject, Consumer<LookChoice> choose) {
        this.subject = subject;
        this.choose = choose;
    }

    public LookChoice choice() {
        return subject.choice();
    }

    public void choose(LookChoice choice) {
        choose.accept(choice);
    }

    /** None if the type has no states. */
    public List<Tab> states() {
        List<String> states = type().map(NodeType::visualStates).orElse(List.of());
        Stream<Tab> others = states.stream()
                .map(state -> new Tab(
                        state,
                        new Choice(state).label(),
                        "How it looks in this state",
                        subject.edited().stateParameters().fields(state).keys().size()));
        return states.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(new Tab("", "Normal", "How it looks at rest", 0)), others)
                        .toList();
    }

    /** None if the project has them switched off, or no port follows them. */
    public List<Tab> breakpoints() {
        Breakpoints breakpoints = project().breakpoints();
        if (!breakpoints.isEnabled() || subject.inputs().noneMatch(Port::followsBreakpoints)) {
            return List.of();
        }
        return breakpoints.all().stream()
                .map(breakpoint -> tabOf(breakpoint, breakpoint.equals(breakpoints.base())))
                .toList();
    }

    public boolean hasVariants() {
        return type().filter(type -> type.is(NodeType.Trait.HAS_VARIANTS)).isPresent();
    }

    /** Empty for the default variant. */
    public Optional<String> variant() {
        return subject.variant().name();
    }

    public List<String> variantNames() {
        return project().variants().stream()
                .filter(variant -> variant.typeName().equals(node().type()))
                .flatMap(variant -> variant.name().stream())
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    public long variantUsers() {
        Node edited = node();
        return project().components().stream()
                .flatMap(component -> component.graph().nodes().stream())
                .filter(other ->
                        other.type().equals(edited.type()) && other.variant().equals(edited.variant()))
                .count();
    }

    public Optional<String> objectionToName(String name) {
        if (name.isEmpty()) {
            return Optional.of("Enter a name.");
        }
        return variantNames().contains(name)
                ? Optional.of("There already is a variant “%s”.".formatted(name))
                : Optional.empty();
    }

    public void useVariant(Optional<String> name) {
        subject.session().apply(new VariantEdits.Choose(subject.componentName(), subject.nodeId(), name));
    }

    /** Moves the node's look into a variant. What it says or shows stays with the node. */
    public void saveAsVariant(Optional<String> name) {
        Set<String> content = subject.inputs()
                .filter(port ->
                        CONTENT.contains(port.type().kind()) && port.type().syntax() != PortType.Syntax.CSS)
                .map(Port::name)
                .collect(Collectors.toSet());
        subject.session().apply(new VariantEdits.SaveLook(subject.componentName(), subject.nodeId(), name, content));
    }

    public void renameVariant(String name) {
        variant().ifPresent(old -> subject.session().apply(new VariantEdits.Rename(node().type(), old, name)));
    }

    public void deleteVariant() {
        variant().ifPresent(name -> subject.session().apply(new VariantEdits.Remove(node().type(), name)));
        choose(choice().withVariant(false));
    }

    private Tab tabOf(Breakpoint breakpoint, boolean isBase) {
        String id = isBase ? "" : breakpoint.id();
        List<String> path = new Situation(choice().situation().state(), id).pathOf("");
        Fields values = Fields.of(subject.edited().look().at(path.subList(0, path.size() - 1)));
        String range = breakpoint.maxWidth().isPresent()
                ? "%d to %d px"
                        .formatted(breakpoint.minWidth(), breakpoint.maxWidth().getAsInt())
                : "%d px and wider".formatted(breakpoint.minWidth());
        return new Tab(
                id,
                breakpoint.name(),
                breakpoint.name() + ": " + range,
                isBase ? 0 : values.keys().size());
    }

    private Optional<NodeType> type() {
        return subject.session().ports().typeOf(node());
    }

    private Node node() {
        return subject.node();
    }

    private Project project() {
        return subject.session().project();
    }
}
