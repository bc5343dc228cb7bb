package dev.soba.target.capacitor;

import static dev.soba.core.catalogue.Plug.INPUT;
import static dev.soba.core.catalogue.Plug.OUTPUT;
import static dev.soba.core.catalogue.Port.FAILURE;
import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;

import dev.soba.core.catalogue.Availability;
import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.Successor;
import dev.soba.core.catalogue.Target;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.target.installed.FilePorts;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The node types for a phone's camera, sensors and storage. All but one also run on the web, with the limits that they name. */
public final class MobileNodes {

    /** Names the modules in {@code capacitor/nodes}, {@code native} and {@code web}, and the member of {@code Devices}. */
    private record Family(String module, String device) {
        static final Family MEDIA = new Family("media", "media");
        static final Family SENSORS = new Family("sensors", "sensors");
        static final Family KEEPING = new Family("keeping", "keeping");
        static final Family LOCAL_NOTICES = new Family("notices", "localNotices");
        static final Family PUSH_NOTICES = new Family("notices", "pushNotices");

        BrowserCode code(String className, List<Target> targets) {
            Map<Target, Symbol> adapters = new EnumMap<>(Target.class);
            targets.forEach(target -> adapters.put(
                    target,
                    new Symbol("target/capacitor/" + (target == Target.WEB ? "web/" : "native/") + module, device)));
            return BrowserCode.of("target/capacitor/nodes/" + module, className).adapted(adapters);
        }
    }

    private MobileNodes() {}

    public static List<NodeType> all() {
        return Stream.of(
                        camera(),
                        geolocation(),
                        push(),
                        localNotification(),
                        haptics(),
                        filesystem(),
                        filePicker(),
                        share(),
                        preferences(),
                        network(),
                        device())
                .map(type -> type.ports(FAILURE).build())
                .toList();
    }

    private static NodeType.Builder camera() {
        Map<String, String> asPicker = Map.of("take", "open", "choose", "open", "captured", "success");
        Fields images = Fields.EMPTY.with("acceptedFileTypes", "image/*");
        return declare(
                        "Camera",
                        Family.MEDIA,
                        alsoOnTheWeb(
                                        "On the web, Camera opens the browser's picker, and Quality, Longest Side and Save to Gallery have no effect.")
                                .needing(NativeNeeds::ofCamera))
                .help("Takes a photo, or lets the user choose one. Show its URL in an Image, or save its File.")
                .ports(
                        input("direction", PortType.oneOf("rear", "front")).byDefault("rear"),
                        input("quality", NUMBER).byDefault(85),
                        input("maxSize", NUMBER).labelled("Longest Side"),
                        input("saveToGallery", BOOLEAN)
                                .labelled("Save to Gallery")
                                .byDefault(false)
                                .editOnly(),
                        input("take", SIGNAL).labelled("Take Photo"),
                        input("choose", SIGNAL).labelled("Choose Photo"),
                        FilePorts.URL,
                        FilePorts.FILE)
                .signals(OUTPUT, "captured", "cancelled")
                .alternatives(
                        Successor.of("electron.FileDialog").renaming(asPicker).given(images),
                        FilePorts.BROWSERS_PICKER.renaming(asPicker).given(images));
    }

    private static NodeType.Builder geolocation() {
        return declare(
                        "Geolocation",
                        Family.SENSORS,
                        alsoOnTheWeb(
                                        "On the web, Geolocation needs a site on https, and a computer's position is rough.")
                                .needing(NativeNeeds::ofGeolocation))
                .help("Finds where the device is, once or as it moves. The user is asked the first time.")
                .ports(
                        input("highAccuracy", BOOLEAN).byDefault(false),
                        input("timeLimit", NUMBER).labelled("Time Limit (s)").byDefault(20))
                .ports(numbers("latitude", "longitude", "accuracy", "altitude", "speed", "heading"))
                .signals(INPUT, "get", "startWatching", "stopWatching")
                .signals(OUTPUT, "located");
    }

    private static NodeType.Builder push() {
        return declare(
                        "Push Notifications",
                        Family.PUSH_NOTICES,
                        Availability.only(Target.CAPACITOR).needing(node -> NativeNeeds.ofPush()))
                .help("Gets the token that a server sends push notifications to, and tells of those that arrive.")
                .ports(
                        output("token", STRING),
                        output("title", STRING),
                        output("message", STRING),
                        output("data", PortType.of(ValueKind.OBJECT)))
                .signals(INPUT, "register", "unregister")
                .signals(OUTPUT, "registered", "received", "clicked");
    }

    private static NodeType.Builder localNotification() {
        Availability where = alsoOnTheWeb(
                        "On the web, Local Notification shows only while the page is open, and not in a phone's browser.")
                .needing(NativeNeeds::ofLocalNotification);
        Predicate<PortContext> isAtOnce = node -> node.value("delaySeconds").asDouble() <= 0;
        return declare("Local Notification", Family.LOCAL_NOTICES, where)
                .inBrowser(Family.LOCAL_NOTICES
                        .code("LocalNotification", where.targets())
                        .prepared((node, parameters) ->
                                parameters.with("family", node.node().id())))
                .help(
                        "Shows a notification now or later, also when the app is closed. One with the same Id replaces the earlier.")
                .captionFrom("title")
                .ports(
                        input("title", STRING),
                        input("message", STRING),
                        input("delaySeconds", NUMBER).labelled("Delay (s)").byDefault(0),
                        input("exact", BOOLEAN)
                                .labelled("Exact Time")
                                .byDefault(false)
                                .editOnly(),
                        input("id", STRING))
                .signals(INPUT, "show", "clear")
                .signals(OUTPUT, "shown", "clicked")
                .alternatives(
                        Successor.of("electron.Notification").onlyIf(isAtOnce),
                        Successor.of("extension.Notification").onlyIf(isAtOnce));
    }

    private static NodeType.Builder haptics() {
        return declare(
                        "Haptics",
                        Family.SENSORS,
                        alsoOnTheWeb("On the web, Haptics is a plain vibration, and works only in browsers on Android.")
                                .needing(node -> NativeNeeds.ofHaptics()))
                .help("Lets the user feel a tap, a result or a vibration.")
                .ports(
                        input(
                                        "feel",
                                        PortType.oneOf(
                                                "light", "medium", "heavy", "success", "warning", "error", "vibrate"))
                                .byDefault("medium"),
                        input("duration", NUMBER)
                                .labelled("Duration (ms)")
                                .byDefault(300)
                                .shownWhen(Condition.is("feel", "vibrate")))
                .signals(INPUT, "play")
                .signals(OUTPUT, "played");
    }

    private static NodeType.Builder filesystem() {
        return declare(
                        "Filesystem",
                        Family.KEEPING,
                        through(
                                Plugin.FILESYSTEM,
                                "On the web, Filesystem keeps its files inside the browser, where they go when the user clears the site's data."))
                .help(
                        "Reads, writes, lists and deletes the app's own files. With nothing wired to Read or List, it does that by itself.")
                .captionFrom("path")
                .ports(
                        FilePorts.PATH,
                        input("folder", PortType.oneOf("data", "cache")).byDefault("data"))
                .ports(FilePorts.READING)
                .ports(FilePorts.WRITING)
                .ports(FilePorts.LISTING)
                .alternatives(
                        Successor.of("electron.ReadFile"),
                        Successor.of("electron.WriteFile"),
                        Successor.of("electron.ListDirectory"));
    }

    private static NodeType.Builder filePicker() {
        return declare(
                        "File Picker",
                        Family.MEDIA,
                        through(Plugin.FILE_PICKER, "On the web, File Picker gives no Path. Use its File or URL."))
                .help("Lets the user choose a file with the system's own picker.")
                .ports(FilePorts.PICKING)
                .alternatives(Successor.of("electron.FileDialog"), FilePorts.BROWSERS_PICKER);
    }

    private static NodeType.Builder share() {
        return declare(
                        "Share",
                        Family.MEDIA,
                        alsoOnTheWeb(
                                        "On the web, Share needs a site on https, and fails in browsers that cannot share, such as Firefox on a computer.")
                                .needing(NativeNeeds::ofShare))
                .help("Opens the system's share sheet with a text, a link or a file.")
                .ports(
                        input("title", STRING),
                        input("text", STRING),
                        input("url", STRING).labelled("URL"),
                        input("file", ANY).wireOnly())
                .signals(INPUT, "share")
                .signals(OUTPUT, "shared", "cancelled");
    }

    private static NodeType.Builder preferences() {
        return declare(
                        "Preferences",
                        Family.KEEPING,
                        through(
                                Plugin.PREFERENCES,
                                "On the web, Preferences keeps its values inside the browser, where they go when the user clears the site's data."))
                .help("Keeps a small value on the device. With nothing wired to Get, it reads by itself.")
                .captionFrom("key")
                .ports(
                        input("key", STRING),
                        input("value", ANY),
                        input("defaultValue", ANY),
                        output("value", ANY),
                        output("found", BOOLEAN))
                .signals(INPUT, "get", "set", "remove")
                .signals(OUTPUT, "fetched", "saved", "removed")
                .alternatives(Successor.of("extension.StorageGet"), Successor.of("extension.StorageSet"));
    }

    private static NodeType.Builder network() {
        return declare(
                        "Network",
                        Family.SENSORS,
                        alsoOnTheWeb(
                                        "On the web, most browsers tell Network only whether there is a connection, and not its type.")
                                .needing(node -> NativeNeeds.ofNetwork()))
                .help("Tells whether the device is online, and whether by wifi or cellular.")
                .ports(output("connected", BOOLEAN), output("connectionType", STRING))
                .signals(OUTPUT, "changed", "wentOnline", "wentOffline");
    }

    private static NodeType.Builder device() {
        return declare(
                        "Device",
                        Family.SENSORS,
                        through(
                                Plugin.DEVICE,
                                "On the web, Device gives no model, manufacturer or version, and only some browsers tell of the battery."))
                .help(
                        "Tells what the device is, and how much of the screen its notch and bars take. With nothing wired to Get, it reads by itself.")
                .ports(
                        output("platform", STRING),
                        output("model", STRING),
                        output("manufacturer", STRING),
                        output("osVersion", STRING).labelled("OS Version"),
                        output("language", STRING),
                        output("batteryLevel", NUMBER),
                        output("charging", BOOLEAN))
                .group("Safe Area", numbers("safeTop", "safeRight", "safeBottom", "safeLeft"))
                .signals(INPUT, "get")
                .signals(OUTPUT, "fetched");
    }

    /** Starts a type, whose name and class follow from its label. */
    private static NodeType.Builder declare(String label, Family family, Availability where) {
        String name = label.replace(" ", "");
        return NodeType.named("capacitor." + name, Category.MOBILE)
                .labelled(label)
                .available(where)
                .inBrowser(family.code(name, where.targets()));
    }

    private static Availability alsoOnTheWeb(String limitation) {
        return Availability.only(Target.CAPACITOR, Target.WEB).limitedOn(Target.WEB, limitation);
    }

    private static Availability through(Plugin plugin, String limitationOnTheWeb) {
        return alsoOnTheWeb(limitationOnTheWeb).needing(node -> List.of(plugin.permission()));
    }

    private static Port[] numbers(String... outputs) {
        return Stream.of(outputs).map(name -> output(name, NUMBER)).toArray(Port[]::new);
    }
}
