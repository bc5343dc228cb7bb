package dev.soba.core.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.project.Breakpoints.Cascade;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BreakpointsTest {
    private final Breakpoints standard = Project.named("App").breakpoints();

    @Test
    void findsTheBreakpointOfAWidth() {
        assertThat(IntStream.of(1024, 1023, 768, 767, 320, 319).mapToObj(standard::at))
                .extracting(Breakpoint::id)
                .containsExactly("desktop", "tablet", "tablet", "phone", "phone", "smallPhone");
    }

    @Test
    void handsValuesDownFromTheDesktop() {
        assertThat(standard.inheritedAt("desktop")).isEmpty();
        assertThat(standard.inheritedAt("phone")).containsExactly("tablet", "phone");
        assertThat(standard.inheritedAt("watch")).isEmpty();
    }

    @Test
    void handsValuesUpWhenMobileFirst() {
        Breakpoints turned = standard.withCascade(Cascade.MOBILE_FIRST);

        assertThat(turned.base().id()).isEqualTo("smallPhone");
        assertThat(turned.inheritedAt("desktop")).containsExactly("phone", "tablet", "desktop");
    }

    @Test
    void leavesNoGapBetweenEditedRanges() {
        Breakpoints edited =
                standard.withAll(List.of(Breakpoint.of("narrow", "Narrow", 0), Breakpoint.of("wide", "Wide", 600)));

        Breakpoints stored = Project.named("App").withBreakpoints(edited).breakpoints();

        assertThat(stored.base().id()).isEqualTo("wide");
        assertThat(stored.at(599).maxWidth()).hasValue(599);
    }
}
