package dev.soba.core.nodes;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;

import dev.soba.core.catalogue.Availability;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Target;
import dev.soba.core.catalogue.UserPorts;
import java.util.List;

/** Nodes that ask the browser about its window, files and sensors. */
final class DeviceNodes {
    private static final String MODULE = "nodes/device";
    private static final String OLD_MODULE = "nodes/deprecated/browser";

    private DeviceNodes() {}

    static List<NodeType> all() {
        return List.of(
                NodeType.named("Screen Resolution", Category.UTILITIES)
                        .available(Availability.ON_A_PAGE)
                        .help("Gives the size of the app's window, and follows its changes.")
                        .ports(output("width", NUMBER), output("height", NUMBER), output("aspectRatio", NUMBER))
                        .inBrowser(MODULE, "ScreenResolution")
                        .build(),
                NodeType.named("Open File Picker", Category.UTILITIES)
                        .available(Availability.ON_A_PAGE)
                        .help("Lets the user choose a file, or take a picture on a phone.")
                        .ports(input("acceptedFileTypes", STRING), input("capture", STRING), input("open", SIGNAL))
                        .ports(
                                output("file", ANY),
                                output("name", STRING),
                                output("path", STRING),
                                output("sizeInBytes", NUMBER),
                                output("type", STRING),
                                output("success", SIGNAL))
                        .inBrowser(MODULE, "FilePicker")
                        .build(),
                NodeType.named("Gyroscope", Category.UTILITIES)
                        .available(Availability.ON_A_PAGE)
                        .labelled("Device Orientation")
                        .help("Gives the tilt of the device, in degrees.")
                        .traits(Trait.DEPRECATED)
                        .ports(output("rotationX", NUMBER), output("rotationY", NUMBER), output("rotationZ", NUMBER))
                        .inBrowser(OLD_MODULE, "DeviceOrientation")
                        .build(),
                NodeType.named("Script Downloader", Category.SCRIPTS)
                        .available(Availability.ON_A_PAGE
                                .limitedOn(
                                        Target.EXTENSION,
                                        "An extension can load only scripts from its own files, and the store refuses one that tries others.")
                                .limitedOn(Target.ELECTRON, "A desktop app can load only scripts from its own files."))
                        .help("Adds scripts to the page, one after the other.")
                        .traits(Trait.DEPRECATED)
                        .ports(
                                input("startLoad", BOOLEAN)
                                        .labelled("Load at Start")
                                        .byDefault(true),
                                input("load", SIGNAL),
                                output("loaded", SIGNAL))
                        .dynamicPorts(context -> UserPorts.numbered(context, STRING, "input"))
                        .inBrowser(OLD_MODULE, "ScriptDownloader")
                        .build());
    }
}
