package dev.soba.app.export;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.export.ExportViewModel.Packaging;
import dev.soba.app.product.Product;
import dev.soba.app.projectsettings.TargetForm;
import dev.soba.app.properties.FormPanel;
import dev.soba.app.server.ExportTarget;
import dev.soba.app.session.EditorSession;
import dev.soba.app.settings.Settings;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Opener;
import dev.soba.app.ui.PathField;
import dev.soba.app.ui.PermissionList;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.TargetLooks;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.data.BackendData;
import dev.soba.core.catalogue.Target;
import dev.soba.core.json.Json;
import dev.soba.core.outside.Environment;
import dev.soba.extension.Browser;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Asks what to export and where, and then says how to load and publish the result. */
public final class ExportSheet {
    private static final String LOCATION_KEY = "exportFolder";
    private static final double WIDTH = 540;
    private static final double FORM_WIDTH = 320;
    private static final double ROOM_AROUND = 190;
    private static final double CARDS_HEIGHT = 110;

    private final ExportViewModel model;
    private final Settings settings;
    private final Node anchor;
    private final Sheet sheet = new Sheet("Export", WIDTH + FORM_WIDTH);
    private final FormPanel form;
    private final Runnable rememberAddress;
    private final PathField location = PathField.ofFolder("Export into");
    private final Label failure = paragraph("", "error-text");

    public ExportSheet(
            Product product,
            EditorSession session,
            Target previewed,
            Background background,
            Supplier<Optional<BackendData>> running,
            Node anchor) {
        this.anchor = anchor;
        model = new ExportViewModel(product, session, previewed, background, running);
        settings = new Settings(product.home());
        Path beside = Objects.requireNonNullElse(session.folder().getParent(), session.folder());
        location.setText(settings.get(LOCATION_KEY).asText(beside.toString()));
        String addressKey = "server " + session.folder();
        model.deployedUrlProperty().set(settings.get(addressKey).asText(""));
        rememberAddress = () -> settings.update(
                addressKey,
                old -> model.deployedUrlProperty().get().isBlank()
                        ? old
                        : Json.of(model.deployedUrlProperty().get()));
        form = styled(new FormPanel(session, background), "export-form");
        Supplier<TargetForm> chosen =
                () -> TargetForm.of(model.targetProperty().getValue().app(), session, form);
        form.show(
                "Change Setting",
                () -> List.of(model.targetProperty().getValue(), chosen.get().shape()),
                values -> chosen.get().sections(values));
        model.targetProperty().subscribe((before, after) -> form.refresh());
    }

    public void show() {
        Node browsers = labelled(
                "Browser",
                Widgets.segments(
                        List.of(Browser.values()),
                        model.browserProperty(),
                        browser -> new ToggleButton(browser == Browser.CHROME ? "Chrome" : "Firefox")));
        Node format = labelled(
                "Format",
                Widgets.segments(
                        List.of(Packaging.values()),
                        model.packagingProperty(),
                        kind -> new ToggleButton(kind == Packaging.ZIP ? "Zip file" : "Folder")));
        Label output = label("", "caption");
        output.textProperty().bind(model.outputNameProperty().map(name -> "Creates " + name));
        Widgets.show(failure, false);
        Node review = Widgets.scrolling(new ReviewView(model, sheet::close));
        VBox choices = new VBox(
                18,
                new HBox(24, format, browsers),
                labelled("Save in", new VBox(6, location, output, failure)),
                backendSwitches(),
                environmentField(),
                backendField(),
                review);
        VBox.setVgrow(review, Priority.ALWAYS);
        HBox.setHgrow(choices, Priority.ALWAYS);
        choices.setPrefWidth(0);
        Node serverForm = new ServerForm(model);
        HBox columns = new HBox(22, choices, form, serverForm);
        model.targetProperty().subscribe(target -> {
            Widgets.show(browsers, target == ExportTarget.EXTENSION);
            Widgets.show(form, target != ExportTarget.SERVER);
            Widgets.show(serverForm, target == ExportTarget.SERVER);
        });
        columns.setPrefHeight(Math.min(500, anchor.getScene().getHeight() - ROOM_AROUND - CARDS_HEIGHT));
        sheet.content(Steps.body(targetCards(), columns)).cancellable().onClose(() -> {
            rememberAddress.run();
            model.close();
        });
        Button export = sheet.primary("Export", this::export);
        export.setId("confirm-export");
        export.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> model.busyProperty().getValue()
                                || model.reviewProperty().getValue().blocks(),
                        model.busyProperty(),
                        model.reviewProperty()));
        sheet.show(anchor);
        export.requestFocus();
    }

    private static Node labelled(String name, Node control) {
        return new VBox(6, label(name, "muted"), control);
    }

    private Node backendSwitches() {
        CheckBox backend = new CheckBox("Include the backend, so that the app needs no server");
        backend.setId("export-with-backend");
        backend.selectedProperty().bindBidirectional(model.withBackendProperty());
        CheckBox data = new CheckBox("Start with the local backend's records, users and files");
        data.setId("export-with-data");
        data.selectedProperty().bindBidirectional(model.withDataProperty());
        VBox switches = new VBox(10, backend, data);
        Runnable follow = () -> {
            Widgets.show(backend, model.targetProperty().getValue() == ExportTarget.ELECTRON);
            Widgets.show(data, model.carriesBackend());
            Widgets.show(switches, backend.isVisible() || data.isVisible());
        };
        model.targetProperty().subscribe(target -> follow.run());
        model.withBackendProperty().subscribe(wanted -> follow.run());
        return switches;
    }

    private Node environmentField() {
        Node field = labelled(
                "Environment",
                Widgets.segments(
                        List.of(Environment.values()),
                        model.environmentProperty(),
                        environment -> new ToggleButton(environment.label())));
        model.reviewProperty().subscribe(review -> Widgets.show(field, review.callsOutside()));
        return field;
    }

    /** Shown only for an app that calls the project's own backend. */
    private Node backendField() {
        TextField address = new TextField();
        address.setId("export-backend");
        address.setPromptText(model.projectsBackend());
        model.backendUrlProperty().bind(address.textProperty());
        Node field = labelled("Backend address", address);
        model.reviewProperty()
                .subscribe(review -> Widgets.show(
                        field,
                        !model.carriesBackend()
                                && (review.callsOwnBackend()
                                        || address.isFocused()
                                        || !address.getText().isEmpty())));
        return field;
    }

    private Node targetCards() {
        HBox cards = Widgets.segments(List.of(ExportTarget.values()), model.targetProperty(), ExportSheet::card);
        cards.getStyleClass().setAll("target-cards");
        cards.setMaxWidth(Double.MAX_VALUE);
        return cards;
    }

    private static ToggleButton card(ExportTarget target) {
        TargetLooks looks = Exported.looksOf(target);
        ToggleButton card = new ToggleButton();
        card.setId("export-" + target.id());
        card.setAccessibleText(looks.fullName());
        card.setGraphic(new VBox(
                4, Widgets.icon(looks.icon()), label(looks.fullName(), "strong"), label(looks.description(), "muted")));
        card.setPrefWidth(0);
        card.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(card, Priority.ALWAYS);
        return card;
    }

    private void export() {
        location.path()
                .ifPresentOrElse(
                        folder -> model.export(folder, this::showResult, this::showFailure),
                        () -> showFailure("Choose a folder to save in."));
    }

    private void showFailure(String cause) {
        failure.setText(cause);
        Widgets.show(failure, true);
    }

    private void showResult(Exported result) {
        sheet.close();
        Path folder = Objects.requireNonNull(result.output().getParent());
        settings.update(LOCATION_KEY, old -> Json.of(folder.toString()));
        VBox body = Steps.body(Steps.written(result.output()), Steps.numbered(result.steps()));
        result.backendNote().map(ReviewView::note).ifPresent(body.getChildren()::add);
        if (result.isExtension()) {
            body.getChildren().add(checklist(result));
        }
        body.setPrefWidth(WIDTH);
        ScrollPane scroller = Widgets.scrolling(body);
        scroller.prefViewportHeightProperty().bind(body.heightProperty().add(2));
        scroller.setMaxHeight(anchor.getScene().getHeight() - ROOM_AROUND);
        Sheet done = new Sheet(result.headline(), WIDTH + 60).content(scroller);
        done.action("Show Files", () -> Opener.showFolder(anchor, result.isZip() ? folder : result.output()), "plain");
        done.primary("Done", done::close);
        done.show(anchor);
    }

    private static Node checklist(Exported result) {
        VBox list = styled(new VBox(8, label("For the store, have ready", "strong")), "checklist");
        result.storeChecklist()
                .forEach(item -> list.getChildren()
                        .add(styled(new HBox(Widgets.icon(Feather.SQUARE), paragraph(item, "muted")), "notice")));
        if (!result.permissions().isEmpty()) {
            Button copy = Widgets.button("Copy", () -> Widgets.copyText(result.reasonsAsText()), "fix");
            list.getChildren()
                    .addAll(
                            styled(
                                    new HBox(label("The reason for each permission", "strong"), new Spacer(), copy),
                                    "review-heading"),
                            new PermissionList(result.permissions()));
        }
        return list;
    }
}
