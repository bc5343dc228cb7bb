package dev.soba.extension.permissions;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The permissions that Chrome offers to a Manifest V3 extension. */
final class PermissionNames {
    private static final Set<String> NEVER_OPTIONAL =
            Set.of("debugger declarativeNetRequest geolocation proxy tts ttsEngine wallpaper".split(" ", -1));
    private static final List<String> ALL = Stream.concat(NEVER_OPTIONAL.stream(), Stream.of("""
            accessibilityFeatures.modify accessibilityFeatures.read activeTab alarms audio background bookmarks
            browsingData certificateProvider clipboardRead clipboardWrite contentSettings contextMenus cookies
            declarativeContent declarativeNetRequestFeedback declarativeNetRequestWithHostAccess desktopCapture dns
            documentScan downloads downloads.open downloads.ui enterprise.deviceAttributes enterprise.hardwarePlatform
            enterprise.networkingAttributes enterprise.platformKeys favicon fileBrowserHandler fileSystemProvider
            fontSettings gcm history identity identity.email idle loginState management nativeMessaging notifications
            offscreen pageCapture platformKeys power printerProvider printing printingMetrics privacy processes
            readingList scripting search sessions sidePanel storage system.cpu system.display system.memory
            system.storage tabCapture tabGroups tabs topSites unlimitedStorage userScripts vpnProvider
            webAuthenticationProxy webNavigation webRequest webRequestAuthProvider webRequestBlocking""".split("\\s", -1)))
            .toList();

    private PermissionNames() {}

    static Optional<String> faultOf(String name, boolean isOptional) {
        if (isOptional && NEVER_OPTIONAL.contains(name)) {
            return Optional.of(
                    "Chrome does not let an extension ask for “%s” later. Add it to the extension's settings instead."
                            .formatted(name));
        }
        if (ALL.contains(name)) {
            return Optional.empty();
        }
        String advice = ALL.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map("Write “%s”."::formatted)
                .orElse(
                        name.matches(".*://.*|<all_urls>")
                                ? "List it among the sites."
                                : "Check its spelling, or remove it.");
        return Optional.of("Chrome has no permission “%s”. %s".formatted(name, advice));
    }
}
