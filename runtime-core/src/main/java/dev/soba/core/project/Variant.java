package dev.soba.core.project;

import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.Optional;

/** A shared look for nodes of one type. Without a name it is the look of all that name no variant. */
public record Variant(Fields fields) implements Styled {
    private static final String STATES_KEY = "stateParamaters"; // The file format spells it so.

    public static Variant of(String typeName, Optional<String> name) {
        return new Variant(Fields.EMPTY.with("typename", typeName).with("parameters", Fields.EMPTY)).withName(name);
    }

    public boolean is(String type, Optional<String> wanted) {
        return typeName().equals(type) && name().equals(wanted);
    }

    public Variant withName(Optional<String> name) {
        return new Variant(fields.with("name", name.map(Json::of).orElse(Json.MISSING)));
    }

    @Override
    public Fields look() {
        return fields.rename(STATES_KEY, "stateParameters").only(LOOK_KEYS);
    }

    public Variant withLook(Fields look) {
        Fields changed = fields;
        for (String key : LOOK_KEYS) {
            changed = changed.with(key.equals("stateParameters") ? STATES_KEY : key, look.get(key));
        }
        return new Variant(changed.with("parameters", look.fields("parameters")));
    }

    public Optional<String> name() {
        return fields.text("name");
    }

    public String typeName() {
        return fields.text("typename").orElse("");
    }

    @Override
    public Fields parameters() {
        return fields.fields("parameters");
    }

    @Override
    public Fields stateParameters() {
        return fields.fields(STATES_KEY);
    }

    @Override
    public Fields breakpointParameters() {
        return fields.fields("breakpointParameters");
    }

    @Override
    public Fields stateBreakpointParameters() {
        return fields.fields("stateBreakpointParameters");
    }
}
