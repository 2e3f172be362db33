package org.faultline.duty;

import java.util.List;
import org.faultline.engine.table.WantedTables;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.study.Explanation;
import org.faultline.study.Method;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.TableType;
import org.faultline.study.currents.DeclaredCurrents;

/** Holds the currents of a short-circuit method against the ratings of switches, busbars and lines, and design limits. */
public final class DutyMethod implements Method {
    @Override
    public List<Parameter<?>> parameters() {
        return DutySettings.withPassedOn(
                List.of(
                        Parameter.AT,
                        DutySettings.currents(),
                        DutySettings.FAULT,
                        DesignLimits.parameter(),
                        DutySettings.WARNING,
                        DutySettings.SWITCH_CURRENT,
                        DutySettings.FAR_ENDS,
                        DutySettings.BREAK_TIME,
                        DutySettings.DURATION),
                DutySettings.currents().choices());
    }

    @Override
    public List<TableType> tables() {
        return List.of(DutyTables.ASSETS, DutyTables.CHECKS);
    }

    @Override
    public Result run(Request request) throws DataException {
        var findings = new Findings();
        List<AssetAssessment> all = assess(request, findings);
        return new WantedTables(request)
                .add(DutyTables.ASSETS, () -> DutyTables.assets(title(request), all))
                .add(DutyTables.CHECKS, () -> DutyTables.checks(title(request), all))
                .result(findings);
    }

    @Override
    public Explanation explain(Request request) throws DataException {
        var findings = new Findings();
        List<AssetAssessment> all = assess(request, findings);
        if (all.isEmpty()) {
            throw new DataException("nothing here has a short-circuit rating or a design limit");
        }
        return new Explanation(
                all.stream()
                        .map(assessment -> assessment.derivation(title(request)))
                        .toList(),
                findings.list());
    }

    @Override
    public void findMissing(Request request, Findings findings) {
        AssetAssessment.chosen(request, findings);
        DeclaredCurrents method = method(request);
        String fault = request.get(DutySettings.FAULT).replace(DutySettings.ALL, "k3");
        if (method.faults().contains(fault)) {
            method.calculator()
                    .findProblems(method.with(DutySettings.forward(request, method), "fault", fault), findings);
        }
    }

    private static DeclaredCurrents method(Request request) {
        return DutySettings.method(request.get(DutySettings.currents()));
    }

    private static List<AssetAssessment> assess(Request request, Findings findings) throws DataException {
        DeclaredCurrents method = method(request);
        DutySettings.warnOfUnused(request, method, findings);
        String fault = request.get(DutySettings.FAULT);
        if (!fault.equals(DutySettings.ALL)) {
            findings.add(Severity.INFO, "only " + fault + " faults are assessed; another kind may govern");
        }
        if (DutySettings.isThrough(request) && !DutySettings.opensFarEnds(request)) {
            findings.add(
                    Severity.WARNING,
                    "switches are assessed in the given state alone; with a far end open, one may carry more");
        }
        return AssetAssessment.of(request, method, findings);
    }

    private static String title(Request request) {
        DeclaredCurrents method = method(request);
        String fault = request.get(DutySettings.FAULT);
        double breakMs = request.get(DutySettings.BREAK_TIME).orElse(method.usualBreakMs());
        String limits = request.get(DesignLimits.parameter());
        return "Duty on " + method.title() + " currents, " + (fault.equals(DutySettings.ALL) ? "all" : fault)
                + " faults"
                + (DutySettings.opensFarEnds(request)
                        ? ""
                        : DutySettings.isThrough(request) ? ", far ends as given" : ", whole busbar levels")
                + ", break time "
                + (Double.isNaN(breakMs)
                        ? method.attribute("usualBreakTime", "not given")
                        : Numbers.exact(breakMs) + " ms")
                + ", Tk " + Numbers.exact(request.get(DutySettings.DURATION)) + " s"
                + (limits.equals(DesignLimits.NONE) ? "" : ", limits " + limits)
                + ", warning from " + Numbers.exact(request.get(DutySettings.WARNING)) + " %";
    }
}
