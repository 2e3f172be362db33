package org.faultline.iec60909;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.faultline.engine.flow.SwitchSides;
import org.faultline.engine.offset.OffsetRules;
import org.faultline.engine.set.FaultRules;
import org.faultline.engine.table.CurveTable;
import org.faultline.engine.table.ElementRow;
import org.faultline.engine.table.FaultSettings;
import org.faultline.engine.table.VoltageTable;
import org.faultline.engine.table.WantedTables;
import org.faultline.engine.update.SwitchingUpdates;
import org.faultline.iec60909.fault.CharacteristicCurrents;
import org.faultline.iec60909.fault.IecQuantity;
import org.faultline.iec60909.fault.IecRuledNetwork;
import org.faultline.iec60909.fault.IecRun;
import org.faultline.iec60909.fault.IecStudy;
import org.faultline.iec60909.fault.UpdatedCurrents;
import org.faultline.iec60909.table.IecBusTable;
import org.faultline.iec60909.table.IecDerivation;
import org.faultline.iec60909.table.IecPartialTables;
import org.faultline.iec60909.table.IecSwitchTable;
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
public final class Iec60909Method implements Method, SwitchingUpdates.Offer, FaultRules {
    private static final int FAULTS_PER_BATCH = 512;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Parameter.AT,
                FaultSettings.FAULT,
                IecSettings.CASE,
                IecSettings.LV_TOLERANCE,
                IecSettings.KAPPA,
                OffsetRules.SETTING,
                IecSettings.IB_METHOD,
                IecSettings.TMIN,
                IecSettings.TK,
                IecSettings.RECLOSE,
                IecSettings.RECLOSE_CURRENT,
                FaultSettings.RF,
                FaultSettings.XF,
                IecSettings.QUANTITIES,
                IecSettings.UNIT_FAULT,
                SwitchSides.CURRENT,
                SwitchSides.FAR_ENDS,
                FaultSettings.STEPS);
    }

    @Override
    public List<TableType> tables() {
        return List.of(
                IecBusTable.TYPE,
                ElementRow.BRANCHES,
                ElementRow.SOURCES,
                VoltageTable.TYPE,
                CurveTable.TYPE,
                SwitchSides.TABLE);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        var run = IecSettings.run(request, findings);
        findings.throwIfErrors();
        if (!SwitchSides.isAllThatIsWanted(request)) {
            run.studies().forEach(IecStudy::solveAhead);
        }
        var partials = new IecPartialTables(run, request.network(), findings);
        return new WantedTables(request)
                .add(IecBusTable.TYPE, () -> busTable(run))
                .add(ElementRow.BRANCHES, partials::branches)
                .add(ElementRow.SOURCES, partials::sources)
                .add(VoltageTable.TYPE, partials::voltages)
                .add(CurveTable.TYPE, partials::curves)
                .add(SwitchSides.TABLE, () -> IecSwitchTable.of(request, run.options(), findings))
                .result(findings);
    }

    @Override
    public Optional<SwitchingUpdates> updates(Request request) {
        IecRun run = IecSettings.run(request, new Findings());
        return run.hasPlacesOnLines()
                ? Optional.empty()
                : UpdatedCurrents.of(run.studies().get(0));
    }

    @Override
    public List<Parameter<?>> ruleSettings() {
        return List.of(IecSettings.CASE, IecSettings.LV_TOLERANCE, IecSettings.UNIT_FAULT);
    }

    @Override
    public Prepared prepare(Request request, Scope scope, Findings findings) {
        return IecRuledNetwork.prepare(
                request,
                IecSettings.options(request, scope.kinds(), Set.of(IecQuantity.IKSS), scope.allSequences()),
                scope,
                findings);
    }

    /** Buses are worked through in batches, so that only their rows stay in memory. */
    private static Table busTable(IecRun run) {
        int count = run.faultCount();
        int batch = run.hasPlacesOnLines() ? count : FAULTS_PER_BATCH;
        return Table.joined(IntStream.iterate(0, first -> first < count, first -> first + batch)
                .mapToObj(first -> IecBusTable.of(
                        IntStream.range(first, Math.min(count, first + batch))
                                .mapToObj(
                                        number -> CharacteristicCurrents.of(run.fault(number, Trace.NONE), Trace.NONE))
                                .toList(),
                        run.options()))
                .toList());
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        var run = IecSettings.run(request, findings);
        findings.throwIfErrors();
        List<Derivation> derivations = IntStream.range(0, run.faultCount())
                .mapToObj(number -> IecDerivation.of(run, number))
                .toList();
        return new Explanation(derivations, findings.list());
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        IecSettings.run(request, findings);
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
        for (String level : IecSettings.CASE.choices()) {
            var further = new Findings();
            findMissing(request.with(FaultSettings.FAULT.id(), "all").with(IecSettings.CASE.id(), level), further);
            for (Finding finding : further.list()) {
                if (finding.severity() != Severity.ERROR) {
                    findings.add(finding);
                } else if (reported.add(List.of(finding.id(), finding.attribute()))) {
                    findings.add(new Finding(Severity.WARNING, finding.id(), finding.attribute(), finding.message()));
                }
            }
        }
    }
}
