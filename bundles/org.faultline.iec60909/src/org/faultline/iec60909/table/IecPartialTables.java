package org.faultline.iec60909.table;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.faultline.circuit.PhaseShifts;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.flow.TerminalCurrents;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.offset.OffsetCurrent;
import org.faultline.engine.offset.PeakAndOffset;
import org.faultline.engine.table.CurveTable;
import org.faultline.engine.table.ElementRow;
import org.faultline.engine.table.FaultTables;
import org.faultline.engine.table.FaultTables.Row;
import org.faultline.engine.table.PartColumns;
import org.faultline.engine.table.VoltageTable;
import org.faultline.iec60909.fault.BranchPeaks;
import org.faultline.iec60909.fault.IecDoubts;
import org.faultline.iec60909.fault.IecFault;
import org.faultline.iec60909.fault.IecOffset;
import org.faultline.iec60909.fault.IecQuantity;
import org.faultline.iec60909.fault.IecRun;
import org.faultline.iec60909.fault.PartialCurrents;
import org.faultline.iec60909.fault.SourceCurrents;
import org.faultline.iec60909.fault.TerminalOffsets;
import org.faultline.iec60909.fault.Waveform;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.Column;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** The tables with several rows for each fault: what it does elsewhere, and in time. */
public record IecPartialTables(IecRun run, Network network, Findings findings, Map<Topology, PhaseShifts> shifts) {
    private record Peaks(double ofFaultKa, double ownKa, PeakAndOffset offset) {}

    private record SourceRow(SourceCurrents currents, PeakAndOffset offset) {}

    public IecPartialTables(IecRun run, Network network, Findings findings) {
        this(run, network, findings, new IdentityHashMap<>());
    }

    public Table branches() throws DataException {
        boolean withPeaks = run.options().wants(IecQuantity.IP);
        List<Row<ElementRow<Peaks>>> rows = rows(2L * network.getElements().size(), fault -> {
            PartialCurrents all = partials(fault, true);
            PartialCurrents driven = fault.convertersKa() == 0 ? all : partials(fault, false);
            TerminalCurrents currents = all.atTerminals();
            TerminalCurrents drivenKa = driven == all ? currents : driven.atTerminals();
            BranchPeaks peaks = withPeaks ? new BranchPeaks(driven) : null;
            var offsets = new TerminalOffsets(driven);
            return ElementRow.ofBranches(fault.topology(), currents, fault.initialKa(), (element, port, ka) -> {
                double part =
                        (driven == all ? ka : drivenKa.at(element, port).orElse(SequenceValues.UNKNOWN)).largestLine();
                double ofFaultKa = peaks == null ? Double.NaN : peakKa(peaks.ofFault(), ka.largestLine(), part);
                double ownKa = peaks == null ? Double.NaN : peakKa(peaks.kappa(element, port), ka.largestLine(), part);
                double higherKa = Math.max(ofFaultKa, ownKa);
                PeakAndOffset offset = offsets.at(element, port, ka.largestLine(), higherKa);
                return offset.peakKa() == higherKa
                        ? new Peaks(ofFaultKa, ownKa, offset)
                        : new Peaks(offset.peakKa(), offset.peakKa(), offset);
            });
        });
        var table = further(ElementRow.BRANCHES, rows)
                .numberIf(withPeaks, IecColumns.IP, Peaks::ofFaultKa)
                .numberIf(withPeaks, Column.of("ip_own_ka", "ip, own κ", "kA"), Peaks::ownKa)
                .table();
        return withExact(table, rows, Peaks::offset);
    }

    public Table sources() throws DataException {
        List<Row<ElementRow<SourceRow>>> rows = rows(network.getElements().size(), fault -> {
            PartialCurrents all = partials(fault, true);
            var offsets = new TerminalOffsets(fault.convertersKa() == 0 ? all : partials(fault, false));
            return SourceCurrents.of(all).stream()
                    .map(own -> {
                        SequenceValues ka = own.initialKa().cleaned(fault.initialKa());
                        double peakKa = run.options().wants(IecQuantity.IP) ? own.peakKa() : Double.NaN;
                        return new ElementRow<>(
                                own.element(),
                                0,
                                ka,
                                new SourceRow(own, offsets.at(own.element(), 0, ka.largestLine(), peakKa)),
                                run.options().wants(IecQuantity.IK) && Double.isNaN(own.steadyKa())
                                        ? Notes.of(IecDoubts.STEADY_OF_TOTAL)
                                        : Notes.NONE);
                    })
                    .toList();
        });
        boolean hasNoShare = rows.stream()
                .allMatch(row -> Double.isNaN(row.value().further().currents().shareKa()));
        var table = further(ElementRow.SOURCES, rows)
                .number(Column.detail("ir_ka", "Ir", "kA"), row -> row.currents()
                        .ratedKa())
                .numberIf(run.options().wants(IecQuantity.IP), IecColumns.IP, row -> row.offset()
                        .peakKa())
                .numberIf(run.options().wants(IecQuantity.IB), IecColumns.IB, row -> row.currents()
                        .breakingKa())
                .numberIf(run.options().wants(IecQuantity.IK), IecColumns.IK, row -> row.currents()
                        .steadyKa())
                .number(new Column("share_ka", "Share at fault", "kA", hasNoShare), row -> row.currents()
                        .shareKa())
                .table();
        return withExact(table, rows, SourceRow::offset);
    }

    public Table voltages() throws DataException {
        return VoltageTable.of(run.options().tables(), rows(network.getBuses().size(), fault -> partials(fault, true)
                .voltages()));
    }

    public Table curves() throws DataException {
        double hz = network.getFrequencyHz();
        int steps = CurveTable.stepCount(run.options().durationsS().get(0), hz);
        return CurveTable.of(run.options().tables(), rows(steps + 1, fault -> {
            var waveform = new Waveform(fault);
            Optional<OffsetCurrent> exact =
                    run.options().maximum() || run.options().exactOffset()
                            ? new IecOffset(fault).whole()
                            : Optional.empty();
            if (exact.isPresent() && run.options().exactOffset()) {
                return CurveTable.instants(steps, hz, waveform::rmsKa, exact.get(), fault.drivenKa());
            }
            List<CurveTable.Instant> own = CurveTable.instants(steps, hz, waveform::rmsKa, waveform::dcKa);
            return exact.map(current -> CurveTable.heldAgainst(own, current)).orElse(own);
        }));
    }

    /** Ends a table of currents at terminals with the exact peaks and the notes. */
    private <T> Table withExact(
            Table.Builder<Row<ElementRow<T>>> table, List<Row<ElementRow<T>>> rows, Function<T, PeakAndOffset> offset) {
        Function<Row<ElementRow<T>>, PeakAndOffset> ofRow =
                row -> offset.apply(row.value().further());
        return IecColumns.withExact(
                        table,
                        ofRow,
                        run.options(),
                        rows.stream().anyMatch(row -> ofRow.apply(row).exactPeakKa() > 0),
                        false)
                .notes(row ->
                        row.notes(row.value().notes().with(ofRow.apply(row).notes()), Quantity.PEAK))
                .build();
    }

    private <T> PartColumns<Row<ElementRow<T>>, T> further(TableType type, List<Row<ElementRow<T>>> rows) {
        return new PartColumns<>(ElementRow.table(type, run.options().tables(), rows), row -> row.value()
                .further());
    }

    private <T> List<Row<T>> rows(long rowsEach, Function<IecFault, List<T>> values) throws DataException {
        return FaultTables.rows(run.faultCount(), number -> run.fault(number, Trace.NONE), rowsEach, values, findings);
    }

    private PartialCurrents partials(IecFault fault, boolean withConverters) {
        // A three-phase fault loads all lines alike, so the shifts change only its angles.
        boolean matters = !run.options().faults().equals(List.of(FaultType.K3));
        return new PartialCurrents(
                fault,
                shifts.computeIfAbsent(
                        fault.topology(), topology -> PhaseShifts.of(topology, matters ? findings : new Findings())),
                withConverters);
    }

    /** IEC 60909-0, 8.1.2, (61), for a branch: what the full converters add has no DC component. */
    private static double peakKa(double kappa, double ka, double withoutConvertersKa) {
        double driven = Math.min(ka, withoutConvertersKa);
        return Math.sqrt(2) * (kappa * driven + ka - driven);
    }
}
