package dev.soba.core.project;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;

/** Reads the two ways in which a parameter stores a list of names. */
public final class NameLists {
    private NameLists() {}

    /** The names of a {@code stringlist} ("a,b") or the labels of a {@code proplist}, without repeats. */
    public static List<String> of(JsonNode value) {
        return (value.isTextual()
                        ? Arrays.stream(value.asText().split(","))
                        : value.valueStream().map(entry -> entry.path("label").asText()))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
