package org.faultline.engine.set;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Islands;
import org.faultline.circuit.NoCurrent;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.ConverterIteration;
import org.faultline.engine.fault.FaultDoubts;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.flow.TerminalCurrents;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.model.network.Bus;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Doubt;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Location;
import org.faultline.study.Notes;

/**
 * A set of faults, solved. Values are in each node's own conductors, with angles against the pre-fault voltage at the first
 * place. Those that do not exist, or that the network leaves open, are NaN. It is for one thread.
 */
public final class SolvedFaultSet {
    /** Why a voltage or a current is missing although the set has a solution. */
    public static final Doubt UNDETERMINED = new Doubt.Kind(
                    "not-determined",
                    Direction.NOT_CALCULATED,
                    "the network leaves this value open, as where a conductor floats with no load or capacitance beyond a break")
            .about();

    private static final Doubt.Kind DEAD = new Doubt.Kind(
            "place-not-live", Direction.NOT_CALCULATED, "no fault can be calculated at {elements}: {detail}");
    private static final Doubt NO_LOAD = new Doubt.Kind(
                    "no-load-flow",
                    Direction.NOT_CALCULATED,
                    "an open conductor drives no current by itself, so it needs the state of a load flow")
            .about();
    private static final Doubt CONTRADICTION = new Doubt.Kind(
                    "no-path-for-source",
                    Direction.NOT_CALCULATED,
                    "there is no solution: a source of fixed current is left with no path, or the faults contradict each other")
            .about();
    private static final Doubt.Kind UNRELATED = new Doubt.Kind(
            "angle-between-networks",
            Direction.MAY_BE_LOW_OR_HIGH,
            "{elements} lie in networks that are not joined, so the angle between their voltages is assumed");
    private static final Doubt.Kind UNEARTHED = new Doubt.Kind(
            "capacitance-decides",
            Direction.MAY_BE_LOW_OR_HIGH,
            "{elements} is open in a section with no path to earth, whose voltages to earth depend on capacitances that are not given");

    private final RuledNetwork ruled;
    private final FaultSet set;
    private Notes notes = Notes.NONE;
    private List<SolvedNetwork> networks = List.of();
    private @Nullable FaultEquations equations;
    private NetworkState unfaulted = NetworkState.NONE;
    private NetworkState state = NetworkState.NONE.times(Complex.NAN);
    private Phasors values = Phasors.zeros(0);
    private List<Phasors> freedoms = List.of();

    public SolvedFaultSet(RuledNetwork ruled, FaultSet set) {
        this.ruled = ruled;
        this.set = set;
        if (set.contacts().isEmpty() && !ruled.carriesLoad()) {
            notes = Notes.of(NO_LOAD);
        } else if (set.all().stream().filter(conductor -> !isLive(conductor)).count() == 0) {
            solve();
        }
    }

    public FaultSet set() {
        return set;
    }

    /** Whether it has currents. If not, the notes say why. */
    public boolean exists() {
        return equations != null;
    }

    public Notes notes() {
        return notes;
    }

    public NetworkState state() {
        return state;
    }

    /** The state with no fault, in which converters feed what they do during the faults. */
    NetworkState unfaulted() {
        return unfaulted;
    }

    /** From a conductor into its contact, by its index among {@link FaultSet#touching}. */
    public Complex contactKa(int index) {
        return unknown(index);
    }

    /** From a contact into the earth. */
    public Complex earthKa(int contact) {
        return IntStream.range(set.firstOf(contact), set.firstOf(contact + 1))
                .mapToObj(this::unknown)
                .reduce(Complex.ZERO, Complex::plus);
    }

    /** From a contact's common point to earth. */
    public Complex commonKv(int contact) {
        return exists() ? unknown(equations().ofCommonPoint(contact)) : Complex.NAN;
    }

    /** Across a break, towards its element or its line's to bus, by its index among {@link FaultSet#open}. */
    public Complex breakKv(int index) {
        return exists() ? unknown(equations().ofBreak(index)) : Complex.NAN;
    }

    /** The current that flowed where a break is. */
    public double beforeKa(int index) {
        return exists()
                ? set.open()
                        .get(index)
                        .portKa(ruled.before(networks.get(0), set.sites()))
                        .abs()
                : Double.NaN;
    }

    /** About the three-phase current at the first place, as a scale for what is rounding error. */
    public double usualKa() {
        return exists()
                ? set.sites().get(0).unKv()
                        / networks.get(0).impedance(set.sites().get(0).node()).abs()
                : 0;
    }

    /** What leaves the conductors at a place for the contacts there. */
    public SequenceValues faultKa(Location place) {
        return IntStream.range(0, set.touching().size())
                .filter(index -> set.touching().get(index).site().location().equals(place))
                .mapToObj(
                        index -> SequenceValues.inLine(set.touching().get(index).line(), unknown(index)))
                .reduce(SequenceValues.NONE, SequenceValues::plus);
    }

    /** The currents by element and terminal, those of ideal switches included. */
    public TerminalCurrents atTerminals() {
        Map<Bus, SequenceValues> faultsKa = new HashMap<>();
        set.sites().stream()
                .map(FaultSite::location)
                .filter(place -> place.asset() instanceof Bus)
                .forEach(place -> faultsKa.put((Bus) place.asset(), faultKa(place)));
        return new TerminalCurrents(ruled.topology(), state, faultsKa, node -> node != Topology.NONE);
    }

    /** Whether conductors join a node to one of the faults. */
    public boolean isInFaultedIsland(int node) {
        return exists()
                && node != Topology.NONE
                && set.all().stream()
                        .anyMatch(conductor -> networks.get(0).islands().of(conductor.node())
                                == networks.get(0).islands().of(node));
    }

    /** The networks of the three sequences; the positive one stands in for one that carries no current. */
    List<SolvedNetwork> networks() {
        return networks;
    }

    FaultEquations equations() {
        return Objects.requireNonNull(equations);
    }

    private Complex unknown(int index) {
        return exists() && freedoms.stream().noneMatch(freedom -> equations().isMoved(index, freedom))
                ? values.get(index)
                : Complex.NAN;
    }

    private boolean isLive(PlacedConductor conductor) {
        Notes own = conductor.node() == Topology.NONE
                ? Notes.of(NoCurrent.OUT_OF_SERVICE)
                : ruled.notesAt(conductor.site());
        if (own.doubts().stream()
                .noneMatch(doubt ->
                        doubt.direction() == Direction.NO_CURRENT || doubt.direction() == Direction.NOT_CALCULATED)) {
            SequenceNetworks all = ruled.networks(conductor.site(), set.like());
            if (all.positive().islands().isEarthed(conductor.node())
                    && (set.sequenceCount() == 1 || all.negative().islands().isEarthed(conductor.node()))) {
                notes = notes.with(own);
                return true;
            }
            own = Notes.of("no source there passes the current");
        }
        // An ordinary fault at a dead place has no current. In a set, the others would still draw theirs.
        notes = set.sites().size() == 1 && !own.doubts().isEmpty()
                ? notes.with(own)
                : notes.with(
                        DEAD.about(List.of(conductor.site().location().asset().getId()), own.text()));
        return false;
    }

    private void solve() {
        List<FaultSite> sites = set.sites();
        int first = sites.get(0).node();
        SequenceNetworks all = ruled.networks(sites.get(0), set.like());
        boolean hasZero = set.sequenceCount() == 3;
        networks = List.of(
                all.positive(),
                set.sequenceCount() > 1 ? all.negative() : all.positive(),
                hasZero ? all.zero() : all.positive());
        if (networks.stream().anyMatch(network -> sites.stream().anyMatch(site -> network.isSingular(site.node())))) {
            notes = notes.with(FaultDoubts.REACTANCES_CANCEL);
            return;
        }
        FaultEquations.Frame frame = (node, components, sign) -> components.shifted(
                node == first ? 0 : sign * ruled.lag(node, first),
                hasZero && ruled.zero().isReversed(node));
        var system = new FaultEquations(set, networks, frame);
        NetworkState before = ruled.before(all.positive(), sites);
        NetworkState driving = before.plus(ruled.fixedCurrents(set.like()).effect(all.positive(), sites));
        UnaryOperator<NetworkState> withConverters =
                effect -> driving.plus(effect).mapped((node, components) -> frame.turned(node, components, 1));
        List<ConverterIteration.Converter> converters = ruled.converters().stream()
                .filter(converter ->
                        all.positive().islands().isEarthed(converter.placement().node(0)))
                .toList();
        Optional<NetworkState> settled = new ConverterIteration(all.positive(), converters, 0).settle(effect -> {
            NetworkState start = withConverters.apply(effect);
            return start.plus(system.effect(system.solve(start)));
        });
        if (settled.isEmpty()) {
            notes = notes.with(FaultDoubts.NO_CONVERGENCE);
            return;
        }
        unfaulted = withConverters
                .apply(settled.get())
                .times(Complex.polar(1, -before.kv(first).positive().arg()));
        values = system.solve(unfaulted);
        NetworkState found = unfaulted.plus(system.effect(values));
        if (!system.holds(found, values)) {
            notes = notes.with(CONTRADICTION);
            return;
        }
        equations = system;
        freedoms = system.freedoms();
        state = determined(
                hasZero ? centred(found, frame) : found,
                freedoms.stream().map(system::effect).toList());
        addDoubts(hasZero);
    }

    private NetworkState centred(NetworkState found, FaultEquations.Frame frame) {
        return found.mapped((node, components) -> frame.turned(node, components, -1))
                .centred(networks.get(2), equations()::isTied)
                .mapped((node, components) -> frame.turned(node, components, 1));
    }

    /** A free unknown moves voltages, and the currents in a loop of contacts; these are all outside the elements. */
    private NetworkState determined(NetworkState found, List<NetworkState> free) {
        return free.isEmpty()
                ? found
                : new NetworkState(
                        node -> free.stream()
                                        .anyMatch(change -> change.kv(node).largestLine()
                                                > 1e-6 * ruled.topology().unKv(node))
                                ? SequenceValues.UNKNOWN
                                : found.kv(node),
                        (placement, port) -> set.touching().stream()
                                        .anyMatch(conductor -> conductor.isPastPort()
                                                && conductor.owner() == placement
                                                && conductor.port() == port
                                                && Double.isNaN(
                                                        faultKa(conductor.site().location())
                                                                .zero()
                                                                .re()))
                                ? SequenceValues.UNKNOWN
                                : found.ka(placement, port));
    }

    private void addDoubts(boolean hasZero) {
        notes = notes.with(ruled.notesOn(set.sites()))
                .with(ruled.fixedCurrents(set.like()).doubts(networks.get(0), set.sites()));
        if (!set.open().isEmpty()) {
            notes = notes.with(
                    new OpenConductorDoubts(ruled, unfaulted, state).of(set.open(), this::isInFaultedIsland));
        }
        if (set.all().stream()
                        .map(PlacedConductor::owner)
                        .filter(owner -> owner != null && ruled.topology().isCoupled(owner.element()))
                        .distinct()
                        .count()
                > 1) {
            notes = notes.with("the circuits are taken as transposed, so only their zero sequence is coupled");
        }
        Islands islands = networks.get(0).islands();
        if (set.all().stream()
                        .map(conductor -> islands.of(conductor.node()))
                        .distinct()
                        .count()
                > 1) {
            notes = notes.with(UNRELATED.about(
                    set.sites().stream()
                            .map(site -> site.location().asset().getId())
                            .distinct()
                            .toList(),
                    ""));
        }
        Islands earthing = networks.get(2).islands();
        for (PlacedConductor conductor : hasZero ? set.all() : List.<PlacedConductor>of()) {
            notes = notes.with(ruled.zero().doubtsOfPartsAt(conductor.node()));
            if (set.open().contains(conductor)
                    && !earthing.isEarthed(conductor.node())
                    && !equations().isTied(earthing.of(conductor.node()))) {
                notes = notes.with(
                        UNEARTHED.about(conductor.site().location().asset().getId()));
            }
        }
    }
}
