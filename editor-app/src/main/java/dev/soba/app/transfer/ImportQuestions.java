package dev.soba.app.transfer;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.importing.ImportPlan;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.spelling.Conventions;
import dev.soba.backend.spelling.DateOrder;
import dev.soba.backend.spelling.DecimalMark;
import dev.soba.backend.transfer.CellText;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Asks what a file leaves open, with the two meanings of one of its cells as the answers. They stay, to be changed. */
final class ImportQuestions extends VBox {
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH).withZone(ZoneOffset.UTC);

    private final ImportViewModel model;

    ImportQuestions(ImportViewModel model) {
        super(8);
        this.model = model;
    }

    void show(Optional<ImportPlan> plan) {
        getChildren()
                .setAll(plan.stream()
                        .flatMap(ready -> ready.with(Conventions.UNSETTLED).questions().stream()
                                .map(question -> ask(question, ready.conventions())))
                        .toList());
        Widgets.show(this, !getChildren().isEmpty());
    }

    private Node ask(ImportPlan.Question question, Conventions given) {
        String cell = question.cell();
        return question.about() == ColumnType.DATE
                ? ask(
                        question,
                        DateOrder.values(),
                        given.dateOrder(),
                        order -> order.read(cell, ZoneOffset.UTC).map(iso -> DAY.format(Instant.parse(iso.asText()))),
                        order -> model.answer(answers -> answers.with(order)))
                : ask(
                        question,
                        DecimalMark.values(),
                        given.decimalMark(),
                        mark -> mark.read(cell)
                                .map(number -> CellText.write(number)
                                        + (cell.contains(mark == DecimalMark.POINT ? "." : ",")
                                                ? ", with decimals"
                                                : ", a whole number")),
                        mark -> model.answer(answers -> answers.with(mark)));
    }

    private static <T> Node ask(
            ImportPlan.Question question,
            T[] ways,
            Optional<T> answer,
            Function<T, Optional<String>> meaning,
            Consumer<T> onAnswer) {
        ObjectProperty<T> chosen = new SimpleObjectProperty<>();
        answer.ifPresent(chosen::set);
        chosen.subscribe((before, now) -> onAnswer.accept(now));
        HBox line = Parts.line(
                answer.isPresent()
                        ? Widgets.icon(Feather.CHECK, "success")
                        : Widgets.icon(Feather.HELP_CIRCLE, "warning"),
                Widgets.label("What does “%s” in the column “%s” mean?".formatted(question.cell(), question.header())),
                new Spacer(),
                Widgets.segments(
                        List.of(ways),
                        chosen,
                        way -> new ToggleButton(meaning.apply(way).orElse(""))));
        return Widgets.styled(line, "question", answer.isPresent() ? "answered" : "open");
    }
}
