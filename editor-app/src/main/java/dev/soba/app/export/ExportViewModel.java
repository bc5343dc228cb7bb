package dev.soba.app.export;

import dev.soba.app.product.Product;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.FileNames;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.BundleWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The choices of an export, and carrying it out. */
final class ExportViewModel {
    private final Product product;
    private final EditorSession session;
    private final Background background;
    private final Property<Target> target;
    private final ObjectProperty<Packaging> packaging = new SimpleObjectProperty<>(Packaging.FOLDER);
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final ObservableValue<String> outputName;

    enum Packaging {
        FOLDER,
        ZIP
    }

    record Result(Target target, Packaging packaging, Path output) {
        String headline() {
            return target == Target.WEB ? "Your web site is ready" : "Your extension is ready";
        }

        /** How to try and publish what was exported. */
        List<String> steps() {
            String folder = packaging == Packaging.ZIP ? "the unzipped folder" : "the exported folder";
            return switch (target) {
                case WEB, CAPACITOR, ELECTRON ->
                    List.of(
                            "Open index.html in %s to try the site.".formatted(folder),
                            "To publish it, upload the files to any static host, such as Netlify or GitHub Pages. "
                                    + "It also works in a subfolder.");
                case EXTENSION ->
                    List.of(
                            "In Chrome, go to chrome://extensions and switch on Developer mode.",
                            packaging == Packaging.ZIP
                                    ? "Unzip the file, press Load unpacked and choose the unzipped folder. "
                                            + "The Chrome Web Store takes the zip as it is."
                                    : "Press Load unpacked and choose the exported folder.",
                            "Click the puzzle piece in the toolbar, then your extension.");
            };
        }
    }

    ExportViewModel(Product product, EditorSession session, Property<Target> target, Background background) {
        this.product = product;
        this.session = session;
        this.target = target;
        this.background = background;
        outputName = Bindings.createStringBinding(this::nameOutput, target, packaging);
        packaging.set(target.getValue() == Target.EXTENSION ? Packaging.ZIP : Packaging.FOLDER);
    }

    Property<Target> targetProperty() {
        return target;
    }

    Property<Packaging> packagingProperty() {
        return packaging;
    }

    ObservableValue<Boolean> busyProperty() {
        return busy;
    }

    /** The name of the folder or zip that will be made. */
    ObservableValue<String> outputNameProperty() {
        return outputName;
    }

    void export(Path folder, Consumer<Result> onDone, Consumer<String> onFailure) {
        Project project = session.project();
        Target chosen = target.getValue();
        Packaging packed = packaging.get();
        Path output = folder.resolve(outputName.getValue());
        busy.set(true);
        background.run(
                () -> {
                    Bundle bundle = product.exporter(chosen).bundle(project, session.assets());
                    BundleWriter.write(bundle, output, session.folder());
                    return new Result(chosen, packed, output);
                },
                onDone.andThen(result -> busy.set(false)),
                onFailure.andThen(cause -> busy.set(false)));
    }

    private String nameOutput() {
        String name =
                FileNames.of(session.project().name()).toLowerCase(Locale.ROOT).replaceAll("\\s+", "-");
        return name + "-" + target.getValue().id() + (packaging.get() == Packaging.ZIP ? ".zip" : "");
    }
}
