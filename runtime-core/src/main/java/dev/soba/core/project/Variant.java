package dev.soba.core.project;

import dev.soba.core.json.Fields;
import java.util.Optional;

/** A shared look for nodes of one type. Without a name it is the look of all that name no variant. */
public record Variant(Fields fields) implements Styled {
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
        return fields.fields("stateParamaters"); // The file format spells it so.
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
