package org.faultline.iec60909.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.faultline.model.VectorGroup;
import org.faultline.model.equipment.LineKind;
import org.faultline.model.network.Bus;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.Correction;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Switch;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;

/** Makes a network of four voltage levels from a seed. Each level has one clock position, so all loops close in phase. */
final class RandomNetwork {
    /** What a network may have beyond the usual. */
    enum Feature {
        OFF_NOMINAL,
        CONVERTERS,
        /** Parallel circuits and counts above one. */
        MULTIPLES,
        /** Wind units, drives, unit auxiliaries and buses out of service, which {@link PhaseModel} does not know. */
        RARITIES,
        LARGE
    }

    private static final double[] LEVELS_KV = {220, 110, 20, 0.4};

    private final Parts parts;
    private final List<Feature> features;
    private final List<List<Bus>> levels = new ArrayList<>();
    private final int[] clocks = new int[LEVELS_KV.length];
    private final boolean meshed;

    private RandomNetwork(long seed, List<Feature> features) {
        this.features = features;
        parts = new Parts(seed);
        meshed = parts.chance(0.6);
    }

    static Network of(long seed, Feature... features) {
        return new RandomNetwork(seed, List.of(features)).build();
    }

    /** The first seeds. The system property {@code faultline.seedFactor} multiplies their number, for a longer search. */
    static IntStream seeds(int count) {
        return IntStream.range(0, count * Integer.getInteger("faultline.seedFactor", 1));
    }

    private Network build() {
        parts.network.setFrequencyHz(parts.chance(0.3) ? 60.0 : 50.0);
        parts.network.setLvTolerancePercent(parts.chance(0.5) ? 6 : 10);
        for (int level = 0; level < clocks.length; level++) {
            clocks[level] = level == 0 || level == 1 && parts.chance(0.5) ? 0 : parts.below(12);
            levels.add(level(LEVELS_KV[level]));
        }
        parts.feeder(any(0)).setEarthed(parts.chance(0.8));
        int first = 1;
        if (parts.chance(0.5)) {
            threeWindings();
            first = meshed ? 1 + parts.below(3) : 3;
        }
        for (int level = first; level < clocks.length; level++) {
            do {
                twoWindings(level);
            } while (meshed && parts.chance(0.25));
        }
        plant();
        if (features.contains(Feature.RARITIES)) {
            rarities();
        }
        switchBays();
        return parts.network;
    }

    private List<Bus> level(double unKv) {
        List<Bus> buses = new ArrayList<>(List.of(parts.bus(unKv)));
        for (int more = parts.below(3) + (features.contains(Feature.LARGE) ? 4 : 0); more > 0; more--) {
            Bus bus = parts.bus(unKv);
            if (parts.chance(0.25)) {
                parts.coupler(parts.oneOf(buses), bus, parts.chance(0.7));
            } else {
                join(parts.oneOf(buses), bus);
            }
            if (meshed && parts.chance(0.5)) {
                join(bus, parts.oneOf(buses));
            }
            buses.add(bus);
        }
        return buses;
    }

    private void join(Bus from, Bus to) {
        if (parts.chance(0.15)) {
            parts.reactor(from, to);
        } else if (parts.chance(0.1)) {
            Switch coupler = parts.coupler(from, to, true);
            coupler.setROhm(from.getUnKv() * 0.001);
            coupler.setXOhm(from.getUnKv() * 0.01);
        } else {
            Line line = parts.line(from, to);
            line.setParallel(multiple());
            // The circuits of an overhead line would have a doubt about their coupling.
            line.setKind(LineKind.CABLE);
            if (from.getUnKv() > 1 && parts.chance(0.4)) {
                line.setC0NfPerKm(from.getUnKv() > 50 ? parts.between(4, 8) : parts.between(100, 300));
            }
        }
    }

    private void twoWindings(int level) {
        boolean auto = level == 1 && clocks[1] == 0 && parts.chance(0.6);
        String high = auto ? star() : anyWinding();
        String group = high + (auto ? "a0" : lower(high, clocks[level] - clocks[level - 1]));
        Transformer transformer = parts.transformer(any(level - 1), any(level), group);
        transformer.setParallel(multiple());
        transformer.setZ0HvShare(parts.between(0.2, 0.8));
        finish(transformer);
    }

    private void threeWindings() {
        boolean auto = clocks[1] == 0 && parts.chance(0.7);
        String high = auto ? star() : anyWinding();
        String third = lower(high, clocks[2]);
        String group = high + (auto ? "a0" + third.replace("yn", "y") : lower(high, clocks[1]) + third);
        ThreeWindingTransformer transformer = parts.transformer(any(0), any(1), any(2), group);
        transformer.setUrMvKv(transformer.getUrMvKv() * offNominal());
        finish(transformer);
        // The standard does not say which of the three factors belongs to a zigzag's own impedance.
        if (transformer.getUk0ZigzagPercent() != null) {
            transformer.setCorrection(Correction.NONE);
        }
    }

    private void finish(PowerTransformer transformer) {
        transformer.setUrHvKv(transformer.getUrHvKv() * offNominal());
        transformer.setUrLvKv(transformer.getUrLvKv() * offNominal());
        List<String> sides = Windings.sides(transformer);
        VectorGroup group = VectorGroup.parse(transformer.getVectorGroup(), sides.size());
        for (int i = 0; i < sides.size(); i++) {
            VectorGroup.Coil coil = group.windings().get(i);
            if (coil.earthed() && !(group.auto() && i == 1) && parts.chance(0.5)) {
                double unKv = Windings.buses(transformer).get(i).getUnKv();
                String side = sides.get(i).toLowerCase(Locale.ROOT);
                Parts.set(transformer, side + "NeutralROhm", unKv * parts.between(0, 0.1));
                Parts.set(transformer, side + "NeutralXOhm", unKv * parts.between(0.01, 0.1));
            }
            if (coil.earthed() && coil.connection() == VectorGroup.Connection.ZIGZAG) {
                transformer.setUk0ZigzagPercent(parts.between(0.8, 2));
                transformer.setUr0ZigzagPercent(parts.between(0.2, 0.6));
            }
        }
        if (group.windings().stream().noneMatch(coil -> coil.connection() == VectorGroup.Connection.DELTA)) {
            transformer.setZm0Percent(parts.between(50, 150));
            transformer.setZm0Rx(parts.between(0.1, 0.4));
        }
    }

    private void plant() {
        for (int count = parts.below(features.contains(Feature.LARGE) ? 9 : 6); count > 0; count--) {
            Bus bus = any(2 + parts.below(2));
            switch (parts.below(6)) {
                case 0, 1 -> generator(bus);
                case 2, 3 -> parts.motor(bus).setCount(multiple());
                case 4 -> unit(any(parts.below(2)));
                default -> parts.feeder(any(1 + parts.below(2))).setEarthed(parts.chance(0.5));
            }
        }
        if (parts.chance(0.3)) {
            parts.earthing(any(2));
        }
        for (int count = features.contains(Feature.CONVERTERS) ? 1 + parts.below(3) : 0; count > 0; count--) {
            ConverterUnit unit = parts.converter(any(1 + parts.below(3)));
            unit.setCount(multiple());
            if (parts.chance(0.5)) {
                unit.setR2Pu(parts.between(0.05, 0.2));
                unit.setX2Pu(parts.between(0.4, 1));
            }
        }
    }

    private void rarities() {
        switch (parts.below(4)) {
            case 0 -> parts.drive(any(2)).setCount(multiple());
            case 1 -> parts.doublyFed(any(2)).setCount(multiple());
            case 2 -> parts.windGenerator(parts.transformer(any(2), parts.bus(0.69), "Dyn5"))
                    .setCount(multiple());
            default -> any(parts.below(4)).setInService(false);
        }
    }

    private void generator(Bus bus) {
        SynchronousMachine machine = parts.generator(bus);
        machine.setUrKv(machine.getUrKv() * offNominal());
        machine.setCount(multiple());
        if (parts.chance(0.5)) {
            machine.setEarthed(true);
            machine.setNeutralROhm(bus.getUnKv() * parts.between(0, 0.2));
        }
    }

    private void unit(Bus bus) {
        SynchronousMachine machine = parts.generator(parts.bus(15));
        machine.setUrKv(15 * offNominal());
        String group = (parts.chance(0.7) ? "YNd" : "Yd") + (1 + 2 * parts.below(6));
        Transformer transformer = parts.transformer(bus, machine.getBus(), group);
        transformer.setOnLoadTapChanger(parts.chance(0.5));
        machine.setUnitTransformer(transformer);
        finish(transformer);
        if (features.contains(Feature.RARITIES)) {
            parts.motor(
                    parts.transformer(machine.getBus(), parts.bus(6), "Dyn11").getLvBus());
        }
    }

    private void switchBays() {
        for (Element element : List.copyOf(parts.network.getElements())) {
            if (!(element instanceof Switch) && parts.chance(0.25)) {
                Bus bus = parts.oneOf(Nodes.buses(element));
                boolean inUnit = Nodes.buses(element).stream().anyMatch(any -> any.getUnKv() == 15);
                parts.bay(bus, element, inUnit || parts.chance(0.7));
            } else if (element instanceof Line && parts.chance(0.05)) {
                element.setInService(false);
            }
        }
    }

    private String anyWinding() {
        return parts.oneOf(List.of("YN", "YN", "YN", "Y", "D", "D", "ZN", "Z"));
    }

    private String star() {
        return parts.chance(0.7) ? "YN" : "Y";
    }

    private String lower(String high, int lag) {
        int clock = Math.floorMod(lag, 12);
        boolean isStar = high.startsWith("Y") == (clock % 2 == 0);
        return (isStar ? star().toLowerCase(Locale.ROOT) : parts.oneOf(List.of("d", "d", "d", "zn", "z"))) + clock;
    }

    private Bus any(int level) {
        return parts.oneOf(levels.get(level));
    }

    private double offNominal() {
        return features.contains(Feature.OFF_NOMINAL) ? parts.between(0.98, 1.06) : 1;
    }

    private int multiple() {
        return features.contains(Feature.MULTIPLES) && parts.chance(0.3) ? 2 + parts.below(2) : 1;
    }
}
