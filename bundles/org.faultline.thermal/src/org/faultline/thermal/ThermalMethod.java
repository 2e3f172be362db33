package org.faultline.thermal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.table.FaultSettings;
import org.faultline.engine.table.LineColumns;
import org.faultline.engine.table.WantedTables;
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

/** The maximum three-phase thermal equivalent current by IEC 60909-0, beside that from the feeding machines' own data. */
public final class ThermalMethod implements Method {
    private static final TableType TYPE = new TableType("buses", "The thermal equivalent currents at each location.");
    private static final TableType MACHINES =
            new TableType("machines", "The own part of each machine that reaches a fault on a path of its own.");
    private static final Column SHORT_FORM = Column.of("ith_nahman_ka", "Ith, (22)", "kA");
    private static final Column INTEGRAL = Column.of("ith_integral_ka", "Ith, integral", "kA");
    private static final Column SHORT_FORM_AT_MACHINE =
            Column.detail("ith_nahman_generator_ka", "(22) at the machine", "kA");
    private static final Column INTEGRAL_AT_MACHINE =
            Column.detail("ith_integral_generator_ka", "Integral at the machine", "kA");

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
        return List.of(TYPE, MACHINES);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        Runs runs = Runs.of(request, findings);
        List<ThermalComparison> rows = runs.places().stream()
                .map(place -> runs.compare(place, findings, Trace.NONE))
                .toList();
        double tkS = runs.durationS();
        ToDoubleFunction<MachineHeat> shortForm = part -> part.shortForm.thermalKa(tkS);
        ToDoubleFunction<MachineHeat> integral = part -> part.integral.thermalKa(tkS);
        ToDoubleFunction<MachineHeat> ratio = part -> part.machines.ratio();
        return new WantedTables(request)
                .add(TYPE, () -> LineColumns.places(TYPE, title(request), rows, row -> row.site.location())
                        .number(Column.of("ith_ka", "Ith, m and n", "kA"), row -> row.standardKa)
                        .number(SHORT_FORM, row -> row.shortFormKa)
                        .number(INTEGRAL, row -> row.integralKa)
                        .text(
                                Column.of("machine", "Machine", ""),
                                row -> row.parts.isEmpty() ? "" : String.join(", ", row.parts.get(0).ids))
                        .number(SHORT_FORM_AT_MACHINE, row -> row.ofLargest(shortForm) * row.ofLargest(ratio))
                        .number(INTEGRAL_AT_MACHINE, row -> row.ofLargest(integral) * row.ofLargest(ratio))
                        .notes(row -> row.notes)
                        .number(Column.detail("ith_highest_ka", "Ith, highest", "kA"), ThermalComparison::highestKa)
                        .build())
                .add(MACHINES, () -> Table.of(
                                MACHINES,
                                title(request),
                                rows.stream().flatMap(row -> row.parts.stream()).toList())
                        .text(Column.of("at", "Fault at", ""), part -> part.location.id())
                        .text(Column.ID, part -> part.ids.get(0))
                        .text(Column.of("machine", "Machines", ""), part -> String.join(", ", part.ids))
                        .number(SHORT_FORM, shortForm)
                        .number(INTEGRAL, integral)
                        .number(
                                SHORT_FORM_AT_MACHINE,
                                part -> shortForm.applyAsDouble(part) * ratio.applyAsDouble(part))
                        .number(INTEGRAL_AT_MACHINE, part -> integral.applyAsDouble(part) * ratio.applyAsDouble(part))
                        .notes(part -> part.notes)
                        .build())
                .result(findings);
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
