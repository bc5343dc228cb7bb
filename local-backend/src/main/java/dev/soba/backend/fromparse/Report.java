package dev.soba.backend.fromparse;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How far a migration has come.
 *
 * @param files how many have been copied
 * @param notes what could not come along as it was
 * @param finished whether all was read, and the counts were then taken anew
 */
public record Report(List<Tally> classes, long files, List<Note> notes, boolean finished) {
    public static final Report EMPTY = new Report(List.of(), 0, List.of(), false);

    /** The records of one class. */
    public record Tally(String name, long inParse, long copied) {
        public boolean matches() {
            return inParse == copied;
        }
    }

    /**
     * Something that the user should know.
     *
     * @param place a class, or a field as {@code Class.field}
     * @param count how often it was met, or 0 if it is about the place as a whole
     * @param examples the first few ids or names
     */
    public record Note(String place, String text, long count, List<String> examples) {}

    public long inParse() {
        return classes.stream().mapToLong(Tally::inParse).sum();
    }

    public long copied() {
        return classes.stream().mapToLong(Tally::copied).sum();
    }

    public boolean countsMatch() {
        return classes.stream().allMatch(Tally::matches);
    }

    /** These counts of the server, beside what an earlier run has copied. */
    public Report after(Report earlier) {
        Map<String, Long> copied = earlier.classes.stream().collect(Collectors.toMap(Tally::name, Tally::copied));
        return new Report(
                classes.stream()
                        .map(tally -> new Tally(tally.name(), tally.inParse(), copied.getOrDefault(tally.name(), 0L)))
                        .toList(),
                earlier.files,
                notes,
                false);
    }
}
