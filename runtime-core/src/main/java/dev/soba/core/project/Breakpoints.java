package dev.soba.core.project;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A project's {@code settings.responsiveBreakpoints}. Whatever is not stored has its default. */
public record Breakpoints(Fields fields) {
    public static final String SETTING = "responsiveBreakpoints";

    private static final Comparator<Breakpoint> WIDEST_FIRST =
            Comparator.comparingInt(Breakpoint::minWidth).reversed();
    private static final List<Breakpoint> STANDARD = adjoining(List.of(
            Breakpoint.of("desktop", "Desktop", 1024),
            Breakpoint.of("tablet", "Tablet", 768),
            Breakpoint.of("phone", "Phone", 320),
            Breakpoint.of("smallPhone", "Small Phone", 0)));

    /** The direction in which a value is handed on to breakpoints that set none. */
    public enum Cascade {
        DESKTOP_FIRST("desktop-first"),
        MOBILE_FIRST("mobile-first");

        private final String stored;

        Cascade(String stored) {
            this.stored = stored;
        }
    }

    public boolean isEnabled() {
        return fields.get("enabled").asBoolean(true);
    }

    public Cascade cascade() {
        return fields.get("cascadeDirection").asText().equals(Cascade.MOBILE_FIRST.stored)
                ? Cascade.MOBILE_FIRST
                : Cascade.DESKTOP_FIRST;
    }

    /** From the widest to the narrowest; never empty. */
    public List<Breakpoint> all() {
        List<Breakpoint> stored = fields.get("breakpoints")
                .valueStream()
                .map(breakpoint -> new Breakpoint(Fields.of(breakpoint)))
                .filter(breakpoint -> !breakpoint.id().isEmpty())
                .sorted(WIDEST_FIRST)
                .toList();
        return stored.isEmpty() ? STANDARD : stored;
    }

    public Optional<Breakpoint> named(String id) {
        return all().stream().filter(breakpoint -> breakpoint.id().equals(id)).findFirst();
    }

    /** The breakpoint whose values are a node's plain parameters. */
    public Breakpoint base() {
        return fields.text("defaultBreakpoint")
                .flatMap(this::named)
                .orElseGet(() -> inCascadeOrder().get(0));
    }

    public Breakpoint at(int width) {
        return all().stream()
                .filter(breakpoint -> breakpoint.covers(width))
                .findFirst()
                .orElseGet(this::base);
    }

    /**
     * The ids of the breakpoints whose values apply at one, from the weakest to that one itself. The plain parameters
     * lie under them all, so the base is never among them.
     */
    public List<String> inheritedAt(String id) {
        List<String> order = inCascadeOrder().stream().map(Breakpoint::id).toList();
        List<String> upToIt = order.subList(0, order.indexOf(id) + 1);
        return upToIt.subList(upToIt.indexOf(base().id()) + 1, upToIt.size());
    }

    public Breakpoints withEnabled(boolean enabled) {
        return new Breakpoints(fields.with("enabled", Json.of(enabled)));
    }

    /** Turns the cascade, and makes the breakpoint at its start the base. */
    public Breakpoints withCascade(Cascade cascade) {
        Breakpoints turned = new Breakpoints(fields.with("cascadeDirection", cascade.stored));
        return new Breakpoints(turned.fields.with(
                "defaultBreakpoint", turned.inCascadeOrder().get(0).id()));
    }

    /** Replaces the list. Each range is made to end where the next wider one starts. */
    public Breakpoints withAll(List<Breakpoint> breakpoints) {
        List<JsonNode> stored = adjoining(breakpoints).stream()
                .map(breakpoint -> breakpoint.fields().toJson())
                .toList();
        return new Breakpoints(fields.with("breakpoints", Json.array(stored)));
    }

    public List<Breakpoint> inCascadeOrder() {
        List<Breakpoint> order = new ArrayList<>(all());
        if (cascade() == Cascade.MOBILE_FIRST) {
            Collections.reverse(order);
        }
        return order;
    }

    private static List<Breakpoint> adjoining(List<Breakpoint> breakpoints) {
        List<Breakpoint> result = new ArrayList<>();
        JsonNode end = Json.MISSING;
        for (Breakpoint breakpoint : breakpoints.stream().sorted(WIDEST_FIRST).toList()) {
            result.add(new Breakpoint(breakpoint.fields().with("maxWidth", end)));
            end = Json.of(breakpoint.minWidth() - 1);
        }
        return List.copyOf(result);
    }
}
