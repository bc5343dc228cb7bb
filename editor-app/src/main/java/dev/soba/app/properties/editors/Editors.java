package dev.soba.app.properties.editors;

import dev.soba.app.properties.code.ScriptField;
import dev.soba.app.properties.model.AssetKind;
import dev.soba.app.properties.model.NameListViewModel;
import dev.soba.app.properties.model.PagesViewModel;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.ui.Background;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Syntax;
import dev.soba.core.storage.ProjectAssets;
import java.io.IOException;
import java.io.UncheckedIOException;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Chooses the control for a port by its type. */
public final class Editors {
    private final ProjectAssets assets;
    private final Background background;
    private final Companions companions;
    private @Nullable IconFont icons;

    /**
     * A control, and how to place it.
     *
     * @param isWide whether it goes below its label instead of beside it
     */
    public record Editor(Region control, boolean isWide) {}

    public Editors(ProjectAssets assets, Background background, Companions companions) {
        this.companions = companions;
        this.assets = assets;
        this.background = background;
    }

    public Companions companions() {
        return companions;
    }

    /** Makes the editor of a port. Dragging the label changes a number. */
    public Editor of(PortViewModel target, Node label) {
        Editor editor = choose(target, label);
        // A script stays enabled, so that it can be scrolled and copied.
        if (target.isReadOnly()
                && !(editor.control() instanceof ScriptField || editor.control() instanceof DataEditor)) {
            editor.control().setDisable(true);
        }
        return editor;
    }

    private Editor choose(PortViewModel target, Node label) {
        return QueryEditors.of(target).or(() -> WorkflowEditors.of(target)).orElseGet(() -> byKind(target, label));
    }

    private Editor byKind(PortViewModel target, Node label) {
        return switch (target.port().type().kind()) {
            case NUMBER, DIMENSION -> beside(new NumberEditor(target, label));
            case BOOLEAN -> beside(ChoiceEditors.flag(target));
            case ENUM -> beside(ChoiceEditors.oneOf(target));
            case COLOR -> beside(new ColorEditor(target));
            case IMAGE -> beside(new AssetEditor(target, AssetKind.IMAGE, assets, background));
            case FONT -> beside(new AssetEditor(target, AssetKind.FONT, assets, background));
            case SOURCE -> beside(new AssetEditor(target, AssetKind.ANY, assets, background));
            case ICON -> beside(new IconEditor(target, icons()));
            case TEXT_STYLE -> beside(ReferenceEditor.ofTextStyle(target));
            case COMPONENT -> beside(ReferenceEditor.ofComponent(target));
            case CURVE -> beside(new CurveEditor(target));
            case PAGES -> below(new PagesEditor(new PagesViewModel(target)));
            case STRING_LIST, PROP_LIST -> below(nameList(target));
            case ARRAY, OBJECT -> below(new ScriptField(target, Syntax.JAVASCRIPT));
            default -> text(target);
        };
    }

    private Editor text(PortViewModel target) {
        PortType type = target.port().type();
        if (type.syntax() == Syntax.CSV
                || (type.syntax() == Syntax.JSON && target.port().name().equals("json"))) {
            return below(new DataEditor(target, background));
        }
        if (type.isCode()) {
            return below(new ScriptField(target, type.syntax()));
        }
        // A one-line field would drop the line breaks that a value has already.
        return type.syntax() == Syntax.MULTILINE || target.value().asText().contains("\n")
                ? below(TextEditors.lines(target))
                : beside(TextEditors.line(target));
    }

    private static Region nameList(PortViewModel target) {
        NameListEditor editor = new NameListEditor(NameListViewModel.of(target));
        target.follow(editor::refresh);
        return editor;
    }

    private IconFont icons() {
        if (icons == null) {
            try {
                icons = IconFont.load();
            } catch (IOException brokenInstallation) {
                throw new UncheckedIOException(brokenInstallation);
            }
        }
        return icons;
    }

    private static Editor beside(Region control) {
        return new Editor(control, false);
    }

    private static Editor below(Region control) {
        return new Editor(control, true);
    }
}
