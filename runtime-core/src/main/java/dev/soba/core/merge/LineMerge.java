package dev.soba.core.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.ContentMergeStrategy;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeChunk;
import org.eclipse.jgit.merge.MergeResult;

/** Merges text by its lines, as git does. */
public final class LineMerge {
    private LineMerge() {}

    /** Has the changes of both sides. Where they clash, one side has its way, so the two results are equal if nothing clashes. */
    public static String favouring(Side side, Sides<String> texts) {
        // With one more line end, a last line that gains one is no change.
        Sides<RawText> lines = texts.map(text -> new RawText((text + "\n").getBytes(UTF_8)));
        MergeAlgorithm algorithm = new MergeAlgorithm();
        algorithm.setContentMergeStrategy(side == Side.MINE ? ContentMergeStrategy.OURS : ContentMergeStrategy.THEIRS);
        MergeResult<RawText> result =
                algorithm.merge(RawTextComparator.DEFAULT, lines.base(), lines.mine(), lines.theirs());
        List<String> merged = new ArrayList<>();
        for (MergeChunk chunk : result) {
            RawText source = result.getSequences().get(chunk.getSequenceIndex());
            IntStream.range(chunk.getBegin(), chunk.getEnd())
                    .mapToObj(source::getString)
                    .forEach(merged::add);
        }
        return String.join("\n", merged);
    }
}
