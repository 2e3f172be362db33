package org.faultline.thermal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.table.FaultTables;
import org.faultline.iec60909.IecCurrents;
import org.faultline.iec60909.formula.JouleIntegral;
import org.faultline.iec60909.result.IecShortCircuit;
import org.faultline.iec60909.result.MachineInfeeds;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.study.Doubt;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Formula;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;
import org.faultline.study.Trace;

/** The thermal equivalent currents of one fault: by m and n, and from the machines' data where the paper applies. */
final class ThermalComparison {
    private static final Formula TOTAL = new Formula(
            "I_th",
            "kA",
            "Nahman and Stojanović, (2) and (12), for the sum of all parts",
            "√({B_p/T_k kA²} + {B_a/T_k kA²})");
    private static final Doubt.Kind STANDARD_LOW = new Doubt.Kind(
            "heat-below-machine-data",
            Direction.MAY_BE_LOW,
            Set.of(Quantity.THERMAL),
            "m and n give {detail} % less than the machine's data");

    /** The lowest R/X that IEC 60909-0, 6.10, has for a motor. */
    private static final double MOTOR_RX = 0.1;
    /** The subtransient decay of Annex A, if no steady current is left. */
    private static final double MOTOR_PER_S = 10 / JouleIntegral.transientConstantS(0, Trace.NONE);

    private static final double MATERIAL = 0.01;

    final FaultSite site;
    final double standardKa;
    /** The largest first. */
    final List<MachineHeat> parts = new ArrayList<>();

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
        double hz = plain.topology().frequencyHz();
        plain.infeeds(location)
                .machines()
                .forEach(machines -> parts.add(new MachineHeat(location, machines, hz, durationS, findings, trace)));
        parts.sort(Comparator.comparingDouble(part -> -part.size()));
        parts.forEach(part -> notes = notes.with(part.notes));
        if (parts.isEmpty()) {
            trace.section("From the machine's own data");
            notes = notes.with(MachineHeat.OUTSIDE_PAPER.about(
                    List.of(), "covers only a synchronous machine that reaches the fault on a path of its own"));
        } else {
            DecayingCurrent rest = rest(standard.infeeds(location), hz, trace);
            Trace sums = parts.size() > 1 || !rest.ac().isEmpty() ? trace : Trace.NONE;
            shortFormKa = total("With (22) for the machines:", part -> part.shortForm, rest, durationS, sums);
            integralKa = total("With their exact integrals:", part -> part.integral, rest, durationS, sums);
        }
        double ownKa = highest(shortFormKa, integralKa);
        if (standardKa < (1 - MATERIAL) * ownKa) {
            Doubt low = STANDARD_LOW.about(
                    parts.stream().flatMap(part -> part.ids.stream()).toList(),
                    Numbers.rounded(100 * (1 - standardKa / ownKa), 2));
            notes = notes.with(low);
            findings.add(new Finding(Finding.Severity.WARNING, location.id(), "ith_ka", low.text()));
        }
        FaultTables.writeNotes(notes, trace);
    }

    double highestKa() {
        return highest(standardKa, shortFormKa, integralKa);
    }

    /** A value of the machines that give most. */
    double ofLargest(ToDoubleFunction<MachineHeat> value) {
        return parts.isEmpty() ? Double.NaN : value.applyAsDouble(parts.get(0));
    }

    /** What else feeds the fault, as IEC 60909-0 has it. */
    private static DecayingCurrent rest(MachineInfeeds infeeds, double hz, Trace trace) {
        double omega = 2 * Math.PI * hz;
        trace.section("Together with all other sources");
        if (infeeds.networkKa() > 0) {
            trace.given("I\"k of the network", infeeds.networkKa(), "kA", "by IEC 60909-0; it does not decay");
            trace.given("R/X", infeeds.networkRx(), "", "of that part, at an equivalent frequency");
        }
        if (infeeds.motorsKa() > 0) {
            trace.given(
                    "I\"k of the motors",
                    infeeds.motorsKa(),
                    "kA",
                    "it decays as in Annex A with no steady current, and its offset with R/X = 0.1");
        }
        if (infeeds.convertersKa() > 0) {
            trace.given("I\"kPF", infeeds.convertersKa(), "kA", "full converters, with no decay and no offset");
        }
        return DecayingCurrent.of(infeeds.networkKa(), 0, omega * infeeds.networkRx())
                .plus(DecayingCurrent.of(infeeds.motorsKa(), MOTOR_PER_S, omega * MOTOR_RX))
                .plus(DecayingCurrent.steady(infeeds.convertersKa()));
    }

    private double total(
            String title,
            Function<MachineHeat, DecayingCurrent> form,
            DecayingCurrent rest,
            double durationS,
            Trace trace) {
        DecayingCurrent sum = parts.stream().map(form).reduce(rest, DecayingCurrent::plus);
        double ka = sum.thermalKa(durationS);
        if (trace.isOn() && !Double.isNaN(ka)) {
            trace.remark(title);
            trace.step(
                    TOTAL,
                    ka,
                    DecayingCurrent.meanSquare(sum.ac(), durationS),
                    DecayingCurrent.meanSquare(sum.dc(), durationS));
        }
        return ka;
    }

    private static double highest(double... values) {
        return DoubleStream.of(values).filter(Double::isFinite).max().orElse(Double.NaN);
    }
}
