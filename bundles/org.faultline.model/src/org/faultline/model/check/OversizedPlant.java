package org.faultline.model.check;

import static org.faultline.model.check.UnitSlips.size;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Findings;
import org.faultline.model.equipment.UnitPlate;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Load;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Network;
import org.faultline.model.network.Plant;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;

/**
 * Judges a plant's rating by what joins its section to the rest of the network. That tells 5 kW typed as 5 MW, although both are built.
 * A section is the buses that lines and switches join, in whatever state they are.
 */
final class OversizedPlant {

    /** No plant is this many times as large as its transformers, even where some are left out of the data. */
    private static final double OF_TRANSFORMERS = 4;

    /** The same for a feeder's short-circuit power. */
    private static final double OF_FEEDERS = 1.5;

    private static final class Section {
        double infeedMva;
        double loadMva;
        double machinesMva;
        boolean isFed;
    }

    private final Map<Bus, Integer> numbers = new IdentityHashMap<>();
    private final int[] parents;
    private final Map<Integer, Section> sections = new HashMap<>();

    private OversizedPlant(Network network) {
        network.getBuses().forEach(bus -> numbers.put(bus, numbers.size()));
        // The last one stands for a bus that is missing.
        parents = IntStream.rangeClosed(0, numbers.size()).toArray();
        for (Element element : network.getElements()) {
            if (element instanceof Branch branch) {
                parents[root(branch.getFromBus())] = root(branch.getToBus());
            }
        }
        network.getElements().forEach(this::add);
    }

    static void check(Network network, Findings findings) {
        List<Plant> plants = network.getElements().stream()
                .filter(Plant.class::isInstance)
                .map(Plant.class::cast)
                .filter(plant -> VoltageClass.unKv(plant.getBus()) < VoltageClass.TRANSMISSION_KV)
                .toList();
        if (plants.isEmpty()) {
            return;
        }
        var all = new OversizedPlant(network);
        var slips = new UnitSlips();
        for (Plant plant : plants) {
            Section section = all.sectionOf(plant.getBus());
            boolean isMachine = plant instanceof SynchronousMachine;
            double mostMva =
                    section.infeedMva + section.loadMva + (isMachine ? 0 : OF_TRANSFORMERS * section.machinesMva);
            // A machine in a section that nothing else feeds may have only its auxiliaries' transformer.
            if (section.infeedMva > 0 && (section.isFed || !isMachine)) {
                slips.turnTo(plant);
                slips.beside("supply", mostMva, plant instanceof Motor ? "prMw" : "srMva", rating(plant), 0, 1);
            }
        }
        slips.reportAlone(findings);
    }

    private void add(Element element) {
        if (element instanceof PowerTransformer transformer) {
            double mva = UnitSlips.ANY;
            if (transformer instanceof Transformer two) {
                mva = size(two.getSrMva()) * two.getParallel();
            } else if (transformer instanceof ThreeWindingTransformer three) {
                mva = Math.max(size(three.getSrHvMvMva()), size(three.getSrHvLvMva()));
                feed(three.getMvBus(), OF_TRANSFORMERS * mva);
            }
            feed(transformer.getLvBus(), OF_TRANSFORMERS * mva);
            sectionOf(transformer.getHvBus()).infeedMva += OF_TRANSFORMERS * mva;
        } else if (element instanceof Feeder feeder) {
            double mvaPerKa = VoltageClass.ROOT_3 * VoltageClass.unKv(feeder.getBus());
            double mva =
                    feeder.getIkssMaxKa() == null ? size(feeder.getSkssMaxMva()) : mvaPerKa * feeder.getIkssMaxKa();
            feed(feeder.getBus(), OF_FEEDERS * mva);
        } else if (element instanceof Load load && load.getPMw() != null) {
            sectionOf(load.getBus()).loadMva += 2 * size(load.getPMw());
        } else if (element instanceof SynchronousMachine machine) {
            sectionOf(machine.getBus()).machinesMva += size(machine.getSrMva()) * machine.getCount();
        } else if (element instanceof Equivalent source) {
            feed(source.getBus(), UnitSlips.ANY);
        }
    }

    /** A power that is not known is NaN, and then the section is not judged. */
    private void feed(@Nullable Bus bus, double mva) {
        Section section = sectionOf(bus);
        section.infeedMva += mva;
        section.isFed = true;
    }

    private static @Nullable Double rating(Plant plant) {
        if (plant instanceof SynchronousMachine machine) {
            return machine.getSrMva();
        }
        return plant instanceof Motor motor
                ? motor.getPrMw()
                : plant instanceof UnitPlate unit ? unit.getSrMva() : null;
    }

    private Section sectionOf(@Nullable Bus bus) {
        return sections.computeIfAbsent(root(bus), root -> new Section());
    }

    private int root(@Nullable Bus bus) {
        int node = numbers.getOrDefault(bus, numbers.size());
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }
}
