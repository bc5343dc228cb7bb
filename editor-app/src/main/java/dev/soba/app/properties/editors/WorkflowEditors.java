package dev.soba.app.properties.editors;

import atlantafx.base.controls.CustomTextField;
import dev.soba.app.properties.editors.Editors.Editor;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.properties.model.QueryViewModel;
import dev.soba.app.rules.FilterBuilder;
import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.OptionList;
import dev.soba.app.ui.OptionList.Option;
import dev.soba.app.ui.Widgets;
import dev.soba.core.json.Json;
import dev.soba.core.nodes.workflow.TriggerNodes;
import dev.soba.core.nodes.workflow.WorkflowNodes;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** The editors of the workflow nodes' own kinds of value. */
final class WorkflowEditors {
    private static final List<Map.Entry<String, String>> USUAL_SCHEDULES = List.of(
            Map.entry("Every minute", "* * * * *"),
            Map.entry("Every 15 minutes", "*/15 * * * *"),
            Map.entry("Every hour", "0 * * * *"),
            Map.entry("Every night at 03:00", "0 3 * * *"),
            Map.entry("Weekdays at 09:00", "0 9 * * 1-5"),
            Map.entry("Mondays at 09:00", "0 9 * * 1"),
            Map.entry("The first of each month", "0 0 1 * *"));

    private WorkflowEditors() {}

    static Optional<Editor> of(PortViewModel target) {
        if (target.is(WorkflowNodes.IF, "rules")) {
            return Optional.of(new Editor(
                    new FilterBuilder(QueryViewModel.ofCondition(target).filter()), true));
        }
        if (target.is(TriggerNodes.SCHEDULE, "cron")) {
            return Optional.of(new Editor(cronField(target), false));
        }
        return target.is(TriggerNodes.SCHEDULE, "timezone")
                ? Optional.of(new Editor(zoneChooser(target), false))
                : Optional.empty();
    }

    private static Region cronField(PortViewModel target) {
        CustomTextField field = Widgets.hinted(
                TextEditors.line(target), "Minute, hour, day, month and weekday. A * stands for every one.");
        TextEditors.addListButton(
                field,
                () -> OptionList.showUnder(
                        field,
                        USUAL_SCHEDULES.stream()
                                .map(usual -> Option.of(
                                        "", usual.getKey(), Feather.CLOCK, () -> target.set(Json.of(usual.getValue()))))
                                .toList()));
        return Widgets.styled(field, "mono");
    }

    private static Region zoneChooser(PortViewModel target) {
        Dropdown dropdown = new Dropdown();
        dropdown.setOnAction(event -> {
            Stream<Option> near = Stream.of(ZoneId.systemDefault().getId().replace("Etc/", ""), "UTC")
                    .distinct()
                    .map(zone -> zoneOption("Suggested", zone, target));
            Stream<Option> all = ZoneId.getAvailableZoneIds().stream()
                    .filter(zone -> zone.matches(
                            "(Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
                    .sorted()
                    .map(zone -> zoneOption("All time zones", zone, target));
            OptionList.showUnder(dropdown, Stream.concat(near, all).toList());
        });
        target.follow(() -> dropdown.showChoice(spaced(target.value().asText("")), null));
        return dropdown;
    }

    private static Option zoneOption(String heading, String zone, PortViewModel target) {
        return Option.of(heading, spaced(zone), Feather.GLOBE, () -> target.set(Json.of(zone)));
    }

    private static String spaced(String zone) {
        return zone.replace('_', ' ');
    }
}
