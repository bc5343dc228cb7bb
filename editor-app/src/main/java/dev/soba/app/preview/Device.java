package dev.soba.app.preview;

import java.util.Optional;
import javafx.geometry.Dimension2D;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The screens on which a web app can be tried. */
public enum Device {
    PANEL("Fill the panel", Feather.MAXIMIZE, null),
    PHONE("Phone", Feather.SMARTPHONE, new Dimension2D(390, 844)),
    TABLET("Tablet", Feather.TABLET, new Dimension2D(820, 1180)),
    DESKTOP("Desktop", Feather.MONITOR, new Dimension2D(1280, 800));

    private final String label;
    private final Feather icon;

    @SuppressWarnings("ImmutableEnumChecker") // Dimension2D is immutable, but does not say so.
    private final @Nullable Dimension2D screen;

    Device(String label, Feather icon, @Nullable Dimension2D screen) {
        this.label = label;
        this.icon = icon;
        this.screen = screen;
    }

    public String label() {
        return label;
    }

    public Feather icon() {
        return icon;
    }

    /** The size in CSS pixels, unless the device takes whatever room there is. */
    public Optional<Dimension2D> screen() {
        return Optional.ofNullable(screen);
    }
}
