package org.faultline.diagram.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faultline.diagram.Colours;
import org.faultline.diagram.Decorations;
import org.faultline.study.Table;
import org.faultline.study.Verdict;

/** Shows a table's {@link Table.Loadings} on a diagram: a colour for each verdict, and the same in words beside the asset. */
final class LoadingMarks {
    private static final Map<Verdict, Integer> COLOURS = Map.of(
            Verdict.IDLE, Colours.DEAD,
            Verdict.OK, 0x00805A,
            Verdict.WARNING, 0xE08A00,
            Verdict.UNASSESSED, 0x5A4FCF,
            Verdict.EXCEEDED, 0xD01818);

    /** The worst verdict and the highest loading among an asset's rows. */
    private record Mark(Verdict verdict, double percent) {
        Mark with(Mark other) {
            return new Mark(
                    verdict.compareTo(other.verdict) > 0 ? verdict : other.verdict,
                    Double.isNaN(percent) || other.percent > percent ? other.percent : percent);
        }

        /** Rounded up, so that a violation never reads 100 %. */
        String text() {
            String word = verdict == Verdict.EXCEEDED ? verdict.name() : verdict.word();
            return Double.isNaN(percent) ? word : (long) Math.ceil(percent) + " % " + word;
        }
    }

    private LoadingMarks() {}

    /**
     * Colours the assets, unless the results are out of date. The colours of the voltages give way, so that none is taken
     * for a verdict.
     *
     * @return the lines of each asset's result box
     */
    static Map<String, List<String>> show(Table table, Table.Loadings columns, boolean stale, Decorations decorations) {
        Map<String, Mark> marks = new HashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            marks.merge(
                    table.text(row, columns.asset()),
                    new Mark(Verdict.of(table.text(row, columns.verdict())), table.number(row, columns.percent())),
                    Mark::with);
        }
        Map<String, List<String>> boxes = new HashMap<>();
        marks.forEach((id, mark) -> boxes.put(id, new ArrayList<>(List.of(mark.text()))));
        if (!stale) {
            decorations.plain();
            marks.forEach((id, mark) -> decorations.colour(id, COLOURS.get(mark.verdict())));
        }
        return boxes;
    }
}
