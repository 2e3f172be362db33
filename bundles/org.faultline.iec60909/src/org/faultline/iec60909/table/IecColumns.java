package org.faultline.iec60909.table;

import java.util.function.Function;
import org.faultline.engine.offset.PeakAndOffset;
import org.faultline.engine.table.PartColumns;
import org.faultline.iec60909.fault.IecOptions;
import org.faultline.iec60909.fault.IecQuantity;
import org.faultline.study.Column;
import org.faultline.study.Table;

/** Columns that several tables share. */
final class IecColumns {
    static final Column IKSS = Column.of("ikss_ka", "I\"k", "kA");
    static final Column IP = Column.of("ip_ka", "ip", "kA");
    static final Column IB = Column.of("ib_ka", "Ib", "kA");
    static final Column IK = Column.of("ik_ka", "Ik", "kA");
    static final Column IDC = Column.of("idc_ka", "iDC", "kA");
    static final Column IBASYN = Column.detail("ibasyn_ka", "Ibasyn", "kA");
    static final Column ITH = Column.of("ith_ka", "Ith", "kA");

    private IecColumns() {}

    /** Adds the exact values that the standard's were held against. */
    static <R> Table.Builder<R> withExact(
            Table.Builder<R> table,
            Function<R, PeakAndOffset> offset,
            IecOptions options,
            boolean withPeak,
            boolean withDc) {
        boolean isChecked = options.maximum() && !options.exactOffset();
        return new PartColumns<>(table, offset)
                .numberIf(
                        isChecked && withPeak && options.wants(IecQuantity.IP),
                        PeakAndOffset.exactColumn(IP),
                        PeakAndOffset::exactPeakKa)
                .numberIf(
                        isChecked && withDc && options.wants(IecQuantity.IDC),
                        PeakAndOffset.exactColumn(IDC),
                        PeakAndOffset::exactDcKa)
                .table();
    }
}
