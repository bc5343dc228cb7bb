package dev.soba.app.outside;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.database.Parts;
import dev.soba.app.schema.CappedPane;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.core.outside.AuthMethod;
import dev.soba.core.outside.Environment;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.outside.ServiceKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.PasswordField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Asks for a backend's addresses, keys and settings. */
final class BackendForm {
    private final HubViewModel hub;
    private final BackendFormViewModel model;
    private final KindFacts facts;
    private final VBox access = new VBox(12);
    private final VBox place = new VBox(12);
    private final VBox options = new VBox(12);

    BackendForm(HubViewModel hub, OutsideBackend backend) {
        this.hub = hub;
        model = hub.formFor(backend);
        facts = KindFacts.of(backend.kind());
    }

    /** Asks for the kind first. */
    static void askForNew(HubViewModel hub, Node anchor, Consumer<OutsideBackend> onSaved) {
        Sheet sheet = new Sheet("Connect an outside backend", 600)
                .message("The same record and user nodes work with each of these.");
        List<Node> tiles = new ArrayList<>();
        for (ServiceKind kind : ServiceKind.values()) {
            KindFacts facts = KindFacts.of(kind);
            Button tile = Widgets.button(
                    "",
                    sheet.closing(() -> new BackendForm(hub, OutsideBackend.of("", kind, "")).show(anchor, onSaved)),
                    "kind-tile");
            tile.setId("kind-" + kind.shortName());
            tile.setAccessibleText(kind.label());
            tile.setGraphic(Parts.line(
                    Looks.emblem(facts.icon()),
                    new VBox(2, label(kind.label(), "strong"), label(facts.summary(), "muted", "advice"))));
            tiles.add(tile);
        }
        sheet.content(Looks.dressed(Looks.pairs(tiles))).cancellable().show(anchor);
    }

    void show(Node anchor, Consumer<OutsideBackend> onSaved) {
        model.methodProperty().subscribe(method -> {
            showAccess(method);
            showPlace();
        });
        model.environmentProperty().subscribe((before, now) -> showPlace());
        model.text(Setting.PAGINATION).subscribe(pagination -> fill(options, model.options()));
        Node method = styled(Looks.choice(model.methods(), model.methodProperty(), AuthMethod::label), "auth-method");
        VBox form = styled(
                new VBox(
                        14,
                        Looks.pairs(List.of(
                                Parts.captioned("Name", Looks.field("outside-name", model.text("name"), "")),
                                Parts.captioned("How the app identifies itself", method))),
                        access,
                        styled(
                                new VBox(
                                        Widgets.segments(
                                                List.of(Environment.values()),
                                                model.environmentProperty(),
                                                each -> new ToggleButton(each.label())),
                                        place),
                                "place"),
                        options),
                "backend-form");
        Button better = Widgets.button("Use That Address", model::useBetterUrl, "small", "accent");
        model.betterUrlProperty().subscribe(url -> Widgets.show(better, !url.isEmpty()));
        VBox outcome = new VBox(8);
        model.reportProperty().subscribe(report -> {
            outcome.getChildren().setAll(Looks.report(report), better);
            Widgets.show(outcome, !report.equals(HubViewModel.Report.NONE));
        });
        Sheet sheet = new Sheet(
                        (model.isNew() ? "Connect " : "Edit ") + model.kind().label(), 640)
                .content(Looks.dressed(new VBox(
                        14, new CappedPane(Math.max(220, anchor.getScene().getHeight() - 330), form), outcome)))
                .cancellable();
        ObservableValue<Boolean> isBusy = model.reportProperty().map(HubViewModel.Report::isPending);
        sheet.action("Test Connection", model::test, "plain").disableProperty().bind(isBusy);
        sheet.primary(
                        model.isNew() ? "Add Backend" : "Save",
                        () -> model.save(backend -> {
                            if (form.getScene() != null) {
                                sheet.close();
                                hub.save(backend);
                                onSaved.accept(backend);
                            }
                        }))
                .disableProperty()
                .bind(isBusy);
        sheet.show(anchor);
        form.applyCss();
        place.lookup("#outside-url").requestFocus();
    }

    private void showAccess(AuthMethod method) {
        fill(access, Setting.of(method));
        String advice = switch (method) {
            case NONE -> "The app calls as a visitor, until someone logs in with the Log In node.";
            case OAUTH ->
                "The Log In node starts the flow. Register the app's own address as the redirect URI. No client secret is needed.";
            case USER_TOKEN ->
                "The app sends the token of whoever is logged in there, so this backend must trust those tokens.";
            case PUBLIC_KEY, STATIC_TOKEN, API_KEY -> "";
        };
        if (!advice.isEmpty()) {
            access.getChildren().add(Parts.advice(advice));
            Widgets.show(access, true);
        }
    }

    private void showPlace() {
        Environment environment = model.environmentProperty().get();
        String fallback = environment == Environment.DEVELOPMENT ? "" : "The same as for development";
        place.getChildren()
                .setAll(Parts.captioned(
                        "Address",
                        Looks.field(
                                "outside-url",
                                model.url(environment),
                                fallback.isEmpty() ? facts.example() : fallback)));
        model.keyCaption()
                .ifPresent(
                        caption -> place.getChildren()
                                .add(
                                        Parts.captioned(
                                                caption,
                                                Looks.field("outside-key", model.key(environment), fallback),
                                                Looks.remark(
                                                        Widgets.icon(Feather.EYE, "warning"),
                                                        "This is saved in the project, and is public in every export. Anyone can do what it allows."))));
        place.getChildren().add(adminSecret(environment));
    }

    private Node adminSecret(Environment environment) {
        PasswordField secret = Looks.bound(new PasswordField(), "outside-secret", model.adminSecret(environment), "");
        HBox.setHgrow(secret, Priority.ALWAYS);
        Button forget = Widgets.button("Forget", () -> model.forgetSecret(environment), "small");
        VBox promise = new VBox();
        Runnable describe = () -> {
            boolean isStored = model.storedSecret(environment).isPresent();
            secret.setPromptText(isStored ? "Saved. Type to replace it" : facts.adminSecret());
            Widgets.show(forget, isStored);
        };
        Parts.whileShown(secret, model.url(environment), url -> describe.run());
        Parts.whileShown(secret, model.vaultProperty(), vault -> {
            describe.run();
            promise.getChildren()
                    .setAll(
                            Looks.remark(
                                    vault.isEncrypted()
                                            ? Widgets.icon(Feather.LOCK)
                                            : Widgets.icon(Feather.UNLOCK, "warning"),
                                    "For reading the tables, and for workflows. It never enters the project or an export. "
                                            + (vault.isEncrypted()
                                                    ? "It stays in this computer's keychain."
                                                    : "This computer has no keychain, so it is kept in a file that only you can read, and is not encrypted.")));
        });
        return Parts.captioned("Admin secret (optional)", Parts.line(secret, forget), promise);
    }

    private void fill(VBox box, List<Setting> settings) {
        box.getChildren().clear();
        Widgets.show(box, !settings.isEmpty());
        if (!settings.isEmpty()) {
            box.getChildren()
                    .add(Looks.pairs(settings.stream()
                            .<Node>map(setting -> Parts.captioned(setting.caption(), editorOf(setting)))
                            .toList()));
        }
    }

    private Node editorOf(Setting setting) {
        StringProperty text = model.text(setting.path());
        if (setting.path().equals(Setting.PAGINATION)) {
            return Looks.choice(
                    List.of("", "offset", "page", "cursor"),
                    text,
                    style -> style.isEmpty() || style.equals("none") ? "All records at once" : "By " + style);
        }
        if (setting.path().equals(Setting.FROM)) {
            Map<String, String> names =
                    new LinkedHashMap<>(Map.of(OutsideBackends.OWN, HubViewModel.OWN_NAME + " backend"));
            model.others().forEach(other -> names.put(other.id(), other.name()));
            return Looks.choice(List.copyOf(names.keySet()), text, id -> names.getOrDefault(id, id + " (removed)"));
        }
        return Looks.field("outside-" + setting.path().replace('.', '-'), text, setting.prompt());
    }
}
