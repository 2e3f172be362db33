package org.faultline.iec60909.property;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Network;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Switch;
import org.faultline.model.network.SynchronousMachine;

/** Finds the point of every terminal: buses on closed ideal switches share one, and an open terminal has its own. */
final class Nodes {
    private final Network network;
    private final Map<Bus, Bus> joined = new HashMap<>();

    Nodes(Network network) {
        this.network = network;
        for (Element element : network.getElements()) {
            if (element instanceof Switch device
                    && isIdeal(device)
                    && device.isClosed()
                    && device.getToBus() != null
                    && point(device.getFromBus()) != point(device.getToBus())) {
                joined.put(point(device.getFromBus()), point(device.getToBus()));
            }
        }
    }

    static List<Bus> buses(Element element) {
        if (element instanceof PowerTransformer transformer) {
            return Windings.buses(transformer);
        }
        return element instanceof Branch branch
                ? List.of(branch.getFromBus(), branch.getToBus())
                : List.of(((Injection) element).getBus());
    }

    static boolean isIdeal(Switch device) {
        return device.getROhm() == null && device.getXOhm() == null;
    }

    /** The elements in service, without switches that are open or have no impedance. */
    List<Element> elements() {
        return network.getElements().stream()
                .filter(element -> element.isInService()
                        && !(element instanceof Switch device && (isIdeal(device) || !device.isClosed())))
                .toList();
    }

    Bus point(Bus bus) {
        return joined.containsKey(bus) ? point(joined.get(bus)) : bus;
    }

    Object point(Element element, Bus bus) {
        boolean open = network.getElements().stream()
                .anyMatch(any -> any instanceof Switch bay
                        && !bay.isClosed()
                        && bay.getToElement() == element
                        && bay.getFromBus() == bus);
        return open ? List.of(element, bus) : point(bus);
    }

    List<Object> points(Element element) {
        return buses(element).stream().map(bus -> point(element, bus)).toList();
    }

    /** The points joined to a bus, each with its lag behind that bus in steps of 30°. */
    Map<Object, Integer> island(Bus bus) {
        Map<Object, Integer> lags = new HashMap<>(Map.of(point(bus), 0));
        for (int known = 0; known < lags.size(); ) {
            known = lags.size();
            for (Element element : elements()) {
                List<Object> points = points(element);
                for (int from = 0; from < points.size(); from++) {
                    for (int to = 0; to < points.size() && lags.containsKey(points.get(from)); to++) {
                        lags.putIfAbsent(
                                points.get(to), lags.get(points.get(from)) + clock(element, to) - clock(element, from));
                    }
                }
            }
        }
        return lags;
    }

    /** Whether a feeder or a synchronous machine reaches the bus. */
    boolean isLive(Bus bus) {
        return isFed(bus, false);
    }

    boolean isFed(Bus bus, boolean byMotorsToo) {
        Set<Object> island = island(bus).keySet();
        return elements().stream()
                .anyMatch(element -> (element instanceof Feeder
                                || element instanceof SynchronousMachine
                                || byMotorsToo && element instanceof Motor)
                        && island.contains(points(element).get(0)));
    }

    private static int clock(Element element, int terminal) {
        return element instanceof PowerTransformer transformer
                ? Windings.group(transformer).windings().get(terminal).clock()
                : 0;
    }
}
