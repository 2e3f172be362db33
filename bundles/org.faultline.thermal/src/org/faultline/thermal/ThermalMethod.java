package org.faultline.thermal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faultline.circuit.FaultSettings;
import org.faultline.circuit.FaultType;
import org.faultline.iec60909.Iec60909Method;
import org.faultline.iec60909.Parameters;
import org.faultline.iec60909.Run;
import org.faultline.iec60909.fault.Breakdown;
import org.faultline.iec60909.fault.IecQuantity;
import org.faultline.iec60909.table.FaultDerivation;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.study.Column;
import org.faultline.study.Derivation;
import org.faultline.study.Explanation;
import org.faultline.study.Method;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** The maximum three-phase thermal equivalent current by IEC 60909-0, beside that from the feeding machine's own data. */
public final class ThermalMethod implements Method {
    private static final TableType TYPE = new TableType("buses", "The thermal equivalent currents at each location.");

    /** The same places with and without the correction factors, which the paper does not use. */
    private record Runs(Run standard, Run plain) {
        static Runs of(Request request, Findings findings) throws DataException {
            var standard = new Run(forHeat(request), true, findings);
            findings.throwIfErrors();
            return new Runs(standard, new Run(forHeat(request), false, new Findings()));
        }

        int size() {
            return standard.places().size();
        }

        Comparison compare(int place, Findings findings, Trace trace) {
            return new Comparison(standard.places().get(place), plain.places().get(place), findings, trace);
        }
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parameter.AT, Parameters.TK, Parameters.LV_TOLERANCE, Parameters.KAPPA, FaultSettings.STEPS);
    }

    @Override
    public List<TableType> tables() {
        return List.of(TYPE);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        Runs runs = Runs.of(request, findings);
        List<Comparison> rows = IntStream.range(0, runs.size())
                .mapToObj(place -> runs.compare(place, findings, Trace.NONE))
                .toList();
        Table table = Table.of(TYPE, title(request), rows)
                .text(Column.ID, row -> row.site.location().id())
                .text(Column.NAME, row -> row.site.location().name())
                .number(Column.UN, row -> row.site.unKv())
                .number(Column.of("ith_ka", "Ith, m and n", "kA"), row -> row.standardKa)
                .number(Column.of("ith_nahman_ka", "Ith, (22)", "kA"), row -> row.shortFormKa)
                .number(Column.of("ith_integral_ka", "Ith, integral", "kA"), row -> row.integralKa)
                .text(Column.of("machine", "Machine", ""), row -> row.machineId)
                .number(
                        Column.detail("ith_nahman_generator_ka", "(22) at the machine", "kA"),
                        row -> row.shortFormKa * row.ratio)
                .number(
                        Column.detail("ith_integral_generator_ka", "Integral at the machine", "kA"),
                        row -> row.integralKa * row.ratio)
                .text(Column.NOTE, Comparison::notes)
                .build();
        return new Result(List.of(table), findings.list());
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        Runs runs = Runs.of(request, findings);
        List<Derivation> derivations = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            Run.Place place = runs.standard().places().get(i);
            var trace = new Trace();
            Breakdown.explain(place.solver().fault(place.site(), FaultType.K3, Trace.NONE), trace);
            runs.compare(i, findings, trace);
            derivations.add(trace.derivation(title(request) + ", at " + FaultDerivation.describe(place.site())));
        }
        return new Explanation(derivations, findings.list());
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        new Iec60909Method().findMissing(forHeat(request), findings);
    }

    private static Request forHeat(Request request) {
        return request.with(Parameters.QUANTITIES.id(), IecQuantity.ITH.id());
    }

    private static String title(Request request) {
        return "Thermal equivalent current: maximum three-phase fault, Tk " + Numbers.exact(request.get(Parameters.TK))
                + " s";
    }
}
