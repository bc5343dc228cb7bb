package dev.soba.app.workflows;

import dev.soba.app.database.BackendViewModel;
import dev.soba.app.database.Parts;
import dev.soba.app.properties.editors.Companions;
import dev.soba.app.properties.model.NodeViewModel;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.workflow.Cron;
import dev.soba.backend.workflow.TriggerRoutes;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.nodes.workflow.TriggerNodes;
import dev.soba.core.nodes.workflow.WorkflowNodes;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** What the forms of triggers and secrets show beside their ports. */
public record WorkflowCompanions(DeploymentViewModel deployment) implements Companions {
    private static final int RUNS_FORETOLD = 4;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter EXACT_TIME =
            DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm:ss", Locale.ENGLISH);

    @Override
    public Optional<Node> of(NodeViewModel node) {
        return node.type().map(NodeType::name).flatMap(type -> switch (type) {
            case TriggerNodes.REQUEST ->
                Optional.of(address(node, () -> TriggerRoutes.functionPath(node.componentName())));
            case TriggerNodes.WEBHOOK ->
                Optional.of(address(
                        node,
                        () -> TriggerRoutes.webhookPath(
                                node.componentName(), node.valueOf("path").asText(""))));
            default -> Optional.empty();
        });
    }

    @Override
    public Optional<Node> of(PortViewModel port) {
        if (port.is(TriggerNodes.SCHEDULE, "timezone")) {
            return Optional.of(forecast(port));
        }
        if (port.is(TriggerNodes.WEBHOOK, "secret")) {
            return Optional.of(
                    dressed(
                            new SecretView(
                                    port,
                                    deployment.backend(),
                                    "Anyone who knows the address can call it. To take only signed calls, name a secret here, and then set its value.")));
        }
        return port.is(WorkflowNodes.SECRET, "name")
                ? Optional.of(
                        dressed(
                                new SecretView(
                                        port,
                                        deployment.backend(),
                                        "Give the secret a name, such as stripe-key. You can then set its value, which stays out of the project.")))
                : Optional.empty();
    }

    private Node address(NodeViewModel node, Supplier<String> path) {
        VBox view = dressed(new VBox(5));
        StringProperty shownPath = new SimpleStringProperty("");
        node.follow(() -> shownPath.set(path.get()));
        Runnable show = () -> {
            BackendViewModel.Status status =
                    deployment.backend().statusProperty().getValue();
            view.getChildren()
                    .setAll(
                            status.contents().isPresent()
                                    ? List.of(Parts.fact("Address", status.detail() + shownPath.get()))
                                    : List.of(
                                            Parts.fact("Path", shownPath.get()),
                                            Parts.advice("The whole address shows while the backend runs.")));
        };
        shownPath.subscribe((before, after) -> show.run());
        Parts.whileShown(view, deployment.backend().statusProperty(), status -> show.run());
        view.sceneProperty().subscribe((before, after) -> show.run());
        return Widgets.styled(view, "trigger-address");
    }

    private static Node forecast(PortViewModel zone) {
        VBox view = Widgets.styled(dressed(new VBox()), "companion", "forecast");
        zone.follow(() -> {
            try {
                Cron cron = Cron.of(
                        zone.valueOfSibling("cron").asText(""), zone.value().asText(""));
                view.getChildren().setAll(Widgets.paragraph(cron.inWords(), "strong"));
                view.getChildren()
                        .addAll(
                                zone.valueOfSibling("enabled").asBoolean(true)
                                        ? nextRuns(cron)
                                        : List.of(Parts.advice("It is switched off.")));
            } catch (RefusedException mistake) {
                view.getChildren()
                        .setAll(Widgets.paragraph(String.valueOf(mistake.getMessage()), "error-text", "advice"));
            }
        });
        return view;
    }

    private static List<Label> nextRuns(Cron cron) {
        List<Instant> times = cron.upcoming(Instant.now(), RUNS_FORETOLD);
        DateTimeFormatter format = (times.stream().allMatch(time -> time.getEpochSecond() % 60 == 0)
                        ? TIME
                        : EXACT_TIME)
                .withZone(cron.zone());
        return Stream.concat(
                        Stream.of(Widgets.label(
                                times.isEmpty() ? "That time never comes." : "Next runs, in that time zone",
                                "caption")),
                        times.stream().map(time -> Widgets.label(format.format(time), "muted", "next-run")))
                .toList();
    }

    private static <T extends Parent> T dressed(T view) {
        view.getStylesheets().add(Theme.stylesheet(WorkflowCompanions.class, "workflows.css"));
        return Parts.dressed(view);
    }
}
