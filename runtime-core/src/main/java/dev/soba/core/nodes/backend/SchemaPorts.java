package dev.soba.core.nodes.backend;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.PortType.Syntax;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.project.SchemaCache;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The ports that follow from the classes in a project's metadata. */
final class SchemaPorts {
    static final String CLASS = "collectionName";
    static final String TABLE = "Table";
    /** Fields that the schema does not have yet. */
    static final Port NEW_FIELDS =
            Port.names("newFields").labelled("New Fields").in("Properties");

    private static final Set<String> READ_ONLY = Set.of("createdAt", "updatedAt");
    private static final Set<String> UNLISTED = Set.of("objectId", "ACL");

    private SchemaPorts() {}

    /** Suggests the names that are known, and takes a new one too, since a first write creates what it names. */
    static Port name(String port, Stream<String> known) {
        List<Choice> suggestions =
                known.distinct().map(value -> new Choice(value, value)).toList();
        return input(port, new PortType(ValueKind.STRING, suggestions, List.of(), Syntax.LINE))
                .editOnly();
    }

    private static SchemaCache schemaOf(PortContext context) {
        return context.ports().schemaOf(context.node());
    }

    static Port classChooser(PortContext context, String port) {
        return name(port, schemaOf(context).names().stream()).labelled(TABLE);
    }

    static Stream<String> fieldsOf(PortContext context, String className, Predicate<String> ofType) {
        return typesOf(context, className).entrySet().stream()
                .filter(field -> ofType.test(field.getValue()))
                .map(Map.Entry::getKey);
    }

    private static Map<String, String> typesOf(PortContext context, String className) {
        Map<String, String> types = new LinkedHashMap<>();
        schemaOf(context)
                .fieldsOf(className)
                .forEach((name, field) -> types.put(name, field.path("type").asText()));
        context.names(NEW_FIELDS.name()).forEach(name -> types.putIfAbsent(name, ""));
        types.keySet().removeAll(UNLISTED);
        return types;
    }

    /** One port for each field but the relations. */
    static List<Port> fields(PortContext context, String className, String prefix, Plug plug) {
        return typesOf(context, className).entrySet().stream()
                .filter(field -> !field.getValue().equals("Relation"))
                .filter(field -> plug == Plug.OUTPUT
                        || !(READ_ONLY.contains(field.getKey())
                                || schemaOf(context)
                                        .fieldsOf(className)
                                        .get(field.getKey())
                                        .has("readOnly")))
                .map(field -> Port.of(prefix + field.getKey(), plug, typeOf(field.getValue()))
                        .labelled(field.getKey())
                        .in("Properties"))
                .toList();
    }

    /** Each field's value, and a signal for its changes. */
    static List<Port> readers(PortContext context, String className, String prefix) {
        List<Port> values = fields(context, className, prefix, Plug.OUTPUT);
        return UserPorts.join(
                values,
                UserPorts.changeSignals(values.stream().map(Port::displayName).toList()));
    }

    private static PortType typeOf(String fieldType) {
        return switch (fieldType) {
            case "String" -> STRING;
            case "Number" -> NUMBER;
            case "Boolean" -> BOOLEAN;
            case "Date" -> PortType.of(ValueKind.DATE);
            default -> ANY;
        };
    }

    static List<Port> accessRules(PortContext context) {
        return context.value("accessControl")
                .valueStream()
                .flatMap(rule -> {
                    String prefix = "acl-" + rule.path("id").asText() + "-";
                    Condition forRole = Condition.is(prefix + "target", "role");
                    return Stream.of(
                                    input(prefix + "target", oneOf("user", "everyone", "role"))
                                            .labelled("Target")
                                            .byDefault("user")
                                            .editOnly(),
                                    input(prefix + "userid", STRING)
                                            .labelled("User Id")
                                            .shownWhen(forRole.or(Condition.is(prefix + "target", "everyone"))
                                                    .negate()),
                                    input(prefix + "role", STRING)
                                            .labelled("Role")
                                            .shownWhen(forRole),
                                    input(prefix + "read", BOOLEAN)
                                            .labelled("Read")
                                            .byDefault(true),
                                    input(prefix + "write", BOOLEAN)
                                            .labelled("Write")
                                            .byDefault(true))
                            .map(port -> port.in("Access: " + rule.path("label").asText()));
                })
                .toList();
    }
}
