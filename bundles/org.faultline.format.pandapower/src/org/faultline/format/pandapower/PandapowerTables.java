package org.faultline.format.pandapower;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.faultline.format.pandapower.json.JsonValues;
import org.faultline.format.pandapower.json.PandapowerEnvelope;
import org.faultline.format.pandapower.json.PandasFrame;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;

/** Hands out the rows of a file's tables, each with an index of its own. */
final class PandapowerTables {
    /** The position of a column whose name is used more than once. */
    static final int AMBIGUOUS = -1;

    private static final List<String> KILO_COLUMNS = List.of("p_kw", "q_kvar", "sn_kva", "sn_hv_kva", "pz_kw");

    private final PandapowerEnvelope envelope;
    private final Findings findings;
    private final List<String> unread;

    PandapowerTables(PandapowerEnvelope envelope, Findings findings) {
        this.envelope = envelope;
        this.findings = findings;
        unread = envelope.tableNames();
    }

    /** Passes each row to the reader, in the file's order. A row of the wrong length is passed without its cells. */
    void each(String table, Consumer<PandapowerRow> reader) throws DataException {
        unread.remove(table);
        PandasFrame frame = envelope.table(table);
        Map<String, Integer> columns = positions(frame);
        refuseKilowatts(table, columns);
        int width = frame.columns().size();
        Set<Long> seen = new HashSet<>(2 * frame.index().size());
        for (int i = 0; i < frame.index().size(); i++) {
            Long index = JsonValues.whole(frame.index().get(i));
            if (index == null) {
                findings.add(
                        Severity.ERROR,
                        "row " + (i + 1) + " of table '" + table + "' has the index "
                                + JsonValues.shown(frame.index().get(i)) + ", which is not a whole number");
            } else if (!seen.add(index)) {
                error(table, index, "id", "the index " + index + " is used more than once in table '" + table + "'");
            } else if (frame.data().get(i) instanceof List<?> cells && cells.size() == width) {
                reader.accept(new PandapowerRow(table, index, columns, cells, findings));
            } else {
                int count = frame.data().get(i) instanceof List<?> cells ? cells.size() : 1;
                error(table, index, "", "its row has " + count + " values, but the table has " + width + " columns");
                // An empty element stands in, so that what refers to it is not blamed as well.
                reader.accept(new PandapowerRow(table, index, Map.of(), List.of(), new Findings()));
            }
        }
    }

    /** The tables that nobody has asked for. */
    List<String> unread() {
        return unread;
    }

    private static Map<String, Integer> positions(PandasFrame frame) {
        Map<String, Integer> positions = new HashMap<>();
        for (int i = 0; i < frame.columns().size(); i++) {
            if (frame.columns().get(i) instanceof String name) {
                positions.merge(name.strip().intern(), i, (first, second) -> AMBIGUOUS);
            }
        }
        return positions;
    }

    private static void refuseKilowatts(String table, Map<String, Integer> columns) throws DataException {
        for (String old : KILO_COLUMNS) {
            if (columns.containsKey(old) && !columns.containsKey(old.replace("_k", "_m"))) {
                throw PandapowerVersions.tooOld("table '" + table + "' has the column '" + old + "'");
            }
        }
    }

    private void error(String table, long index, String attribute, String message) {
        findings.add(new Finding(Severity.ERROR, PandapowerRow.id(table, index), attribute, message));
    }
}
