package dev.soba.app.canvas.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Wraps and shortens text in one font. Each character is measured once. */
public final class TextFit {
    private final ToDoubleFunction<String> measure;
    private final Map<Integer, Double> widths = new HashMap<>();

    public TextFit(ToDoubleFunction<String> measure) {
        this.measure = measure;
    }

    public String line(String text, double width) {
        return fitting(text, width) == text.length()
                ? text
                : text.substring(0, fitting(text, width - advanceOf('…'))).stripTrailing() + "…";
    }

    /** Breaks at spaces where it can. The last line is shortened if text is left over. */
    public List<String> lines(String text, double width, int most) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (lines.size() < most - 1) {
            int end = Math.max(1, fitting(rest, width));
            int newline = rest.indexOf('\n');
            if (newline >= 0 && newline <= end) {
                lines.add(rest.substring(0, newline));
                rest = rest.substring(newline + 1);
            } else if (end < rest.length()) {
                int space = rest.lastIndexOf(' ', end);
                lines.add(rest.substring(0, space > 0 ? space : end));
                rest = rest.substring(space > 0 ? space + 1 : end);
            } else {
                break;
            }
        }
        lines.add(line(rest.replace('\n', ' '), width));
        return lines;
    }

    public double widthOf(String text) {
        return text.codePoints().mapToDouble(this::advanceOf).sum();
    }

    private int fitting(String text, double width) {
        double used = 0;
        for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
            used += advanceOf(text.codePointAt(index));
            if (used > width) {
                return index;
            }
        }
        return text.length();
    }

    private double advanceOf(int codePoint) {
        return widths.computeIfAbsent(codePoint, key -> measure.applyAsDouble(Character.toString(key)));
    }
}
