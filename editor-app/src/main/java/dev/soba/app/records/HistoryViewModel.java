package dev.soba.app.records;

import dev.soba.app.database.Errands;
import dev.soba.app.ui.Background;
import dev.soba.backend.records.Records;
import dev.soba.backend.records.Reversal;
import dev.soba.backend.records.Write;
import dev.soba.backend.schema.Table;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Carries out the user's changes one after the other, and undoes and redoes them. */
final class HistoryViewModel {
    private static final int MOST_STEPS = 100;

    private final Records records;
    private final Background background;
    private final PageViewModel page;
    private final ObservableList<Step> done = FXCollections.observableArrayList();
    private final ObservableList<Step> undone = FXCollections.observableArrayList();
    private final ObjectProperty<Notice> notice = new SimpleObjectProperty<>(Notice.NONE);
    private final Deque<Runnable> queue = new ArrayDeque<>();

    /** What the user did, in words that can follow “Undo”. */
    private record Step(String name, Reversal reversal) {}

    HistoryViewModel(Records records, Background background, PageViewModel page) {
        this.records = records;
        this.background = background;
        this.page = page;
        page.shownProperty().subscribe((before, now) -> {
            if (!keepsFields(before.table(), now.table())) {
                done.clear();
                undone.clear();
            }
        });
    }

    private static boolean keepsFields(Table before, Table now) {
        return before.columns().stream()
                .allMatch(old -> now.column(old.name()).filter(old::holdsSameAs).isPresent());
    }

    ObservableValue<Notice> noticeProperty() {
        return notice;
    }

    void report(String text) {
        notice.set(new Notice(text, false));
    }

    void refuse(String reason) {
        notice.set(new Notice(reason, true));
    }

    /** The name of the step that undo would take back. */
    ObservableValue<Optional<String>> nextUndoProperty() {
        return nameOfLast(done);
    }

    ObservableValue<Optional<String>> nextRedoProperty() {
        return nameOfLast(undone);
    }

    private static ObservableValue<Optional<String>> nameOfLast(ObservableList<Step> steps) {
        return Bindings.createObjectBinding(
                () -> steps.isEmpty()
                        ? Optional.empty()
                        : Optional.of(steps.get(steps.size() - 1).name()),
                steps);
    }

    /** Works out the writes in the background, and saves all of them as one step or none. */
    void apply(String name, Callable<List<Write>> plan, Consumer<List<Write>> onSaved, Consumer<String> onRefused) {
        enqueue(() -> background.run(
                Errands.explained(() -> {
                    List<Write> writes = plan.call();
                    return Map.entry(writes, records.applyReversibly(writes));
                }),
                saved -> {
                    undone.clear();
                    done.add(new Step(name, saved.getValue()));
                    done.remove(0, Math.max(0, done.size() - MOST_STEPS));
                    notice.set(Notice.NONE);
                    onSaved.accept(saved.getKey());
                    finish();
                },
                onRefused.andThen(cause -> finish())));
    }

    void undo() {
        enqueue(() -> reverse(done, undone, "Undid the %s.", "The %s cannot be undone. %s"));
    }

    void redo() {
        enqueue(() -> reverse(undone, done, "Redid the %s.", "The %s cannot be redone. %s"));
    }

    private void reverse(List<Step> from, List<Step> to, String success, String failure) {
        if (from.isEmpty()) {
            finish();
            return;
        }
        Step step = from.get(from.size() - 1);
        background.run(
                Errands.explained(() -> records.reverse(step.reversal())),
                opposite -> {
                    from.remove(step);
                    to.add(new Step(step.name(), opposite));
                    report(success.formatted(step.name()));
                    page.refresh();
                    finish();
                },
                cause -> {
                    refuse(failure.formatted(step.name(), cause));
                    finish();
                });
    }

    /** An undo right after an edit must wait for that edit, or it would take back the one before. */
    private void enqueue(Runnable task) {
        queue.add(task);
        if (queue.size() == 1) {
            task.run();
        }
    }

    private void finish() {
        queue.remove();
        if (!queue.isEmpty()) {
            queue.element().run();
        }
    }
}
