package org.faultline.duty;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.device.TerminalFault;
import org.faultline.circuit.device.TractionLoop;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.base.Attachments;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Switch;
import org.faultline.model.network.TractionSwitchgear;
import org.faultline.model.network.TractionTransformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Notes;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.faultline.study.Trace;
import org.faultline.study.currents.DeclaredCurrents;

/**
 * The switchgear at the LV terminals of a traction transformer, and the faults there. Any method gives them as a line-to-line
 * fault at the HV bus, with half the transformer's impedance in each line (SPEN policy, 11.9.1.13, (44)).
 */
final class TractionDuty {
    private static final String FAULT = "traction";
    private static final Formula HEAT = new Formula("I_th,LV", "kA", "SPEN policy, 11.9.1.16", "{I_LV/I_HV}·{I_th kA}");

    private final TractionTransformer unit;
    private final TractionSwitchgear given;

    TractionDuty(TractionTransformer unit) {
        this.unit = unit;
        TractionSwitchgear found = Attachments.find(unit, TractionSwitchgear.class);
        given = found == null ? NetworkFactory.eINSTANCE.createTractionSwitchgear() : found;
    }

    /** Those of a breaker, and the design limit. With neither, the breaking current is lacking. */
    List<Rating> ratings(Request request, Findings findings) {
        Switch breaker = NetworkFactory.eINSTANCE.createSwitch();
        breaker.setId(unit.getId());
        breaker.setBreakKa(given.getLvBreakKa());
        breaker.setMakeKa(given.getLvMakeKa());
        breaker.setDcTimeConstantMs(given.getLvDcTimeConstantMs());
        breaker.setShortTimeWithstandKa(given.getLvShortTimeWithstandKa());
        breaker.setShortTimeS(given.getLvShortTimeS());
        var own = new Findings();
        List<Rating> ratings = new ArrayList<>(
                SwitchgearRatings.ofSwitch(breaker, request.network().getFrequencyHz(), durationS(request), own));
        own.list().forEach(finding -> findings.info(unit, atLv(finding.attribute()), finding.message()));
        ratings.replaceAll(rating ->
                rating.missing().isEmpty() ? rating : Rating.lacking(rating.criterion(), atLv(rating.missing())));
        if (given.getLvLimitKa() != null) {
            if (ratings.size() == 1) {
                ratings.clear();
            }
            ratings.add(Rating.given(DutyCriterion.LIMIT_LV, given.getLvLimitKa(), "lvLimitKa"));
        }
        return ratings;
    }

    /** One for each way in which the windings can be shorted, in the winding with the larger current. */
    List<FaultLevel> levels(Request request, DeclaredCurrents method, Findings findings) {
        if (!method.faults().contains("k2")
                || method.parameter("rf").isEmpty()
                || method.parameter("xf").isEmpty()) {
            return List.of(
                    FaultLevel.unknown(FAULT, Notes.of(DutyDoubts.FAULT_NOT_GIVEN.about(List.of(), method.title()))));
        }
        try {
            List<FaultLevel> levels = new ArrayList<>();
            boolean hasTwin = request.network().getElements().stream()
                    .anyMatch(other -> other != unit
                            && other.isInService()
                            && other instanceof TractionTransformer twin
                            && twin.getBus() == unit.getBus());
            Notes alone =
                    Notes.of(hasTwin ? "taken alone; a supply in parallel with it at LV would add its current" : "");
            for (TerminalFault fault : TerminalFault.of(unit)) {
                levels.add(level(fault, request, method, findings).with(alone));
            }
            return levels;
        } catch (DataException e) {
            AssetFaultLevels.warnOfMissing(FAULT, e, findings);
            return List.of(FaultLevel.unknown(FAULT, Notes.of(DutyDoubts.DATA_MISSING.about())));
        }
    }

    private FaultLevel level(TerminalFault fault, Request request, DeclaredCurrents method, Findings findings)
            throws DataException {
        var missing = new Findings();
        TractionLoop loop = TractionLoop.of(unit, fault, Complex.ZERO, new DataReader(missing, Trace.NONE));
        missing.throwIfErrors();
        OptionalDouble breakMs = given.getLvBreakTimeMs() == null
                ? request.get(DutySettings.BREAK_TIME)
                : OptionalDouble.of(given.getLvBreakTimeMs());
        Request inner = AssetFaultLevels.request(request, method, "buses", breakMs, durationS(request))
                .with("fault", "k2")
                .with("rf", Numbers.exact(Math.max(0, loop.ohm().re() / 2)))
                .with("xf", Numbers.exact(Math.max(0, loop.ohm().im() / 2)));
        Table table = DutySettings.run(
                method, method.with(inner, Parameter.AT.id(), unit.getBus().getId()), findings);
        int id = method.indexOf(table, "id", false);
        for (int row = 0; row < table.rowCount(); row++) {
            if (table.text(row, id).equals(unit.getBus().getId())) {
                double ms = breakMs.orElse(method.usualBreakMs());
                if (Double.isNaN(ms) && table.indexOf(method.attribute("breakTimeColumn", "")) >= 0) {
                    ms = method.breakMs(table, row);
                }
                return FaultLevel.read(
                                method,
                                table,
                                row,
                                "k2",
                                ms,
                                durationS(request),
                                request.network().getFrequencyHz())
                        .as(FAULT, fault.id, loop.lvRatio(), HEAT);
            }
        }
        return FaultLevel.unknown(FAULT, Notes.of(DutyDoubts.NO_VALUE.about()));
    }

    private double durationS(Request request) {
        return given.getLvFaultDurationS() == null ? request.get(DutySettings.DURATION) : given.getLvFaultDurationS();
    }

    /** A switch's attribute by the name that it has here. */
    private static String atLv(String attribute) {
        return "lv" + Character.toUpperCase(attribute.charAt(0)) + attribute.substring(1);
    }
}
