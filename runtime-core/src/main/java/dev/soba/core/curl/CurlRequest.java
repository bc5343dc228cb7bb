package dev.soba.core.curl;

import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers the options of a command, and turns them into parameters. */
final class CurlRequest {
    private static final Pattern BROWSER_HEADER = Pattern.compile(
            "(?i)sec-.*|proxy-.*|accept-(charset|encoding)|connection|content-length|cookie|dnt|expect|host|keep-alive"
                    + "|origin|priority|referer|te|transfer-encoding|upgrade.*|user-agent");
    private static final Pattern SECRET_NAME = Pattern.compile("(?i)authorization|token|secret|password|api[-_]?key");
    private static final Set<String> METHODS = Set.of("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS");
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String JSON = "application/json";
    private static final String CONTENT_TYPE = "Content-Type";

    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> parts = new LinkedHashMap<>();
    private final List<String> data = new ArrayList<>();
    private final List<String> query = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> leftToBrowser = new LinkedHashSet<>();
    private Fields parameters = Fields.EMPTY;
    private String url = "";
    private String method = "";
    private String impliedMethod = "GET";
    private boolean dataIsQuery;
    private boolean sendsFile;

    void apply(CurlOption option) throws CurlException {
        String value = option.value();
        switch (option.name()) {
            case "url" -> address(value);
            case "request" -> method = value.toUpperCase(Locale.ROOT);
            case "head" -> method = "HEAD";
            case "get" -> dataIsQuery = true;
            case "header" -> header(value);
            case "user-agent", "referer", "cookie" -> leftToBrowser.add(option.name());
            case "range" -> headers.put("Range", "bytes=" + value);
            case "data", "data-ascii", "data-binary" -> dataOrFile(value);
            case "data-raw" -> data.add(value);
            case "data-urlencode" -> data.add(encodePair(value));
            case "url-query" -> query.add(encodePair(value));
            case "json" -> {
                headers.putIfAbsent(CONTENT_TYPE, JSON);
                headers.putIfAbsent("Accept", JSON);
                dataOrFile(value);
            }
            case "form", "form-string" -> part(value, option.name().equals("form"));
            case "upload-file" -> file(value, "PUT");
            case "user" -> basic(value);
            case "oauth2-bearer" -> header("Authorization: Bearer " + value);
            case "max-time" -> number("timeout", option, 1000);
            case "retry" -> number("retries", option, 1);
            case "retry-delay" -> number("retryDelay", option, 1000);
            case "insecure", "proxy", "cert", "key", "cacert", "resolve" ->
                notes.add("A browser decides about certificates and proxies itself, so --%s is left out."
                        .formatted(option.name()));
            default -> {} // The rest only steers curl's own output and connection.
        }
    }

    private void address(String value) throws CurlException {
        if (!url.isEmpty()) {
            throw new CurlException(
                    "“%s” looks like a second address. Paste one request, with quotes around values that have spaces."
                            .formatted(value));
        }
        url = value.contains("://") ? value : "http://" + value;
        if (!url.matches("(?is)https?://.+")) {
            throw new CurlException("“%s” is not an http or https address.".formatted(value));
        }
        Matcher login = Pattern.compile("(?<=://)([^/?#]*)@").matcher(url);
        if (login.find() && login.start() == url.indexOf("://") + 3) {
            basic(decode(login.group(1).replace("+", "%2B")).orElse(login.group(1)));
            url = login.replaceFirst("");
        }
    }

    private void header(String line) throws CurlException {
        String[] pair = line.replaceFirst("^([^:]*);$", "$1:").split(":", 2);
        String name = pair[0].strip();
        if (pair.length < 2 || !name.matches("[\\w!#$%&'*+.^`|~-]+")) {
            throw new CurlException("The header “%s” should look like “Name: value”.".formatted(line));
        }
        String value = pair[1].strip();
        if (BROWSER_HEADER.matcher(name).matches()) {
            leftToBrowser.add(name.toLowerCase(Locale.ROOT));
        } else if (name.equalsIgnoreCase("Authorization") && value.matches("(?i)bearer .+")) {
            parameters = parameters.with("authType", "bearer").with("token", value.split(" +", 2)[1]);
        } else if (name.equalsIgnoreCase(CONTENT_TYPE) || name.equalsIgnoreCase("Accept")) {
            headers.put(name, value);
        } else if (!value.isEmpty()) {
            headers.merge(name, value, (first, second) -> first + ", " + second);
        }
    }

    private void basic(String login) {
        String[] pair = login.split(":", 2);
        parameters = parameters
                .with("authType", "basic")
                .with("username", pair[0])
                .with("password", pair.length > 1 ? pair[1] : "");
    }

    private void number(String port, CurlOption option, int factor) throws CurlException {
        if (!option.value().matches("\\d{1,6}(\\.\\d+)?")) {
            throw new CurlException("--%s needs a number, not “%s”.".formatted(option.name(), option.value()));
        }
        parameters = parameters.with(port, Json.of(Math.rint(Double.parseDouble(option.value()) * factor)));
    }

    private void dataOrFile(String value) {
        if (value.startsWith("@")) {
            file(value.substring(1), "POST");
        } else {
            data.add(value);
        }
    }

    private void file(String name, String usualMethod) {
        sendsFile = true;
        impliedMethod = usualMethod;
        askForFile(name, "Body");
    }

    private void askForFile(String name, String port) {
        notes.add("An app cannot read “%s” from disk. Wire the File of an Open File Picker to “%s”."
                .formatted(name, port));
    }

    private void part(String field, boolean mayNameFile) throws CurlException {
        String[] pair = field.split("=", 2);
        if (pair.length < 2 || !isListable(pair[0]) || parts.containsKey(pair[0])) {
            throw new CurlException(
                    "The form field “%s” should look like name=value, with a name of its own.".formatted(field));
        }
        String value = mayNameFile ? pair[1].replaceFirst(";(type|filename)=.*", "") : pair[1];
        if (mayNameFile && value.matches("[@<].*")) {
            askForFile(unquote(value.substring(1)), pair[0]);
            parts.put(pair[0], "");
        } else {
            parts.put(pair[0], mayNameFile ? unquote(value) : value);
        }
    }

    private static String unquote(String value) {
        return value.matches("(?s)\".*\"")
                ? value.substring(1, value.length() - 1).replaceAll("\\\\([\"\\\\])", "$1")
                : value;
    }

    CurlCommand finish() throws CurlException {
        if (url.isEmpty()) {
            throw new CurlException("The command has no address. Copy the whole command.");
        }
        if (dataIsQuery) {
            query.addAll(data);
            data.clear();
        }
        boolean hasBody = addBody();
        addAddress();
        String verb = method.isEmpty() ? impliedMethod : method;
        if (!METHODS.contains(verb)) {
            throw new CurlException("The HTTP Request node cannot send the method “%s”.".formatted(verb));
        }
        if (hasBody && (verb.equals("GET") || verb.equals("HEAD"))) {
            notes.add("A browser sends no body with %s. Choose POST if the server takes it.".formatted(verb));
        }
        parameters = parameters.with("method", verb);
        addList("headerNames", "headers-", headers);
        if (!leftToBrowser.isEmpty()) {
            notes.add("The browser sets these headers itself, so they are left out: %s."
                    .formatted(String.join(", ", leftToBrowser)));
        }
        if (parameters.keys().stream()
                .anyMatch(port -> SECRET_NAME.matcher(port).find())) {
            notes.add(
                    "The command holds a key or password. Anyone who gets the project or opens the app can read it, so wire in a private one instead.");
        }
        return new CurlCommand(parameters, List.copyOf(notes));
    }

    private boolean addBody() throws CurlException {
        if (Stream.of(sendsFile, !parts.isEmpty(), !data.isEmpty())
                        .filter(kind -> kind)
                        .count()
                > 1) {
            throw new CurlException("The command mixes data, form fields and files, but a request has one body.");
        }
        if (sendsFile) {
            parameters = parameters.with("bodyType", "file");
            return true;
        }
        if (parts.isEmpty() && data.isEmpty()) {
            return false;
        }
        impliedMethod = "POST";
        String body = String.join("&", data);
        String type = headers.getOrDefault(CONTENT_TYPE, FORM);
        Optional<Map<String, String>> fields = type.startsWith(FORM) ? pairsOf(body) : Optional.empty();
        if (!parts.isEmpty() || fields.isPresent()) {
            headers.remove(CONTENT_TYPE);
            parameters = parameters.with("bodyType", parts.isEmpty() ? "form" : "multipart");
            addList("fieldNames", "body-", parts.isEmpty() ? fields.orElseThrow() : parts);
        } else {
            headers.put(CONTENT_TYPE, type);
            boolean isJson = headers.remove(CONTENT_TYPE, JSON);
            parameters = parameters.with("bodyType", isJson ? "json" : "text").with("body", body);
        }
        return true;
    }

    /** A query that ports could not give back as it is, such as one with a repeated name, stays in the address. */
    private void addAddress() {
        String[] halves = url.replaceFirst("#.*", "").split("\\?", 2);
        if (halves.length > 1 && !halves[1].isEmpty()) {
            query.add(0, halves[1]);
        }
        String text = String.join("&", query);
        Optional<Map<String, String>> pairs = pairsOf(text);
        parameters = parameters.with("url", text.isEmpty() || pairs.isPresent() ? halves[0] : halves[0] + "?" + text);
        pairs.ifPresent(found -> addList("queryNames", "query-", found));
    }

    private void addList(String list, String prefix, Map<String, String> values) {
        if (!values.isEmpty()) {
            parameters = parameters.with(list, String.join(",", values.keySet()));
            values.forEach((name, value) -> parameters = parameters.with(prefix + name, value));
        }
    }

    private static Optional<Map<String, String>> pairsOf(String encoded) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String entry : encoded.split("&", -1)) {
            List<String> pair = Stream.of(entry.split("=", 2))
                    .flatMap(half -> decode(half).stream())
                    .toList();
            if (pair.size() < 2 || !isListable(pair.get(0)) || pairs.put(pair.get(0), pair.get(1)) != null) {
                return Optional.empty();
            }
        }
        return Optional.of(pairs);
    }

    private static boolean isListable(String name) {
        return name.matches("[^,{\"]+");
    }

    private static Optional<String> decode(String text) {
        try {
            return Optional.of(URLDecoder.decode(text, StandardCharsets.UTF_8));
        } catch (IllegalArgumentException notEncoded) {
            return Optional.empty();
        }
    }

    private static String encodePair(String pair) throws CurlException {
        int split = pair.indexOf('=');
        if (split < 0 && pair.contains("@")) {
            throw new CurlException(
                    "“%s” reads a file from disk, which an app cannot do. Write name=value.".formatted(pair));
        }
        return (split > 0 ? pair.substring(0, split + 1) : "")
                + URLEncoder.encode(pair.substring(split + 1), StandardCharsets.UTF_8);
    }
}
