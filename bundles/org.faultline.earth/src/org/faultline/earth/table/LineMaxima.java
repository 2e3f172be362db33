package org.faultline.earth.table;

import java.util.List;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.potential.WorstFault;
import org.faultline.engine.table.LineColumns;
import org.faultline.engine.table.PartColumns;
import org.faultline.study.Notes;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/**
 * A row with the highest values of the faults along one line.
 *
 * @param peaks in the order of the table's columns; it ends before those that do not exist
 */
record LineMaxima(LineEnd from, String jacket, List<WorstFault> peaks, Notes notes) {
    static Table.Builder<LineMaxima> table(TableType type, String title, List<LineMaxima> rows) {
        return PartColumns.named(Table.of(type, title, rows), row -> row.from.line())
                .table();
    }

    double value(int peak) {
        return peak < peaks.size() ? peaks.get(peak).value() : Double.NaN;
    }

    double distanceKm(int peak) {
        return peak < peaks.size()
                ? LineColumns.distanceKm(peaks.get(peak).spot().location())
                : Double.NaN;
    }

    double tower(int peak) {
        return peak < peaks.size() ? peaks.get(peak).spot().towerOnLine() : Double.NaN;
    }

    String at(int peak) {
        return peak < peaks.size() ? peaks.get(peak).spot().location().id() : "";
    }
}
