package dev.soba.app.preview;

import dev.soba.app.ui.Opener;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.text.FontSmoothingType;
import javafx.scene.web.WebEngine;
import javafx.scene.web.WebView;
import org.jspecify.annotations.Nullable;

/** The app in a {@link WebView}, scaled down to fit if it has a screen size. Links to elsewhere open in the browser. */
final class EmbeddedPage extends Region {
    private static final double MARGIN = 18;
    private static final double CAPTION_HEIGHT = 26;

    private final WebView view = new WebView();
    private final Region outline = Widgets.styled(new Region(), "screen-outline");
    private final Label caption = Widgets.label("", "caption", "screen-caption");
    private final ObservableValue<Optional<Dimension2D>> screen;
    private final URI address;
    private final PageLink link;

    EmbeddedPage(PreviewViewModel model, URI address, Path storage, ObservableValue<Optional<Dimension2D>> screen) {
        this.address = address;
        this.screen = screen;
        view.setContextMenuEnabled(false);
        view.setFontSmoothingType(FontSmoothingType.GRAY);
        view.setFocusTraversable(false);
        WebEngine engine = view.getEngine();
        engine.setUserDataDirectory(storage.toFile());
        engine.setOnAlert(alert -> Sheet.tell(this, "Your app says", alert.getData()));
        engine.setCreatePopupHandler(features -> linkCatcher());
        engine.locationProperty().subscribe((before, location) -> {
            if (isElsewhere(location)) {
                Platform.runLater(() -> engine.load(before));
                browse(location);
            }
        });
        link = new PageLink(engine, model, address);
        engine.load(address.toString());
        getChildren().addAll(outline, view, caption);
        screen.subscribe((before, after) -> requestLayout());
    }

    PageLink link() {
        return link;
    }

    /** Ends the app's scripts and its connection to the server. */
    void close() {
        link.close();
        view.getEngine().load(null);
    }

    @Override
    protected void layoutChildren() {
        Dimension2D size = screen.getValue().orElse(null);
        outline.setVisible(size != null);
        caption.setVisible(size != null);
        if (size == null) {
            view.setZoom(1);
            view.resizeRelocate(0, 0, getWidth(), getHeight());
            return;
        }
        double room = getHeight() - MARGIN - CAPTION_HEIGHT - 4;
        double zoom = Math.max(
                0.1, Math.min(1, Math.min((getWidth() - 2 * MARGIN) / size.getWidth(), room / size.getHeight())));
        double width = Math.ceil(size.getWidth() * zoom);
        double height = Math.ceil(size.getHeight() * zoom);
        double x = Math.rint((getWidth() - width) / 2);
        double y = Math.rint(MARGIN + (room - height) / 2);
        view.setZoom(zoom);
        view.resizeRelocate(x, y, width, height);
        outline.resizeRelocate(x - 5, y - 5, width + 10, height + 10);
        caption.setText("%.0f × %.0f".formatted(size.getWidth(), size.getHeight())
                + (zoom < 1 ? "  ·  %.0f%%".formatted(100 * zoom) : ""));
        caption.resizeRelocate(0, y + height + 4, getWidth(), CAPTION_HEIGHT);
    }

    /** An engine that only finds out where a new window would go. */
    private WebEngine linkCatcher() {
        WebEngine catcher = new WebEngine();
        catcher.locationProperty().subscribe((before, location) -> {
            if (isForBrowser(location)) {
                Platform.runLater(() -> catcher.load(null));
                browse(location);
            }
        });
        return catcher;
    }

    private boolean isElsewhere(@Nullable String location) {
        return location != null && isForBrowser(location) && !location.startsWith(address.toString());
    }

    private static boolean isForBrowser(@Nullable String location) {
        return location != null && location.matches("(https?|mailto|tel):.*");
    }

    private void browse(String location) {
        try {
            Opener.browse(this, new URI(location));
        } catch (URISyntaxException malformed) {
            Sheet.tell(this, "This link cannot be opened", location + " is not a valid address.");
        }
    }
}
