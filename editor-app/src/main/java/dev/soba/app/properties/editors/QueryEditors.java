package dev.soba.app.properties.editors;

import dev.soba.app.properties.editors.Editors.Editor;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.properties.model.QueryViewModel;
import dev.soba.app.rules.FilterBuilder;
import dev.soba.app.rules.SortBuilder;
import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.OptionList;
import dev.soba.app.ui.OptionList.Option;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Json;
import dev.soba.core.nodes.backend.RecordNodes;
import java.util.Optional;
import java.util.function.Consumer;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The editors of the ports that follow a backend's schema. */
final class QueryEditors {
    private QueryEditors() {}

    static Optional<Editor> of(PortViewModel target) {
        if (target.port().type().kind() == ValueKind.ANY) {
            return Optional.empty(); // A component's own input, which only happens to have such a name.
        }
        if (RecordNodes.choosesTable(target.port())) {
            return Optional.of(new Editor(nameChooser(target, Feather.DATABASE), false));
        }
        return switch (target.port().name()) {
            case "visualFilter" ->
                Optional.of(new Editor(new FilterBuilder(new QueryViewModel(target).filter()), true));
            case "visualSort", "visualSorting" ->
                Optional.of(new Editor(new SortBuilder(new QueryViewModel(target).sort()), true));

            case "function" ->
                Optional.of(target)
                        .filter(any -> !target.port().type().choices().isEmpty())
                        .map(known -> new Editor(nameChooser(known, Feather.ZAP), false));
            case "relationProperty" -> Optional.of(new Editor(nameChooser(target, Feather.SHARE_2), false));
            default -> Optional.empty();
        };
    }

    /** A first write creates its table, so a name that the schema lacks is as good as one that it has. */
    private static Dropdown nameChooser(PortViewModel target, Ikon icon) {
        Dropdown dropdown = new Dropdown();
        Consumer<String> choose = name -> target.set(Json.of(name));
        target.follow(() -> dropdown.showChoice(target.value().asText(""), null));
        dropdown.setOnAction(event -> OptionList.showUnder(
                dropdown,
                target.port().type().choices().stream()
                        .map(choice -> Option.of("", choice.value(), icon, () -> choose.accept(choice.value())))
                        .toList(),
                choose));
        return dropdown;
    }
}
