package dev.soba.extension.content;

import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.page.AppPage;
import dev.soba.target.page.MaterialIcons;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** The style sheets that a page of the project has in its head, as text for a shadow root. */
public final class GuestSheets {
    private static final Pattern RELATIVE_ADDRESS =
            Pattern.compile("(url\\(\\s*+[\"']?+)(?![a-zA-Z][\\w+.-]*:|[/#])([^\"')?#]+)");

    private GuestSheets() {}

    /** Takes a project with its modules' head code added. Addresses in the result start from the project's folder. */
    public static List<String> of(Project project, ProjectAssets assets, boolean withIcons) {
        List<String> sheets = new ArrayList<>(List.of(AppPage.RESET + (withIcons ? MaterialIcons.CSS : "")));
        project.settings().text("headCode").stream()
                .flatMap(html -> Jsoup.parse(html).select("style, link[rel=stylesheet]").stream())
                .forEach(element -> textOf(element, assets).ifPresent(sheets::add));
        return sheets;
    }

    private static Optional<String> textOf(Element element, ProjectAssets assets) {
        if (element.nameIs("style")) {
            return Optional.of(element.data());
        }
        String file = element.attr("href").replaceAll("^/|[?#].*", "");
        return assets.text(file)
                .map(css -> RELATIVE_ADDRESS
                        .matcher(css)
                        .replaceAll(found -> Matcher.quoteReplacement(found.group(1) + beside(file, found.group(2)))));
    }

    private static String beside(String file, String address) {
        try {
            return Path.of(file).resolveSibling(address).normalize().toString().replace('\\', '/');
        } catch (InvalidPathException noFile) {
            return address;
        }
    }
}
