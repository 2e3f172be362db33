package org.faultline.thermal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.table.FaultTables;
import org.faultline.iec60909.IecCurrents;
import org.faultline.iec60909.result.IecShortCircuit;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;
import org.faultline.study.Doubt;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Formula;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;
import org.faultline.study.Trace;

/** The thermal equivalent currents of one fault: by m and n, and from the machine's data where the paper applies. */
final class ThermalComparison {
    private static final Formula OUTER = new Formula(
            "r + jX", "Ω", "from the terminals to the fault, with no correction factor", "{Z_k Ω}/{t_r}² − {Z_G Ω}");
    private static final Formula REFERRED = new Formula("I_th", "kA", "at the fault's voltage", "{I_th kA}/{t_r}");

    /** The paper takes resistances to be small beside reactances. This limit is ours. */
    private static final double SMALL_RX = 0.3;

    private static final double NOISE = 1e-9;
    private static final Doubt.Kind OUTSIDE_PAPER =
            new Doubt.Kind("outside-machine-method", Direction.NOT_CALCULATED, "the paper {detail}");
    private static final Doubt.Kind LACKS =
            new Doubt.Kind("machine-data-missing", Direction.NOT_CALCULATED, "{elements} lacks {detail}");
    private static final Doubt.Kind RESISTIVE = new Doubt.Kind(
            "resistance-not-small",
            Direction.MAY_BE_HIGH,
            "the resistance is not small, as the paper assumes, so its values err high");
    private static final Doubt.Kind STANDARD_LOW = new Doubt.Kind(
            "heat-below-machine-data",
            Direction.MAY_BE_LOW,
            Set.of(Quantity.THERMAL),
            "m and n give {detail} % less than the machine's data");

    final FaultSite site;
    final double standardKa;
    String machineId = "";
    double ratio = Double.NaN;
    double shortFormKa = Double.NaN;
    double integralKa = Double.NaN;
    Notes notes;

    /** @param plain the same network without correction factors */
    ThermalComparison(
            Location location,
            IecCurrents standard,
            IecCurrents plain,
            double durationS,
            Findings findings,
            Trace trace) {
        IecCurrents.Quantities quantities = standard.quantities(location, trace);
        IecShortCircuit fault = quantities.fault();
        site = fault.place();
        standardKa = quantities.thermalKa();
        notes = fault.notes();
        if (!fault.exists()) {
            return;
        }
        trace.section("From the machine's own data");
        Optional<IecCurrents.Machine> only = plain.onlyMachine(location);
        if (only.isPresent()) {
            calculate(
                    plain.fault(location, FaultType.K3, Trace.NONE),
                    only.get(),
                    plain.topology().network().getFrequencyHz(),
                    durationS,
                    findings,
                    trace);
        } else {
            notes = notes.with(
                    OUTSIDE_PAPER.about(List.of(), "covers only a fault that one synchronous machine alone feeds"));
        }
        if (standardKa < shortFormKa) {
            Doubt low =
                    STANDARD_LOW.about(List.of(machineId), Numbers.rounded(100 * (1 - standardKa / shortFormKa), 2));
            notes = notes.with(low);
            findings.add(new Finding(Finding.Severity.WARNING, location.id(), "ith_ka", low.text()));
        }
        FaultTables.writeNotes(notes, trace);
    }

    private void calculate(
            IecShortCircuit fault,
            IecCurrents.Machine source,
            double hz,
            double durationS,
            Findings findings,
            Trace trace) {
        SynchronousMachine machine = source.element();
        machineId = machine.getId();
        if (lacks(machine, findings, "xdtPu")) {
            return;
        }
        ratio = trace.given("t_r", source.ka() / fault.initialKa(), "", "rated ratios from the machine to the fault");
        boolean sameNode = source.node() == fault.place().node();
        Complex outer = sameNode
                ? Complex.ZERO
                : fault.ohm(0).times(1 / (ratio * ratio)).minus(source.ohm());
        trace.step(OUTER, outer, fault.ohm(0), ratio, source.ohm());
        if (outer.im() < -NOISE * source.ohm().abs()) {
            notes = notes.with(OUTSIDE_PAPER.about(
                    List.of(), "does not cover a negative reactance between the machine and the fault"));
            return;
        }
        if (fault.ohm(0).re() > SMALL_RX * fault.ohm(0).im()) {
            notes = notes.with(RESISTIVE.about());
        }

        var nahman = new NahmanFormulas(machine, source.ohm().re(), outer, hz, durationS, trace);
        if (!nahman.isAtTerminals() || !lacks(machine, findings, "tdssS")) {
            shortFormKa = referred(nahman.shortFormKa(), trace);
        }
        trace.section("With the exact integral of the AC part");
        if (!lacks(machine, findings, "xdPu", "tdssS", "tdtS")) {
            integralKa = referred(nahman.integralKa(), trace);
        }
    }

    private double referred(double generatorKa, Trace trace) {
        return trace.step(REFERRED, generatorKa / ratio, generatorKa, ratio);
    }

    private boolean lacks(SynchronousMachine machine, Findings findings, String... attributes) {
        List<String> missing = Stream.of(attributes)
                .filter(name ->
                        !machine.eIsSet(Field.named(machine.eClass(), name).feature()))
                .toList();
        missing.forEach(name ->
                findings.warning(machine, name, "is not given, so a value from the machine's data is left empty"));
        if (!missing.isEmpty()) {
            notes = notes.with(LACKS.about(List.of(machine.getId()), String.join(", ", missing)));
        }
        return !missing.isEmpty();
    }
}
