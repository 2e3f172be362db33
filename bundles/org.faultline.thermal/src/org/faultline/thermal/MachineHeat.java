package org.faultline.thermal;

import java.util.List;
import java.util.stream.Stream;
import org.faultline.iec60909.result.MachineInfeeds;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;
import org.faultline.study.Doubt;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Formula;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/** The part of a fault's current that equal machines on one node give, from their own data and at the fault's voltage. */
final class MachineHeat {
    static final Doubt.Kind OUTSIDE_PAPER =
            new Doubt.Kind("outside-machine-method", Direction.NOT_CALCULATED, "the paper {detail}");

    private static final Doubt.Kind LACKS =
            new Doubt.Kind("machine-data-missing", Direction.NOT_CALCULATED, "{elements} lacks {detail}");
    private static final Doubt.Kind RESISTIVE = new Doubt.Kind(
            "resistance-not-small",
            Direction.MAY_BE_HIGH,
            "the resistance is not small, as the paper assumes, so its values err high");
    private static final Formula REFERRED = new Formula("I_th", "kA", "at the fault's voltage", "{I_th kA}/{t_r}");

    /** The paper takes resistances to be small beside reactances. This limit is ours. */
    private static final double SMALL_RX = 0.3;

    private static final double NOISE = 1e-9;

    final Location location;
    final MachineInfeeds.Machines machines;
    final List<String> ids;
    DecayingCurrent shortForm = DecayingCurrent.UNKNOWN;
    DecayingCurrent integral = DecayingCurrent.UNKNOWN;
    Notes notes = Notes.NONE;

    MachineHeat(
            Location location,
            MachineInfeeds.Machines machines,
            double hz,
            double durationS,
            Findings findings,
            Trace trace) {
        this.location = location;
        this.machines = machines;
        ids = machines.elements().stream().map(Asset::getId).toList();
        trace.section("From the data of " + String.join(", ", ids));
        if (lacks(findings, "xdtPu")) {
            return;
        }
        trace.given("t_r", machines.ratio(), "", "rated ratios from the machine to the fault");
        Complex outer = trace.given(
                "r + jX", machines.outerOhm(), "Ω", "from the terminals to the fault, with no correction factor");
        if (outer.im() < -NOISE * machines.ohm().abs()) {
            notes = notes.with(OUTSIDE_PAPER.about(
                    List.of(), "does not cover a negative reactance between the machine and the fault"));
            return;
        }
        Complex loop = machines.ohm().plus(outer);
        if (loop.re() > SMALL_RX * loop.im()) {
            notes = notes.with(RESISTIVE.about());
        }
        var nahman = new NahmanFormulas(machines, hz, durationS, trace);
        if (!nahman.isAtTerminals() || !lacks(findings, "tdssS")) {
            shortForm = referred(nahman.shortForm(), durationS, trace);
        }
        trace.section("With the exact integral of the AC part");
        if (!lacks(findings, "xdPu", "tdssS", "tdtS")) {
            integral = referred(nahman.integral(), durationS, trace);
        }
    }

    /** In proportion to its initial current at the fault. */
    double size() {
        return 1 / (machines.ohm().plus(machines.outerOhm()).abs() * machines.ratio() * machines.ratio());
    }

    private DecayingCurrent referred(DecayingCurrent own, double durationS, Trace trace) {
        DecayingCurrent atFault = own.times(1 / machines.ratio());
        trace.step(REFERRED, atFault.thermalKa(durationS), own.thermalKa(durationS), machines.ratio());
        return atFault;
    }

    private boolean lacks(Findings findings, String... attributes) {
        SynchronousMachine first = machines.elements().get(0);
        List<String> missing = Stream.of(attributes)
                .filter(name -> !first.eIsSet(Field.named(first.eClass(), name).feature()))
                .toList();
        for (SynchronousMachine machine : machines.elements()) {
            missing.forEach(name ->
                    findings.warning(machine, name, "is not given, so a value from the machine's data is left empty"));
        }
        if (!missing.isEmpty()) {
            notes = notes.with(LACKS.about(ids, String.join(", ", missing)));
        }
        return !missing.isEmpty();
    }
}
