package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;

/** How the value of a port is written in a text field. */
public interface Notation {
    /** The text for the port's present value. */
    String text();

    /** What shows while the field is empty. */
    default String placeholder() {
        return "";
    }

    /** The value that a text stands for. A missing node resets the port. */
    JsonNode parse(String text) throws InvalidValueException;
}
