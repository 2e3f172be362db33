package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faultline.circuit.Data;
import org.faultline.circuit.Device;
import org.faultline.circuit.EarthPaths;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.SequenceNetwork;
import org.faultline.iec60909.equipment.Equipment;
import org.faultline.iec60909.equipment.Source;
import org.faultline.iec60909.equipment.Unit;
import org.faultline.iec60909.equipment.Unit.Inside;
import org.faultline.model.Findings;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** The zero-sequence network of the earthed islands in which faults are asked for. */
final class ZeroSequence {
    private final Equipment equipment;
    private final EarthPaths paths;
    private final Lazy<SequenceNetwork> network;
    private final Map<Inside, SequenceNetwork> changed = new HashMap<>();

    /** Adds what is missing to the findings. Nothing is solved yet. */
    ZeroSequence(Equipment equipment, List<Source> sources, List<Site> sites, Findings findings) {
        this.equipment = equipment;
        paths = new EarthPaths(
                equipment.topology(),
                data -> links(equipment.devices(), sources, data),
                sites.stream().mapToInt(Site::node),
                findings);
        network = new Lazy<>(() -> new SequenceNetwork(equipment.topology(), paths.links()));
    }

    Islands islands() {
        return paths.islands();
    }

    boolean hasNeutral(int node) {
        return paths.hasNeutral(node);
    }

    Map<Integer, Double> unearthedLevels(int start) {
        return paths.unearthedLevels(start);
    }

    SequenceNetwork network(Site site) {
        Inside inside = site.inside();
        if (inside == null) {
            return network.get();
        }
        return changed.computeIfAbsent(inside, key -> {
            var data = new Data(new Findings(), Trace.NONE);
            Unit unit = inside.unit();
            List<Source> generators = unit.generators().stream()
                    .map(generator -> equipment.source(generator, inside, data))
                    .toList();
            List<Device> transformer = List.of(equipment.device(unit.transformer(), inside, data));
            return network.get().replacing(unit.members(), links(transformer, generators, data));
        });
    }

    private static List<Link> links(List<Device> devices, List<Source> sources, Data data) {
        List<Link> links = new ArrayList<>();
        for (Device device : devices) {
            device.addZero(1, data, links);
        }
        for (Source source : sources) {
            Complex ohm = source.zeroOhm(data);
            if (ohm != null) {
                links.add(Link.shunt(source.placement(), 0, ohm.inverse()));
            }
        }
        return links;
    }
}
