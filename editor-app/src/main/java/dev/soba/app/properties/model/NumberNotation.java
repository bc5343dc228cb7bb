package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number, with a unit if its port has any: "12", "1,5" or "50%".
 *
 * @param spellsUnit whether the text carries any unit but the default one, for a field with no room for a menu
 */
public record NumberNotation(PortViewModel target, boolean spellsUnit) implements Notation {
    private static final Pattern NUMBER = Pattern.compile("([+-]?(?:\\d{1,15}(?:[.,]\\d*)?|[.,]\\d+))\\s*([a-z%]*)");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final String VALUE = "value";
    private static final String UNIT = "unit";
    private static final String FIXED = "isFixed";

    @Override
    public String text() {
        return format(target.own());
    }

    @Override
    public String placeholder() {
        return format(target.inherited());
    }

    @Override
    public JsonNode parse(String text) throws InvalidValueException {
        String typed = text.strip().toLowerCase(Locale.ROOT).replace('−', '-');
        if (typed.isEmpty() || typed.equals("auto")) {
            return Json.MISSING;
        }
        Matcher parts = NUMBER.matcher(typed);
        if (!parts.matches()) {
            throw new InvalidValueException("“%s” is not a number.".formatted(text.strip()));
        }
        String digits = parts.group(1);
        if (THOUSANDS_OR_DECIMALS.matcher(digits).matches()) {
            throw new InvalidValueException(
                    "Write %s or %s.".formatted(digits.replace(",", ""), digits.replace(',', '.')));
        }
        double amount = Double.parseDouble(digits.replace(',', '.'));
        return isOpacity() ? opacity(amount, parts.group(2)) : valueOf(amount, unitNamed(parts.group(2)));
    }

    public List<String> units() {
        return target.port().type().units();
    }

    public String unit() {
        return unitOf(target.value());
    }

    /** A percentage of a size grows and shrinks with the free space, unless it is fixed. */
    public boolean canBeFixed() {
        return target.port().type().kind() == ValueKind.DIMENSION && unit().equals("%");
    }

    public boolean isFixed() {
        return target.value().path(FIXED).asBoolean();
    }

    public void setUnit(String unit) {
        target.set(valueOf(amount(), unit));
    }

    public void setFixed(boolean fixed) {
        target.set(
                Fields.of(valueOf(amount(), unit())).with(FIXED, Json.of(fixed)).toJson());
    }

    /** The present value, some steps up or down. */
    public JsonNode stepped(int steps) {
        boolean isRatio = isOpacity() || portName().endsWith("scale");
        double step = isRatio ? 0.01 : (!units().isEmpty() && List.of("", "em").contains(unit())) ? 0.1 : 1;
        double amount = BigDecimal.valueOf(amount() + steps * step)
                .setScale(6, RoundingMode.HALF_UP)
                .doubleValue();
        return valueOf(isOpacity() ? Math.max(0, Math.min(1, amount)) : amount, unit());
    }

    private JsonNode opacity(double amount, String unit) throws InvalidValueException {
        double share =
                unit.equals("%") ? BigDecimal.valueOf(amount).movePointLeft(2).doubleValue() : amount;
        if (share < 0 || share > 1 || !List.of("", "%").contains(unit)) {
            throw new InvalidValueException("Use 0 to 1, or 0% to 100%.");
        }
        return Json.of(share);
    }

    private String unitNamed(String typed) throws InvalidValueException {
        if (typed.isEmpty()) {
            return spellsUnit ? defaultUnit() : unit();
        }
        if (!units().contains(typed)) {
            List<String> named =
                    units().stream().filter(unit -> !unit.isEmpty()).toList();
            throw new InvalidValueException(
                    named.isEmpty()
                            ? "This number has no unit."
                            : "“%s” is not a unit here. Use %s.".formatted(typed, String.join(", ", named)));
        }
        return typed;
    }

    private JsonNode valueOf(double amount, String unit) {
        return units().isEmpty()
                ? Json.of(amount)
                : Fields.of(target.value())
                        .with(VALUE, Json.of(amount))
                        .with(UNIT, unit)
                        .toJson();
    }

    private String format(JsonNode value) {
        String unit = spellsUnit && !unitOf(value).equals(defaultUnit()) ? unitOf(value) : "";
        return amountOf(value)
                .map(amount -> amount.stripTrailingZeros().toPlainString() + unit)
                .orElseGet(() -> bare(value).asText(""));
    }

    private double amount() {
        return amountOf(target.value()).map(BigDecimal::doubleValue).orElse(0.0);
    }

    /** Older files hold numbers as text, and words such as "Auto". */
    private static Optional<BigDecimal> amountOf(JsonNode value) {
        try {
            return Optional.of(BigDecimal.valueOf(Double.parseDouble(bare(value).asText())));
        } catch (NumberFormatException word) {
            return Optional.empty();
        }
    }

    private static JsonNode bare(JsonNode value) {
        return value.isObject() ? value.path(VALUE) : value;
    }

    private String unitOf(JsonNode value) {
        return value.path(UNIT).asText(defaultUnit());
    }

    private String defaultUnit() {
        return units().isEmpty() ? "" : units().get(0);
    }

    private boolean isOpacity() {
        return portName().endsWith("opacity");
    }

    private String portName() {
        return target.port().name().toLowerCase(Locale.ROOT);
    }
}
