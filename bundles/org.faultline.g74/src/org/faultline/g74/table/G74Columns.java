package org.faultline.g74.table;

import java.util.List;
import java.util.function.Function;
import org.faultline.engine.offset.PeakAndOffset;
import org.faultline.engine.table.PartColumns;
import org.faultline.g74.fault.G74Options;
import org.faultline.g74.fault.MakeAndBreak;
import org.faultline.study.Column;
import org.faultline.study.Table;

/** Columns that the tables share. */
public final class G74Columns {

    public static final Column IKSS = Column.of("ikss_ka", "I\"", "kA");

    private static final Column PEAK_MAKE = Column.of("peak_make_ka", "Peak make", "kA");
    private static final Column DC_BREAK = Column.of("dc_break_ka", "DC break", "kA");

    private G74Columns() {}

    /** Adds the exact values that the policy's were held against. */
    public static <R> Table.Builder<R> withExact(
            Table.Builder<R> table, List<R> rows, Function<R, MakeAndBreak> levels, G74Options options) {
        boolean hasPeak =
                rows.stream().anyMatch(row -> levels.apply(row).offset().exactPeakKa() > 0);
        return new PartColumns<>(table, levels.andThen(MakeAndBreak::offset))
                .numberIf(
                        !options.exactOffset() && hasPeak,
                        PeakAndOffset.exactColumn(PEAK_MAKE),
                        PeakAndOffset::exactPeakKa)
                .numberIf(!options.exactOffset(), PeakAndOffset.exactColumn(DC_BREAK), PeakAndOffset::exactDcKa)
                .table();
    }

    /** Everything that follows I": the make and break currents, with what they are made from. */
    public static <R> Table.Builder<R> withLevels(Table.Builder<R> table, Function<R, MakeAndBreak> levels) {
        return new PartColumns<>(table, levels)
                .number(PEAK_MAKE, MakeAndBreak::peakMakeKa)
                .number(Column.of("rms_break_ka", "RMS break", "kA"), MakeAndBreak::rmsBreakKa)
                .number(DC_BREAK, MakeAndBreak::dcBreakKa)
                .number(Column.of("peak_break_ka", "Peak break", "kA"), MakeAndBreak::peakBreakKa)
                .number(Column.of("ikt_ka", "I'", "kA"), MakeAndBreak::transientKa)
                .number(Column.of("break_time_ms", "tB", "ms"), MakeAndBreak::breakMs)
                .number(Column.of("xr_make", "X/R make", ""), MakeAndBreak::makeXr)
                .number(Column.of("xr_break", "X/R break", ""), MakeAndBreak::breakXr)
                .table();
    }
}
