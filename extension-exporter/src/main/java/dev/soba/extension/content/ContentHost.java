package dev.soba.extension.content;

import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.json.Json;
import dev.soba.target.compile.CompiledApp;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** A compiled component as a content script, which draws it in a shadow root. */
public final class ContentHost {
    private static final Symbol ENTRY = new Symbol("extension/content/host", "start");
    private static final Symbol PLATFORM = new Symbol("extension/backend/guest", "backendPlatform");
    private static final Pattern SHOWN_FILE = Pattern.compile(
            "(?i).*\\.(a?png|jpe?g|gif|webp|avif|svg|bmp|ico|woff2?|[ot]tf|mp[34]|webm|og[gv]|wav|m4[av]|mov|vtt)");

    private final CompiledApp app;
    private final List<String> sheets;

    /** Takes the {@link GuestSheets}, if the app draws anything. */
    public ContentHost(CompiledApp app, List<String> sheets) {
        this.app = app;
        this.sheets = List.copyOf(sheets);
    }

    /** The block gives each component its own {@code Noodl}, though all in one page share their globals. */
    public String script() {
        return "{let Noodl;const sobaKeepApi=()=>{Noodl=globalThis.Noodl},sobaSheets="
                + Json.array(sheets.stream().map(Json::of).toList()) + ";\n" + app.scriptCallingThrough(PLATFORM, ENTRY)
                + "}\n";
    }

    /** Those of an export's files that pages must be allowed to load: the pictures, fonts and media that it names. */
    public List<String> resourcesAmong(Collection<String> files) {
        String source = app.description() + String.join("", sheets);
        return files.stream()
                .filter(file -> SHOWN_FILE.matcher(file).matches() && names(source, file))
                .sorted()
                .toList();
    }

    /** A name that is put together while the app runs, as in {@code flags/{country}.png}, stands for its folder. */
    private static boolean names(String source, String file) {
        String folder = file.substring(0, file.lastIndexOf('/') + 1);
        String whole = Pattern.quote(file) + "|" + Pattern.quote(file.replace(" ", "%20"));
        String begun = folder.isEmpty() ? "" : "|" + Pattern.quote(folder) + "[\\w-]*[{$\"'`]";
        return Pattern.compile("(?<![\\w-]|[\\w-]/)(?:" + whole + begun + ")")
                .matcher(source)
                .find();
    }
}
