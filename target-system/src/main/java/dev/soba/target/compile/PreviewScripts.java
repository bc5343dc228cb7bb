package dev.soba.target.compile;

import dev.soba.core.catalogue.BrowserCode.Script;
import dev.soba.core.nodes.script.ScriptOutline;
import dev.soba.core.nodes.script.ScriptSyntax;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes users' scripts for the preview, where {@code preview/script-watch.ts} looks after them. */
final class PreviewScripts {
    private static final Pattern LOOP = Pattern.compile("(?<![\\w$.#])(for|while)\\s*+\\(");
    private static final Pattern OF = Pattern.compile("(?<=[\\s\\]}])of\\b");

    private PreviewScripts() {}

    /** The function, with a note of the lines that it stands on, by which a stack trace leads back to it. */
    static String placed(Script script, ScriptSyntax syntax) {
        Script guarded = new Script(script.isAsync(), script.parameters(), guardLoops(script.body()));
        // A method named "while" looks like a loop. Such a script is better left unguarded than broken.
        String function = ScriptSyntax.functionOf(syntax.faultOf(guarded).isEmpty() ? guarded : script);
        return "\n((origin,run)=>Object.assign(run,{origin,lines:%d}))(new Error,%s)"
                .formatted(function.lines().count(), function);
    }

    /** Makes each turn of each loop look at the clock first. No line moves. */
    private static String guardLoops(String body) {
        ScriptOutline outline = ScriptOutline.of(body);
        String turn = "sobaTurn(" + body.hashCode() + ")";
        TreeMap<Integer, String> insertions = new TreeMap<>();
        LOOP.matcher(outline.code()).results().forEach(loop -> {
            List<Integer> stops = outline.stopsInside(loop.end() - 1, ';');
            Matcher of = OF.matcher(outline.code()).region(loop.end(), stops.get(0));
            if (loop.group(1).equals("while")) {
                insertions.put(loop.end(), turn + ",");
            } else if (stops.size() == 3) {
                int test = stops.get(0) + 1;
                insertions.put(
                        test, outline.code().substring(test, stops.get(1)).isBlank() ? turn : turn + ",");
            } else if (of.find()) {
                insertions.put(of.end(), " sobaTurns(" + body.hashCode() + ",");
                insertions.put(stops.get(0), ")");
            }
        });
        StringBuilder guarded = new StringBuilder(body);
        insertions.descendingMap().forEach((place, text) -> guarded.insert(place.intValue(), text));
        return guarded.toString();
    }
}
