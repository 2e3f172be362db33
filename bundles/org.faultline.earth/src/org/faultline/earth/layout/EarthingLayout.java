package org.faultline.earth.layout;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Topology;
import org.faultline.earth.earthing.ReturnPath;
import org.faultline.model.Findings;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.SeriesImpedance;
import org.faultline.model.network.Switch;
import org.faultline.study.Location;

/** The stations of a network and the corridors between them. Each is read when it is first asked for. */
public final class EarthingLayout {

    private final Map<Integer, StationReader> sites = new LinkedHashMap<>();
    private final Map<Bus, StationReader> siteOf = new IdentityHashMap<>();
    private final Map<StationReader, Station> stations = new IdentityHashMap<>();
    private final LineSections sections;

    /** The network need not be valid. */
    public EarthingLayout(Network network) {
        var groups = new SiteGroups(network);
        sections = new LineSections(network, groups);
        for (Bus bus : network.getBuses()) {
            StationReader site = sites.computeIfAbsent(groups.of(bus), group -> new StationReader());
            site.buses().add(bus);
            siteOf.put(bus, site);
        }
        for (Element element : network.getElements()) {
            if ((element.isInService() || Topology.isEarthedLine(element)) && !(element instanceof Switch)) {
                for (Bus bus : SiteGroups.busesOf(element)) {
                    List<Element> known = site(bus).elements();
                    if (known.isEmpty() || known.get(known.size() - 1) != element) {
                        known.add(element);
                    }
                }
            }
        }
        sections.shared().filter(this::isOutside).forEach(this::addPassing);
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

    /** The from end of each section of a line that {@link #isOutside}. Adds what is wrong with their data to the findings. */
    public List<LineEnd> sections(Line line, Findings findings) {
        return sections.of(line, findings).stream()
                .map(section -> new LineEnd(section, 0))
                .toList();
    }

    public List<LineEnd> sections(Line line) {
        return sections(line, new Findings());
    }

    /** The stations at the from and to buses of a line. */
    public List<Station> stationsOf(Line line) {
        return List.of(station(line.getFromBus()), station(line.getToBus()));
    }

    /** The stations and towers at the ends of all its sections. */
    public List<Station> stationsAlong(Line line) {
        return sections(line).stream()
                .flatMap(from -> Stream.of(from.bus(), from.opposite().bus()))
                .map(this::station)
                .distinct()
                .toList();
    }

    /** The station at the other end of a section. */
    public Station beyond(LineEnd end) {
        return station(end.opposite().bus());
    }

    /** Whether a high-voltage branch that could be meant to run between two stations lies within one. */
    boolean isInner(Element element) {
        return element instanceof Branch branch
                && (branch instanceof Line || branch instanceof SeriesImpedance)
                && isPresent(branch)
                && isCovered(branch.getFromBus())
                && SiteGroups.busesOf(branch).size() == 2
                && site(branch.getFromBus()) == site(branch.getToBus());
    }

    /** Tells each tower at which a line is parted of that line. */
    private void addPassing(Line line) {
        for (LineSection section : sections.of(line, new Findings())) {
            for (Bus bus : List.of(section.fromBus(), section.toBus())) {
                StationReader site = siteOf.computeIfAbsent(bus, key -> new StationReader());
                if (site.buses().isEmpty()) {
                    site.buses().add(bus);
                }
                if (!site.elements().contains(line)) {
                    site.elements().add(line);
                }
            }
        }
    }

    private StationReader site(Bus bus) {
        return Objects.requireNonNull(siteOf.get(bus));
    }
}
