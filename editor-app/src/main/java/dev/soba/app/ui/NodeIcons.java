package dev.soba.app.ui;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import java.util.Locale;
import java.util.Map;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The icon and colour that stand for a node type. A type without an icon of its own takes its category's. */
public final class NodeIcons {
    private static final Map<String, Feather> BY_DISPLAY_NAME = Map.ofEntries(
            Map.entry("Text", Feather.TYPE),
            Map.entry("Image", Feather.IMAGE),
            Map.entry("Icon", Feather.STAR),
            Map.entry("Circle", Feather.CIRCLE),
            Map.entry("Columns", Feather.COLUMNS),
            Map.entry("Video", Feather.FILM),
            Map.entry("Drag", Feather.MOVE),
            Map.entry("Page", Feather.FILE),
            Map.entry("Repeater", Feather.REPEAT),
            Map.entry("Button", Feather.MOUSE_POINTER),
            Map.entry("Checkbox", Feather.CHECK_SQUARE),
            Map.entry("Text Input", Feather.EDIT_3),
            Map.entry("Counter", Feather.HASH),
            Map.entry("Switch", Feather.TOGGLE_RIGHT),
            Map.entry("Delay", Feather.CLOCK),
            Map.entry("Array", Feather.LIST),
            Map.entry("Array Filter", Feather.FILTER),
            Map.entry("External Link", Feather.EXTERNAL_LINK),
            Map.entry("Request", Feather.ZAP),
            Map.entry("Response", Feather.CORNER_UP_LEFT),
            Map.entry("Webhook", Feather.LINK),
            Map.entry("Schedule", Feather.CALENDAR),
            Map.entry("Database Change", Feather.DATABASE),
            Map.entry("Manual Start", Feather.PLAY),
            Map.entry("For Each", Feather.REPEAT),
            Map.entry("Merge", Feather.GIT_MERGE),
            Map.entry("Try / Catch", Feather.SHIELD),
            Map.entry("Retry", Feather.ROTATE_CW),
            Map.entry("Stop / Error", Feather.X_OCTAGON),
            Map.entry("Wait", Feather.CLOCK),
            Map.entry("Wait Until", Feather.CLOCK),
            Map.entry("Debounce", Feather.CLOCK),
            Map.entry("Send Email", Feather.MAIL),
            Map.entry("Secret", Feather.KEY),
            Map.entry("Camera", Feather.CAMERA),
            Map.entry("Geolocation", Feather.MAP_PIN),
            Map.entry("Share", Feather.SHARE_2),
            Map.entry("Network", Feather.WIFI),
            Map.entry("Filesystem", Feather.FOLDER),
            Map.entry("Read File", Feather.FILE_TEXT),
            Map.entry("Write File", Feather.SAVE),
            Map.entry("List Directory", Feather.FOLDER),
            Map.entry("Watch Directory", Feather.EYE),
            Map.entry("Run Process", Feather.TERMINAL),
            Map.entry("Menu", Feather.MENU),
            Map.entry("Clipboard", Feather.CLIPBOARD),
            Map.entry("Notification", Feather.BELL),
            Map.entry("Local Notification", Feather.BELL),
            Map.entry("Push Notifications", Feather.BELL),
            Map.entry("Component Inputs", Feather.LOG_IN),
            Map.entry("Component Outputs", Feather.LOG_OUT));

    private NodeIcons() {}

    public static Feather of(NodeType type) {
        Feather general = of(type.category());
        return type.category() == Category.COMPONENTS
                ? general
                : BY_DISPLAY_NAME.getOrDefault(type.displayName(), general);
    }

    /** The type's icon in the colour of its category. */
    public static FontIcon view(NodeType type) {
        return Widgets.icon(of(type), "tone-" + nameOf(toneOf(type)));
    }

    /** The design token of a type's colour. */
    public static String token(NodeType type) {
        return "-color-node-" + nameOf(toneOf(type));
    }

    /** A Page is listed under Navigation, but it is something that is seen. */
    private static Category.Tone toneOf(NodeType type) {
        Category.Tone tone = type.category().tone();
        return tone != Category.Tone.COMPONENT && type.is(NodeType.Trait.VISUAL) ? Category.Tone.VISUAL : tone;
    }

    private static String nameOf(Category.Tone tone) {
        return tone.name().toLowerCase(Locale.ROOT);
    }

    private static Feather of(Category category) {
        return switch (category) {
            case VISUAL -> Feather.LAYOUT;
            case CONTROLS -> Feather.SLIDERS;
            case NAVIGATION -> Feather.NAVIGATION;
            case LOGIC, WORKFLOW -> Feather.GIT_BRANCH;
            case TRIGGERS -> Feather.ZAP;
            case VALUES -> Feather.TAG;
            case DATA -> Feather.DATABASE;
            case BACKEND -> Feather.CLOUD;
            case ANIMATION -> Feather.ACTIVITY;
            case EXTENSION -> Feather.CHROME;
            case MOBILE -> Feather.SMARTPHONE;
            case DESKTOP -> Feather.MONITOR;
            case SCRIPTS -> Feather.CODE;
            case COMPONENT_TOOLS -> Feather.PACKAGE;
            case COMPONENTS -> Feather.BOX;
            default -> Feather.TOOL;
        };
    }
}
