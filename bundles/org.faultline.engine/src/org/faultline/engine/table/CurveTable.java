package org.faultline.engine.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.offset.OffsetCurrent;
import org.faultline.engine.offset.PeakAndOffset;
import org.faultline.engine.table.FaultTables.Row;
import org.faultline.study.Column;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** The current of each fault against time, with its envelopes and DC component, for a fault at voltage zero. */
public final class CurveTable {
    public static final TableType TYPE =
            new TableType("curve", "The current against time, with its envelopes and DC component.", true);
    private static final int POINTS_PER_CYCLE = 40;

    /**
     * The values at one instant.
     *
     * @param phase of the AC part, from its negative crest
     * @param dcKa at the worst point on wave for this instant
     * @param offsetKa at the curve's own point on wave
     */
    public record Instant(double timeS, double phase, double rmsKa, double dcKa, double offsetKa, Notes notes) {
        public Instant(double timeS, double phase, double rmsKa, double dcKa, double offsetKa) {
            this(timeS, phase, rmsKa, dcKa, offsetKa, Notes.NONE);
        }

        double ka(double sine) {
            return Math.sqrt(2) * rmsKa * sine + offsetKa;
        }
    }

    private CurveTable() {}

    public static int stepCount(double durationS, double frequencyHz) {
        return (int) Math.round(durationS * frequencyHz * POINTS_PER_CYCLE);
    }

    /** The instants of a current, from its r.m.s. value and its DC component at any time in seconds. */
    public static List<Instant> instants(
            int steps, double frequencyHz, DoubleUnaryOperator rmsKa, DoubleUnaryOperator dcKa) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> {
                    double timeS = step / (frequencyHz * POINTS_PER_CYCLE);
                    double ka = dcKa.applyAsDouble(timeS);
                    return new Instant(
                            timeS, 2 * Math.PI * step / POINTS_PER_CYCLE, rmsKa.applyAsDouble(timeS), ka, ka);
                })
                .toList();
    }

    /** A method's own instants, with a doubt on those whose DC component lies materially below the exact one. */
    public static List<Instant> heldAgainst(List<Instant> own, OffsetCurrent exact) {
        double crestKa = Math.sqrt(2) * own.get(0).rmsKa();
        Map<Instant, Double> low = new LinkedHashMap<>();
        for (Instant at : own) {
            double exactKa = exact.dcKa(at.timeS());
            if (PeakAndOffset.isDcLow(at.dcKa(), exactKa, crestKa)) {
                low.put(at, exactKa);
            }
        }
        Notes doubt = low.entrySet().stream()
                .max(Comparator.comparingDouble(
                        each -> each.getValue() - each.getKey().dcKa()))
                .map(worst -> Notes.of(PeakAndOffset.lowInCurve(
                        worst.getKey().dcKa(), worst.getValue(), worst.getKey().timeS())))
                .orElse(Notes.NONE);
        return own.stream()
                .map(at -> low.containsKey(at)
                        ? new Instant(at.timeS(), at.phase(), at.rmsKa(), at.dcKa(), at.offsetKa(), doubt)
                        : at)
                .toList();
    }

    /** The instants with the exact offset, in the line and at the point on wave that give the highest crest. */
    public static List<Instant> instants(
            int steps,
            double frequencyHz,
            DoubleUnaryOperator rmsKa,
            OffsetCurrent exact,
            SequenceValues alternatingKa) {
        OffsetCurrent.Crest crest = exact.crest(alternatingKa);
        double lead =
                Math.PI + alternatingKa.line(crest.line()).times(crest.turn()).arg();
        return instants(steps, frequencyHz, rmsKa, exact::dcKa).stream()
                .map(at -> new Instant(
                        at.timeS(),
                        at.phase() + lead,
                        at.rmsKa(),
                        at.dcKa(),
                        Math.sqrt(2)
                                * exact.offsetKa(at.timeS())
                                        .line(crest.line())
                                        .times(crest.turn())
                                        .re()))
                .toList();
    }

    public static Table of(FaultTables tables, List<Row<Instant>> rows) {
        return new PartColumns<>(tables.listing(TYPE, "current against time", rows), Row<Instant>::value)
                .number(Column.of("time_s", "t", "s"), Instant::timeS)
                .number(Column.of("i_ka", "i", "kA"), instant -> instant.ka(-Math.cos(instant.phase())))
                .number(
                        Column.of("upper_ka", "Top envelope", "kA"),
                        instant -> Math.sqrt(2) * instant.rmsKa() + instant.dcKa())
                .number(Column.of("lower_ka", "Bottom envelope", "kA"), instant -> instant.ka(-1))
                .number(Column.of("idc_ka", "iDC", "kA"), Instant::dcKa)
                .number(Column.of("iac_ka", "AC, rms", "kA"), Instant::rmsKa)
                .table()
                .notes(row -> row.notes(row.value().notes(), Quantity.PEAK))
                .curves(new Table.Curves(
                        "time_s", List.of("i_ka", "upper_ka", "lower_ka", "idc_ka"), List.of("at", "fault")))
                .build();
    }
}
