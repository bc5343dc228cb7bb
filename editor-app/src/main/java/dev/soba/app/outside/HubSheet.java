package dev.soba.app.outside;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.outside.Environment;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.outside.ServiceKind;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.kordamp.ikonli.feather.Feather;

/** The backends at the left, and at the right the chosen one with its tables. */
final class HubSheet {
    private final HubViewModel model;
    private final Node anchor;
    private final VBox list = new VBox(2);
    private final VBox heading = new VBox(12);
    private final VBox page = styled(new VBox(), "hub-page");
    private final SchemaBrowser browser;
    private final ObjectProperty<Environment> environment = new SimpleObjectProperty<>(Environment.DEVELOPMENT);
    private String chosen = OutsideBackends.OWN;

    HubSheet(HubViewModel model, Node anchor) {
        this.model = model;
        this.anchor = anchor;
        browser = new SchemaBrowser(model, anchor);
    }

    void show(String id) {
        chosen = id;
        Button add = changing("Add Backend…", () -> BackendForm.askForNew(model, anchor, this::meet));
        add.setGraphic(Widgets.icon(Feather.PLUS));
        ScrollPane rows = Widgets.scrolling(list);
        VBox.setVgrow(rows, Priority.ALWAYS);
        VBox.setVgrow(browser, Priority.ALWAYS);
        HBox.setHgrow(page, Priority.ALWAYS);
        HBox environments =
                Widgets.segments(List.of(Environment.values()), environment, each -> new ToggleButton(each.label()));
        environments.setDisable(model.isReadOnly());
        VBox side = styled(
                new VBox(
                        rows,
                        styled(add, "open-hub"),
                        Parts.captioned("Environment for the preview and exports", environments)),
                "hub-side");
        HBox body = Looks.dressed(styled(new HBox(side, page), "hub"));
        body.setPrefHeight(Math.min(540, anchor.getScene().getHeight() - 190));
        Subscription following = model.backendsProperty()
                .subscribe(backends -> refresh())
                .and(model.reportsProperty().subscribe((before, now) -> refresh()))
                .and(environment.subscribe((before, now) -> model.chooseEnvironment(now)));
        Sheet sheet = new Sheet("Backend hub", 1000).content(body).onClose(following::unsubscribe);
        sheet.action("Done", sheet::close, "plain");
        sheet.show(anchor);
    }

    /** Shows a backend that has just been saved, and reads its tables if it has none yet. */
    void meet(OutsideBackend backend) {
        choose(backend.id());
        if (backend.schema().tables().isEmpty() && canSync(backend)) {
            sync(backend);
        } else {
            model.test(backend.id());
        }
    }

    private static boolean canSync(OutsideBackend backend) {
        return backend.kind() != ServiceKind.REST || backend.options().has("schema");
    }

    private void choose(String id) {
        chosen = id;
        refresh();
    }

    private void refresh() {
        environment.set(model.backends().environment());
        Optional<OutsideBackend> backend = model.backends().chosenBy(chosen);
        if (backend.isEmpty()) {
            chosen = OutsideBackends.OWN;
        }
        list.getChildren().setAll(Looks.backendRows(model, chosen, this::choose));
        backend.ifPresentOrElse(this::showOutside, this::showOwn);
    }

    private void showOwn() {
        VBox about = Widgets.emptyState(
                Feather.DATABASE,
                "One graph, any backend",
                "Record and user nodes call the active backend, unless they name another. Add your Directus, Supabase or other service, and switch to it without rewiring.");
        VBox.setVgrow(about, Priority.ALWAYS);
        page.getChildren()
                .setAll(title(HubViewModel.OWN_NAME, "Started, filled and backed up in the Backend panel"), about);
    }

    private void showOutside(OutsideBackend backend) {
        String id = backend.id();
        Button test = Widgets.button("Test Connection", () -> model.test(id), "small");
        Button sync = changing("Sync Tables", () -> sync(backend));
        test.setDisable(model.reportOf(id).isPending());
        sync.setDisable(model.isReadOnly() || model.reportOf(id).isPending());
        Widgets.show(sync, canSync(backend));
        OutsideBackend stored = model.backends().find(id).orElseThrow();
        heading.getChildren()
                .setAll(
                        title(backend.name(), Looks.kindOf(backend) + " at " + backend.url()),
                        Parts.line(
                                test,
                                sync,
                                new Spacer(),
                                changing("Edit…", () -> new BackendForm(model, stored).show(anchor, this::meet)),
                                changing("Remove…", () -> Reviews.removal(model, stored, anchor))),
                        Looks.report(model.reportOf(id)));
        if (!backend.hasAddressFor(environment.get())) {
            heading.getChildren()
                    .add(
                            1,
                            Looks.remark(
                                    Widgets.severityIcon(Severity.WARNING),
                                    "It has no address for %s, so that for development is used. Add one under Edit."
                                            .formatted(environment.get().id())));
        }
        browser.show(backend, canSync(backend));
        if (!page.getChildren().contains(browser)) {
            page.getChildren().setAll(heading, browser);
        }
    }

    private Node title(String name, String caption) {
        String id = chosen;
        VBox words = new VBox(3, Looks.name(name, "heading"), Looks.name(caption, "muted", "advice"));
        words.setMinWidth(0);
        return Parts.line(
                words,
                new Spacer(),
                id.equals(model.activeId())
                        ? Looks.badge("Active", "active")
                        : styled(
                                changing(
                                        "Make Active",
                                        () -> model.activate(
                                                id, proposal -> Reviews.activation(name, proposal, anchor))),
                                "accent"));
    }

    private void sync(OutsideBackend backend) {
        model.sync(backend.id(), proposal -> Reviews.sync(backend.name(), proposal, anchor));
    }

    private Button changing(String text, Runnable change) {
        Button button = Widgets.button(text, change, "small");
        button.setDisable(model.isReadOnly());
        return button;
    }
}
