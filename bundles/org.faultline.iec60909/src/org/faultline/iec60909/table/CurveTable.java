package org.faultline.iec60909.table;

import java.util.ArrayList;
import java.util.List;
import org.faultline.iec60909.fault.Fault;
import org.faultline.iec60909.fault.Options;
import org.faultline.iec60909.fault.Waveform;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** The current of each fault against time, with its envelopes and DC component, for the duration of the fault. */
public final class CurveTable {
    public static final TableType TYPE =
            new TableType("curve", "The current against time, with its envelopes and DC component.", true);

    private static final int POINTS_PER_CYCLE = 40;

    private record Row(Fault fault, Waveform.Point point) {}

    private CurveTable() {}

    public static int pointCount(Options options, double frequencyHz) {
        return 1 + (int) Math.round(options.durationsS().get(0) * frequencyHz * POINTS_PER_CYCLE);
    }

    public static Table of(Partials partials, Options options, double frequencyHz) {
        List<Row> rows = new ArrayList<>();
        for (Fault fault : partials.existing()) {
            var waveform = new Waveform(fault);
            for (int i = 0; i < pointCount(options, frequencyHz); i++) {
                rows.add(new Row(fault, waveform.at(i / (frequencyHz * POINTS_PER_CYCLE))));
            }
        }
        return Columns.perFault(TYPE, "current against time", rows, Row::fault, options)
                .number(Column.of("time_s", "t", "s"), row -> row.point().timeS())
                .number(Column.of("i_ka", "i", "kA"), row -> row.point().instantaneous())
                .number(Column.of("upper_ka", "Top envelope", "kA"), row -> row.point()
                        .upperEnvelope())
                .number(Column.of("lower_ka", "Bottom envelope", "kA"), row -> row.point()
                        .lowerEnvelope())
                .number(Column.of("idc_ka", "iDC", "kA"), row -> row.point().dc())
                .number(Column.of("iac_ka", "AC, rms", "kA"), row -> row.point().rms())
                .curves(new Table.Curves(
                        "time_s", List.of("i_ka", "upper_ka", "lower_ka", "idc_ka"), List.of("at", "fault")))
                .build();
    }
}
