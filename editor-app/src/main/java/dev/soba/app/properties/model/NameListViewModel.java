package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.edit.DeclarePorts;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.RemovePorts;
import dev.soba.core.edit.RenamePorts;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Component;
import dev.soba.core.project.NameLists;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A list of names from which ports follow. Renaming one takes its wires along, and removing one removes them. */
public abstract class NameListViewModel {
    private final Subject subject;

    private NameListViewModel(Subject subject) {
        this.subject = subject;
    }

    public static NameListViewModel of(PortViewModel list) {
        return list.port().type().kind() == ValueKind.STRING_LIST ? new CommaList(list) : new LabelList(list);
    }

    static NameListViewModel ofDeclaredPorts(Subject subject, Plug plug) {
        return new DeclaredPorts(subject, plug);
    }

    public final List<String> names() {
        return entries().stream()
                .map(this::nameOf)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    public final void add(String typed) throws InvalidValueException {
        JsonNode entry = newEntry(checked(typed));
        subject.session()
                .apply(write(Stream.concat(entries().stream(), Stream.of(entry)).toList()));
    }

    public final void rename(String name, String typed) throws InvalidValueException {
        if (typed.strip().equals(name)) {
            return;
        }
        String newName = checked(typed);
        UnaryOperator<JsonNode> change = entry -> nameOf(entry).equals(name) ? renamed(entry, newName) : entry;
        Edit edit = write(entries().stream().map(change).toList());
        subject.session().apply(new RenamePorts(subject.session().catalogue(), edit, name, newName));
    }

    public final void remove(String name) {
        Edit edit = write(
                entries().stream().filter(entry -> !nameOf(entry).equals(name)).toList());
        subject.session().apply(new RemovePorts(subject.session().catalogue(), edit, name));
    }

    String checked(String typed) throws InvalidValueException {
        String name = typed.strip();
        if (name.isEmpty()) {
            throw new InvalidValueException("A name cannot be empty.");
        }
        if (names().contains(name)) {
            throw new InvalidValueException("“%s” is in the list already.".formatted(name));
        }
        return name;
    }

    abstract List<JsonNode> entries();

    abstract String nameOf(JsonNode entry);

    abstract JsonNode newEntry(String name);

    abstract JsonNode renamed(JsonNode entry, String name);

    abstract Edit write(List<JsonNode> entries);

    /** A {@code stringlist}: "a,b". */
    private static final class CommaList extends NameListViewModel {
        private final PortViewModel list;

        CommaList(PortViewModel list) {
            super(list.subject());
            this.list = list;
        }

        @Override
        String checked(String typed) throws InvalidValueException {
            if (typed.contains(",")) {
                throw new InvalidValueException("A name cannot hold a comma.");
            }
            return super.checked(typed);
        }

        @Override
        List<JsonNode> entries() {
            return NameLists.of(list.value()).stream().map(Json::of).toList();
        }

        @Override
        String nameOf(JsonNode entry) {
            return entry.asText();
        }

        @Override
        JsonNode newEntry(String name) {
            return Json.of(name);
        }

        @Override
        JsonNode renamed(JsonNode entry, String name) {
            return Json.of(name);
        }

        @Override
        Edit write(List<JsonNode> entries) {
            String joined =
                    String.join(",", entries.stream().map(JsonNode::asText).toList());
            return list.subject().write(list.port(), Json.of(joined));
        }
    }

    /** Entries that are objects, with the name under one key. Their other keys are kept. */
    private abstract static class ObjectList extends NameListViewModel {
        private final String key;

        ObjectList(Subject subject, String key) {
            super(subject);
            this.key = key;
        }

        @Override
        final String nameOf(JsonNode entry) {
            return entry.path(key).asText("");
        }

        @Override
        final JsonNode renamed(JsonNode entry, String name) {
            return Fields.of(entry).with(key, name).toJson();
        }
    }

    /** A {@code proplist}. */
    private static final class LabelList extends ObjectList {
        private final PortViewModel list;

        LabelList(PortViewModel list) {
            super(list.subject(), "label");
            this.list = list;
        }

        @Override
        List<JsonNode> entries() {
            return list.value().valueStream().toList();
        }

        @Override
        JsonNode newEntry(String name) {
            return renamed(Fields.EMPTY.with("id", Component.newId()).toJson(), name);
        }

        @Override
        Edit write(List<JsonNode> entries) {
            return list.subject().write(list.port(), Json.array(entries));
        }
    }

    /** The ports of Component Inputs or Component Outputs. */
    private static final class DeclaredPorts extends ObjectList {
        private final Subject owner;
        private final Plug plug;

        DeclaredPorts(Subject owner, Plug plug) {
            super(owner, "name");
            this.owner = owner;
            this.plug = plug;
        }

        @Override
        List<JsonNode> entries() {
            return owner.node()
                    .extras()
                    .get("ports")
                    .valueStream()
                    .sorted(Comparator.comparingDouble(DeclaredPorts::indexOf))
                    .toList();
        }

        @Override
        JsonNode newEntry(String name) {
            double last =
                    entries().stream().mapToDouble(DeclaredPorts::indexOf).max().orElse(0);
            return Fields.EMPTY
                    .with("name", name)
                    .with("plug", plug.id())
                    .with("type", ValueKind.ANY.id())
                    .with("index", Json.of(last + 1))
                    .toJson();
        }

        @Override
        Edit write(List<JsonNode> entries) {
            return new DeclarePorts(owner.componentName(), owner.nodeId(), Json.array(entries));
        }

        private static double indexOf(JsonNode entry) {
            return entry.path("index").asDouble();
        }
    }
}
