package dev.soba.core.engine.nodes;

import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.values.Models;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Nodes that make text. */
public final class Texts {
    static final Map<String, Function<Place, RunningNode>> ALL = Map.of(
            "String Format",
            Format::new,
            "Boolean To String",
            BooleanToString::new,
            "Date To String",
            DateToString::new,
            "String Mapper",
            Mapper::new,
            "Substring",
            Substring::new,
            "Unique Id",
            UniqueId::new,
            "Cloud File",
            CloudFile::new);
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private Texts() {}

    /** Replaces each {@code {name}}. */
    public static String filled(String template, UnaryOperator<String> textFor) {
        return PLACEHOLDER
                .matcher(template)
                .replaceAll(match -> Matcher.quoteReplacement(textFor.apply(match.group(1))));
    }

    private static final class Format extends Computed {
        Format(Place place) {
            super(place);
        }

        @Override
        protected void act() {
            send(
                    "formatted",
                    filled(text("format"), name -> input(name) == Nothing.UNDEFINED ? "" : Values.text(input(name))));
        }
    }

    private static final class BooleanToString extends Computed {
        private Object selector = Nothing.UNDEFINED;

        BooleanToString(Place place) {
            super(place);
            startWith("currentValue", "");
        }

        @Override
        protected void act() {
            Object chosen = input(flag("input") ? "trueString" : "falseString");
            sendChange("currentValue", chosen == Nothing.UNDEFINED ? "" : chosen);
            Object given = prefixed("input").getOrDefault("", Nothing.UNDEFINED);
            if (!Values.same(given, selector)) {
                pulse("inputChanged");
            }
            selector = given;
        }
    }

    /** Shows the time in UTC, so that a workflow gives the same on every server. */
    private static final class DateToString extends Computed {
        private static final Map<String, String> PARTS = Map.of(
                "year",
                "u",
                "yearShort",
                "uu",
                "month",
                "MM",
                "monthShort",
                "MMM",
                "date",
                "dd",
                "hours",
                "HH",
                "minutes",
                "mm",
                "seconds",
                "ss");

        DateToString(Place place) {
            super(place);
        }

        @Override
        protected void act() {
            if (input("input") == Nothing.UNDEFINED) {
                return;
            }
            Optional<ZonedDateTime> time = Values.time(input("input")).map(instant -> instant.atZone(ZoneOffset.UTC));
            send(
                    "currentValue",
                    time.map(valid -> filled(
                                    text("formatString"),
                                    part -> Optional.ofNullable(PARTS.get(part))
                                            .map(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.US)
                                                    .format(valid))
                                            .orElse("{" + part + "}")))
                            .orElse(""));
            if (time.isEmpty()) {
                pulse("onError");
            }
            pulse("inputChanged");
        }
    }

    private static final class Mapper extends Computed {
        Mapper(Place place) {
            super(place);
        }

        @Override
        protected void act() {
            String wanted = Values.text(input("inputString"));
            send(
                    "mappedString",
                    prefixed("input ").entrySet().stream()
                            .filter(known -> Values.text(known.getValue()).equals(wanted))
                            .map(Map.Entry::getKey)
                            .min(Comparator.comparing(Integer::valueOf))
                            .map(index -> Values.isSet(input("output " + index)) ? input("output " + index) : "")
                            .orElseGet(() -> input("defaultMapping")));
        }
    }

    private static final class Substring extends Computed {
        Substring(Place place) {
            super(place);
            startWith("result", "");
        }

        @Override
        protected void act() {
            String text = text("string");
            int start = placeIn(text, number("start"));
            int end = input("end") == Nothing.UNDEFINED || number("end") == -1
                    ? text.length()
                    : placeIn(text, number("end"));
            send("result", text.substring(start, Math.max(start, end)));
        }

        private static int placeIn(String text, double place) {
            return (int) place < 0 ? Math.max(0, text.length() + (int) place) : Math.min(text.length(), (int) place);
        }
    }

    private static final class UniqueId extends RunningNode {
        UniqueId(Place place) {
            super(place);
            startWith("guid", Models.freshId());
        }

        @Override
        protected void trigger(String port) {
            send("guid", Models.freshId());
        }
    }

    private static final class CloudFile extends RunningNode {
        CloudFile(Place place) {
            super(place);
        }

        /** A backend puts a random stem in front of the name that the file had. */
        @Override
        protected void receive(String port, Object file) {
            if (Values.isObject(file)) {
                send("url", Values.member(file, "url"));
                send("name", Values.text(Values.member(file, "name")).replaceFirst("^[\\da-f-]{16,}_", ""));
            }
        }
    }
}
