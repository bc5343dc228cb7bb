package dev.soba.target.page;

import dev.soba.target.bundle.Content;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The icon font that apps carry with them. It is a WOFF file, because the embedded preview cannot read WOFF2. */
public final class MaterialIcons {
    private static final String PACKAGE = "/META-INF/resources/webjars/material-icons/1.13.2/";
    public static final String FONT = "soba-icons/material-icons.woff";

    public static final Content FONT_FILE = Content.ofResource(PACKAGE + "iconfont/material-icons.woff");

    /** Has a line such as {@code "home": e88a} for each icon. */
    private static final Content CODE_POINTS = Content.ofResource(PACKAGE + "css/_codepoints.scss");

    private static final Pattern CODE_POINT = Pattern.compile("\"(\\w+)\": (\\p{XDigit}+)");

    /** The font and its licence, by their paths in an app. */
    public static final Map<String, Content> FILES =
            Map.of(FONT, FONT_FILE, "soba-icons/LICENSE.txt", Content.ofResource(PACKAGE + "LICENSE"));

    public static final String CSS = "@font-face{font-family:'Material Icons';font-display:block;src:url(" + FONT + ")}"
            + ".material-icons{font:24px/1 'Material Icons';letter-spacing:normal;text-transform:none;"
            + "display:inline-block;white-space:nowrap;overflow-wrap:normal;direction:ltr;font-feature-settings:'liga'}";

    private MaterialIcons() {}

    /** The character of each icon, by its name. */
    public static Map<String, String> glyphs() throws IOException {
        Map<String, String> glyphs = new TreeMap<>();
        CODE_POINT
                .matcher(CODE_POINTS.text())
                .results()
                .forEach(icon -> glyphs.put(icon.group(1), Character.toString(Integer.parseInt(icon.group(2), 16))));
        return glyphs;
    }
}
