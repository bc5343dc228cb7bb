package dev.soba.core.nodes.visual;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import java.util.List;
import java.util.stream.Stream;

/** Video and Video Player. */
public final class MediaNodes {
    private static final PortType FILE = PortType.of(ValueKind.SOURCE);
    private static final PortType PICTURE = PortType.of(ValueKind.IMAGE);

    private MediaNodes() {}

    public static List<NodeType> all() {
        return List.of(video(), player());
    }

    private static NodeType video() {
        NodeType.Builder video = VisualNodes.visual(
                        "Video", Category.VISUAL, "Shows a video file or a camera's stream.")
                .visualStates("hover")
                .group(
                        "Content",
                        input("src", FILE).labelled("Source"),
                        input("poster", PICTURE),
                        input("srcObject", PortType.of(ValueKind.MEDIA_STREAM))
                                .labelled("Stream")
                                .wireOnly(),
                        output("videoWidth", NUMBER),
                        output("videoHeight", NUMBER),
                        output("onVideoElementCreated", PortType.of(ValueKind.DOM_ELEMENT))
                                .labelled("Element"))
                .ports(playback())
                .group(
                        "Playback",
                        input("controls", BOOLEAN).labelled("Show Controls").byDefault(false),
                        output("onTimeUpdate", NUMBER).labelled("Current Time"))
                .ports(named(Plug.INPUT, SIGNAL, "Actions", "play", "pause", "restart", "reset"))
                .ports(
                        output("onCanPlay", SIGNAL).labelled("Can Play"),
                        output("onPlay", SIGNAL).labelled("Play Started"),
                        output("onPause", SIGNAL).labelled("Paused"))
                .inBrowser(VisualNodes.code("nodes/media/video", "Video"));
        return finish(video, "contentSize");
    }

    private static NodeType player() {
        PortType formats = oneOf(
                new Choice("auto"),
                new Choice("mp4", "MP4"),
                new Choice("webm", "WebM"),
                new Choice("ogg"),
                new Choice("hls", "HLS"));
        NodeType.Builder player = VisualNodes.visual(
                        "net.noodl.visual.videoplayer",
                        Category.VISUAL,
                        "Plays a video with seeking, captions, full screen, and outputs for controls of your own.")
                .labelled("Video Player")
                .group(
                        "Content",
                        input("url", FILE).labelled("URL"),
                        input("blob", ANY).wireOnly(),
                        input("posterImage", PICTURE),
                        input("sourceType", formats).byDefault("auto"))
                .ports(playback())
                .group(
                        "Playback",
                        input("controlsVisible", BOOLEAN).byDefault(true),
                        input("playbackRate", NUMBER).byDefault(1),
                        input("startTime", NUMBER).byDefault(0),
                        input("endTime", NUMBER),
                        input("seekTime", NUMBER).byDefault(0),
                        input("skipAmount", NUMBER).byDefault(10))
                .group(
                        "Captions",
                        input("captionsUrl", FILE).labelled("Captions URL"),
                        input("captionsEnabled", BOOLEAN).byDefault(false),
                        input("captionsLanguage", STRING).byDefault("en"))
                .group(
                        "Browser",
                        input("preload", oneOf("none", "metadata", "auto")).byDefault("auto"),
                        input("playsInline", BOOLEAN).byDefault(true),
                        input("crossOrigin", oneOf("anonymous", "use-credentials")),
                        input("pipEnabled", BOOLEAN)
                                .labelled("Allow Picture in Picture")
                                .byDefault(true))
                .ports(named(
                        Plug.INPUT,
                        SIGNAL,
                        "Actions",
                        "play",
                        "pause",
                        "togglePlayPause",
                        "stop",
                        "seekTo",
                        "skipForward",
                        "skipBackward",
                        "enterFullscreen",
                        "exitFullscreen",
                        "toggleFullscreen",
                        "enterPiP",
                        "exitPiP",
                        "captureFrame",
                        "reload"))
                .ports(playerOutputs())
                .inBrowser(VisualNodes.code("nodes/media/video-player", "VideoPlayer"));
        return finish(player, "contentHeight");
    }

    private static List<Port> playerOutputs() {
        return UserPorts.join(
                named(
                        Plug.OUTPUT,
                        BOOLEAN,
                        "State",
                        "isPlaying",
                        "isPaused",
                        "isEnded",
                        "isBuffering",
                        "isSeeking",
                        "isFullscreen",
                        "isPiP",
                        "hasError"),
                named(Plug.OUTPUT, STRING, "State", "errorMessage"),
                named(Plug.OUTPUT, NUMBER, "Time", "currentTime", "duration", "progress", "remainingTime"),
                named(Plug.OUTPUT, STRING, "Time", "formattedCurrent", "formattedDuration", "formattedRemaining"),
                named(
                        Plug.OUTPUT,
                        NUMBER,
                        "Media",
                        "videoWidth",
                        "videoHeight",
                        "aspectRatio",
                        "bufferedPercent",
                        "readyState"),
                named(Plug.OUTPUT, STRING, "Media", "capturedFrame"),
                named(
                        Plug.OUTPUT,
                        SIGNAL,
                        "Events",
                        "loadedMetadata",
                        "canPlay",
                        "canPlayThrough",
                        "playStarted",
                        "paused",
                        "ended",
                        "seeking",
                        "seeked",
                        "timeUpdated",
                        "volumeChanged",
                        "rateChanged",
                        "enteredFullscreen",
                        "exitedFullscreen",
                        "enteredPiP",
                        "exitedPiP",
                        "errorOccurred",
                        "bufferingStarted",
                        "bufferingEnded"));
    }

    private static List<Port> named(Plug plug, PortType type, String heading, String... names) {
        return Stream.of(names)
                .map(name -> Port.of(name, plug, type).in(heading))
                .map(port -> port.labelled(port.displayName().replace("Pi P", "Picture in Picture")))
                .toList();
    }

    private static List<Port> playback() {
        return BoxPorts.under(
                "Playback",
                input("autoplay", BOOLEAN).byDefault(false),
                input("loop", BOOLEAN).byDefault(false),
                input("muted", BOOLEAN).byDefault(false),
                input("volume", NUMBER).byDefault(1));
    }

    private static NodeType finish(NodeType.Builder type, String sizeMode) {
        PortType place = PortType.number("%", "px");
        type.ports(BoxPorts.size(sizeMode))
                .group(
                        "Size",
                        input("objectFit", oneOf("contain", "cover", "fill", "none"))
                                .labelled("Fit")
                                .byDefault("contain"),
                        input("objectPositionX", place).labelled("Picture X").byDefault(50),
                        input("objectPositionY", place).labelled("Picture Y").byDefault(50))
                .ports(BoxPorts.margins())
                .ports(StylePorts.frame("none", 0));
        return VisualNodes.finish(
                type, UserPorts.join(BoxPorts.sizeLimits(), StylePorts.frameDetails(), BoxPorts.pointer()));
    }
}
