package dev.soba.core.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("samples")
@EnabledIfSystemProperty(named = "soba.samples", matches = ".+")
class SampleProjectsTest {
    private static final String UPGRADED = "/version|.*/parameters/(scroll(Behavior|Direction|Enabled)|nativeScroll"
            + "|textAlign[XY]?|justifyContent|alignItems|name|router|payload)";

    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("soba.samples")))) {
            return files.filter(file -> file.endsWith("project.json")).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void savingChangesNothingButWhatIsUpgraded(Path sample) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        byte[] saved = ProjectCodec.encode(ProjectCodec.decode(Files.readAllBytes(sample)));
        JsonNode before = mapper.readTree(sample.toFile());
        JsonNode after = mapper.readTree(saved);
        List<String> differences = new ArrayList<>();

        compare(before, after, "", differences);

        // An Event Sender's payload is made from its ports.
        assertThat(differences)
                .allMatch(path -> path.matches(UPGRADED)
                        || differences.contains(path.replaceFirst("/ports$", "") + "/parameters/payload"));
        assertThat(ProjectCodec.encode(ProjectCodec.decode(saved))).isEqualTo(saved);
    }

    private static void compare(JsonNode before, JsonNode after, String path, List<String> differences) {
        if (before.isObject() && after.isObject()) {
            Set<String> keys = new HashSet<>();
            Stream.of(before, after).forEach(side -> side.fieldNames().forEachRemaining(keys::add));
            keys.forEach(key -> compare(before.path(key), after.path(key), path + "/" + key, differences));
        } else if (before.isArray() && after.isArray() && before.size() == after.size()) {
            for (int index = 0; index < before.size(); index++) {
                JsonNode item = before.get(index);
                JsonNode match = path.equals("/components") ? named(after, item.path("name")) : after.get(index);
                compare(item, match, path + "/" + index, differences);
            }
        } else if (!before.equals(after)) {
            differences.add(path);
        }
    }

    private static JsonNode named(JsonNode components, JsonNode name) {
        return components
                .valueStream()
                .filter(component -> component.path("name").equals(name))
                .findFirst()
                .orElseThrow();
    }
}
