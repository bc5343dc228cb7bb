package dev.soba.core.nodes.backend;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.BrowserCode.Script;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.PortType.Syntax;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The ports with which a node says which records it wants. */
final class QueryPorts {
    static final String SEARCH = "search";

    private static final PortType RULES = PortType.of(ValueKind.OBJECT);
    private static final Pattern SCRIPT_VARIABLE = Pattern.compile("(?:\\$|Inputs\\.)(\\w+)");
    private static final Condition SCRIPTED = Condition.is("storageFilterType", "json");

    private QueryPorts() {}

    /** The class, the trigger, and a filter that is either rules or a script. */
    static List<Port> filter(PortContext context) {
        List<Port> ports = new ArrayList<>(List.of(
                SchemaPorts.classChooser(context, SchemaPorts.CLASS),
                input("storageFetch", SIGNAL).labelled("Do"),
                input("storageFilterType", oneOf(new Choice("simple", "Rules"), new Choice("json", "Script")))
                        .labelled("Filter With")
                        .byDefault("simple")
                        .editOnly(),
                input("storageJSONFilter", PortType.text(Syntax.JAVASCRIPT))
                        .labelled("Filter Script")
                        .editOnly()
                        .onlyWhen(SCRIPTED)));
        ports.addAll(
                SCRIPTED.holds(context::value)
                        ? UserPorts.named(
                                UserPorts.scan(SCRIPT_VARIABLE, context.text("storageJSONFilter")),
                                "storageFilterValue-",
                                Plug.INPUT,
                                ANY,
                                "Filter Values")
                        : rules(context, "qp-"));
        return ports;
    }

    /** The script sees each input both as {@code $name} and in {@code Inputs}. */
    static Script filterScript(String text) {
        String variables = UserPorts.scan(SCRIPT_VARIABLE, text).stream()
                .map(name -> "var $%s=Inputs[\"%s\"];".formatted(name, name))
                .collect(Collectors.joining());
        return new Script(false, "where,sort,Inputs", variables + "{" + text + "\n}");
    }

    static BrowserCode withFilterScript(BrowserCode code) {
        return code.script("storageJSONFilter", QueryPorts::filterScript);
    }

    static List<Port> rules(PortContext context, String inputPrefix) {
        return UserPorts.join(
                List.of(input("visualFilter", RULES).labelled("Filter").editOnly()),
                UserPorts.named(
                        context.value("visualFilter").findValuesAsText("input"),
                        inputPrefix,
                        Plug.INPUT,
                        ANY,
                        "Filter Values"));
    }

    static Port order(String name) {
        return input(name, RULES).labelled("Sort").editOnly().shownWhen(SCRIPTED.negate());
    }

    /** The lists by which the deprecated query filters and sorts. */
    static List<Port> lists(PortContext context) {
        List<String> filtered = context.names("storageFilter");
        return UserPorts.join(
                List.of(
                        Port.names("storageFilter").labelled("Filter By"),
                        Port.names("storageSort").labelled("Sort By")),
                UserPorts.named(
                        filtered,
                        "storageFilterType-",
                        Plug.INPUT,
                        oneOf("string", "number", "boolean", "date", "pointer"),
                        "Filter Types"),
                UserPorts.named(filtered, "storageFilterOp-", Plug.INPUT, STRING, "Filter Tests"),
                UserPorts.named(filtered, "storageFilterValue-", Plug.INPUT, ANY, "Filter Values"),
                UserPorts.named(
                        context.names("storageSort"),
                        "storageSort-",
                        Plug.INPUT,
                        oneOf("ascending", "descending"),
                        "Order"));
    }
}
