package org.faultline.iec60909.property;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.faultline.model.equipment.EarthedPlate;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.model.network.Element;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Network;
import org.faultline.model.network.Plant;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;

/** A network as a three-phase circuit, for a fault at one bus. Converters are in it only with their Z(2). */
final class PhaseModel {
    /** The kinds of fault, as the setting names them. */
    static final List<String> FAULTS = List.of("k3", "k2", "k2e", "k1");

    final Plates plates;
    final Nodes nodes;
    final PhaseCircuit circuit = new PhaseCircuit();
    private final Map<Object, Integer> firstNodes = new HashMap<>();

    PhaseModel(Network network, boolean maximum, Bus faulted) {
        plates = new Plates(network, maximum, faulted);
        nodes = new Nodes(network);
        network.getBuses().forEach(this::node);
        for (Element element : nodes.elements()) {
            List<Integer> terminals =
                    Nodes.buses(element).stream().map(bus -> node(element, bus)).toList();
            for (int unit = 0; unit < units(element); unit++) {
                if (element instanceof PowerTransformer transformer) {
                    new Windings(transformer, plates, circuit).connect(terminals);
                } else if (element instanceof Branch branch) {
                    connect(branch, terminals.get(0), terminals.get(1));
                } else {
                    connect((Injection) element, terminals.get(0));
                }
            }
        }
    }

    static int units(Element element) {
        if (element instanceof Plant plant) {
            return plant.getCount();
        }
        return element instanceof Line || element instanceof Transformer ? (int) Plates.number(element, "parallel") : 1;
    }

    PhaseCircuit.State fault(String kind, Complex faultOhm) {
        List<Integer> lines = kind.equals("k3") ? List.of(0, 1, 2) : kind.equals("k1") ? List.of(0) : List.of(1, 2);
        return circuit.fault(
                node(plates.faulted()),
                lines,
                kind.equals("k1") || kind.equals("k2e"),
                faultOhm,
                Phases.symmetrical(1, new Complex(plates.sourceKv(), 0)));
    }

    /** The column of the nodal impedance matrix of a sequence that belongs to the faulted bus. */
    Function<Bus, Complex> impedances(int sequence) {
        PhaseCircuit.State state = circuit.inject(node(plates.faulted()), Phases.symmetrical(sequence, Complex.ONE));
        return bus -> state.voltages(node(bus)).component(sequence);
    }

    /** The currents from a bus into an element. */
    Phases currentKa(PhaseCircuit.State state, Element element, Bus bus) {
        if (!nodes.elements().contains(element)) {
            return Phases.ZERO;
        }
        return circuit.currentKa(state, List.of(element, bus), node(element, bus))
                .plus(circuit.currentKa(state, element, node(element, bus)));
    }

    int node(Bus bus) {
        return firstNodes.computeIfAbsent(nodes.point(bus), point -> circuit.nodes(3, bus.getUnKv()));
    }

    int node(Element element, Bus bus) {
        return firstNodes.computeIfAbsent(nodes.point(element, bus), point -> circuit.nodes(3, bus.getUnKv()));
    }

    private void connect(Branch branch, int from, int to) {
        Complex siemens = plates.series(branch, false).inverse();
        circuit.coils(
                branch,
                line -> List.of(new PhaseCircuit.Term(from + line, 1), new PhaseCircuit.Term(to + line, -1)),
                siemens,
                siemens,
                plates.series(branch, true).inverse());
        if (branch instanceof Line line && line.getC0NfPerKm() != null) {
            double half = Math.PI * plates.network().getFrequencyHz() * line.getC0NfPerKm() * 1e-9 * line.getLengthKm();
            for (Bus bus : Nodes.buses(line)) {
                earth(List.of(line, bus), node(line, bus), new Complex(0, half));
            }
        }
    }

    private void connect(Injection element, int node) {
        if (element instanceof Feeder feeder) {
            Complex siemens = plates.feeder(feeder, false).inverse();
            Complex zero = feeder.isEarthed() ? plates.feeder(feeder, true).inverse() : Complex.ZERO;
            circuit.star(feeder, node, PhaseCircuit.EARTH, siemens, siemens, zero);
        } else if (element instanceof EarthingTransformer earthing) {
            Complex own = new Complex(earthing.getR0Ohm(), earthing.getX0Ohm());
            circuit.star(earthing, node, starPoint(earthing, true), Complex.ZERO, Complex.ZERO, own.inverse());
        } else if (element instanceof ConverterUnit unit) {
            if (plates.maximum() && unit.getX2Pu() != null) {
                Complex ohm = new Complex(unit.getR2Pu(), unit.getX2Pu())
                        .times(unit.getUrKv() * unit.getUrKv() / unit.getSrMva());
                circuit.star(unit, node, PhaseCircuit.EARTH, Complex.ZERO, ohm.inverse(), Complex.ZERO);
            }
        } else if (plates.maximum() || !(element instanceof Motor)) {
            var plant = (Plant) element;
            circuit.star(
                    plant,
                    node,
                    starPoint(plant, ((EarthedPlate) plant).isEarthed()),
                    plates.machine(plant, 1).inverse(),
                    plates.machine(plant, 2).inverse(),
                    plates.machine(plant, 0).inverse());
        }
    }

    private void earth(Object owner, int node, Complex zeroSiemens) {
        circuit.star(owner, node, PhaseCircuit.EARTH, Complex.ZERO, Complex.ZERO, zeroSiemens);
    }

    private int starPoint(Injection element, boolean earthed) {
        return circuit.starPoint(
                element,
                earthed,
                Plates.ohm(element, "neutral"),
                element.getBus().getUnKv());
    }
}
