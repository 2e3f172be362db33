package org.faultline.g74.table;

import java.util.function.Function;
import org.faultline.engine.table.PartColumns;
import org.faultline.g74.fault.MakeAndBreak;
import org.faultline.study.Column;
import org.faultline.study.Table;

/** Columns that the tables share. */
public final class G74Columns {

    public static final Column IKSS = Column.of("ikss_ka", "I\"", "kA");

    private G74Columns() {}

    /** Everything that follows I": the make and break currents, with what they are made from. */
    public static <R> Table.Builder<R> withLevels(Table.Builder<R> table, Function<R, MakeAndBreak> levels) {
        return new PartColumns<>(table, levels)
                .number(Column.of("peak_make_ka", "Peak make", "kA"), MakeAndBreak::peakMakeKa)
                .number(Column.of("rms_break_ka", "RMS break", "kA"), MakeAndBreak::rmsBreakKa)
                .number(Column.of("dc_break_ka", "DC break", "kA"), MakeAndBreak::dcBreakKa)
                .number(Column.of("peak_break_ka", "Peak break", "kA"), MakeAndBreak::peakBreakKa)
                .number(Column.of("ikt_ka", "I'", "kA"), MakeAndBreak::transientKa)
                .number(Column.of("break_time_ms", "tB", "ms"), MakeAndBreak::breakMs)
                .number(Column.of("xr_make", "X/R make", ""), MakeAndBreak::makeXr)
                .number(Column.of("xr_break", "X/R break", ""), MakeAndBreak::breakXr)
                .table();
    }
}
