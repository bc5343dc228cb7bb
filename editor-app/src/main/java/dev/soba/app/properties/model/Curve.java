package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The shape of a transition: a cubic Bézier from 0,0 to 1,1 by its two handles. */
public record Curve(double x1, double y1, double x2, double y2) {
    public enum Preset {
        LINEAR("Linear", 0, 0, 1, 1),
        EASE_IN("Ease In", 0.42, 0, 1, 1),
        EASE_OUT("Ease Out", 0, 0, 0.58, 1),
        EASE_IN_OUT("In and Out", 0.42, 0, 0.58, 1),
        OVERSHOOT("Overshoot", 0.3, 1.4, 0.6, 1);

        private final String label;

        @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
        private final Curve curve;

        Preset(String label, double x1, double y1, double x2, double y2) {
            this.label = label;
            curve = new Curve(x1, y1, x2, y2);
        }

        public String label() {
            return label;
        }

        public Curve curve() {
            return curve;
        }
    }

    /** What a transition is when it is first set. */
    public static final JsonNode USUAL = Preset.EASE_OUT
            .curve()
            .into(Fields.EMPTY
                    .with("dur", Json.of(300))
                    .with("delay", Json.of(0))
                    .toJson());

    public static Curve of(JsonNode transition) {
        JsonNode handles = transition.path("curve");
        return handles.size() == 4
                ? new Curve(
                        handles.path(0).asDouble(),
                        handles.path(1).asDouble(),
                        handles.path(2).asDouble(),
                        handles.path(3).asDouble())
                : Preset.EASE_OUT.curve();
    }

    /** A transition with this shape and the other's times. */
    public JsonNode into(JsonNode transition) {
        List<JsonNode> handles =
                DoubleStream.of(x1, y1, x2, y2).mapToObj(Json::of).toList();
        return Fields.of(transition).with("curve", Json.array(handles)).toJson();
    }

    public Optional<Preset> preset() {
        return Arrays.stream(Preset.values())
                .filter(preset -> preset.curve.equals(this))
                .findFirst();
    }

    /** Time cannot run backwards, so x stays between 0 and 1. */
    public Curve withHandle(boolean first, double x, double y) {
        double across = Math.round(100 * Math.max(0, Math.min(1, x))) / 100.0;
        double up = Math.round(100 * y) / 100.0;
        return first ? new Curve(across, up, x2, y2) : new Curve(x1, y1, across, up);
    }
}
