package dev.soba.app.rules;

import java.util.Arrays;
import java.util.Optional;

/** How a field is tested. */
public enum Operator {
    EQUAL("equal to", "is"),
    NOT_EQUAL("not equal to", "is not"),
    CONTAINS("contain", "contains"),
    STARTS_WITH("start with", "starts with"),
    ENDS_WITH("end with", "ends with"),
    ONE_OF("one of", "is one of"),
    NONE_OF("none of", "is none of"),
    GREATER("greater than", "is more than", "is after"),
    AT_LEAST("greater than or equal to", "is at least", "is at or after"),
    LESS("less than", "is less than", "is before"),
    AT_MOST("less than or equal to", "is at most", "is at or before"),
    POINTS_TO("points to", "points to"),
    RELATED_TO("related to", "of the record"),
    EXISTS("exist", "has a value"),
    MISSING("not exist", "has no value");

    private final String id;
    private final String words;
    private final String wordsForDates;

    Operator(String id, String words) {
        this(id, words, words);
    }

    Operator(String id, String words, String wordsForDates) {
        this.id = id;
        this.words = words;
        this.wordsForDates = wordsForDates;
    }

    static Optional<Operator> fromId(String id) {
        return Arrays.stream(values())
                .filter(operator -> operator.id.equals(id))
                .findFirst();
    }

    String id() {
        return id;
    }

    String wordsFor(FieldType type) {
        return type == FieldType.DATE ? wordsForDates : words;
    }

    public boolean takesValue() {
        return this != EXISTS && this != MISSING;
    }

    boolean takesList() {
        return this == ONE_OF || this == NONE_OF;
    }
}
