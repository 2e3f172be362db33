package org.faultline.g74.tests.independent;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.equipment.Winding;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Demand;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Transformer;

/** Builds a network from pairs of attribute name and value, with seeded random numbers at hand. */
final class Sketch {
    final Network network = NetworkFactory.eINSTANCE.createNetwork();
    private final Random random;

    Sketch(long seed) {
        random = new Random(new Random(seed).nextLong());
        network.setFrequencyHz(50.0);
    }

    /**
     * A 132 kV ring with two feeders and a phase shifter, a meshed 33 kV network, and three 11 kV networks: one earthed
     * through a resistor, one with no earth, and one that only its generator earths.
     */
    static Sketch meshed(long seed, int converters) {
        var sketch = new Sketch(seed);
        List<Bus> hv = sketch.ring(132, 3);
        List<Bus> mv = sketch.ring(33, 3);
        set(sketch.feeder(hv.get(0)), "vmPu", sketch.between(1, 1.04), "iktMaxKa", sketch.between(5, 8));
        set(sketch.feeder(hv.get(1)), "vmPu", sketch.between(1, 1.04), "vaDegree", sketch.between(-2, 2));
        Transformer shifter = sketch.transformer(hv.get(0), hv.get(2), "YNyn0");
        set(shifter, "lvShiftDegree", sketch.between(-8, 8), "hvNeutralROhm", null, "lvNeutralXOhm", null);
        String group = sketch.oneOf(List.of("YNyn6", "Dyn11", "Dyn1", "YNd1"));
        sketch.transformer(hv.get(1), mv.get(0), group);
        sketch.transformer(hv.get(2), mv.get(1), group);
        sketch.add("EarthingTransformer", "bus", mv.get(2), "r0Ohm", 1.0, "x0Ohm", 20.0, "neutralROhm", 4.0);
        List<Bus> earthed = List.of(sketch.bus(11), sketch.bus(11));
        List<Bus> unearthed = List.of(sketch.bus(11), sketch.bus(11));
        Bus station = sketch.bus(11);
        sketch.transformer(mv.get(1), earthed.get(0), sketch.oneOf(List.of("Dyn5", "YNyn6")));
        sketch.transformer(mv.get(2), unearthed.get(0), "YNd11");
        sketch.transformer(hv.get(2), station, "YNd5");
        sketch.line(earthed.get(0), earthed.get(1));
        sketch.line(unearthed.get(0), unearthed.get(1));
        for (Element element : sketch.network.getElements()) {
            if (element instanceof Line line && (line.getFromBus() != unearthed.get(0) || seed % 2 == 0)) {
                set(line, "cNfPerKm", sketch.between(10, 200), "c0NfPerKm", sketch.between(5, 100));
            }
        }
        set(sketch.generator(station), "earthed", true, "x0Pu", 0.08, "r0Pu", 0.004, "neutralROhm", 6.0, "vmPu", 1.02);
        List<Bus> supplied =
                Stream.of(mv, earthed, unearthed).flatMap(List::stream).toList();
        sketch.plant(supplied, converters);
        return sketch;
    }

    static <T extends EObject> T set(T object, Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            object.eSet(object.eClass().getEStructuralFeature((String) pairs[i]), pairs[i + 1]);
        }
        return object;
    }

    double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    <T> T oneOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    Bus bus(double unKv) {
        Bus bus = set(
                NetworkFactory.eINSTANCE.createBus(),
                "id",
                "B" + network.getBuses().size(),
                "unKv",
                unKv);
        network.getBuses().add(bus);
        return bus;
    }

    Element add(String kind, Object... pairs) {
        var element = (Element) EcoreUtil.create((EClass) NetworkPackage.eINSTANCE.getEClassifier(kind));
        element.setId(kind + network.getElements().size());
        network.getElements().add(element);
        return set(element, pairs);
    }

    List<Bus> ring(double unKv, int size) {
        List<Bus> buses = Stream.generate(() -> bus(unKv)).limit(size).toList();
        for (int i = 0; i < size; i++) {
            line(buses.get(i), buses.get((i + 1) % size));
        }
        return buses;
    }

    Element feeder(Bus bus) {
        Element feeder = add("Feeder", "bus", bus, "ikssMaxKa", between(8, 20), "rxMax", between(0.03, 0.2));
        return set(feeder, "x0x1Max", between(0.8, 3), "r0x0Max", between(0.05, 0.3), "vmPu", 1.0, "vaDegree", 0.0);
    }

    Element line(Bus from, Bus to) {
        Element line = add("Line", "fromBus", from, "toBus", to, "lengthKm", from.getUnKv() * between(0.05, 0.3));
        set(line, "rOhmPerKm", between(0.02, 0.15), "xOhmPerKm", between(0.15, 0.4));
        return set(line, "r0OhmPerKm", between(0.2, 0.6), "x0OhmPerKm", between(0.5, 1.4));
    }

    Transformer transformer(Bus hv, Bus lv, String group) {
        var unit = (Transformer) add("Transformer", "hvBus", hv, "lvBus", lv, "vectorGroup", group);
        set(unit, "urHvKv", hv.getUnKv(), "urLvKv", lv.getUnKv() * between(1, 1.03), "srMva", 2.5 * lv.getUnKv());
        set(unit, "ukrPercent", between(10, 14), "urrPercent", between(0.3, 1), "uk0Percent", between(8, 10));
        set(unit, "ur0Percent", between(0.3, 1), "ironLossKw", between(5, 30), "noLoadCurrentPercent", between(0.3, 1));
        set(unit, "tapWinding", oneOf(List.of(Winding.HV, Winding.LV)), "tapStepPercent", 1.25, "tapNeutral", 0.0);
        set(unit, "tapPosition", oneOf(List.of(-3.0, -1.0, 2.0)));
        unit.setHvNeutralROhm(group.startsWith("YN") ? between(0, 5) : null);
        unit.setLvNeutralXOhm(group.contains("yn") ? between(0, 3) : null);
        return unit;
    }

    Element generator(Bus bus) {
        Element machine = add("SynchronousMachine", "bus", bus, "srMva", between(8, 20), "urKv", 1.05 * bus.getUnKv());
        set(machine, "cosPhi", 0.85, "xdssPu", between(0.1, 0.2), "xdtPu", between(0.22, 0.35));
        return set(
                machine, "x2Pu", between(0.12, 0.25), "rgOhm", 4e-4 * Math.pow(bus.getUnKv(), 2), "pMw", between(0, 6));
    }

    Element converter(String kind, Bus bus, double srMva) {
        Element unit = add(kind, "bus", bus, "srMva", srMva, "urKv", bus.getUnKv() * between(0.97, 1.03));
        set(unit, "pMw", srMva * between(-0.3, 0.95), "qMvar", srMva * between(-0.2, 0.2), "kFactor", between(1, 4));
        set(unit, "limitPu", between(1.2, 1.5), "transientLimitPu", between(1.1, 1.2));
        return set(unit, "deadbandPu", oneOf(List.of(0.0, 0.1)));
    }

    private void plant(List<Bus> buses, int converters) {
        for (Demand demand : List.of(Demand.LV, Demand.LV, Demand.UNKNOWN, Demand.STATIC, Demand.BATTERY_IMPORT)) {
            add("Load", "bus", oneOf(buses), "pMw", between(1, 4), "qMvar", between(0, 1.5), "demand", demand);
        }
        add("Load", "bus", buses.get(0), "pMw", 5.0, "qMvar", 1.0, "demand", Demand.HV, "peakMva", 8.0);
        add("Shunt", "bus", oneOf(buses), "pMw", 0.01, "qMvar", between(-3, 3));
        set(generator(oneOf(buses)), "qMvar", between(-1, 2));
        Bus bus = oneOf(buses);
        Element motor = add("Motor", "bus", bus, "prMw", 2.0, "urKv", 0.96 * bus.getUnKv(), "cosPhi", 0.86);
        set(motor, "efficiencyPercent", 95.0, "lockedRotorRatio", between(4, 7), "rx", between(0.1, 0.3));
        set(motor, "pMw", between(0, 2), "qMvar", between(0, 1));
        if (converters > 0) {
            set(converter("DoublyFedUnit", oneOf(buses), 5), "xssPu", between(0.2, 0.3), "rx", 0.12);
            set(converter("ConverterUnit", oneOf(buses), 4), "r2Pu", 0.05, "x2Pu", 0.5);
            converter("Drive", oneOf(buses), 2);
        }
        for (int i = 0; i < converters; i++) {
            converter("ConverterUnit", oneOf(buses), 12.0 / converters);
        }
    }
}
