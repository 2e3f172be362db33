package org.faultline.g74.table;

import java.util.function.Function;
import org.faultline.g74.fault.MakeAndBreak;
import org.faultline.study.Column;
import org.faultline.study.Table;

/** Columns that the tables share. */
public final class G74Columns {

    public static final Column IKSS = Column.of("ikss_ka", "I\"", "kA");

    private G74Columns() {}

    /** Everything that follows I": the make and break currents, with what they are made from. */
    public static <R> Table.Builder<R> withLevels(Table.Builder<R> table, Function<R, MakeAndBreak> levels) {
        return table.number(Column.of("peak_make_ka", "Peak make", "kA"), row -> levels.apply(row)
                        .peakMakeKa())
                .number(Column.of("rms_break_ka", "RMS break", "kA"), row -> levels.apply(row)
                        .rmsBreakKa())
                .number(Column.of("dc_break_ka", "DC break", "kA"), row -> levels.apply(row)
                        .dcBreakKa())
                .number(Column.of("peak_break_ka", "Peak break", "kA"), row -> levels.apply(row)
                        .peakBreakKa())
                .number(Column.of("ikt_ka", "I'", "kA"), row -> levels.apply(row)
                        .transientKa())
                .number(Column.of("break_time_ms", "tB", "ms"), row -> levels.apply(row)
                        .breakMs())
                .number(Column.of("xr_make", "X/R make", ""), row -> levels.apply(row)
                        .makeXr())
                .number(Column.of("xr_break", "X/R break", ""), row -> levels.apply(row)
                        .breakXr());
    }
}
