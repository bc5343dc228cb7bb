package dev.soba.backend.workflow.services;

import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.Values;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A request to another server. */
@SuppressWarnings("ArrayRecordComponent") // Bodies are large, so they are not copied, and never compared.
public record WebMessage(String method, String address, Map<String, String> headers, byte[] body) {
    public static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** A list repeats its name, and what has no value is left out. */
    public static Stream<Map.Entry<String, Object>> pairsOf(Map<String, Object> values) {
        return values.entrySet().stream()
                .flatMap(entry -> Values.list(entry.getValue()).orElse(List.of(entry.getValue())).stream()
                        .filter(Values::isSet)
                        .map(part -> Map.entry(entry.getKey(), part)));
    }

    public static String asText(Object value) {
        return Values.isObject(value) || Values.list(value).isPresent()
                ? JsonValues.write(value).toString()
                : Values.text(value);
    }

    public static String formOf(Map<String, Object> values) {
        return pairsOf(values)
                .map(pair -> encoded(pair.getKey()) + "=" + encoded(asText(pair.getValue())))
                .collect(Collectors.joining("&"));
    }

    public static String withQuery(String address, Map<String, Object> values) {
        String page = address.replaceFirst("(?s)#.*", "");
        String query = formOf(values);
        return query.isEmpty() ? page : page + (page.contains("?") ? "&" : "?") + query;
    }

    /** Headers whose names ignore case. */
    public static Map<String, String> headersOf(Map<String, Object> values) {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        pairsOf(values)
                .forEach(pair ->
                        headers.merge(pair.getKey(), asText(pair.getValue()), (first, next) -> first + ", " + next));
        return headers;
    }

    public static byte[] bytesOf(Object value) {
        return Values.opened(value) instanceof byte[] bytes
                ? bytes
                : Values.isSet(value) ? asText(value).getBytes(StandardCharsets.UTF_8) : new byte[0];
    }
}
