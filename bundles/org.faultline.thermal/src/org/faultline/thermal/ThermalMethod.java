package org.faultline.thermal;

import java.util.ArrayList;
import java.util.List;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.table.FaultSettings;
import org.faultline.engine.table.LineColumns;
import org.faultline.iec60909.IecCurrents;
import org.faultline.iec60909.IecSettings;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.study.Column;
import org.faultline.study.Derivation;
import org.faultline.study.Explanation;
import org.faultline.study.Location;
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
    private record Runs(List<Location> places, IecCurrents standard, IecCurrents plain, double durationS) {
        static Runs of(Request request, Findings findings) throws DataException {
            IecCurrents standard = IecCurrents.thermal(request, true, findings);
            findings.throwIfErrors();
            return new Runs(
                    FaultSettings.locations(request, findings),
                    standard,
                    IecCurrents.thermal(request, false, new Findings()),
                    request.get(IecSettings.TK));
        }

        ThermalComparison compare(Location place, Findings findings, Trace trace) {
            return new ThermalComparison(place, standard, plain, durationS, findings, trace);
        }
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Parameter.AT, IecSettings.TK, IecSettings.LV_TOLERANCE, IecSettings.KAPPA, FaultSettings.STEPS);
    }

    @Override
    public List<TableType> tables() {
        return List.of(TYPE);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        Runs runs = Runs.of(request, findings);
        List<ThermalComparison> rows = runs.places().stream()
                .map(place -> runs.compare(place, findings, Trace.NONE))
                .toList();
        Table table = LineColumns.places(TYPE, title(request), rows, row -> row.site.location())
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
                .notes(row -> row.notes)
                .build();
        return new Result(List.of(table), findings.list());
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        Runs runs = Runs.of(request, findings);
        List<Derivation> derivations = new ArrayList<>();
        for (Location place : runs.places()) {
            var trace = new Trace();
            runs.standard().fault(place, FaultType.K3, Trace.NONE).explainImpedances(trace);
            FaultSite site = runs.compare(place, findings, trace).site;
            derivations.add(trace.derivation(title(request) + ", at " + site.describe()));
        }
        return new Explanation(derivations, findings.list());
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        IecCurrents.thermal(request, true, findings);
    }

    private static String title(Request request) {
        return "Thermal equivalent current: maximum three-phase fault, Tk " + Numbers.exact(request.get(IecSettings.TK))
                + " s";
    }
}
