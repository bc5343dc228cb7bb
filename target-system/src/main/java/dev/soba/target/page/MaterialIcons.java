package dev.soba.target.page;

import dev.soba.target.bundle.Content;
import java.util.Map;

/** The icon font that apps carry with them. It is a WOFF file, because the embedded preview cannot read WOFF2. */
public final class MaterialIcons {
    private static final String PACKAGE = "/META-INF/resources/webjars/material-icons/1.13.2/";
    private static final String FONT = "soba-icons/material-icons.woff";

    /** The font and its licence, by their paths in an app. */
    public static final Map<String, Content> FILES = Map.of(
            FONT,
            Content.ofResource(PACKAGE + "iconfont/material-icons.woff"),
            "soba-icons/LICENSE.txt",
            Content.ofResource(PACKAGE + "LICENSE"));

    static final String CSS = "@font-face{font-family:'Material Icons';font-display:block;src:url(" + FONT + ")}"
            + ".material-icons{font:24px/1 'Material Icons';letter-spacing:normal;text-transform:none;"
            + "display:inline-block;white-space:nowrap;overflow-wrap:normal;direction:ltr;font-feature-settings:'liga'}";

    private MaterialIcons() {}
}
