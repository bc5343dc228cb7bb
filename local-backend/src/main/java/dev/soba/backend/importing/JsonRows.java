package dev.soba.backend.importing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Times;
import dev.soba.backend.schema.Typed;
import dev.soba.backend.store.Load;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The records of a JSON file: an array of objects, such an array within an object, or one object a line. */
final class JsonRows implements RowSource {
    private static final int DEEPEST = 200;
    private static final Pattern START = Pattern.compile("\\s*(//.*\\s*)*(\\[\\s*[{\\]]|\\{\\s*[\"}])");
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Set<String> LIST_NAMES = Set.of("results", "records", "data", "items", "rows");
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .build());

    private final TextFile file;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private Optional<String> listName = Optional.empty();

    JsonRows(TextFile file) {
        this.file = file;
    }

    static boolean fits(TextFile file) throws IOException {
        try (Reader text = file.open(Progress.UNHEARD)) {
            CharBuffer start = CharBuffer.allocate(1024);
            text.read(start);
            return START.matcher(start.flip()).lookingAt()
                    || file.path().toString().toLowerCase(Locale.ROOT).endsWith(".json");
        }
    }

    @Override
    public List<String> headers() {
        return List.copyOf(columns.keySet());
    }

    @Override
    public boolean isExport() {
        return columns.containsKey(Managed.ID);
    }

    @Override
    public boolean isTyped() {
        return true;
    }

    @Override
    public List<String> remarks() {
        return listName.map("The records are those under “%s”."::formatted).stream()
                .toList();
    }

    @Override
    public void forEach(Progress progress, Consumer<Load.Row> action) throws IOException {
        try {
            listName = findList();
            try (JsonParser json = JSON.createParser(file.open(progress))) {
                json.nextToken();
                if (listName.isPresent()) {
                    while (!listName.get().equals(json.nextFieldName())) {
                        json.nextToken();
                        json.skipChildren();
                    }
                    json.nextToken();
                }
                readRecords(json, action);
            }
        } catch (JsonProcessingException malformed) {
            throw refusalFor(malformed);
        }
    }

    private void readRecords(JsonParser json, Consumer<Load.Row> action) throws IOException {
        boolean inArray = json.isExpectedStartArrayToken();
        JsonToken token = inArray ? json.nextToken() : json.currentToken();
        for (long row = 1; token != null && token != JsonToken.END_ARRAY; row++, token = json.nextToken()) {
            if (token != JsonToken.START_OBJECT) {
                throw Reason.INVALID_REQUEST.because("Row %d, in line %d, is not an object such as {\"name\": \"Ada\"}."
                        .formatted(row, json.currentLocation().getLineNr()));
            }
            action.accept(new Load.Row(row, valuesOf(JSON.readTree(json))));
        }
        if (inArray && listName.isEmpty() && json.nextToken() != null) {
            throw Reason.INVALID_REQUEST.because("Line %d: something follows the end of the array."
                    .formatted(json.currentLocation().getLineNr()));
        }
    }

    /** The member that holds the records, if the file is a single object around them. */
    private Optional<String> findList() throws IOException {
        try (JsonParser json = JSON.createParser(file.open(Progress.UNHEARD))) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return Optional.empty();
            }
            List<String> names = new ArrayList<>();
            List<String> lists = new ArrayList<>();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                names.add(name);
                if (json.nextToken() == JsonToken.START_ARRAY) {
                    lists.add(name);
                }
                json.skipChildren();
            }
            return json.nextToken() != null
                    ? Optional.empty()
                    : lists.stream()
                            .filter(name -> names.size() == 1 || LIST_NAMES.contains(name))
                            .findFirst();
        }
    }

    private List<JsonNode> valuesOf(JsonNode record) {
        List<JsonNode> values = new ArrayList<>();

        record.forEachEntry((name, value) -> {
            int column = columns.computeIfAbsent(name, unseen -> columns.size());
            while (values.size() <= column) {
                values.add(MissingNode.getInstance());
            }
            values.set(
                    column,
                    value.isTextual() && record.has(Managed.ID) && isStoredDate(value.asText())
                            ? Typed.date(value.asText())
                            : value);
        });
        return values;
    }

    private static boolean isStoredDate(String text) {
        return DAY.matcher(text).lookingAt()
                && Times.parse(text)
                        .filter(time -> Times.format(time).equals(text))
                        .isPresent();
    }

    private static RefusedException refusalFor(JsonProcessingException malformed) {
        JsonLocation place = malformed.getLocation();
        String cause = malformed
                .getOriginalMessage()
                .replaceAll("(?s) ?\\((start marker|for \\w+ starting).*|, from `[^`]*`|: enable `.*", "");
        RefusedException refusal = Reason.INVALID_REQUEST.because("The JSON is not valid. " + cause);
        return place == null
                ? refusal
                : refusal.at("Line %d, column %d".formatted(place.getLineNr(), place.getColumnNr()));
    }
}
