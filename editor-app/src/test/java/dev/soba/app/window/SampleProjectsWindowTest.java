package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.canvas.GraphCanvas;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@Tag("samples")
@EnabledIfSystemProperty(named = "soba.samples", matches = ".+")
class SampleProjectsWindowTest extends WindowDriver {
    @Test
    void everyComponentIsDrawnAndEveryTypeShowsItsProperties() throws IOException {
        List<Path> samples;
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("soba.samples")))) {
            samples =
                    files.filter(file -> file.endsWith("project.json")).sorted().toList();
        }
        assertThat(samples).isNotEmpty();
        Set<String> typesSeen = new HashSet<>();
        for (Path sample : samples) {
            Path copy = Files.createDirectory(projects.resolve("sample-" + samples.indexOf(sample)));
            Files.write(copy.resolve("project.json"), Files.readAllBytes(sample));
            open(copy);
            for (Component component : session().project().components()) {
                onFx(() -> draw(component, typesSeen));
            }
        }
    }

    private Object draw(Component component, Set<String> typesSeen) {
        GraphCanvas canvas = window.workspace().orElseThrow().canvas();
        session().open(component.name());
        for (Node node : component.graph().nodes()) {
            assertThat(canvas.screenPointOf(node.id())).isPresent();
            if (typesSeen.add(node.type())
                    || node.parameters().has("visualFilter")
                    || node.parameters().has("visualSort")) {
                session().selectNodes(Set.of(node.id()));
            }
        }
        assertThat(session().component()).as("Looking changes nothing").contains(component);
        return canvas.snapshot(null, null);
    }
}
