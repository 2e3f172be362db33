package org.faultline.iec60909;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.FaultSettings;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.PhaseShifts;
import org.faultline.circuit.SwitchSides;
import org.faultline.circuit.Topology;
import org.faultline.iec60909.fault.Currents;
import org.faultline.iec60909.fault.Fault;
import org.faultline.iec60909.fault.Options;
import org.faultline.iec60909.table.BranchTable;
import org.faultline.iec60909.table.BusTable;
import org.faultline.iec60909.table.CurveTable;
import org.faultline.iec60909.table.FaultDerivation;
import org.faultline.iec60909.table.Partials;
import org.faultline.iec60909.table.SourceTable;
import org.faultline.iec60909.table.SwitchTable;
import org.faultline.iec60909.table.VoltageTable;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.Derivation;
import org.faultline.study.Explanation;
import org.faultline.study.Method;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** Short-circuit currents by the equivalent voltage source of IEC 60909-0:2016. */
public final class Iec60909Method implements Method {
    private static final int BUSES_PER_BATCH = 512;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Parameter.AT,
                FaultSettings.FAULT,
                Parameters.CASE,
                Parameters.LV_TOLERANCE,
                Parameters.KAPPA,
                Parameters.IB_METHOD,
                Parameters.TMIN,
                Parameters.TK,
                Parameters.RECLOSE,
                FaultSettings.RF,
                FaultSettings.XF,
                Parameters.QUANTITIES,
                Parameters.UNIT_FAULT,
                SwitchSides.CURRENT,
                FaultSettings.STEPS);
    }

    @Override
    public List<TableType> tables() {
        return List.of(
                BusTable.TYPE,
                BranchTable.TYPE,
                SourceTable.TYPE,
                VoltageTable.TYPE,
                CurveTable.TYPE,
                SwitchSides.TABLE);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        var run = new Run(request, true, findings);
        findings.throwIfErrors();
        Options options = run.options();
        if (!SwitchSides.isAllThatIsWanted(request)) {
            run.solveAhead();
        }
        boolean keepsFaults = Stream.of(BranchTable.TYPE, SourceTable.TYPE, VoltageTable.TYPE, CurveTable.TYPE)
                .anyMatch(request::wants);
        List<Fault> faults = keepsFaults ? run.faults() : List.of();
        List<Table> tables = new ArrayList<>();
        if (request.wants(BusTable.TYPE)) {
            tables.add(keepsFaults ? busTable(faults, options) : busTable(run));
        }
        Network network = request.network();
        var partials = new Partials(faults, findings);
        if (request.wants(BranchTable.TYPE)) {
            FaultSettings.limitRows(faults.size(), 2L * network.getElements().size());
            tables.add(BranchTable.of(partials, options));
        }
        if (request.wants(SourceTable.TYPE)) {
            FaultSettings.limitRows(faults.size(), network.getElements().size());
            tables.add(SourceTable.of(partials, options));
        }
        if (request.wants(VoltageTable.TYPE)) {
            FaultSettings.limitRows(faults.size(), network.getBuses().size());
            tables.add(VoltageTable.of(partials, options));
        }
        if (request.wants(CurveTable.TYPE)) {
            FaultSettings.limitRows(faults.size(), CurveTable.pointCount(options, network.getFrequencyHz()));
            tables.add(CurveTable.of(partials, options, network.getFrequencyHz()));
        }
        if (request.wants(SwitchSides.TABLE)) {
            tables.add(SwitchTable.of(request, options, findings));
        }
        return new Result(tables, findings.list());
    }

    /** Buses are worked through in batches, so that only their rows stay in memory. */
    private static Table busTable(Run run) {
        int count = run.placeCount();
        int batch = run.hasPlacesOnLines() ? count : BUSES_PER_BATCH;
        return Table.joined(IntStream.iterate(0, first -> first < count, first -> first + batch)
                .mapToObj(first -> busTable(run.faults(first, Math.min(count, first + batch)), run.options()))
                .toList());
    }

    private static Table busTable(List<Fault> faults, Options options) {
        return BusTable.of(
                faults.stream().map(fault -> new Currents(fault, Trace.NONE)).toList(), options);
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        var run = new Run(request, true, findings);
        findings.throwIfErrors();
        List<Derivation> derivations = new ArrayList<>();
        for (Run.Place place : run.places()) {
            for (FaultType type : run.options().faults()) {
                derivations.add(FaultDerivation.of(place.solver(), place.site(), type));
            }
        }
        return new Explanation(derivations, findings.list());
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        new Run(request, true, findings).options();
    }

    /** What only unbalanced faults or minimum currents lack is a warning, since the usual calculation still runs. */
    @Override
    public void review(Network network, Findings findings) {
        var request = new Request(network);
        findMissing(request, findings);
        Set<List<String>> reported = new HashSet<>();
        findings.list().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .forEach(finding -> reported.add(List.of(finding.id(), finding.attribute())));
        for (String level : Parameters.CASE.choices()) {
            var further = new Findings();
            findMissing(request.with(FaultSettings.FAULT.id(), "all").with(Parameters.CASE.id(), level), further);
            for (Finding finding : further.list()) {
                if (finding.severity() != Severity.ERROR) {
                    findings.add(finding);
                } else if (reported.add(List.of(finding.id(), finding.attribute()))) {
                    findings.add(new Finding(Severity.WARNING, finding.id(), finding.attribute(), finding.message()));
                }
            }
        }
        if (!findings.hasErrors()) {
            var shifts = new Findings();
            PhaseShifts.of(new Topology(network, List.of()), shifts);
            // A loop is certainly wrong only if no clock number had to be assumed.
            if (shifts.list().stream().allMatch(finding -> finding.attribute().isEmpty())) {
                findings.addAll(shifts.list());
            }
        }
    }
}
