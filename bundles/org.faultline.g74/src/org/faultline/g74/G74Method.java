package org.faultline.g74;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faultline.engine.flow.SwitchSides;
import org.faultline.engine.set.FaultRules;
import org.faultline.engine.table.CurveTable;
import org.faultline.engine.table.ElementRow;
import org.faultline.engine.table.VoltageTable;
import org.faultline.engine.table.WantedTables;
import org.faultline.g74.fault.G74Input;
import org.faultline.g74.fault.G74Study;
import org.faultline.g74.table.G74BusTable;
import org.faultline.g74.table.G74PartialTables;
import org.faultline.g74.table.G74SwitchTable;
import org.faultline.g74.table.MinimumCeiling;
import org.faultline.g74.traction.TractionSupplies;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Derivation;
import org.faultline.study.Explanation;
import org.faultline.study.Method;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** Make and break currents by superposition on a load flow, as the SP Energy Networks policy applies EREC G74. */
public final class G74Method implements Method, FaultRules {
    @Override
    public List<Parameter<?>> parameters() {
        return G74Settings.all();
    }

    @Override
    public List<TableType> tables() {
        return List.of(
                G74BusTable.TYPE,
                ElementRow.BRANCHES,
                ElementRow.SOURCES,
                VoltageTable.TYPE,
                CurveTable.TYPE,
                SwitchSides.TABLE,
                TractionSupplies.TYPE);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        if (SwitchSides.isAllThatIsWanted(request)) {
            return new Result(
                    List.of(G74SwitchTable.of(request, G74Settings.options(request, false), findings)),
                    findings.list());
        }
        var traction = new TractionSupplies(request, findings);
        G74Study solver = prepare(request, traction, findings).solve();
        var partials = new G74PartialTables(solver, findings);
        WantedTables tables = new WantedTables(request)
                .add(G74BusTable.TYPE, () -> limited(G74BusTable.TYPE, G74BusTable.of(solver, findings), request))
                .add(ElementRow.BRANCHES, () -> partials.currents(ElementRow.BRANCHES))
                .add(ElementRow.SOURCES, () -> partials.currents(ElementRow.SOURCES))
                .add(VoltageTable.TYPE, partials::voltages)
                .add(CurveTable.TYPE, partials::curves)
                .add(SwitchSides.TABLE, () -> G74SwitchTable.of(request, solver.options(), findings))
                .add(TractionSupplies.TYPE, () -> limited(TractionSupplies.TYPE, traction.table(solver), request));
        traction.warnIfUnlisted();
        return tables.result(findings);
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        var traction = new TractionSupplies(request, findings);
        G74Study solver = prepare(request, traction, findings).solve();
        Optional<G74Study> ceiling = ceiling(request);
        List<Derivation> derivations = new ArrayList<>();
        IntStream.range(0, solver.faultCount())
                .forEach(index -> derivations.add(G74BusTable.derivation(solver, ceiling, index)));
        derivations.addAll(traction.derivations(solver));
        return new Explanation(derivations, findings.list());
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        prepare(request, new TractionSupplies(request, findings), findings);
    }

    @Override
    public List<Parameter<?>> ruleSettings() {
        return G74Settings.ofRules();
    }

    @Override
    public Prepared prepare(Request request, Scope scope, Findings findings) {
        var input = new G74Input(request, G74Settings.options(request, scope.allSequences()), scope.places(), findings);
        return () -> input.solve().ruled(findings);
    }

    /** A table of fault levels in which no minimum lies above its maximum. */
    private static Table limited(TableType type, Table table, Request request) {
        return ceiling(request)
                .map(maximum -> MinimumCeiling.applied(
                        type,
                        table,
                        type == G74BusTable.TYPE
                                ? G74BusTable.of(maximum, new Findings())
                                : new TractionSupplies(request, new Findings()).table(maximum)))
                .orElse(table);
    }

    /** For a request for minimum currents, the study of the maximum, if that can be calculated. */
    private static Optional<G74Study> ceiling(Request request) {
        if (G74Settings.isMaximum(request)) {
            return Optional.empty();
        }
        var unsaid = new Findings();
        try {
            return Optional.of(prepare(G74Settings.atMaximum(request), new TractionSupplies(request, unsaid), unsaid)
                    .solve());
        } catch (DataException e) {
            return Optional.empty();
        }
    }

    private static G74Input prepare(Request request, TractionSupplies traction, Findings findings) {
        var preparation = new G74Input(request, G74Settings.options(request, false), traction.locations(), findings);
        traction.findMissing(preparation);
        return preparation;
    }
}
