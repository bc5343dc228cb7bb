package dev.soba.backend.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.refusal.Reason;

/** A position on the earth, in degrees. */
public record GeoPoint(double latitude, double longitude) {
    private static final String LATITUDE = "latitude";
    private static final String LONGITUDE = "longitude";

    public GeoPoint {
        if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
            throw Reason.INVALID_VALUE.because(
                    "A position needs a latitude from -90 to 90 and a longitude from -180 to 180.");
        }
    }

    public static boolean isOne(JsonNode value) {
        return value.path(LATITUDE).isNumber() && value.path(LONGITUDE).isNumber();
    }

    public static GeoPoint of(JsonNode value) {
        if (!isOne(value)) {
            throw Reason.WRONG_TYPE.because("A position needs the numbers “latitude” and “longitude”.");
        }
        return new GeoPoint(
                value.path(LATITUDE).asDouble(), value.path(LONGITUDE).asDouble());
    }

    /** The shortest way along the surface, as an angle in radians. */
    public double radiansTo(GeoPoint other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double narrowing = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
        return 2 * Math.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
    }

    public ObjectNode toJson() {
        ObjectNode json = Typed.of(ColumnType.GEO_POINT);
        json.set(LATITUDE, StoredValues.number(latitude));
        return json.set(LONGITUDE, StoredValues.number(longitude));
    }
}
