package dev.soba.target.testing;

import com.microsoft.playwright.Mouse;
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

    /** Opens a project of one component, whose wires can end at the {@link Probe}. */
    protected Probe openProbed(String nodes, String... wires) throws IOException {
        open(Probe.project(nodes, wires));
        return new Probe(page);
    }

    protected void drag(int fromX, int fromY, int toX, int toY) {
        page.mouse().move(fromX, fromY);
        page.mouse().down();
        page.mouse().move(toX, toY, new Mouse.MoveOptions().setSteps(4));
        page.mouse().up();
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
