package dev.soba.core.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Changes inside the parameters of record nodes. */
final class Parameters {
    static final List<String> CLASS_PORTS = List.of("collectionName", "$ndlCollectionName");
    static final String RELATED_TABLE = "relatedTo";

    private Parameters() {}

    static Fields replaced(Fields fields, String key, String from, String to) {
        return fields.text(key).equals(Optional.of(from)) ? fields.with(key, to) : fields;
    }

    /** Changes each object of a list. */
    static Fields withEach(Fields fields, String key, UnaryOperator<Fields> change) {
        JsonNode list = fields.get(key);
        return list.isArray()
                ? fields.with(
                        key,
                        Json.array(list.valueStream()
                                .map(item -> item.isObject()
                                        ? change.apply(Fields.of(item)).toJson()
                                        : item)
                                .toList()))
                : fields;
    }

    /** Changes the rules of a node's filter, at every depth. */
    static Fields withFilterRules(Fields parameters, UnaryOperator<Fields> change) {
        return parameters.update("visualFilter", filter -> withRules(filter, change));
    }

    private static Fields withRules(Fields rule, UnaryOperator<Fields> change) {
        return withEach(change.apply(rule), "rules", inner -> withRules(inner, change));
    }
}
