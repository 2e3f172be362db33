package org.faultline.earth.tests;

import static org.faultline.earth.tests.Sample.earth;
import static org.faultline.earth.tests.Sample.set;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Transformer;

/**
 * Random earthed networks with all that the explicit solution covers. The buses H0 to H2 have 220 kV, and B0 to B4 have
 * 110 kV. H0 and B0 are one station, as are H1 and B1, and B4 is a tee junction.
 */
final class RandomGrid {
    private final Sample sample = Sample.empty();
    private final Random random;

    private RandomGrid(int seed) {
        random = new Random(7919L * seed);
    }

    static Sample of(int seed) {
        var grid = new RandomGrid(seed);
        grid.build(List.of("YNyn0", "YNyn6", "YNa0").get(seed % 3), seed % 2 == 0 ? 0.3 : 2);
        return grid.sample;
    }

    /**
     * The same with couplings: on shared towers, between the voltages, to a line that is open at one end and to a cable. In
     * turn a circuit is earthed, and the transformers are out, so that only the coupling ties the two voltages.
     */
    static Sample coupled(int seed) {
        Sample sample = of(seed);
        var random = new Random(seed);
        sample.couple("L5", "L6", 0.35);
        for (String pair : List.of("L0 L3", "L3 L1", "L7 L8", "L8 L9", "L4 L5")) {
            sample.couple(pair.split(" ")[0], pair.split(" ")[1], random);
        }
        set(sample.get(List.of("L6", "L5", "L1", "L8").get(seed % 4)), "earthed", seed % 12 < 7);
        sample.all(Transformer.class).forEach(transformer -> transformer.setInService(seed % 5 != 2));
        return sample;
    }

    /** The name of a bus's station. */
    static String station(Bus bus) {
        return bus.getId().matches("H[01]") ? bus.getId().replace('H', 'B') : bus.getId();
    }

    private void build(String vectorGroup, double zeroRatio) {
        for (String id : List.of("B0", "B1", "B2", "B3", "B4", "H0", "H1", "H2")) {
            Bus bus = sample.bus(id, id.startsWith("H") ? 220 : 110);
            if (id.equals(station(bus)) && !id.equals("B4")) {
                earth(bus, "gridOhm", random.nextDouble(0.2, 4));
            }
        }
        earth(sample.get("B2"), "otherEarthROhm", 3, "otherEarthXOhm", 1.5);
        for (int i = 0; i < 2; i++) {
            sample.add(
                    "Transformer",
                    "T" + i,
                    "hvBus",
                    sample.get("H" + i),
                    "lvBus",
                    sample.get("B" + i),
                    "urHvKv",
                    220,
                    "urLvKv",
                    110,
                    "srMva",
                    200,
                    "ukrPercent",
                    12,
                    "urrPercent",
                    0,
                    "x0x1",
                    0.9,
                    "r0r1",
                    1,
                    "vectorGroup",
                    vectorGroup,
                    "correction",
                    "none");
        }
        for (String id : List.of("H0", "H2", "B2", "B3")) {
            double ohm = random.nextDouble(8, 30);
            Element source = sample.add(
                    "Equivalent",
                    "Q" + id,
                    "bus",
                    sample.get(id),
                    "rOhm",
                    ohm / 10,
                    "xOhm",
                    ohm,
                    "r0Ohm",
                    ohm / 20,
                    "x0Ohm",
                    ohm * zeroRatio);
            earth(source, "starPoint", "local");
            if (random.nextBoolean()) {
                earth(
                        source,
                        "starPoint",
                        "remote",
                        "reductionFactor",
                        random.nextDouble(0.3, 1),
                        "reductionDegree",
                        -8);
            }
        }
        for (String ends : List.of("B0 B4", "B1 B4", "B2 B4", "H0 H2", "H1 H2")) {
            overhead(ends);
        }
        Line shared = overhead("B2 B3");
        Line second = line("B2 B3", shared.getLengthKm(), new Phasor(0.1, 0.4), new Phasor(0.3, 1.1));
        earth(second, "towersOf", shared);
        Line open = overhead("B1 B3");
        sample.add(
                "Switch",
                "S",
                "fromBus",
                random.nextBoolean() ? open.getFromBus() : open.getToBus(),
                "toElement",
                open,
                "closed",
                false);
        earth(overhead("B0 B3"), "returnPath", "none");
        cable("B0 B2", Carson.ANNEX_C);
        cable("B1 B2", Carson.ANNEX_D);
    }

    private Line overhead(String ends) {
        int spans = random.nextInt(3, 9);
        Line line = line(ends, 0.3 * spans, new Phasor(0.12, 0.39), new Phasor(0.3, random.nextDouble(0.9, 1.4)));
        return earth(
                line,
                "returnPath",
                "earthWire",
                "spanM",
                300,
                "footingOhm",
                random.nextDouble(3, 30),
                "footings",
                "1=" + random.nextInt(1, 90),
                "rqOhmPerKm",
                random.nextDouble(0.2, 3),
                "xqOhmPerKm",
                random.nextDouble(0.7, 1),
                "meanDistanceM",
                random.nextDouble(5, 15));
    }

    private void cable(String ends, Carson.Cable cable) {
        Line line = set(
                line(ends, random.nextDouble(1, 8), cable.positive(), cable.zeroWithEarth()),
                "sheathOhmPerKm",
                cable.sheathOhm());
        earth(line, "returnPath", "threeCoreCable", "sheathRadiusMm", 1000 * cable.sheathM());
        if (cable.isSingleCore()) {
            earth(line, "returnPath", "singleCoreCables", "spacing12Mm", 1000 * cable.spacingM());
        }
    }

    private Line line(String ids, double km, Phasor positive, Phasor zero) {
        List<String> ends = Arrays.asList(ids.split(" "));
        Collections.shuffle(ends, random);
        Line line = sample.line(
                "L" + sample.all(Line.class).size(),
                sample.get(ends.get(0)),
                sample.get(ends.get(1)),
                km,
                positive,
                zero);
        return set(line, "parallel", random.nextInt(4) == 0 ? 2 : 1);
    }
}
