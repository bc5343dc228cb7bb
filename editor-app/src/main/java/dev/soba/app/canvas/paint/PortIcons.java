package dev.soba.app.canvas.paint;

import dev.soba.core.catalogue.ValueKind;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The icon that stands for what a port carries. */
final class PortIcons {
    private PortIcons() {}

    static Ikon of(ValueKind kind) {
        return switch (kind) {
            case SIGNAL -> Feather.ZAP;
            case STRING, FONT, TEXT_STYLE -> Feather.TYPE;
            case NUMBER, DIMENSION -> Feather.HASH;
            case BOOLEAN -> Feather.TOGGLE_RIGHT;
            case COLOR -> Feather.DROPLET;
            case ENUM -> Feather.CHEVRONS_DOWN;
            case DATE -> Feather.CALENDAR;
            case ARRAY, PAGES, STRING_LIST, PROP_LIST -> Feather.LIST;
            case OBJECT, COMPONENT -> Feather.BOX;
            case IMAGE, ICON -> Feather.IMAGE;
            case SOURCE, CLOUD_FILE -> Feather.FILE;
            case REFERENCE, DOM_ELEMENT -> Feather.LINK;
            case MEDIA_STREAM -> Feather.VIDEO;
            case CURVE -> Feather.ACTIVITY;
            case ANY -> Feather.CIRCLE;
        };
    }
}
