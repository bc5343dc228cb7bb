package dev.soba.app.properties.editors;

import atlantafx.base.controls.CustomTextField;
import dev.soba.app.properties.model.AssetKind;
import dev.soba.app.properties.model.FileNotation;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.OptionList;
import dev.soba.app.ui.OptionList.Option;
import dev.soba.app.ui.Widgets;
import dev.soba.core.json.Json;
import dev.soba.core.project.ComponentPaths;
import dev.soba.core.storage.ProjectAssets;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.stage.FileChooser;
import org.kordamp.ikonli.feather.Feather;

/** An image, font or other file: typed as a path or address, chosen from the project, or imported into it. */
final class AssetEditor extends CustomTextField {
    private static final List<String> SYSTEM_FONTS = List.of("system-ui", "sans-serif", "serif", "monospace");
    private static final int THUMBNAIL = 18;

    private final PortViewModel target;
    private final AssetKind kind;
    private final ProjectAssets assets;
    private final Background background;

    AssetEditor(PortViewModel target, AssetKind kind, ProjectAssets assets, Background background) {
        this.target = target;
        this.kind = kind;
        this.assets = assets;
        this.background = background;
        Typing.bind(this, target, new FileNotation(target, kind));
        TextEditors.addListButton(this, () -> background.run(() -> kind.listIn(assets), this::offer, this::object));
    }

    private void offer(List<String> files) {
        List<Option> options = new ArrayList<>();
        options.add(Option.of("", "Import a file…", Feather.UPLOAD, this::importFile));
        for (String file : files) {
            String folder = ComponentPaths.parent(file);
            options.add(new Option(
                    folder.isEmpty() ? "In the project" : folder,
                    ComponentPaths.lastSegment(file),
                    () -> pictureOf(file),
                    () -> choose(file)));
        }
        if (kind == AssetKind.FONT) {
            SYSTEM_FONTS.forEach(
                    font -> options.add(Option.of("On every device", font, Feather.TYPE, () -> choose(font))));
        }
        if (getScene() != null) {
            OptionList.showUnder(this, options);
        }
    }

    private Node pictureOf(String file) {
        if (kind != AssetKind.IMAGE) {
            return Widgets.icon(kind == AssetKind.FONT ? Feather.TYPE : Feather.FILE);
        }
        StackPane frame = Widgets.styled(new StackPane(Widgets.icon(Feather.IMAGE)), "thumbnail");
        if (file.toLowerCase(Locale.ROOT).matches(".*\\.(png|jpe?g|gif)")) {
            String address = assets.folder().resolve(file).toUri().toString();
            frame.getChildren().setAll(new ImageView(new Image(address, THUMBNAIL, THUMBNAIL, true, true, true)));
        }
        return frame;
    }

    private void importFile() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Import into the Project");
        if (!kind.extensions().isEmpty()) {
            List<String> patterns = new ArrayList<>();
            kind.extensions()
                    .forEach(type -> patterns.addAll(List.of("*." + type, "*." + type.toUpperCase(Locale.ROOT))));
            chooser.getExtensionFilters()
                    .add(new FileChooser.ExtensionFilter(String.join(", ", kind.extensions()), patterns));
        }
        File file = chooser.showOpenDialog(getScene().getWindow());
        if (file != null) {
            background.run(() -> kind.importInto(assets, file.toPath()), this::choose, this::object);
        }
    }

    private void choose(String name) {
        target.set(Json.of(name));
    }

    private void object(String reason) {
        target.objectionProperty().set(reason);
    }
}
