package dev.soba.app.database;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.database.BackendSheet.Page;
import dev.soba.app.database.BackendViewModel.Phase;
import dev.soba.app.database.BackendViewModel.Status;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.core.project.BackendLink;
import dev.soba.core.project.SchemaCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The open project's backend, and below it the others that it could use. */
public final class BackendPanel extends VBox {
    private final ProjectBackendViewModel model;
    private final DataOpener data;
    private final Command migrate;
    private final VBox present = styled(new VBox(), "backend-body");

    public BackendPanel(ProjectBackendViewModel model, DataOpener data, Command migrate) {
        this.migrate = migrate;
        this.data = data;
        this.model = model;
        BackendList list = new BackendList(model.backends(), data, this::attachCommand);
        Node others = Widgets.panelHeader(
                "All backends",
                styled(Widgets.iconButton(Feather.PLUS, "New backend", list::askForNew), "new-backend"));
        ScrollPane content = Widgets.scrolling(new VBox(present, styled(others, "divided"), list));
        setVgrow(content, Priority.ALWAYS);
        Parts.dressed(this).getStyleClass().addAll("panel", "backend-panel");
        getChildren().addAll(Widgets.panelHeader("Backend"), content);
        model.linkProperty().subscribe(link -> show());
        model.statusProperty().subscribe(status -> show());
        model.localProperty()
                .flatMap(local -> local.map(BackendViewModel::entryProperty).orElse(null))
                .subscribe(entry -> show());
    }

    /** Puts a section before all else. */
    public void showFirst(Node section) {
        ((VBox) present.getParent()).getChildren().add(0, section);
    }

    /** Opens the tables and records of the project's local backend. */
    public Command manageData() {
        return Command.of("Manage Data", () -> model.localProperty().getValue().ifPresent(data::open))
                .on("Shortcut+Shift+D")
                .when(model.localProperty().map(Optional::isPresent));
    }

    public void showHistorySettings(Node anchor) {
        model.localProperty().getValue().ifPresent(local -> new BackendSheet(local, Page.HISTORY, data).show(anchor));
    }

    /** The state in one line, for the foot of the window. */
    public Button summary(Runnable onClick) {
        Button summary = Parts.dressed(Widgets.button("", onClick, "quiet", "backend-summary"));
        summary.setFocusTraversable(false);
        Runnable describe = () -> {
            Status status = model.statusProperty().getValue();
            if (model.linkProperty().getValue() instanceof BackendLink.Parse parse) {
                summary.setGraphic(Widgets.icon(Feather.CLOUD));
                summary.setText("Parse server at " + parse.endpoint());
            } else {
                summary.setGraphic(Parts.dot(status));
                summary.setText("Backend "
                        + (status.phase() == Phase.RUNNING
                                ? "at " + status.detail()
                                : status.word().toLowerCase(Locale.ROOT)));
            }
        };
        model.statusProperty().subscribe(status -> describe.run());
        model.linkProperty().subscribe(link -> describe.run());
        return summary;
    }

    private Optional<Command> attachCommand(BackendViewModel backend) {
        return Optional.of(Command.of("Use for This Project", () -> model.attach(backend))
                .when(!model.uses(backend) && !model.isReadOnly()));
    }

    private void show() {
        BackendLink link = model.linkProperty().getValue();
        present.getChildren()
                .setAll(link instanceof BackendLink.Local settings ? local(settings) : parse((BackendLink.Parse) link));
    }

    private List<Node> local(BackendLink.Local settings) {
        Status status = model.statusProperty().getValue();
        Optional<BackendViewModel> backend = model.localProperty().getValue();
        HBox heading = Parts.line(
                new VBox(
                        3,
                        label(backend.map(known -> known.entry().name()).orElse("Local backend"), "strong"),
                        Parts.line(Parts.dot(status), label(status.word(), "muted"))),
                new Spacer());
        backend.map(Parts::startOrStop).ifPresent(heading.getChildren()::add);
        List<Node> parts = new ArrayList<>(List.of(heading));
        if (status.phase() == Phase.FAILED) {
            parts.add(paragraph(status.detail(), "error-text", "advice"));
        } else if (status.phase() == Phase.STOPPED) {
            parts.add(Parts.advice("Start it, and the app's record and user nodes work in the preview."));
        }
        if (backend.isPresent()) {
            Button manage = Widgets.button("Manage Data", manageData()::run, "manage-data");
            manage.setGraphic(Widgets.icon(Feather.GRID));
            parts.add(manage);
        }
        backend.ifPresent(known -> status.contents().ifPresent(contents -> parts.addAll(running(known, contents))));
        Node autoStart = Parts.toggle("Start with this project", settings.autoStart(), model::setAutoStart);
        autoStart.setDisable(model.isReadOnly());
        parts.addAll(List.of(autoStart, changing("Use a Parse Server…", this::askForParse)));
        return parts;
    }

    private List<Node> running(BackendViewModel backend, ContentsViewModel contents) {
        VBox pages = new VBox();
        for (Page page : List.of(Page.OUTBOX, Page.MAIL, Page.ORIGINS, Page.HISTORY, Page.BACKUPS)) {
            Label count = label("", "count");
            Button open =
                    Widgets.button("", () -> new BackendSheet(backend, page, data).show(this), "quiet", "page-link");
            open.setId("backend-" + page.name().toLowerCase(Locale.ROOT));
            open.setAccessibleText(page.title());
            open.setGraphic(Parts.line(
                    Widgets.icon(page.icon()),
                    label(page.title()),
                    new Spacer(),
                    count,
                    Widgets.icon(Feather.CHEVRON_RIGHT)));
            if (page == Page.OUTBOX) {
                Parts.whileShown(
                        count,
                        contents.mailsProperty(),
                        mails -> count.setText(mails.isEmpty() ? "" : String.valueOf(mails.size())));
            }
            pages.getChildren().add(open);
        }
        return List.of(
                new AddressView(backend.entry(), contents),
                Parts.captioned(
                        "Tables", new TableList(contents, table -> data.open(backend, table)), missingTables(contents)),
                pages);
    }

    private Node missingTables(ContentsViewModel contents) {
        VBox offer = styled(new VBox(), "offer");
        StringProperty refusal = new SimpleStringProperty("");
        Parts.whileShown(offer, model.schema().missingProperty(), missing -> {
            Widgets.show(offer, !missing.names().isEmpty());
            offer.getChildren()
                    .setAll(
                            Parts.advice("The project also knows " + String.join(", ", missing.names())
                                    + ", which this backend lacks."),
                            Parts.line(
                                    Widgets.button(
                                            "Create "
                                                    + Parts.counted(
                                                            missing.names().size(), "Table"),
                                            () -> contents.create(
                                                    missing,
                                                    model.schema()
                                                            .behindProperty()
                                                            .getValue(),
                                                    refusal::set),
                                            "small",
                                            "accent"),
                                    Widgets.hinted(
                                            changing("Forget", model.schema()::forgetMissing),
                                            "Their fields are no longer offered as ports.")),
                            Parts.message(refusal, "error-text"));
        });
        VBox update = styled(new VBox(), "offer");
        Parts.whileShown(
                update,
                model.schema()
                        .missingProperty()
                        .flatMap(missing -> model.schema()
                                .behindProperty()
                                .map(all -> missing.names().isEmpty() ? all : List.<JsonNode>of())),
                behind -> {
                    Widgets.show(update, !behind.isEmpty());
                    update.getChildren()
                            .setAll(
                                    Parts.advice("The project has fields, rules or indexes for "
                                            + behind.stream()
                                                    .map(table ->
                                                            table.path("name").asText())
                                                    .collect(Collectors.joining(", "))
                                            + " that this backend lacks."),
                                    Widgets.button(
                                            "Update " + Parts.counted(behind.size(), "Table"),
                                            () -> contents.create(SchemaCache.EMPTY, behind, refusal::set),
                                            "small",
                                            "accent"),
                                    Parts.message(refusal, "error-text"));
                });
        return new VBox(offer, update);
    }

    private List<Node> parse(BackendLink.Parse parse) {
        return List.of(
                Parts.line(
                        Widgets.icon(Feather.CLOUD),
                        label("Parse server", "strong"),
                        new Spacer(),
                        changing("Edit…", this::askForParse)),
                Parts.fact("Endpoint", parse.endpoint()),
                parse.appId().isEmpty()
                        ? Parts.captioned("Application id", label("None", "muted"))
                        : Parts.fact("Application id", parse.appId()),
                Parts.advice(
                        "The preview and exports talk to this server. A local backend needs no account, and you can switch back at any time."),
                Parts.line(changing("Migrate Data…", migrate::run), changing("Use a Local Backend", model::useLocal)));
    }

    private Button changing(String text, Runnable change) {
        Button button = Widgets.button(text, change, "small");
        button.setDisable(model.isReadOnly());
        return button;
    }

    private void askForParse() {
        TextField endpoint = styled(new TextField(model.lastParse().endpoint()), "parse-endpoint");
        endpoint.setPromptText("https://example.com/parse");
        TextField appId = new TextField(model.lastParse().appId());
        StringProperty objection = new SimpleStringProperty("");
        Sheet sheet = new Sheet("Use a Parse server", 460)
                .message(
                        "The app keeps its records and users on a server that you run elsewhere. Local data stays where it is.")
                .content(Parts.dressed(new VBox(
                        12,
                        Parts.captioned("Endpoint", endpoint, Parts.message(objection, "error-text")),
                        Parts.captioned("Application id", appId))))
                .cancellable();
        sheet.primary(
                "Use This Server",
                () -> model.useParse(endpoint.getText(), appId.getText())
                        .ifPresentOrElse(objection::set, sheet::close));
        sheet.show(this);
    }
}
