package dev.soba.app.history;

import atlantafx.base.controls.Calendar;
import dev.soba.app.database.Parts;
import dev.soba.app.history.Looks.Outcome;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.OptionList;
import dev.soba.app.ui.OptionList.Option;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.history.RunStatus;
import dev.soba.core.project.Component;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Chooses the workflow, the status and the time of the runs to list. */
final class FilterBar extends VBox {
    private static final String ALL_WORKFLOWS = "All workflows";
    private static final String ANY_STATUS = "Any status";

    private final ObjectProperty<RunFilter> filter;
    private final Dropdown workflow = dropdown("filter-workflow");
    private final Dropdown status = dropdown("filter-status");
    private final Dropdown period = dropdown("filter-period");

    FilterBar(ObjectProperty<RunFilter> filter, Supplier<Stream<String>> workflows) {
        this.filter = filter;
        getStyleClass().add("filter-bar");
        getChildren().addAll(new HBox(workflow), new HBox(6, status, period));
        workflow.setOnAction(event -> OptionList.showUnder(
                workflow,
                Stream.concat(
                                Stream.of(Option.of(
                                        "",
                                        ALL_WORKFLOWS,
                                        Feather.LAYERS,
                                        () -> filter.set(filter.get().withWorkflow(Optional.empty())))),
                                workflows
                                        .get()
                                        .map(name -> Option.of(
                                                "",
                                                Component.workflowName(name),
                                                Feather.ZAP,
                                                () -> filter.set(filter.get().withWorkflow(Optional.of(name))))))
                        .toList()));
        status.setOnAction(event -> showMenu(
                status,
                Stream.concat(
                                Stream.of(Optional.<RunStatus>empty()),
                                Stream.of(RunStatus.values()).map(Optional::of))
                        .map(each -> Command.of(
                                wordFor(each), () -> filter.set(filter.get().withStatus(each))))));
        period.setOnAction(event -> showMenu(
                period,
                Stream.concat(
                        Period.USUAL.stream()
                                .map(each -> Command.of(
                                        each.title(),
                                        () -> filter.set(filter.get().withPeriod(each)))),
                        Stream.of(Command.of("Choose Days…", this::askForDays)))));
        filter.subscribe(now -> {
            show(
                    workflow,
                    now.workflow().map(Component::workflowName).orElse(ALL_WORKFLOWS),
                    now.workflow().isPresent());
            show(status, wordFor(now.status()), now.status().isPresent());
            show(period, now.period().title(), !now.period().equals(Period.ANY));
        });
    }

    private void askForDays() {
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        Calendar first = new Calendar(today);
        Calendar last = new Calendar(today);
        Sheet sheet = new Sheet("Show the runs of these days", 600)
                .content(Looks.dressed(
                        new HBox(24, Parts.captioned("From", first), Parts.captioned("To", last)), "day-range"))
                .cancellable();
        sheet.primary(
                "Show Runs",
                sheet.closing(
                        () -> filter.set(filter.get().withPeriod(Period.ofDays(first.getValue(), last.getValue())))));
        sheet.show(this);
    }

    private static String wordFor(Optional<RunStatus> status) {
        return status.map(chosen -> Outcome.of(chosen).word).orElse(ANY_STATUS);
    }

    private static void show(Dropdown dropdown, String choice, boolean narrows) {
        dropdown.showChoice(choice, null);
        Widgets.toggleClass(dropdown, "narrowing", narrows);
    }

    private static void showMenu(Node control, Stream<Command> choices) {
        new ContextMenu(choices.map(Command::menuItem).toArray(MenuItem[]::new)).show(control, Side.BOTTOM, 0, 4);
    }

    private static Dropdown dropdown(String id) {
        Dropdown dropdown = new Dropdown();
        dropdown.setId(id);
        dropdown.setPrefWidth(0);
        HBox.setHgrow(dropdown, Priority.ALWAYS);
        return dropdown;
    }
}
