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
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.NoCurrent;
import org.faultline.circuit.PhaseShifts;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.ConverterIteration;
import org.faultline.engine.fault.ConverterIteration.Converter;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.ImpedanceSteps;
import org.faultline.engine.fault.LoadedNetwork;
import org.faultline.engine.fault.UntriggeredLimiters;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceCircuit;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.network.SourceImpedances;
import org.faultline.engine.network.ZeroSequence;
import org.faultline.engine.offset.OffsetRules;
import org.faultline.g74.plant.G74Source;
import org.faultline.g74.plant.G74SourceModels;
import org.faultline.g74.plant.Period;
import org.faultline.g74.plant.VoltageSupport;
import org.faultline.loadflow.LoadFlowSolution;
import org.faultline.model.Findings;
import org.faultline.numerics.Complex;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/** The networks of a study by the policy's rules: those for currents in each period, and those for X/R at any frequency. */
final class G74Networks {
    private final LoadFlowSolution state;
    private final Topology topology;
    private final G74SourceModels models;
    private final G74Options options;
    private final List<G74Source> sources;
    private final Lazy<SequenceCircuit> operating;
    private final OffsetRules offsets;
    private final SourceDoubts doubts;
    private final UntriggeredLimiters limiters;
    private final Lazy<ZeroSequence> zero;
    private final Lazy<MakeMargin> margin;
    private final Lazy<OmittedShifts> omittedShifts;
    private final Lazy<PhaseShifts> shifts = new Lazy<>(() -> omittedShifts().ofWindings());
    private final Map<Period, Lazy<LoadedNetwork>> byPeriod = new EnumMap<>(Period.class);
    private final Map<Frequency, SequenceNetworks> byFrequency = new ConcurrentHashMap<>();

    /** The data must be complete for faults at these sites. */
    G74Networks(
            LoadFlowSolution state,
            G74SourceModels models,
            List<G74Source> all,
            List<FaultSite> sites,
            G74Options options) {
        this.state = state;
        this.models = models;
        this.options = options;
        sources = all.stream().filter(source -> state.isLive(source.node())).toList();
        topology = state.topology();
        topology.pattern();
        margin = new Lazy<>(() -> new MakeMargin(topology, state.liveDevices().toList()));
        offsets = new OffsetRules(
                topology,
                state.liveDevices().filter(Device::isCapacitive).toList(),
                options.exactOffset(),
                sites.size());
        omittedShifts = new Lazy<>(() -> new OmittedShifts(topology));
        List<Device> changing =
                state.liveDevices().filter(Device::changesInFault).toList();
        Function<Period, SolvedNetwork> positiveIn =
                period -> forCurrents(period).networks().positive();
        boolean maximum = options.conventions().maximum();
        doubts = new SourceDoubts(state, sources, maximum, positiveIn);
        limiters = new UntriggeredLimiters(maximum ? changing : List.of());
        operating = new Lazy<>(() -> circuit(passive(Device::addOperating), source -> null, Frequency.RATED)
                .turned(state.devices(), 1));
        zero = new Lazy<>(() -> options.zero(topology, state.devices(), all, sites, new Findings()));
        var loaded = new Lazy<List<Link>>(() -> loaded(!changing.isEmpty()));
        var negative = new Lazy<SolvedNetwork>(() -> new SolvedNetwork(
                circuit(loaded.get(), source -> source.negativeOhm(DataReader.silent()), Frequency.RATED)
                        .turned(state.devices(), -1)));
        for (Period period : Period.values()) {
            byPeriod.put(period, new Lazy<>(() -> {
                var positive = new SolvedNetwork(circuit(
                                withSpentMachines(loaded.get(), period),
                                source -> source.in(period).ohm(),
                                Frequency.RATED)
                        .turned(state.devices(), 1));
                return new LoadedNetwork(
                        SequenceNetworks.of(() -> positive, negative, () -> zero().network(Frequency.RATED)),
                        ImpedanceSteps.after(
                                NetworkState.balanced(this::preFaultKv, this::preFaultKa), changing, positive),
                        new ConverterIteration(positive, converters(period), sites.size()));
            }));
        }
    }

    LoadFlowSolution state() {
        return state;
    }

    G74Options options() {
        return options;
    }

    OffsetRules offsets() {
        return offsets;
    }

    double frequencyHz() {
        return topology.frequencyHz();
    }

    /** The sources in live islands. */
    List<G74Source> sources() {
        return sources;
    }

    /** As a fault at a site finds it. */
    LoadedNetwork forCurrents(Period period, FaultSite site) {
        return forCurrents(period).at(site);
    }

    /** As a fault at a site finds them. */
    SequenceNetworks forRatios(Frequency frequency, FaultSite site) {
        return site.open().in(forRatios(frequency));
    }

    LoadedNetwork forCurrents(Period period) {
        return Objects.requireNonNull(byPeriod.get(period)).get();
    }

    /**
     * Policy, 11.9.1.8: the subtransient networks with their taps, and with loads, charging and shunts only in the zero
     * sequence. Converters have no DC component and are left out. So are phase shifts, which store no energy and yet would
     * turn the partial currents.
     */
    private SequenceNetworks forRatios(Frequency frequency) {
        SequenceNetworks known = byFrequency.get(frequency);
        return known != null ? known : byFrequency.computeIfAbsent(frequency, this::solvedAt);
    }

    private SequenceNetworks solvedAt(Frequency frequency) {
        var series = new Lazy<List<Link>>(() -> passive((device, links) -> device.addPositive(frequency, links)));
        Function<G74Source, @Nullable Complex> first =
                source -> source.subtransient().ohm();
        Function<G74Source, @Nullable Complex> second =
                source -> first.apply(source) == null ? null : source.negativeOhm(DataReader.silent());
        var positive = new Lazy<SolvedNetwork>(() -> new SolvedNetwork(circuit(series.get(), first, frequency)));
        return SequenceNetworks.of(
                positive,
                () -> sources.stream().allMatch(source -> Objects.equals(first.apply(source), second.apply(source)))
                        ? positive.get()
                        : new SolvedNetwork(circuit(series.get(), second, frequency)),
                () -> zero().network(frequency));
    }

    MakeMargin margin() {
        return margin.get();
    }

    ZeroSequence zero() {
        return zero.get();
    }

    PhaseShifts shifts() {
        return shifts.get();
    }

    /** Nothing if a site is live, also with its terminals open. */
    Notes whyDead(FaultSite site) {
        Notes notes = whyDead(site.node());
        return notes.isEmpty()
                        && !site.open().isEmpty()
                        && !forCurrents(Period.SUBTRANSIENT, site)
                                .networks()
                                .positive()
                                .islands()
                                .isEarthed(site.node())
                ? Notes.of(NoCurrent.NOT_SUPPLIED)
                : notes;
    }

    OmittedShifts omittedShifts() {
        return omittedShifts.get();
    }

    /** The doubts about any fault at a live node that come of its pre-fault voltage and its sources. */
    Notes doubtsAt(int node) {
        return state.notesAt(node).after("before the fault ").with(doubts.at(node));
    }

    /** Those about its current at a break time. */
    Notes doubtsAt(int node, double breakMs) {
        return doubts.at(node, breakMs);
    }

    UntriggeredLimiters limiters() {
        return limiters;
    }

    /** Nothing if a node is live. */
    Notes whyDead(int node) {
        if (node == Topology.NONE) {
            return Notes.of(NoCurrent.OUT_OF_SERVICE);
        }
        return state.isLive(node)
                ? Notes.NONE
                : Notes.of(state.isStranded(node) ? G74Doubts.NO_SLACK : NoCurrent.NOT_SUPPLIED);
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

    /** A converter's current into its bus, for the size of its positive-sequence voltage from line to earth. */
    Complex converterKa(Placement placement, VoltageSupport support, double retainedKv, Trace trace) {
        return support.currentKa(
                preFaultKv(placement.node(0)), preFaultKa(placement, 0).negate(), retainedKv, trace);
    }

    /** The passive elements, with each load as the admittance that draws its power at its pre-fault voltage. */
    private List<Link> loaded(boolean anyChanges) {
        if (!options.withShunts()) {
            return passive((device, links) -> device.addPositive(Frequency.RATED, links));
        }
        List<Link> links = anyChanges
                ? passive(Device::addDuringFault)
                : new ArrayList<>(operating.get().links());
        for (Placement placement : topology.placements()) {
            if ((Topology.isLoad(placement.element()) || models.isLeftOut(placement))
                    && state.isLive(placement.node(0))) {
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
        for (G74Source source : sources) {
            Placement placement = source.placement();
            if (source.in(period).isAbsent()
                    && !Topology.isLoad(placement.element())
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
        state.liveDevices().forEach(device -> circuit.accept(device, links));
        return links;
    }

    private SequenceCircuit circuit(
            List<Link> passive, Function<G74Source, @Nullable Complex> ohm, Frequency frequency) {
        List<Link> links = new ArrayList<>(passive);
        SourceImpedances.addLinks(sources, ohm, frequency, links::add);
        return new SequenceCircuit(topology, links::forEach);
    }

    private List<Converter> converters(Period period) {
        List<Converter> converters = new ArrayList<>();
        for (G74Source source : sources) {
            VoltageSupport support = source.in(period).support();
            if (support != null) {
                Complex kv = preFaultKv(source.node());
                Complex ka = preFaultKa(source.placement(), 0).negate();
                converters.add(new Converter(source.placement(), support.ratedKa(), retainedKv -> support.currentKa(
                                kv, ka, retainedKv, Trace.NONE)
                        .minus(ka)));
            }
        }
        return converters;
    }
}
