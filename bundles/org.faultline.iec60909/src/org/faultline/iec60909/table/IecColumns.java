package org.faultline.iec60909.table;

import org.faultline.study.Column;

/** Columns that several tables share. */
final class IecColumns {
    static final Column IKSS = Column.of("ikss_ka", "I\"k", "kA");
    static final Column IP = Column.of("ip_ka", "ip", "kA");
    static final Column IB = Column.of("ib_ka", "Ib", "kA");
    static final Column IK = Column.of("ik_ka", "Ik", "kA");

    private IecColumns() {}
}
