package org.faultline.planning.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.engine.table.FaultSettings;
import org.faultline.engine.table.WantedTables;
import org.faultline.engine.update.SwitchingUpdates;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.base.NetworkCopier;
import org.faultline.model.network.Network;
import org.faultline.planning.ParallelRuns;
import org.faultline.study.Derivation;
import org.faultline.study.Explanation;
import org.faultline.study.Method;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.TableType;

/** Runs another method over many states of the network, and gives the range of one of its results. */
public final class SweepMethod implements Method {
    @Override
    public List<Parameter<?>> parameters() {
        return SweepSettings.all();
    }

    @Override
    public List<TableType> tables() {
        return List.of(SweepTables.BUSES, SweepTables.CASES);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        var subject = new SweptMethod(request, findings);
        SweepEnvelope envelope = sweep(request, subject, findings);
        String title = "Sweep over "
                + (request.get(SweepSettings.OVER).equals("all")
                        ? "outages, closures and scenarios"
                        : request.get(SweepSettings.OVER))
                + " (" + envelope.effects.size() + (envelope.effects.size() == 1 ? " case): " : " cases): ")
                + subject.base().title();
        return new WantedTables(request)
                .add(SweepTables.BUSES, () -> SweepTables.buses(title, subject, envelope))
                .add(SweepTables.CASES, () -> SweepTables.cases(title, subject, envelope))
                .result(findings);
    }

    /** The swept method's own derivations, in the cases that give each place its highest and its lowest value. */
    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        var subject = new SweptMethod(request, findings);
        SweepEnvelope envelope = sweep(request, subject, findings);
        Network copy = NetworkCopier.of(request.network());
        List<Derivation> derivations = new ArrayList<>();
        for (int row : IntStream.range(0, envelope.base.length).toArray()) {
            SweepCase highest = envelope.highest[row].state();
            for (SweepCase state :
                    Stream.of(highest, envelope.lowest[row].state()).distinct().toList()) {
                String lead = (state == highest ? "Highest" : "Lowest") + ", in the case '" + state.label() + "'. ";
                state.on(copy, findings, network -> subject.explain(row, network))
                        .forEach(derivation ->
                                derivations.add(new Derivation(lead + derivation.title(), derivation.sections())));
            }
        }
        return new Explanation(derivations, findings.list());
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        SweepSettings.cases(request, findings);
        Request inner =
                FaultSettings.passOn(SweepSettings.passedOn(request), id -> true, request.nested(request.network()));
        SweepSettings.method(request).findProblems(inner, findings);
    }

    private static SweepEnvelope sweep(Request request, SweptMethod subject, Findings findings) throws DataException {
        List<SweepCase> cases = SweepSettings.cases(request, findings);
        findings.throwIfErrors();
        Optional<SwitchingUpdates> updates = subject.updates();
        var envelope = new SweepEnvelope(subject);
        Set<Finding> ofBase = Set.copyOf(findings.list());
        Map<Finding, List<SweepCase>> causes = new LinkedHashMap<>();
        ParallelRuns.run(
                request,
                cases,
                (state, copy) -> updates.flatMap(known -> state.currentsKa(known, request.network()))
                        .map(ka -> new CaseResult(ka, null, Map.of(), List.of()))
                        .orElseGet(() -> subject.recalculate(state, copy.get())),
                (state, outcome) -> {
                    List<Finding> own = outcome.findings().stream()
                            .filter(finding -> !ofBase.contains(finding))
                            .toList();
                    own.forEach(finding -> causes.computeIfAbsent(finding, key -> new ArrayList<>())
                            .add(state));
                    envelope.add(state, new CaseResult(outcome.values(), outcome.doubts(), outcome.verdicts(), own));
                });
        causes.forEach((finding, states) -> findings.add(new Finding(
                finding.severity() == Finding.Severity.INFO ? Finding.Severity.INFO : Finding.Severity.WARNING,
                finding.id(),
                finding.attribute(),
                finding.message()
                        + (finding.severity() == Finding.Severity.ERROR ? "; so the sweep leaves out" : "; in")
                        + " the case '" + states.get(0).label() + "'"
                        + (states.size() > 1 ? " and " + (states.size() - 1) + " more" : ""))));
        return envelope;
    }
}
