package dev.soba.backend.query;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.schema.GeoPoint;
import java.util.List;
import java.util.function.Predicate;

/** The areas of the earth that a filter can name. */
final class Areas {
    static final String RADIANS = "radians";

    private Areas() {}

    static Predicate<GeoPoint> circle(JsonNode operand) {
        GeoPoint centre = GeoPoint.of(operand);
        double radius = operand.path(RADIANS).asDouble(Math.PI);
        return point -> centre.radiansTo(point) <= radius;
    }

    /** From its south-west corner to its north-east one, which may lie across the date line. */
    static Predicate<GeoPoint> box(JsonNode corners) {
        GeoPoint low = GeoPoint.of(corners.path(0));
        GeoPoint high = GeoPoint.of(corners.path(1));
        return point -> {
            boolean eastOfLow = point.longitude() >= low.longitude();
            boolean westOfHigh = point.longitude() <= high.longitude();
            return point.latitude() >= low.latitude()
                    && point.latitude() <= high.latitude()
                    && (low.longitude() <= high.longitude() ? eastOfLow && westOfHigh : eastOfLow || westOfHigh);
        };
    }

    /** A point is inside if a line from it to the east crosses an odd number of edges. */
    static Predicate<GeoPoint> polygon(JsonNode operand) {
        List<GeoPoint> corners = operand.valueStream().map(GeoPoint::of).toList();
        return point -> {
            boolean inside = false;
            GeoPoint from = corners.get(corners.size() - 1);
            for (GeoPoint to : corners) {
                if ((from.latitude() > point.latitude()) != (to.latitude() > point.latitude())) {
                    double share = (point.latitude() - from.latitude()) / (to.latitude() - from.latitude());
                    inside ^= point.longitude() < from.longitude() + share * (to.longitude() - from.longitude());
                }
                from = to;
            }
            return inside;
        };
    }
}
