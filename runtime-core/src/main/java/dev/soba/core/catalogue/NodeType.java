package dev.soba.core.catalogue;

import dev.soba.core.json.Fields;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one declaration of a node type, which the picker, properties, checks and compiler all read. */
public final class NodeType {
    public enum Trait {
        /** Can be placed inside another visual node. */
        VISUAL,
        HAS_CHILDREN,
        HAS_VARIANTS,
        /** Still runs, but the picker does not offer it. */
        DEPRECATED,
        /** Learns of more ports by running, so that a wire to an undeclared port is no fault. */
        OPEN_PORTS,
        /** Works with records, users, files or functions that a backend holds. */
        NEEDS_BACKEND,
        /** Can be used in a workflow. */
        RUNS_ON_SERVER,
        /** Names a component only to start it in another context, as injecting a content script does. */
        STARTS_ELSEWHERE,
        /** Its settings give ports to nodes anywhere in the project, as an event's payload does. */
        SHAPES_OTHER_NODES
    }

    private final String name;
    private final String displayName;
    private final Category category;
    private final String help;
    private final Set<Trait> traits;
    private final Availability availability;
    private final List<String> visualStates;
    private final NodePorts ports;
    private final List<Function<PortContext, List<Port>>> dynamicPorts;
    private final Fields initialParameters;
    private final @Nullable String captionPort;
    private final @Nullable BrowserCode browserCode;
    private final @Nullable Successor successor;
    private final List<Successor> alternatives;

    private NodeType(Builder builder) {
        name = builder.name;
        displayName = builder.displayName;
        category = builder.category;
        help = builder.help;
        traits = Set.copyOf(builder.traits);
        availability = builder.availability != null ? builder.availability : usualAvailability();
        visualStates = builder.visualStates;
        ports = new NodePorts(builder.ports);
        dynamicPorts = List.copyOf(builder.dynamicPorts);
        initialParameters = builder.initialParameters;
        captionPort = builder.captionPort;
        browserCode = builder.browserCode;
        successor = builder.successor;
        alternatives = builder.alternatives;
    }

    /** Starts the declaration of the type that files store under a name. */
    public static Builder named(String name, Category category) {
        return new Builder(name, category);
    }

    public String name() {
        return name;
    }

    public String displayName() {
        return displayName;
    }

    public Category category() {
        return category;
    }

    public String help() {
        return help;
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public Availability availability() {
        return availability;
    }

    public List<Target> targets() {
        return availability.targets();
    }

    private Availability usualAvailability() {
        return is(Trait.VISUAL) || category == Category.NAVIGATION ? Availability.ON_A_PAGE : Availability.EVERYWHERE;
    }

    /** The states beside the neutral one, such as hover, in which the node can look different. */
    public List<String> visualStates() {
        return visualStates;
    }

    /** The static ports. {@link ProjectPorts} gives all ports of a particular node. */
    public NodePorts ports() {
        return ports;
    }

    /** The parameters that the editor sets on a new node. */
    public Fields initialParameters() {
        return initialParameters;
    }

    /** The parameter that names a node without a label, such as the text of a Text. */
    public Optional<String> captionPort() {
        return Optional.ofNullable(captionPort);
    }

    /** How the type runs in a browser, if it does. */
    public Optional<BrowserCode> browserCode() {
        return Optional.ofNullable(browserCode);
    }

    /** The type that can take this deprecated one's place. */
    public Optional<Successor> successor() {
        return Optional.ofNullable(successor);
    }

    /** The types that may take this one's place on a target that it lacks, the closest first. */
    public List<Successor> alternatives() {
        return alternatives;
    }

    List<Port> dynamicPorts(PortContext context) {
        return dynamicPorts.stream()
                .flatMap(source -> source.apply(context).stream())
                .toList();
    }

    @Override
    public String toString() {
        return name;
    }

    public static final class Builder {
        private final String name;
        private final Category category;
        private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

        private final List<Port> ports = new ArrayList<>();
        private final List<Function<PortContext, List<Port>>> dynamicPorts = new ArrayList<>();
        private String displayName;
        private String help = "";
        private @Nullable Availability availability;
        private List<String> visualStates = List.of();
        private Fields initialParameters = Fields.EMPTY;
        private @Nullable String captionPort;
        private @Nullable BrowserCode browserCode;
        private @Nullable Successor successor;
        private List<Successor> alternatives = List.of();

        private Builder(String name, Category category) {
            this.name = name;
            this.category = category;
            displayName = name;
        }

        public Builder labelled(String label) {
            displayName = label;
            return this;
        }

        public Builder help(String oneLine) {
            help = oneLine;
            return this;
        }

        public Builder traits(Trait... added) {
            traits.addAll(List.of(added));
            return this;
        }

        /** Marks the type as deprecated, and names the one to use now. */
        public Builder replacedBy(Successor current) {
            successor = current;
            return traits(Trait.DEPRECATED);
        }

        public Builder alternatives(Successor... others) {
            alternatives = List.of(others);
            return this;
        }

        /** For a type that only server components can use: no app target offers it. */
        public Builder serverOnly() {
            return available(Availability.ON_THE_SERVER).onServer();
        }

        /** For a type that workflows can use too. */
        public Builder onServer() {
            return traits(Trait.RUNS_ON_SERVER);
        }

        /** Without this, a type runs on every target, and in the worker unless it is visual or navigates. */
        public Builder available(Availability where) {
            availability = where;
            return this;
        }

        public Builder visualStates(String... states) {
            visualStates = List.of(states);
            return this;
        }

        public Builder ports(Port... added) {
            return ports(List.of(added));
        }

        public Builder ports(List<Port> added) {
            ports.addAll(added);
            return this;
        }

        public Builder signals(Plug plug, String... names) {
            return ports(Stream.of(names)
                    .map(signal -> Port.of(signal, plug, PortType.SIGNAL))
                    .toList());
        }

        /** Adds ports under one heading. Headings show in the order of their first port. */
        public Builder group(String heading, Port... added) {
            return ports(List.of(added).stream().map(port -> port.in(heading)).toList());
        }

        /** Adds ports that follow from a node's parameters. One with a static port's name replaces it. */
        public Builder dynamicPorts(Function<PortContext, List<Port>> source) {
            dynamicPorts.add(source);
            return this;
        }

        public Builder initialParameters(Fields parameters) {
            initialParameters = parameters;
            return this;
        }

        public Builder captionFrom(String port) {
            captionPort = port;
            return this;
        }

        public Builder inBrowser(BrowserCode code) {
            browserCode = code;
            return this;
        }

        /** Names the class that runs the type in a browser, and the runtime module that exports it. */
        public Builder inBrowser(String module, String className) {
            return inBrowser(BrowserCode.of(module, className));
        }

        public NodeType build() {
            return new NodeType(this);
        }
    }
}
