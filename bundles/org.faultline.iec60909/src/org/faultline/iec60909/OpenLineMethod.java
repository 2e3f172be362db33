package org.faultline.iec60909;

import java.util.ArrayList;
import java.util.List;
import org.faultline.circuit.Topology;
import org.faultline.engine.table.FaultSettings;
import org.faultline.engine.table.LineColumns;
import org.faultline.engine.table.PartColumns;
import org.faultline.iec60909.fault.IecFault;
import org.faultline.iec60909.fault.IecRun;
import org.faultline.iec60909.fault.OpenLine;
import org.faultline.iec60909.fault.OpenLine.Kind;
import org.faultline.iec60909.fault.OpenLine.Outcome;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.study.Column;
import org.faultline.study.Derivation;
import org.faultline.study.Doubt;
import org.faultline.study.Explanation;
import org.faultline.study.Method;
import org.faultline.study.Notes;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** Faults on the low-voltage side of a transformer after one high-voltage fuse has cleared (IEC 60909-0, clause 12). */
public final class OpenLineMethod implements Method {
    private static final TableType TYPE =
            new TableType("buses", "The currents of each fault of Table 3 at each location.");
    private static final Parameter<String> CASE = Parameter.choice(
            "case", "Case", List.of("min", "max"), "Minimum currents show whether protection still trips.");
    private static final Doubt NOT_COVERED = new Doubt.Kind(
                    "outside-clause-12",
                    Doubt.Direction.NOT_CALCULATED,
                    "clause 12 covers only a place that one Dyn transformer alone feeds and earths, with no source on its LV side")
            .about();
    private static final Outcome NONE =
            new Outcome("", "", List.of(Double.NaN, Double.NaN, Double.NaN), Double.NaN, Double.NaN);

    private record Row(IecFault fault, Kind kind, Outcome outcome) {}

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parameter.AT, CASE, IecSettings.LV_TOLERANCE, FaultSettings.STEPS);
    }

    @Override
    public List<TableType> tables() {
        return List.of(TYPE);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        IecRun run = prepare(request, findings);
        findings.throwIfErrors();
        var clause = new OpenLine();
        List<Row> rows = new ArrayList<>();
        for (int place = 0; place < run.faultCount(); place++) {
            IecFault fault = run.fault(place, Trace.NONE);
            for (Kind kind : Kind.values()) {
                rows.add(new Row(fault, kind, clause.at(fault, kind, Trace.NONE).orElse(NONE)));
            }
        }
        var table = LineColumns.places(
                        TYPE, title(run), rows, row -> row.fault().site().location())
                .text(Column.detail("fault", "Fault", ""), row -> row.kind().id())
                .text(Column.detail("case", "Case", ""), row -> run.options().caseId())
                .text(Column.of("transformer", "Transformer", ""), row -> row.outcome()
                        .transformer())
                .text(Column.of("lines", "Faulted", ""), row -> row.outcome().lines());
        var outcomes = new PartColumns<>(table, Row::outcome);
        for (int line : List.of(1, 2, 3)) {
            outcomes.number(Column.of("ikss_l" + line + "_ka", "I\"k L" + line, "kA"), outcome -> outcome.lineKa()
                    .get(line - 1));
        }
        outcomes.number(Column.of("ikss_e_ka", "I\"k N", "kA"), Outcome::neutralKa)
                .number(Column.of("ikss_hv_ka", "I\"k HV", "kA"), Outcome::hvKa);
        table.notes(row -> row.outcome() != NONE ? Notes.NONE : whyNot(row.fault()));
        return new Result(List.of(table.build()), findings.list());
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        IecRun run = prepare(request, findings);
        findings.throwIfErrors();
        List<Derivation> derivations = new ArrayList<>();
        for (int place = 0; place < run.faultCount(); place++) {
            var trace = new Trace();
            run.fault(place, Trace.NONE).explainImpedances(trace);
            IecFault fault = run.fault(place, trace);
            trace.remark("This is the line-to-earth current with all three HV lines intact.");
            var clause = new OpenLine();
            for (Kind kind : Kind.values()) {
                if (clause.at(fault, kind, trace).isEmpty()) {
                    trace.remark("No result: " + whyNot(fault).text() + ".");
                    break;
                }
            }
            derivations.add(
                    trace.derivation(title(run) + ", at " + fault.place().describe()));
        }
        return new Explanation(derivations, findings.list());
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        prepare(request, findings);
    }

    /** With no location given it takes the low-voltage buses. */
    private static IecRun prepare(Request request, Findings findings) {
        Request earthFault = request.with(FaultSettings.FAULT.id(), "k1").with(CASE.id(), request.get(CASE));
        if (request.get(Parameter.AT).isEmpty()) {
            String[] ids = request.network().getBuses().stream()
                    .filter(bus -> bus.getId() != null && bus.getUnKv() != null && Topology.isLowVoltage(bus.getUnKv()))
                    .map(Bus::getId)
                    .toArray(String[]::new);
            if (ids.length == 0) {
                findings.add(Finding.Severity.ERROR, "the network has no low-voltage bus; name a location with --at");
            }
            earthFault = earthFault.with(Parameter.AT.id(), ids);
        }
        return IecSettings.run(earthFault, findings);
    }

    private static Notes whyNot(IecFault fault) {
        return fault.exists() ? Notes.of(NOT_COVERED) : fault.notes();
    }

    private static String title(IecRun run) {
        return "IEC 60909-0, clause 12: " + (run.options().maximum() ? "maximum" : "minimum")
                + " currents with HV line L1 open";
    }
}
