package dev.soba.target.testing;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.soba.core.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that use an app in Chromium. They find nodes by the CSS classes that they gave them. */
public abstract class InBrowser {
    private static final double PATIENCE_MILLISECONDS = 20_000;

    @RegisterExtension
    protected final Chromium chromium = new Chromium();

    @TempDir
    protected Path folder;

    protected Page page;

    protected void open(Project project) throws IOException {
        page = chromium.open(project, folder);
    }

    protected LocatorAssertions expect(String selector) {
        return expect(page, selector);
    }

    protected static LocatorAssertions expect(Page page, String selector) {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS);
        return PlaywrightAssertions.assertThat(page.locator(selector));
    }

    /** Left, top, width and height, in whole pixels. */
    protected List<Long> boxOf(String selector) {
        var box = page.locator(selector).boundingBox();
        return Stream.of(box.x, box.y, box.width, box.height).map(Math::round).toList();
    }
}
