package org.faultline.format.cgmes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.faultline.model.Terminal;
import org.faultline.model.VectorGroup;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.SeriesImpedance;

/**
 * Gives feeders their solved angles. Most programs solve without the phase shifts of vector groups, which a load flow here
 * includes, so the shifts that the solution lacks are added on the way from each island's first feeder.
 */
final class FeederAngles {
    private record Step(Bus to, double degree) {}

    private final CgmesBuses nodes;
    private final Map<Bus, List<Step>> steps = new IdentityHashMap<>();
    private final Map<Bus, Double> offsets = new IdentityHashMap<>();

    private FeederAngles(CgmesBuses nodes) {
        this.nodes = nodes;
    }

    static void set(CgmesNetworkBuilder grid) {
        var angles = new FeederAngles(grid.nodes());
        List<Feeder> feeders = new ArrayList<>();
        for (Element element : grid.network().getElements()) {
            if (element instanceof PowerTransformer transformer && transformer.isInService()) {
                angles.add(transformer);
            } else if (element instanceof SeriesImpedance series && series.isInService()) {
                angles.join(series.getFromBus(), series.getToBus(), 0);
            } else if (element instanceof Feeder feeder) {
                feeders.add(feeder);
            }
        }
        feeders.forEach(feeder -> feeder.setVaDegree(CgmesNetworkBuilder.known(
                Math.IEEEremainder(angles.solved(feeder.getBus()) + angles.offset(feeder.getBus()), 360))));
    }

    private void add(PowerTransformer transformer) {
        List<Terminal> terminals = Terminal.of(transformer.eClass());
        String group = transformer.getVectorGroup();
        Bus hv = transformer.getHvBus();
        for (int i = 1; i < terminals.size(); i++) {
            Bus bus = Objects.requireNonNull(terminals.get(i).bus(transformer));
            double lag = group == null
                    ? 0
                    : 30
                            * VectorGroup.parse(group, terminals.size())
                                    .windings()
                                    .get(i)
                                    .clock();
            double solvedLag = solved(hv) - solved(bus);
            boolean included =
                    Math.abs(Math.IEEEremainder(solvedLag - lag, 360)) < Math.abs(Math.IEEEremainder(solvedLag, 360));
            join(hv, bus, included ? 0 : -lag);
        }
    }

    private void join(Bus from, Bus to, double degree) {
        steps.computeIfAbsent(nodes.zone(from), key -> new ArrayList<>()).add(new Step(nodes.zone(to), degree));
        steps.computeIfAbsent(nodes.zone(to), key -> new ArrayList<>()).add(new Step(nodes.zone(from), -degree));
    }

    private double offset(Bus bus) {
        Bus start = nodes.zone(bus);
        Deque<Bus> waiting = new ArrayDeque<>();
        if (!offsets.containsKey(start)) {
            offsets.put(start, 0.0);
            waiting.add(start);
        }
        while (!waiting.isEmpty()) {
            Bus zone = waiting.remove();
            for (Step step : steps.getOrDefault(zone, List.of())) {
                if (!offsets.containsKey(step.to())) {
                    offsets.put(step.to(), offsets.get(zone) + step.degree());
                    waiting.add(step.to());
                }
            }
        }
        return offsets.get(start);
    }

    private double solved(Bus bus) {
        return nodes.solved(bus).number("angle");
    }
}
