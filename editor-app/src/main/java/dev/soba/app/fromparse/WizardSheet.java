package dev.soba.app.fromparse;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.database.Parts;
import dev.soba.app.fromparse.WizardViewModel.Step;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.fromparse.Report;
import dev.soba.backend.registry.BackendEntry;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.kordamp.ikonli.feather.Feather;

/** The wizard's one sheet, whose words and buttons follow its step. */
final class WizardSheet {
    private static final List<String> STAGES = List.of("Connect", "Review", "Copy", "Switch");

    private final WizardViewModel model;
    private final Sheet sheet = new Sheet("Migrate from Parse", 620);
    private final HBox stages = styled(new HBox(), "stages");
    private final Label headline = paragraph("", "strong", "headline");
    private final Label explanation = Parts.advice("");
    private final PasswordField key = styled(new PasswordField(), "master-key");
    private final CheckBox remember = new CheckBox();
    private final VBox form = new VBox(12);
    private final ProgressBar bar = styled(new ProgressBar(), "small");
    private final ReportView details = new ReportView();
    private final Button startOver;
    private final Button leave;
    private final Button next;

    WizardSheet(WizardViewModel model) {
        this.model = model;
        bar.setMaxWidth(Double.MAX_VALUE);
        key.setAccessibleText("Master key");
        key.setPromptText("From the server's settings or your host's dashboard");
        startOver = Widgets.hinted(
                sheet.action("Start Over", model::startOver, "plain"),
                "Copies everything anew, into another backend. This one stays in the list of backends.");
        leave = sheet.action("", this::leave, "plain");
        next = sheet.primary("", this::goOn);
    }

    void show(Node anchor) {
        model.open();
        form.getChildren()
                .addAll(
                        Parts.fact("Endpoint", model.source().endpoint()),
                        Parts.captioned("Master key", key),
                        remember);
        Label trouble = paragraph("", "error-text", "advice");
        VBox content = styled(
                new VBox(14, stages, new VBox(5, headline, explanation), bar, form, details, trouble), "from-parse");
        Parts.dressed(content).getStylesheets().add(Theme.stylesheet(WizardSheet.class, "fromparse.css"));
        key.textProperty().bindBidirectional(model.masterKeyProperty());
        remember.selectedProperty().bindBidirectional(model.remembersKeyProperty());
        Subscription following = Subscription.combine(
                model.stepProperty().subscribe(this::refresh),
                model.reportProperty().subscribe((before, now) -> refresh()),
                model.destinationProperty().subscribe((before, now) -> refresh()),
                model.masterKeyProperty().subscribe((before, now) -> refresh()),
                model.troubleProperty().subscribe(cause -> {
                    trouble.setText(cause);
                    Widgets.show(trouble, !cause.isEmpty());
                }),
                model.encryptsKeyProperty()
                        .subscribe(encrypts -> remember.setText(
                                encrypts
                                        ? "Remember the key in the system's keychain"
                                        : "Remember the key in a file on this computer, not encrypted")));
        sheet.content(content).onClose(() -> {
            following.unsubscribe();
            model.close();
            key.textProperty().unbindBidirectional(model.masterKeyProperty());
            remember.selectedProperty().unbindBidirectional(model.remembersKeyProperty());
        });
        refresh();
        sheet.show(anchor);
    }

    private Step step() {
        return model.stepProperty().getValue();
    }

    private void leave() {
        if (step() == Step.COPYING) {
            model.cancel();
        } else {
            sheet.close();
        }
    }

    private void goOn() {
        switch (step()) {
            case CONNECT -> model.connect();
            case REVIEW, STOPPED -> model.copy();
            case DONE -> sheet.closing(model::switchProject).run();
            case LOOKING, CONNECTING, COPYING -> {}
        }
    }

    private void refresh() {
        Step step = step();
        Report report = model.reportProperty().getValue();
        Optional<String> backend = model.destinationProperty().getValue().map(BackendEntry::name);
        boolean asksForKey = step.compareTo(Step.REVIEW) < 0;
        boolean isUnderWay = step == Step.COPYING || step == Step.STOPPED;
        showStage(asksForKey ? 0 : step == Step.REVIEW ? 1 : isUnderWay ? 2 : 3);
        headline.setText(headline(step, report, backend.isPresent()));
        explanation.setText(explanation(step, backend));
        Widgets.show(form, asksForKey);
        Widgets.show(details, !asksForKey);
        Widgets.show(bar, isUnderWay);
        key.setEditable(step == Step.CONNECT);
        bar.setProgress((double) report.copied() / Math.max(1, report.inParse()));
        details.show(report, backend.isPresent(), !isUnderWay);
        Widgets.show(startOver, backend.isPresent() && !asksForKey && step != Step.COPYING);
        leave.setText(step == Step.DONE ? "Not Now" : step == Step.STOPPED ? "Close" : "Cancel");
        next.setText(
                switch (step) {
                    case LOOKING, CONNECT -> "Connect";
                    case CONNECTING -> "Connecting…";
                    case REVIEW, STOPPED -> backend.isPresent() ? "Resume" : "Start Copying";
                    case COPYING -> "Copying…";
                    case DONE -> "Switch to Local Backend";
                });
        next.setDisable(
                switch (step) {
                    case LOOKING, CONNECTING, COPYING -> true;
                    case CONNECT -> model.masterKeyProperty().get().isBlank();
                    case REVIEW, STOPPED, DONE -> false;
                });
    }

    private void showStage(int present) {
        stages.getChildren().clear();
        for (int stage = 0; stage < STAGES.size(); stage++) {
            if (stage > 0) {
                stages.getChildren().add(Widgets.icon(Feather.CHEVRON_RIGHT));
            }
            stages.getChildren().add(label(STAGES.get(stage), stage == present ? "present" : "muted"));
        }
    }

    private static String headline(Step step, Report report, boolean isBegun) {
        String records = Parts.counted(report.inParse(), "record");
        String share = String.format(Locale.ENGLISH, "%,d of %s", report.copied(), records);
        String files = report.files() == 0 ? "" : " and " + Parts.counted(report.files(), "file");
        return switch (step) {
            case LOOKING, CONNECT, CONNECTING ->
                isBegun ? "A migration stopped at " + share : "Copy the app's data to a local backend";
            case REVIEW -> isBegun ? share + " copied so far" : "The server holds " + records;
            case COPYING -> share + files + " copied";
            case STOPPED -> "Stopped at " + share;
            case DONE ->
                report.countsMatch()
                        ? "Copied " + records + files + ". The counts match."
                        : "Copied " + share + files + ". Some counts differ.";
        };
    }

    private static String explanation(Step step, Optional<String> backend) {
        String name = backend.map("“%s”"::formatted).orElse("a new local backend");
        return switch (step) {
            case LOOKING, CONNECT, CONNECTING ->
                "Soba needs the master key to see all records, users and files. It only reads from the server, and changes nothing there.";
            case REVIEW ->
                "They go into %s, with their files, ids, dates and access rules. Copy while nobody uses the app, or the latest changes may be missed."
                        .formatted(name);
            case COPYING -> "You can cancel at any time and resume later, also after closing Soba.";
            case STOPPED -> "What is copied stays in %s. Resume now, or later from the Backend panel.".formatted(name);
            case DONE ->
                "Below the counts is what did not come along, such as passwords. Switch, and the project uses %s. Undo takes it back to Parse."
                        .formatted(name);
        };
    }
}
