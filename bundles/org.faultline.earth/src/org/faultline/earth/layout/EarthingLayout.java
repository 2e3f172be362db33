package org.faultline.earth.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Topology;
import org.faultline.earth.earthing.LineEarthing;
import org.faultline.earth.earthing.ReturnPath;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.Terminal;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.SeriesImpedance;
import org.faultline.model.network.Switch;
import org.faultline.numerics.DisjointSets;
import org.faultline.study.Location;
import org.faultline.study.Trace;

/** The stations of a network and the corridors between them. Each is read when it is first asked for. */
public final class EarthingLayout {
    private record Read(Corridor corridor, List<Finding> findings) {}

    private final Map<Integer, StationReader> sites = new LinkedHashMap<>();
    private final Map<Bus, StationReader> siteOf = new IdentityHashMap<>();
    private final Map<StationReader, Station> stations = new IdentityHashMap<>();
    private final Map<Line, Read> corridors = new IdentityHashMap<>();

    /** The network need not be valid. */
    public EarthingLayout(Network network) {
        List<Bus> buses = network.getBuses();
        int[] groups = groups(network);
        for (int i = 0; i < groups.length; i++) {
            StationReader site = sites.computeIfAbsent(groups[i], group -> new StationReader());
            site.buses().add(buses.get(i));
            siteOf.put(buses.get(i), site);
        }
        for (Element element : network.getElements()) {
            if ((element.isInService() || Topology.isEarthedLine(element)) && !(element instanceof Switch)) {
                for (Bus bus : busesOf(element)) {
                    List<Element> known = site(bus).elements();
                    if (known.isEmpty() || known.get(known.size() - 1) != element) {
                        known.add(element);
                    }
                }
            }
        }
    }

    /** IEC 60909-3 is for high voltage. */
    public static boolean isCovered(@Nullable Bus bus) {
        return bus != null && bus.getUnKv() != null && !Topology.isLowVoltage(bus.getUnKv());
    }

    /** An earthed line stays although it is out of service, since it is joined to both grids. */
    public static boolean isPresent(Branch branch) {
        return Topology.isEarthedLine(branch) || Topology.isInService(branch);
    }

    /** Whether a line is present and runs between two stations. One of low voltage counts only if it has earthing data. */
    public boolean isOutside(Line line) {
        return isPresent(line)
                && line.getFromBus() != null
                && line.getToBus() != null
                && site(line.getFromBus()) != site(line.getToBus())
                && (isCovered(line.getFromBus()) || Corridor.dataOf(line).getReturnPath() != ReturnPath.UNKNOWN);
    }

    public List<Station> withGrids() {
        return sites.values().stream()
                .filter(StationReader::hasGrid)
                .map(site -> station(site.head()))
                .toList();
    }

    /** One bus of each high-voltage station that has equipment and no grid resistance. */
    public List<Bus> withoutGrids() {
        return sites.values().stream()
                .filter(site -> site.hasPlant() && !site.hasGrid())
                .flatMap(site ->
                        site.buses().stream().filter(EarthingLayout::isCovered).limit(1))
                .toList();
    }

    public Station station(Bus bus) {
        return stations.computeIfAbsent(site(bus), site -> site.read(this));
    }

    /** That of a bus, or of a line's end. */
    public Station station(Location location) {
        return station(
                location.asset() instanceof Line line && location.position() == 1
                        ? line.getToBus()
                        : Objects.requireNonNull(location.bus()));
    }

    /** An end of a line that {@link #isOutside}. Adds what is wrong with the line's data to the findings. */
    public LineEnd end(Line line, int port, Findings findings) {
        Line owner = ownerOf(line, findings);
        Read read = corridors.computeIfAbsent(owner, key -> {
            var own = new Findings();
            return new Read(Corridor.of(owner, own, Trace.NONE), own.list());
        });
        findings.addAll(read.findings());
        boolean isReversed = site(owner.getFromBus()) != site(line.getFromBus());
        return new LineEnd(line, port, read.corridor(), isReversed ? 1 - port : port);
    }

    /** Whether a high-voltage branch that could be meant to run between two stations lies within one. */
    boolean isInner(Element element) {
        return element instanceof Branch branch
                && (branch instanceof Line || branch instanceof SeriesImpedance)
                && isPresent(branch)
                && isCovered(branch.getFromBus())
                && busesOf(branch).size() == 2
                && sitesOf(branch).size() == 1;
    }

    private Line ownerOf(Line line, Findings findings) {
        Line other = Corridor.dataOf(line).getTowersOf();
        if (other == null) {
            return line;
        }
        String fault = other == line || Corridor.dataOf(other).getTowersOf() != null
                ? "has no towers of its own"
                : !sitesOf(other).equals(sitesOf(line))
                        ? "does not run between the same stations"
                        : Corridor.of(other, new Findings(), Trace.NONE).isCable() ? "is a cable" : "";
        if (!fault.isEmpty()) {
            findings.error(line, "towersOf", "names " + other.getId() + ", which " + fault);
            return line;
        }
        LineEarthing own = Corridor.dataOf(line);
        own.eClass().getEAttributes().stream()
                .filter(own::eIsSet)
                .forEach(attribute -> findings.warning(
                        line, attribute.getName(), "is not used, since towersOf takes the data of " + other.getId()));
        return other;
    }

    private Set<Bus> sitesOf(Element element) {
        return busesOf(element).stream().map(bus -> site(bus).buses().get(0)).collect(Collectors.toSet());
    }

    private StationReader site(Bus bus) {
        return Objects.requireNonNull(siteOf.get(bus));
    }

    /** Anything but a line joins its buses, whether it is in service or not; and so does a station's name. */
    private static int[] groups(Network network) {
        Map<Bus, Integer> index = new IdentityHashMap<>();
        Map<String, Integer> byName = new HashMap<>();
        var sets = new DisjointSets(network.getBuses().size());
        for (Bus bus : network.getBuses()) {
            int own = index.size();
            index.put(bus, own);
            String name = Objects.requireNonNullElse(StationReader.dataOf(bus).getStation(), "")
                    .strip();
            if (!name.isEmpty()) {
                sets.join(own, byName.computeIfAbsent(name, key -> own));
            }
        }
        for (Element element : network.getElements()) {
            List<Bus> joined = element instanceof Line ? List.of() : busesOf(element);
            joined.forEach(bus -> sets.join(index.get(joined.get(0)), index.get(bus)));
        }
        return sets.groups();
    }

    private static List<Bus> busesOf(Element element) {
        List<Bus> buses = new ArrayList<>(3);
        for (Terminal terminal : Terminal.of(element.eClass())) {
            Bus bus = terminal.bus(element);
            if (bus != null && bus.eContainer() == element.eContainer()) {
                buses.add(bus);
            }
        }
        return buses;
    }
}
