package org.faultline.engine.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.coupling.CouplingImpedance;
import org.faultline.engine.FaultEvent;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.flow.ImpedanceShares;
import org.faultline.engine.network.SequenceResponse;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.numerics.Phasors;
import org.faultline.study.Trace;

/** Writes down how a set of faults is solved: the equipment that matters most, what the faults see, and their equations. */
public record FaultSetDerivation(RuledNetwork ruled, SolvedFaultSet solved, Trace trace) {
    private static final int MOST_ELEMENTS = 12;
    private static final List<String> SEQUENCES = List.of("(1)", "(2)", "(0)");

    /** The set must have a solution. */
    public void write() {
        writeEquipment();
        writePlaces();
        writeEquations();
    }

    private List<SolvedNetwork> networks() {
        return solved.networks().subList(0, solved.set().sequenceCount());
    }

    private void writeEquipment() {
        List<Placement> all = ruled.topology().placements();
        double[] weights = new double[all.size()];
        for (FaultSite site : solved.set().sites()) {
            double[] powers = ImpedanceShares.powers(networks(), site.node());
            double total = DoubleStream.of(powers).sum();
            Arrays.setAll(weights, index -> weights[index] + powers[index] / total);
        }
        solved.set()
                .open()
                .forEach(open -> weights[Objects.requireNonNull(open.owner()).index()] += 1);
        List<Placement> ranked = all.stream()
                .filter(element -> weights[element.index()] > 1e-12)
                .sorted(Comparator.comparingDouble(element -> -weights[element.index()]))
                .toList();
        List<Placement> shown = ranked.subList(0, Math.min(MOST_ELEMENTS, ranked.size()));
        boolean hasZero = networks().size() == 3;
        for (Placement element : shown) {
            trace.section(Field.labelOf(element.element().eClass()) + " "
                    + element.element().getId());
            ruled.explain(
                    element,
                    solved.set().sites().get(0),
                    hasZero && !networks().get(2).circuit().linksOf(element).isEmpty(),
                    new DataReader(new Findings(), trace));
        }
        CouplingImpedance.explain(ruled.topology(), hasZero ? shown : List.of(), trace);
        if (ranked.size() > shown.size()) {
            trace.section("Other equipment");
            trace.remark(ranked.size() - shown.size() + " more elements take a smaller part.");
        }
    }

    private void writePlaces() {
        Map<Integer, PlacedConductor> byNode = new LinkedHashMap<>();
        solved.set().touching().forEach(conductor -> byNode.putIfAbsent(conductor.node(), conductor));
        for (PlacedConductor place : byNode.values()) {
            trace.section("The network at " + place.placeId());
            trace.given(
                    "U",
                    solved.unfaulted().kv(place.node()).positive(),
                    "kV",
                    "from L1 to earth with no fault, with what converters add");
            for (PlacedConductor other : byNode.values()) {
                for (int sequence = 0; sequence < networks().size(); sequence++) {
                    SolvedNetwork network = networks().get(sequence);
                    trace.given(
                            "Z" + SEQUENCES.get(sequence) + (other == place ? "" : " from " + other.placeId()),
                            network.impedance(place.node(), other.node()),
                            "Ω",
                            network.islands().isEarthed(place.node())
                                    ? "nodal impedance matrix"
                                    : "no path to earth, so one node is held with 1 Ω");
                }
            }
        }
        Set<String> written = new HashSet<>();
        for (PlacedConductor open : solved.set().open().stream()
                .filter(each -> written.add(each.placeId()))
                .toList()) {
            Placement owner = Objects.requireNonNull(open.owner());
            trace.section("The network round the break at " + open.placeId());
            trace.given(
                    "I",
                    solved.unfaulted().ka(owner, open.port()).positive(),
                    "kA",
                    "in L1 with no fault, with what converters add");
            for (int sequence = 0; sequence < networks().size(); sequence++) {
                trace.given(
                        "1/Z_T" + SEQUENCES.get(sequence),
                        SequenceResponse.acrossGap(networks().get(sequence), owner, open.port())
                                .currents()
                                .apply(owner, open.port())
                                .negate(),
                        "S",
                        "the admittance that the break sees");
            }
        }
    }

    private void writeEquations() {
        FaultSet set = solved.set();
        FaultEquations equations = solved.equations();
        List<String> symbols = new ArrayList<>();
        List<String> meanings = new ArrayList<>();
        trace.section("The unknowns");
        BiConsumer<String, String> unknown = (symbol, what) -> {
            symbols.add(symbol + (symbols.size() + 1));
            trace.remark(symbols.get(symbols.size() - 1) + " is " + what + ".");
        };
        for (PlacedConductor conductor : set.touching()) {
            unknown.accept("I", "the current from " + conductor.label() + " into its contact, in kA");
            meanings.add(conductor.label() + " has the voltage of its contact");
        }
        for (FaultEvent.Contact contact : set.contacts()) {
            unknown.accept(
                    "U",
                    "the voltage of contact " + (symbols.size() - set.touching().size() + 1) + " to earth, in kV");
            meanings.add(
                    contact.isEarthed()
                            ? "The contact's current passes " + contact.toEarth() + " Ω to earth"
                            : "No current leaves the contact");
        }
        for (PlacedConductor open : set.open()) {
            unknown.accept("U", "the voltage across the break of " + open.label() + ", in kV");
            meanings.add(open.label() + " carries no current");
        }
        while (symbols.size() < equations.count()) {
            unknown.accept("J", "the current that makes up for the 1 Ω that holds an unearthed section, in kA");
            meanings.add("The section has no path to earth");
        }
        trace.section("The equations");
        trace.remark(
                "Each unknown is split into symmetrical components, and its effect in the three networks is turned back into conductors.");
        for (int row = 0; row < symbols.size(); row++) {
            var terms = new StringJoiner(" + ");
            for (int column = 0; column < symbols.size(); column++) {
                if (equations.coefficient(row, column).abs() > 1e-14) {
                    terms.add("(" + equations.coefficient(row, column) + ")·" + symbols.get(column));
                }
            }
            trace.remark(meanings.get(row) + ": " + terms.setEmptyValue("0") + " = "
                    + equations.miss(row, solved.unfaulted()).negate());
        }
        trace.section("Their solution");
        Phasors values = equations.solve(solved.unfaulted());
        for (int index = 0; index < symbols.size(); index++) {
            trace.given(
                    symbols.get(index), values.get(index), symbols.get(index).startsWith("U") ? "kV" : "kA", "");
        }
    }
}
