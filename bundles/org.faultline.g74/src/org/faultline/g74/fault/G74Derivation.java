package org.faultline.g74.fault;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.coupling.CouplingImpedance;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.fault.ShortCircuit;
import org.faultline.engine.fault.Superposition;
import org.faultline.engine.flow.ImpedanceShares;
import org.faultline.g74.plant.G74Source;
import org.faultline.g74.plant.G74SourceModels;
import org.faultline.g74.plant.Period;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** Writes down how a fault's I" and I' come about, from the equipment that matters most. */
record G74Derivation(G74Networks networks, G74SourceModels models, G74Fault fault, Trace trace) {
    private static final int MOST_ELEMENTS = 12;
    private static final int MOST_CONVERTERS = 6;
    private static final Formula DRIVING = new Formula("E", "kV", "superposition", "{U_pre kV} + {ΔE kV}");
    private static final Map<FaultType, String> CURRENTS = Map.of(
            FaultType.K3, "|{E kV}/{Z(1) Ω}|",
            FaultType.K2, "√3·|{E kV}/({Z(1) Ω} + {Z(2) Ω})|",
            FaultType.K1, "3·|{E kV}/({Z(1) Ω} + {Z(2) Ω} + {Z(0) Ω})|",
            FaultType.K2E,
                    "√3·|{E kV}/({Z(1) Ω}·{Z(2) Ω} + {Z(1) Ω}·{Z(0) Ω} + {Z(2) Ω}·{Z(0) Ω})|"
                            + "·max(|{Z(0) Ω} − a·{Z(2) Ω}|, |{Z(0) Ω} − a²·{Z(2) Ω}|)");

    void write() {
        trace.section("Pre-fault state");
        trace.remark(networks.options().describe() + ".");
        trace.remark(
                "The policy is that of SP Energy Networks on fault levels. Other clause numbers are those of IEC 60909-0.");
        trace.given("U", fault.preFaultPu(), "p.u.", "load flow");
        writeEquipment();
        for (Period period : Period.values()) {
            writeConverters(period);
            writeCurrent(period);
        }
    }

    private void writeEquipment() {
        Topology topology = networks.state().topology();
        ShortCircuit shortCircuit = fault.in(Period.SUBTRANSIENT).shortCircuit();
        double[] shares = ImpedanceShares.powers(shortCircuit.networks(), shortCircuit.node());
        double total = DoubleStream.of(shares).filter(Double::isFinite).sum();
        List<Placement> ranked = topology.placements().stream()
                .filter(placement -> shares[placement.index()] > 1e-12 * total)
                .sorted(Comparator.comparingDouble(placement -> -shares[placement.index()]))
                .toList();
        List<Placement> shown = ranked.subList(0, Math.min(MOST_ELEMENTS, ranked.size()));
        for (Placement placement : shown) {
            trace.section(title(placement));
            boolean inZero = shortCircuit.isEarthed()
                    && !networks.zero()
                            .network(Frequency.RATED)
                            .circuit()
                            .linksOf(placement)
                            .isEmpty();
            new G74RuledNetwork(networks, models)
                    .explain(placement, !fault.type().isBalanced(), inZero, new DataReader(new Findings(), trace));
        }
        if (shortCircuit.isEarthed()) {
            CouplingImpedance.explain(topology, shown, trace);
        }
        if (ranked.size() > MOST_ELEMENTS) {
            trace.section("Other equipment");
            double rest = ranked.stream()
                    .skip(MOST_ELEMENTS)
                    .mapToDouble(placement -> shares[placement.index()])
                    .sum();
            trace.remark((ranked.size() - MOST_ELEMENTS) + " more elements take part, with "
                    + Numbers.rounded(100 * rest / total, 3) + " % of the impedance between them.");
        }
    }

    private void writeConverters(Period period) {
        Superposition state = fault.in(period);
        List<G74Source> units = networks.sources().stream()
                .filter(source -> source.in(period).support() != null)
                .toList();
        Phasors changes = state.outcome().changesKa();
        IntStream.range(0, units.size())
                .filter(i -> fault.isInFaultedIsland(units.get(i).node()))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -changes.get(i).abs()
                        * networks.preFaultKv(units.get(i).node()).abs()))
                .limit(MOST_CONVERTERS)
                .map(units::get)
                .forEach(unit -> {
                    trace.section(title(unit.placement()) + ", " + name(period));
                    models.of(unit.placement(), new DataReader(new Findings(), trace));
                    Complex ka = networks.converterKa(
                            unit.placement(),
                            Objects.requireNonNull(unit.in(period).support()),
                            state.state().kv(unit.node()).positive().abs(),
                            trace);
                    trace.given("I", ka.abs(), "kA", "√(I_p² + I_q²)·I_r");
                });
    }

    private void writeCurrent(Period period) {
        Superposition state = fault.in(period);
        ShortCircuit connection = state.shortCircuit();
        trace.section("The " + name(period) + " current");
        Complex preFaultKv = networks.preFaultKv(fault.place().node());
        Complex turn = Complex.polar(1, -preFaultKv.arg());
        Complex driving = state.drivingKv().times(turn);
        Complex onsetKv = state.beforeKv().times(turn);
        boolean changed = !state.beforeKv().equals(preFaultKv);
        if (changed) {
            trace.given("U_pre", onsetKv, "kV", "from line to earth, once elements have taken their fault impedances");
        }
        if (networks.forCurrents(period).converters().converters().isEmpty()) {
            trace.given("E", driving, "kV", changed ? "equal to U_pre" : "the pre-fault voltage from line to earth");
        } else {
            trace.remark("ΔE is what all converters add. Steps of iteration: "
                    + state.outcome().steps() + ".");
            trace.step(
                    DRIVING,
                    driving,
                    changed ? onsetKv : (Object) preFaultKv.abs(),
                    state.addedKv().times(turn));
        }
        FaultType type = fault.type() == FaultType.K2E && !connection.isEarthed() ? FaultType.K2 : fault.type();
        double ka = state.faultKa().largestLine();
        if (type == FaultType.K1 && !connection.isEarthed()) {
            trace.given("I" + period.mark(), ka, "kA", "no path to earth");
            return;
        }
        List<Object> operands = new ArrayList<>(List.of(driving));
        for (int sequence = 0; sequence < (type.isBalanced() ? 1 : type.involvesEarth() ? 3 : 2); sequence++) {
            operands.add(trace.given(
                    "Z(" + (sequence + 1) % 3 + ")",
                    connection.ohm(sequence).plus(fault.faultOhm()),
                    "Ω",
                    fault.faultOhm().abs() == 0
                            ? "seen from the fault"
                            : "seen from the fault, with " + fault.faultOhm() + " Ω added"));
        }
        String source = type == FaultType.K2
                ? "policy, (12), corrected"
                : type == FaultType.K1 ? "policy, (14)" : "symmetrical components";
        trace.step(
                new Formula("I" + period.mark(), "kA", source, Objects.requireNonNull(CURRENTS.get(type))),
                ka,
                operands.toArray());
        if (period == Period.SUBTRANSIENT) {
            trace.given("I\"_DC", state.offsetFaultKa().largestLine(), "kA", "I\" without the converters' response");
        }
    }

    private static String name(Period period) {
        return period.name().toLowerCase(Locale.ROOT);
    }

    private static String title(Placement placement) {
        return Field.labelOf(placement.element().eClass()) + " "
                + placement.element().getId();
    }
}
