package dev.soba.core.catalogue;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Turns the names in files into names for people. */
final class Labels {
    private Labels() {}

    /** Both "marginLeft" and "margin-left" give "Margin Left". */
    static String of(String name) {
        return Arrays.stream(name.split("[-_ ]|(?<=[a-z])(?=[A-Z])"))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining(" "));
    }
}
