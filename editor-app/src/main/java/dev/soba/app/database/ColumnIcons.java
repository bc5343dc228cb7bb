package dev.soba.app.database;

import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The icons that stand for the types of fields. */
public final class ColumnIcons {
    private ColumnIcons() {}

    public static Ikon of(Column column) {
        return switch (column.name()) {
            case Managed.ID -> Feather.KEY;
            case Managed.ACL -> Feather.LOCK;
            default -> of(column.type());
        };
    }

    public static Ikon of(ColumnType type) {
        return switch (type) {
            case STRING -> Feather.TYPE;
            case NUMBER -> Feather.HASH;
            case BOOLEAN -> Feather.TOGGLE_LEFT;
            case DATE -> Feather.CALENDAR;
            case OBJECT -> Feather.CODE;
            case ARRAY -> Feather.LIST;
            case POINTER -> Feather.ARROW_UP_RIGHT;
            case RELATION -> Feather.SHARE_2;
            case FILE -> Feather.PAPERCLIP;
            case GEO_POINT -> Feather.MAP_PIN;
        };
    }
}
