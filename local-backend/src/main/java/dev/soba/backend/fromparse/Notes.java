package dev.soba.backend.fromparse;

import dev.soba.backend.fromparse.Report.Note;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gathers notes. Those that say the same about the same place become one, so a million records make a short list. */
final class Notes {
    static final int MOST_EXAMPLES = 5;

    private final Map<List<String>, Note> notes = new LinkedHashMap<>();

    void put(Note note) {
        notes.put(List.of(note.place(), note.text()), note);
    }

    void put(String place, String text) {
        put(new Note(place, text, 0, List.of()));
    }

    void count(String place, String text, String example) {
        Note before = notes.getOrDefault(List.of(place, text), new Note(place, text, 0, List.of()));
        List<String> examples = Stream.concat(before.examples().stream(), Stream.of(example))
                .distinct()
                .limit(MOST_EXAMPLES)
                .toList();
        put(new Note(place, text, before.count() + 1, examples));
    }

    void forget(String place) {
        notes.values().removeIf(note -> note.place().equals(place));
    }

    List<Note> all() {
        return List.copyOf(notes.values());
    }
}
