package org.faultline.g74.table;

import java.util.function.Function;
import org.faultline.g74.fault.Levels;
import org.faultline.g74.fault.Options;
import org.faultline.study.Column;
import org.faultline.study.Table;

/** Columns and titles that the tables share. */
public final class Columns {
    public static final Column ID = Column.of("id", "Id", "");
    public static final Column NAME = Column.of("name", "Name", "");
    public static final Column UN = Column.of("un_kv", "Un", "kV");
    public static final Column IKSS = Column.of("ikss_ka", "I\"", "kA");
    public static final Column NOTE = Column.of("note", "Note", "");

    private Columns() {}

    /** The kind of fault, which a narrow display needs only if it varies. */
    public static Column fault(Options options) {
        return new Column("fault", "Fault", "", options.faults().size() == 1);
    }

    /** Everything that follows I": the make and break currents, with what they are made from. */
    public static <R> Table.Builder<R> withLevels(Table.Builder<R> table, Function<R, Levels> levels) {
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

    public static String title(String what, Options options) {
        return "G74: " + what + ", "
                + (options.faults().size() == 1 ? options.faults().get(0).description() + " fault" : "all faults")
                + (options.faultOhm().abs() > 0 ? ", fault impedance " + options.faultOhm() + " Ω" : "");
    }
}
