package org.faultline.g74.fault;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Data;
import org.faultline.circuit.Device;
import org.faultline.circuit.EarthPaths;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.g74.plant.Infeed;
import org.faultline.g74.plant.Period;
import org.faultline.g74.plant.Support;
import org.faultline.loadflow.State;
import org.faultline.model.Findings;
import org.faultline.model.network.Plant;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** Puts together the networks of a study: those for currents in each period, and those for X/R at any frequency. */
final class Networks {
    private final State state;
    private final Topology topology;
    private final Options options;
    private final List<Infeed> infeeds;
    private final List<Complex[]> forward;
    private final Lazy<List<Complex[]>> backward;
    private final List<Complex[]> unturned;
    private final Lazy<Circuit> operating;
    private final Lazy<EarthPaths> earthPaths;
    private final Map<Period, Sequences> byPeriod = new EnumMap<>(Period.class);
    private final Map<Period, Lazy<Converters>> converters = new EnumMap<>(Period.class);
    private final List<Device> changing;
    private final Map<Period, Lazy<Onset>> onsets = new EnumMap<>(Period.class);
    private final Map<Double, Sequences> byFrequency = new ConcurrentHashMap<>();

    /** The data must be complete for faults at these sites. */
    Networks(State state, List<Infeed> infeeds, List<Site> sites, Options options) {
        this.state = state;
        this.options = options;
        this.infeeds =
                infeeds.stream().filter(infeed -> state.isLive(infeed.node())).toList();
        topology = state.topology();
        topology.pattern();
        changing = state.devices().stream()
                .filter(device -> device.changesInFault()
                        && state.isLive(device.placement().node(0)))
                .toList();
        forward = Circuit.turns(topology, state.devices(), 1);
        backward = new Lazy<>(() -> Circuit.turns(topology, state.devices(), -1));
        unturned = Circuit.turns(topology, List.of(), 0);
        operating = new Lazy<>(() -> new Circuit(passive(Device::addOperating), forward));
        earthPaths = new Lazy<>(() -> earthPaths(topology, state.devices(), infeeds, sites, new Findings()));
        var loaded = new Lazy<List<Link>>(this::loaded);
        var negative = new Lazy<Grid>(
                () -> grid(loaded.get(), infeed -> infeed.negativeOhm().apply(silent()), 1, backward.get()));
        var zero = new Lazy<Grid>(() -> zeroGrid(earthPaths.get().links()));
        for (Period period : Period.values()) {
            var positive = new Lazy<Grid>(() -> grid(
                    withSpentMachines(loaded.get(), period),
                    infeed -> infeed.in(period).ohm(),
                    1,
                    forward));
            byPeriod.put(period, new Sequences(positive, negative, zero));
            onsets.put(period, new Lazy<>(() -> new Onset(changing, positive.get(), this::preFaultKv)));
            converters.put(period, new Lazy<>(() -> new Converters(positive.get(), units(period), sites.size())));
        }
    }

    /** Adds what earth faults at these sites lack to the findings. */
    static EarthPaths earthPaths(
            Topology topology, List<Device> devices, List<Infeed> infeeds, List<Site> sites, Findings findings) {
        return new EarthPaths(
                topology,
                data -> zeroLinks(devices, infeeds, 1, data),
                sites.stream().mapToInt(Site::node),
                findings);
    }

    private static List<Link> zeroLinks(List<Device> devices, List<Infeed> infeeds, double frequencyRatio, Data data) {
        List<Link> links = new ArrayList<>();
        devices.forEach(device -> device.addZero(frequencyRatio, data, links));
        addSources(infeeds, infeed -> infeed.zeroOhm().apply(data), frequencyRatio, links);
        return links;
    }

    Sequences forCurrents(Period period) {
        return Objects.requireNonNull(byPeriod.get(period));
    }

    Onset onset(Period period) {
        return Objects.requireNonNull(onsets.get(period)).get();
    }

    Converters converters(Period period) {
        return Objects.requireNonNull(converters.get(period)).get();
    }

    /**
     * Policy, 11.9.1.8: the subtransient networks with their taps, and with loads, charging and shunts only in the zero
     * sequence. Converters have no DC component and are left out. So are phase shifts, which store no energy and yet would
     * turn the partial currents.
     */
    Sequences forRatios(double frequencyRatio) {
        return byFrequency.computeIfAbsent(frequencyRatio, ratio -> {
            var series = new Lazy<List<Link>>(() -> passive((device, links) -> device.addPositive(ratio, links)));
            return new Sequences(
                    new Lazy<>(() ->
                            grid(series.get(), infeed -> infeed.subtransient().ohm(), ratio, unturned)),
                    new Lazy<>(() -> grid(
                            series.get(),
                            infeed -> infeed.subtransient().ohm() == null
                                    ? null
                                    : infeed.negativeOhm().apply(silent()),
                            ratio,
                            unturned)),
                    new Lazy<>(() -> zeroGrid(zeroLinks(state.devices(), infeeds, ratio, silent()).stream()
                            .filter(earthPaths.get()::isNeeded)
                            .toList())));
        });
    }

    EarthPaths earthPaths() {
        return earthPaths.get();
    }

    /** From line to earth. */
    Complex preFaultKv(int node) {
        return state.voltageKv(node).times(1 / Math.sqrt(3));
    }

    /** From a node into a port of an element. */
    Complex preFaultKa(Placement placement, int port) {
        if (!state.isLive(placement.node(port))) {
            return Complex.ZERO;
        }
        return placement.isInjection()
                ? state.powerMva(placement)
                        .over(preFaultKv(placement.node(0)))
                        .conjugate()
                        .times(-1.0 / 3)
                : operating.get().current(placement, port, this::preFaultKv);
    }

    /** The passive elements, with each load as the admittance that draws its power at its pre-fault voltage. */
    private List<Link> loaded() {
        if (!options.withShunts()) {
            return passive((device, links) -> device.addPositive(1, links));
        }
        List<Link> links =
                changing.isEmpty() ? new ArrayList<>(operating.get().links()) : passive(Device::addDuringFault);
        for (Placement placement : topology.placements()) {
            if (Topology.isLoad(placement.element()) && state.isLive(placement.node(0))) {
                links.add(asAdmittance(placement));
            }
        }
        return links;
    }

    /**
     * Policy, 11.9.1.10: an induction machine feeds no transient current. Left out altogether, it would keep its pre-fault
     * current even with no voltage, so it becomes an admittance like a load.
     */
    private List<Link> withSpentMachines(List<Link> passive, Period period) {
        List<Link> links = new ArrayList<>(passive);
        for (Infeed infeed : infeeds) {
            Placement placement = infeed.placement();
            if (infeed.in(period).isAbsent()
                    && placement.element() instanceof Plant
                    && state.powerMva(placement).abs() > 0) {
                links.add(asAdmittance(placement));
            }
        }
        return links;
    }

    private Link asAdmittance(Placement placement) {
        return Link.shunt(placement, 0, preFaultKa(placement, 0).over(preFaultKv(placement.node(0))));
    }

    private List<Link> passive(BiConsumer<Device, List<Link>> circuit) {
        List<Link> links = new ArrayList<>();
        for (Device device : state.devices()) {
            if (state.isLive(device.placement().node(0))) {
                circuit.accept(device, links);
            }
        }
        return links;
    }

    private Grid grid(
            List<Link> passive, Function<Infeed, @Nullable Complex> ohm, double frequencyRatio, List<Complex[]> turns) {
        List<Link> links = new ArrayList<>(passive);
        addSources(infeeds, ohm, frequencyRatio, links);
        return new Grid(topology, new Circuit(links, turns));
    }

    private Grid zeroGrid(List<Link> links) {
        return new Grid(topology, new Circuit(links, unturned));
    }

    private List<Converters.Unit> units(Period period) {
        List<Converters.Unit> units = new ArrayList<>();
        for (Infeed infeed : infeeds) {
            Support support = infeed.in(period).support();
            if (support != null) {
                Placement placement = infeed.placement();
                units.add(new Converters.Unit(
                        placement,
                        support,
                        preFaultKv(infeed.node()),
                        preFaultKa(placement, 0).negate(),
                        onset(period).kv(infeed.node(), preFaultKv(infeed.node()))));
            }
        }
        return units;
    }

    private static void addSources(
            List<Infeed> infeeds,
            Function<Infeed, @Nullable Complex> impedance,
            double frequencyRatio,
            List<Link> links) {
        for (Infeed infeed : infeeds) {
            Complex ohm = impedance.apply(infeed);
            if (ohm != null) {
                links.add(Link.shunt(infeed.placement(), 0, Device.admittance(ohm, frequencyRatio)));
            }
        }
    }

    /** For data whose findings were given before the load flow. */
    private static Data silent() {
        return new Data(new Findings(), Trace.NONE);
    }
}
