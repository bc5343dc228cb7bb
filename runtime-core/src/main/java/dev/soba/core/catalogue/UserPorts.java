package dev.soba.core.catalogue;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.PortType.Choice;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the ports that are named by the user, in a list or a script. */
public final class UserPorts {
    private UserPorts() {}

    /** One port for each name, stored as {@code prefix + name} and shown as the name alone. */
    public static List<Port> named(Collection<String> names, String prefix, Plug plug, PortType type, String group) {
        return names.stream()
                .map(name -> Port.of(prefix + name, plug, type).labelled(name).in(group))
                .toList();
    }

    /** The signals {@code changed-name} of a node that follows properties. */
    public static List<Port> changeSignals(List<String> names) {
        return names.stream()
                .map(name -> Port.output("changed-" + name, PortType.SIGNAL).labelled(name + " Changed"))
                .toList();
    }

    /** Inputs such as "input 0" and "input 1" for each stem: those in use, and always a free one. */
    public static List<Port> numbered(PortContext context, PortType type, String... stems) {
        Pattern numbered = Pattern.compile("(?:" + String.join("|", stems) + ") (\\d{1,3})");
        int last = Stream.concat(context.node().parameters().keys().stream(), context.wiredPorts(Plug.INPUT).stream())
                .map(numbered::matcher)
                .filter(Matcher::matches)
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElse(0);
        return IntStream.rangeClosed(0, last + 1)
                .boxed()
                .flatMap(index -> Stream.of(stems).map(stem -> input(stem + " " + index, type)))
                .toList();
    }

    /** The same ports under other names, as when a node offers the inputs of a component. */
    public static List<Port> relayed(List<Port> ports, String prefix, String group) {
        return ports.stream()
                .map(port -> Port.of(prefix + port.name(), port.plug(), port.type())
                        .labelled(port.name())
                        .in(group))
                .toList();
    }

    /** A port at which the user chooses the kind of another. The first kind is the default. */
    public static Port kindChooser(String name, ValueKind... kinds) {
        List<Choice> choices = Stream.of(kinds)
                .map(kind -> new Choice(
                        kind.id(),
                        kind.label().substring(0, 1).toUpperCase(Locale.ROOT)
                                + kind.label().substring(1)))
                .toList();
        return input(name, oneOf(choices)).byDefault(kinds[0].id()).editOnly();
    }

    /** The type that was chosen at a {@link #kindChooser}. */
    public static PortType chosenType(PortContext context, Port chooser) {
        return PortType.of(ValueKind.fromId(
                context.value(chooser.name()).asText(chooser.defaultValue().asText())));
    }

    /** The first group of each match, without repeats. */
    public static List<String> scan(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }

    @SafeVarargs
    public static List<Port> join(List<Port>... lists) {
        List<Port> ports = new ArrayList<>();
        for (List<Port> list : lists) {
            ports.addAll(list);
        }
        return ports;
    }
}
