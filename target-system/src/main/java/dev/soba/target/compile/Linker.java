package dev.soba.target.compile;

import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.target.bundle.Content;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins runtime modules into one classic script. It reads them as esbuild writes them: named imports first, one list of
 * exports last.
 */
final class Linker {
    private static final String MODULES = "/dev/soba/browser/";
    private static final Pattern IMPORT = Pattern.compile("\\Gimport(?:\\{([^}]*)}from)?\"([^\"]+)\";");
    private static final Pattern EXPORTS = Pattern.compile("export\\{([^}]*)};\\s*$");

    private final Map<String, String> variables = new HashMap<>();
    private final Set<String> inProgress = new HashSet<>();
    private final Set<Symbol> exported = new HashSet<>();
    private final StringBuilder linked = new StringBuilder();

    /** The expression for an export, whose module is linked from now on. */
    String reference(Symbol symbol) {
        String reference = link(symbol.module()) + "." + symbol.name();
        if (!exported.contains(symbol)) {
            throw new IllegalStateException("The runtime module " + symbol.module() + " exports no " + symbol.name());
        }
        return reference;
    }

    /** The modules so far, each after those that it imports. */
    String modules() {
        return linked.toString();
    }

    private String link(String module) {
        String known = variables.get(module);
        if (known != null) {
            return known;
        }
        if (!inProgress.add(module)) {
            throw new IllegalStateException("The runtime module " + module + " imports itself by way of others");
        }
        String code = IMPORT.matcher(read(module)).replaceAll(found -> {
            String imported = link(resolve(module, found.group(2)));
            return found.group(1) == null
                    ? ""
                    : Matcher.quoteReplacement("const{" + found.group(1).replace(" as ", ":") + "}=" + imported + ";");
        });
        String body =
                EXPORTS.matcher(code).replaceFirst(found -> Matcher.quoteReplacement(returnOf(module, found.group(1))));
        String variable = "$m" + variables.size();
        variables.put(module, variable);
        linked.append("const ").append(variable).append("=(()=>{").append(body).append("})();\n");
        return variable;
    }

    private String returnOf(String module, String exports) {
        for (String entry : exports.split(",", -1)) {
            exported.add(new Symbol(module, entry.substring(entry.lastIndexOf(' ') + 1)));
        }
        return "return{" + exports.replaceAll("([\\w$]+) as ([\\w$]+)", "$2:$1") + "}";
    }

    /** Other Maven modules import the core's files as {@code soba/engine/node}. */
    private static String resolve(String importer, String specifier) {
        return specifier.startsWith(".")
                ? URI.create(importer).resolve(specifier).toString()
                : specifier.replaceFirst("^soba/", "");
    }

    private static String read(String module) {
        try {
            return Content.ofResource(MODULES + module + ".js").text();
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
