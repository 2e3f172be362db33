package org.faultline.g74;

import java.util.ArrayList;
import java.util.List;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.SwitchSides;
import org.faultline.g74.fault.Preparation;
import org.faultline.g74.fault.Site;
import org.faultline.g74.fault.Solver;
import org.faultline.g74.table.BusTable;
import org.faultline.g74.table.CurveTable;
import org.faultline.g74.table.PartialTables;
import org.faultline.g74.table.SwitchTable;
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
public final class G74Method implements Method {
    @Override
    public List<Parameter<?>> parameters() {
        return Parameters.all();
    }

    @Override
    public List<TableType> tables() {
        return List.of(
                BusTable.TYPE,
                PartialTables.BRANCHES,
                PartialTables.SOURCES,
                PartialTables.VOLTAGES,
                CurveTable.TYPE,
                SwitchSides.TABLE,
                TractionSupplies.TYPE);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        if (SwitchSides.isAllThatIsWanted(request)) {
            return new Result(List.of(SwitchTable.of(request, Parameters.options(request), findings)), findings.list());
        }
        var traction = new TractionSupplies(request, findings);
        Solver solver = prepare(request, traction, findings).solve();
        List<Table> tables = new ArrayList<>();
        if (request.wants(BusTable.TYPE)) {
            tables.add(BusTable.of(solver, findings));
        }
        var partials = new PartialTables(solver, findings);
        if (request.wants(PartialTables.BRANCHES)) {
            tables.add(partials.branches());
        }
        if (request.wants(PartialTables.SOURCES)) {
            tables.add(partials.sources());
        }
        if (request.wants(PartialTables.VOLTAGES)) {
            tables.add(partials.voltages());
        }
        if (request.wants(CurveTable.TYPE)) {
            tables.add(CurveTable.of(solver, findings));
        }
        if (request.wants(SwitchSides.TABLE)) {
            tables.add(SwitchTable.of(request, solver.options(), findings));
        }
        if (request.wants(TractionSupplies.TYPE)) {
            tables.add(traction.table(solver));
        }
        traction.warnIfUnlisted();
        return new Result(tables, findings.list());
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        var traction = new TractionSupplies(request, findings);
        Solver solver = prepare(request, traction, findings).solve();
        List<Derivation> derivations = new ArrayList<>();
        for (Site site : solver.sites()) {
            for (FaultType type : solver.options().faults()) {
                derivations.add(BusTable.derivation(solver, site, type));
            }
        }
        derivations.addAll(traction.derivations(solver));
        return new Explanation(derivations, findings.list());
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        prepare(request, new TractionSupplies(request, findings), findings);
    }

    private static Preparation prepare(Request request, TractionSupplies traction, Findings findings) {
        var preparation = new Preparation(request, Parameters.options(request), traction.locations(), findings);
        traction.findMissing(preparation);
        return preparation;
    }
}
