package dev.soba.app.ui;

import atlantafx.base.theme.PrimerDark;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.ListChangeListener;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import javafx.stage.Window;

/** Gives every window and popup the bundled fonts and the dark or light tokens. */
public final class Theme {
    public static final String FONT = "Inter";
    public static final String STRONG_FONT = "Inter SemiBold";

    private static final String LIGHT = "light";
    private static final List<String> FONT_FILES = List.of(
            "inter/Inter-Regular.otf",
            "inter/Inter-SemiBold.otf",
            "inter/Inter-Bold.otf",
            "jetbrains_mono/JetBrainsMono-Regular.ttf");

    private final BooleanProperty light;

    public Theme(BooleanProperty light) {
        this.light = light;
        CompletableFuture<Void> fonts = CompletableFuture.runAsync(() -> FONT_FILES.forEach(Theme::loadFont));
        Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheetBSS());
        fonts.join();
        light.subscribe((before, after) -> Window.getWindows().forEach(window -> shade(window.getScene())));
        // A popup has a root of its own, which does not inherit its owner's style class.
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(window -> shade(window.getScene()));
            }
        });
    }

    /** A switch that follows the theme both ways. The theme holds it weakly, so its listeners go with its owner. */
    public BooleanProperty newLightSwitch() {
        BooleanProperty follower = new SimpleBooleanProperty();
        follower.bindBidirectional(light);
        return follower;
    }

    public Scene scene(Parent root, double width, double height) {
        Scene scene = new Scene(root, width, height);
        scene.getStylesheets().addAll(stylesheet(Theme.class, "tokens.css"), stylesheet(Theme.class, "controls.css"));
        shade(scene);
        return scene;
    }

    /** The address of a stylesheet that lies beside a class. */
    public static String stylesheet(Class<?> owner, String name) {
        return Objects.requireNonNull(owner.getResource(name), name).toExternalForm();
    }

    private void shade(Scene scene) {
        Widgets.toggleClass(scene.getRoot(), LIGHT, light.get());
        Widgets.toggleClass(scene.getRoot(), "opaque", !Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW));
    }

    private static void loadFont(String file) {
        try (InputStream font = Theme.class.getResourceAsStream("/com/formdev/flatlaf/fonts/" + file)) {
            Font.loadFont(font, 12);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
