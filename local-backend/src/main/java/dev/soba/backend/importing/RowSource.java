package dev.soba.backend.importing;

import dev.soba.backend.store.Load;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** The rows of a file, which can be read any number of times. */
interface RowSource {
    /** The names of the columns met so far. A row may be shorter. */
    List<String> headers();

    /** Whether a text is known to be text. If not, all cells are texts as a spreadsheet shows them. */
    boolean isTyped();

    /** Whether it comes from a backend, whose dates have one spelling. */
    boolean isExport();

    /** What the user should know about how the file was read. */
    List<String> remarks();

    void forEach(Progress progress, Consumer<Load.Row> action) throws IOException;
}
