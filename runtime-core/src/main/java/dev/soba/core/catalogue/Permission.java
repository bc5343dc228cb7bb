package dev.soba.core.catalogue;

/**
 * Something that a platform must allow before a node can work.
 *
 * @param reason what the node needs it for, as a store's reviewer would want to read it
 */
public record Permission(Kind kind, String name, String reason) {
    public enum Kind {
        API,
        /** The name is a pattern of addresses. */
        HOST,
        /** Asked for while the app runs, not when it is installed. */
        OPTIONAL_API,
        OPTIONAL_HOST,

        ANDROID,
        /** The name is a key of the Info.plist, and the reason is the text that iOS shows when it asks the user. */
        IOS,
        /** The name is that of a package which the app must hold. */
        PLUGIN
    }
}
