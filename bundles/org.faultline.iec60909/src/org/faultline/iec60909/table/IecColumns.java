package org.faultline.iec60909.table;

import org.faultline.study.Column;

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
}
