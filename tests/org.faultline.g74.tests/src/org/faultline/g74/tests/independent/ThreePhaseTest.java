package org.faultline.g74.tests.independent;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.faultline.g74.tests.independent.Conductors.Faulted;
import org.faultline.model.Assets;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Network;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every current and voltage of a study against the model that works conductor by conductor. */
class ThreePhaseTest {
    /** The converters settle to 1e-6 of their ratings, and the load flow to about 1e-8 p.u. */
    private static final double KA = 1e-5;

    private static final double PU = 1e-5;

    @ParameterizedTest
    @CsvSource({"1,0,0,0", "2,0,1.5,0.4", "3,1,0,0", "4,2,0.8,0", "5,3,0,0.5", "6,12,0,0", "7,2,0,0", "8,1,0.3,0.3"})
    void meshedNetwork(int seed, int converters, double faultROhm, double faultXOhm) {
        Network network = Sketch.meshed(seed, converters).network;
        network.setFrequencyHz(seed == 4 ? 60.0 : 50.0);
        compare(network, new Phasor(faultROhm, faultXOhm));
    }

    /** The converters give their full power before the fault, on a short-circuit ratio of about 3. */
    @ParameterizedTest
    @CsvSource({"1,2,0", "2,6,5", "3,10,0", "4,10,20", "5,10,60", "6,4,150"})
    void weakNetwork(int seed, double slope, double faultROhm) {
        var sketch = new Sketch(seed);
        List<Bus> buses = sketch.ring(33, 4);
        Sketch.set(sketch.feeder(buses.get(0)), "ikssMaxKa", 2.0);
        for (Bus bus : buses.subList(1, 4)) {
            Sketch.set(sketch.converter("ConverterUnit", bus, 12), "pMw", 12.0, "qMvar", 0.0, "kFactor", slope);
        }
        compare(sketch.network, new Phasor(faultROhm, 0));
    }

    /** A phase shifter does not reverse the zero sequence, however far it turns, and hides no reversal beyond it. */
    @ParameterizedTest
    @ValueSource(doubles = {-25, 20, 50})
    void wideShifterBeforeReversedWindings(double lagDegree) {
        var sketch = new Sketch(1);
        List<Bus> buses = List.of(sketch.bus(132), sketch.bus(132), sketch.bus(33));
        sketch.feeder(buses.get(0));
        sketch.transformer(buses.get(0), buses.get(1), "YNyn0").setLvShiftDegree(lagDegree);
        sketch.transformer(buses.get(1), buses.get(2), "YNyn6");
        compare(sketch.network, Phasor.ZERO);
    }

    /** Policy, 11.9.1.10: whatever it drew or fed before, it has no part in I' at its own terminals. */
    @ParameterizedTest
    @CsvSource({"Motor,prMw,3", "AsynchronousGenerator,srMva,-3"})
    void loadedInductionMachineIsGoneFromTheTransientCurrent(String kind, String rating, double mvar) {
        var sketch = new Sketch(1);
        Bus bus = sketch.bus(11);
        sketch.feeder(bus);
        Element machine = sketch.add(kind, "bus", bus, rating, 8.0, "urKv", 11.0, "lockedRotorRatio", 5.0, "rx", 0.1);
        Sketch.set(machine, "pMw", 6.0, "qMvar", mvar);
        if (machine instanceof Motor motor) {
            motor.setIrKa(0.5);
        }
        Map<String, Entry> rows = Entry.byKey(Entry.run("g74", sketch.network, "table buses sources"));
        rows.get("sources B0 k3 " + kind + "1").expect("ikt_ka", 0, KA);
        rows.get("buses k3 B0")
                .expect("ikt_ka", rows.get("sources B0 k3 Feeder0").number("ikt_ka"), KA);
    }

    private static void compare(Network network, Phasor faultOhm) {
        var first = new ThreePhaseModel(network, true);
        var later = new ThreePhaseModel(network, false);
        var assets = Assets.all(network).collect(Collectors.toMap(Asset::getId, asset -> asset));
        Entry.run(
                        "g74",
                        network,
                        "fault all",
                        "table buses branches sources voltages",
                        "rf " + faultOhm.re(),
                        "xf " + faultOhm.im())
                .stream()
                .collect(Collectors.groupingBy(row -> List.of(row.at(), row.text("fault"))))
                .forEach((fault, rows) -> {
                    Faulted initial = first.fault(fault.get(0), fault.get(1), faultOhm);
                    Faulted decayed = later.fault(fault.get(0), fault.get(1), faultOhm);
                    // Angles count from the pre-fault voltage at the fault.
                    Phasor beforeKv = first.beforeKv((Bus) assets.get(fault.get(0)));
                    Phasor turn = beforeKv.conjugate().times(1 / beforeKv.abs());
                    for (Entry row : rows) {
                        if (row.isIn("voltages")) {
                            var bus = (Bus) assets.get(row.text("id"));
                            row.expect(Phases.turned(initial.voltageKv(bus.getId()), turn), PU * bus.getUnKv());
                        } else {
                            compareCurrents(row, Phases.turned(currents(row, initial), turn), currents(row, decayed));
                        }
                    }
                });
    }

    private static Phasor[] currents(Entry row, Faulted faulted) {
        if (row.isIn("buses")) {
            return faulted.faultKa();
        }
        Phasor[] into = faulted.intoKa(row.text("id"), row.text("bus"));
        return row.isIn("sources") ? Phases.turned(into, new Phasor(-1, 0)) : into;
    }

    private static void compareCurrents(Entry row, Phasor[] initial, Phasor[] decayed) {
        row.expect("ikss_ka", Phases.largest(initial), KA);
        row.expect("ikt_ka", Phases.largest(decayed), KA);
        if (!row.isIn("buses")) {
            row.expect(initial, KA);
        }
        if (!row.isIn("buses") || row.text("fault").equals("k2e")) {
            row.expect("ikss_l2_ka", initial[1].abs(), KA);
            row.expect("ikss_l3_ka", initial[2].abs(), KA);
            row.expect("ikss_e_ka", initial[0].plus(initial[1]).plus(initial[2]).abs(), KA);
        }
    }
}
