package dev.soba.backend.importing;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One row of a CSV file, with the knowledge of which cells stood in quotes. */
record CsvLine(List<String> cells, BitSet quoted) {
    boolean isFilled(int column) {
        return column < cells.size() && !cells.get(column).isBlank();
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isBlank()).count();
    }

    /** The number of cells up to the last that holds something. */
    int width() {
        int width = cells.size();
        while (width > 0 && !isFilled(width - 1)) {
            width--;
        }
        return width;
    }

    static final class Collector extends AbstractBaseCsvCallbackHandler<CsvLine> {
        private CsvLine line = new CsvLine(List.of(), new BitSet());

        @Override
        protected void handleBegin(long startingLine) {
            line = new CsvLine(new ArrayList<>(line.cells.size()), new BitSet());
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            line.cells.add(new String(buffer, offset, length));
            if (quoted) {
                line.quoted.set(index);
            }
        }

        @Override
        protected CsvLine buildRecord() {
            return line;
        }
    }
}
