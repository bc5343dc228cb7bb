package dev.soba.app.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.GraphLayout;
import dev.soba.app.canvas.layout.LayoutBuilder;
import dev.soba.app.canvas.layout.PortFolds;
import dev.soba.app.canvas.layout.TextFit;
import dev.soba.app.product.Product;
import dev.soba.app.product.RepeatedCheck;
import dev.soba.app.session.EditorSession;
import dev.soba.app.templates.Template;
import dev.soba.core.analysis.LocalChange;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.Target;
import dev.soba.core.edit.Edit;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.storage.SobaHome;
import dev.soba.target.compile.LiveCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for any run of edits. */
class EditPropertiesTest {
    private static final TextFit FIT = new TextFit(text -> 6);
    private static final int EDITS = 120;
    private static final int LOCAL_EDITS = 21;

    @TempDir
    Path folder;

    private Product product;
    private EditorSession session;
    private CanvasViewModel canvas;

    @ParameterizedTest
    @CsvSource({"todo,1", "accounts,2", "contact,3", "generated,4", "generated,5"})
    void anyRunOfEditsUndoneGivesBackTheFirstBytes(String sample, long seed) throws IOException {
        RandomEdits edits = open(sample, seed);
        byte[] first = ProjectCodec.encode(session.project());
        IntStream.range(0, EDITS).forEach(step -> edits.makeOne());
        byte[] edited = ProjectCodec.encode(session.project());
        int steps = 0;

        for (; session.stateProperty().getValue().history().nextUndo().isPresent(); steps++) {
            session.undo();
        }
        assertThat(ProjectCodec.encode(session.project())).isEqualTo(first).isNotEqualTo(edited);

        IntStream.range(0, steps).forEach(step -> session.redo());
        assertThat(ProjectCodec.encode(session.project())).isEqualTo(edited);
    }

    @ParameterizedTest
    @CsvSource({"todo,6", "accounts,7", "contact,8", "generated,9"})
    void whatIsWorkedOutFromTheLastVersionIsWhatAFreshStartGives(String sample, long seed) throws IOException {
        RandomEdits edits = open(sample, seed);
        RepeatedCheck check = new RepeatedCheck(product, session.assets());
        LiveCompiler compiler = new LiveCompiler(product.catalogue());
        int local = 0;

        for (int step = 0; step < EDITS || (local < LOCAL_EDITS && step < 3 * EDITS); step++) {
            ProjectPorts before = session.ports();
            edits.makeOne();
            Project project = session.project();
            local += LocalChange.between(before, session.ports())
                            .filter(change -> !change.nodeIds().isEmpty())
                            .isPresent()
                    ? 1
                    : 0;
            String place = "step " + step + ", "
                    + session.stateProperty().getValue().history().nextUndo().map(Edit::label);

            GraphLayout fresh = new LayoutBuilder(
                            session.ports(), session.component().orElseThrow(), FIT, FIT, PortFolds.NONE)
                    .build();
            assertThat(describe(canvas.layout())).as(place).containsExactlyElementsOf(describe(fresh));
            assertThat(check.afterEdit(project, Target.WEB))
                    .as(place)
                    .containsExactlyInAnyOrderElementsOf(
                            Set.copyOf(product.problemsOf(project, session.assets(), Target.WEB)));
            assertThat(compiler.compile(project)
                            .descriptionFrom(new LiveCompiler(product.catalogue()).compile(project)))
                    .as(place)
                    .doesNotContain("{nodes:");
        }
        assertThat(local).as("edits that took the short way").isGreaterThanOrEqualTo(LOCAL_EDITS);
    }

    private RandomEdits open(String sample, long seed) throws IOException {
        product = Product.create(new SobaHome(folder.resolve("home")));
        Path place = folder.resolve("project");
        Project project = LargeProject.of(60);
        if (!sample.equals("generated")) {
            Stream.of(Template.values())
                    .filter(template -> template.id().equals(sample))
                    .findFirst()
                    .orElseThrow()
                    .createIn(place, "Sample");
            project = ProjectCodec.decode(Files.readAllBytes(place.resolve("project.json")));
        }
        session = new EditorSession(product.catalogue(), Files.createDirectories(place), project, false);
        canvas = new CanvasViewModel(session, FIT, FIT);
        canvas.resize(new Dimension2D(1200, 800));
        return new RandomEdits(session, canvas, new Random(seed));
    }

    private static List<List<Object>> describe(GraphLayout layout) {
        Stream<Card> boxes = layout.frames().stream().flatMap(box -> box.card().stream());
        return Stream.of(
                        Stream.concat(layout.cards().stream(), boxes)
                                .map(card -> List.<Object>of(
                                        card.node(),
                                        card.bounds(),
                                        card.rows(),
                                        card.offstage(),
                                        card.face().title(),
                                        card.face().subtitle())),
                        layout.wires().stream()
                                .map(wire -> List.<Object>of(wire.connection(), wire.kind(), wire.curve())),
                        layout.frames().stream().map(box -> List.<Object>of(box.frame(), box.bounds(), box.lines())))
                .flatMap(parts -> parts)
                .toList();
    }
}
