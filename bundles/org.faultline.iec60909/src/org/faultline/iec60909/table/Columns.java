package org.faultline.iec60909.table;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.faultline.iec60909.fault.Fault;
import org.faultline.iec60909.fault.Options;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** Columns that several tables share. */
public final class Columns {
    public static final Column ID = Column.of("id", "Id", "");
    public static final Column NAME = Column.of("name", "Name", "");
    public static final Column UN = Column.of("un_kv", "Un", "kV");
    public static final Column NOTE = Column.of("note", "Note", "");
    static final Column IKSS = Column.of("ikss_ka", "I\"k", "kA");
    static final Column IP = Column.of("ip_ka", "ip", "kA");
    static final Column IB = Column.of("ib_ka", "Ib", "kA");
    static final Column IK = Column.of("ik_ka", "Ik", "kA");
    static final Column BUS = Column.of("bus", "Bus", "");

    private Columns() {}

    /** The fault and case columns, which a narrow display needs only if they vary. */
    static <R> Table.Builder<R> withFault(Table.Builder<R> table, Function<R, Fault> fault, Options options) {
        return table.text(
                        new Column("fault", "Fault", "", options.faults().size() == 1),
                        row -> fault.apply(row).type().id())
                .text(Column.detail("case", "Case", ""), row -> options.caseId());
    }

    /** Starts a table with several rows for each fault. */
    static <R> Table.Builder<R> perFault(
            TableType type, String what, List<R> rows, Function<R, Fault> fault, Options options) {
        var table = Table.of(type, title(what, options), rows)
                .text(
                        Column.of("at", "Fault at", ""),
                        row -> fault.apply(row).site().location().id());
        return withFault(table, fault, options);
    }

    static String title(String what, Options options) {
        var title = new StringJoiner(
                ", ", "IEC 60909-0: " + (options.maximum() ? "maximum " : "minimum ") + what + ", ", "");
        title.add(options.faults().size() == 1 ? options.faults().get(0).description() + " fault" : "all faults");
        if (options.hasFaultImpedance()) {
            title.add("fault impedance " + options.faultOhm() + " Ω");
        }
        return title.toString();
    }
}
