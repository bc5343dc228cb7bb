package dev.soba.app.properties.editors;

import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.OptionList;
import dev.soba.app.ui.OptionList.Option;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.json.Json;
import dev.soba.core.project.Component;
import dev.soba.core.project.ComponentPaths;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;

/** Chooses something of the project by its name. */
final class ReferenceEditor extends Dropdown {
    private ReferenceEditor(PortViewModel target, UnaryOperator<String> shortName, Supplier<Stream<Option>> options) {
        target.follow(() -> showChoice(shortName.apply(target.value().asText("")), null));
        Option none = Option.of("", "None", Feather.SLASH, target::reset);
        setOnAction(event -> OptionList.showUnder(
                this, Stream.concat(Stream.of(none), options.get()).toList()));
    }

    /** Offers the components that the port lists, or else all that run where the node does. */
    static ReferenceEditor ofComponent(PortViewModel target) {
        List<String> listed =
                target.port().type().choices().stream().map(Choice::value).toList();
        return new ReferenceEditor(
                target,
                ComponentPaths::lastSegment,
                () -> target.project().components().stream()
                        .filter(component -> listed.isEmpty()
                                ? component.isServerSide() == target.isOnServer()
                                : listed.contains(component.name()))
                        .map(Component::name)
                        .map(name -> componentOption(name, () -> target.set(Json.of(name)))));
    }

    static ReferenceEditor ofTextStyle(PortViewModel target) {
        return new ReferenceEditor(
                target,
                name -> name,
                () -> target.project().textStyles().keys().stream()
                        .map(name -> Option.of("Text styles", name, Feather.TYPE, () -> target.set(Json.of(name)))));
    }

    static Option componentOption(String name, Runnable effect) {
        String folder = ComponentPaths.parent(name).replaceFirst("^/#?", "");
        return Option.of(
                folder.isEmpty() ? "Components" : folder, ComponentPaths.lastSegment(name), Feather.BOX, effect);
    }
}
