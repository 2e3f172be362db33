package org.faultline.g74.table;

import java.util.List;
import java.util.stream.IntStream;
import org.faultline.g74.fault.Decrement;
import org.faultline.g74.fault.Solver;
import org.faultline.g74.table.Listing.Row;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** The current of each fault against time, by the policy's (20) with the full offset of (21). */
public final class CurveTable {
    public static final TableType TYPE =
            new TableType("curve", "The current against time, with its envelopes and DC component.", true);

    private static final int POINTS_PER_CYCLE = 40;

    private CurveTable() {}

    public static Table of(Solver solver, Findings findings) throws DataException {
        double hz = solver.frequencyHz();
        int steps = (int) Math.round(Decrement.LAST_MS / 1000 * hz * POINTS_PER_CYCLE);
        List<Row<Instant>> rows = Listing.rows(
                solver,
                steps,
                fault -> IntStream.rangeClosed(0, steps)
                        .mapToObj(step -> {
                            double ms = 1000.0 * step / (hz * POINTS_PER_CYCLE);
                            double phase = 2 * Math.PI * step / POINTS_PER_CYCLE;
                            return new Instant(ms / 1000, phase, fault.alternatingKa(ms), fault.dcKa(ms));
                        })
                        .toList(),
                findings);
        return Listing.start(TYPE, "current against time", rows, solver.options())
                .number(Column.of("time_s", "t", "s"), row -> row.value().timeS())
                .number(Column.of("i_ka", "i", "kA"), row -> row.value()
                        .ka(-Math.cos(row.value().phase())))
                .number(Column.of("upper_ka", "Top envelope", "kA"), row -> row.value()
                        .ka(1))
                .number(Column.of("lower_ka", "Bottom envelope", "kA"), row -> row.value()
                        .ka(-1))
                .number(Column.of("idc_ka", "iDC", "kA"), row -> row.value().dcKa())
                .number(Column.of("iac_ka", "AC, rms", "kA"), row -> row.value().rmsKa())
                .curves(new Table.Curves(
                        "time_s", List.of("i_ka", "upper_ka", "lower_ka", "idc_ka"), List.of("at", "fault")))
                .build();
    }

    private record Instant(double timeS, double phase, double rmsKa, double dcKa) {
        double ka(double sine) {
            return Math.sqrt(2) * rmsKa * sine + dcKa;
        }
    }
}
