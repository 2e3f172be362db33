package org.faultline.loadflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.NoCurrent;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.TransformerDevice;
import org.faultline.engine.table.LineColumns;
import org.faultline.engine.table.PartColumns;
import org.faultline.model.equipment.Winding;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.model.network.Plant;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Reactor;
import org.faultline.model.network.Switch;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Doubt;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.kind.ContributedKind;
import org.faultline.study.kind.ContributedKind.Role;

/** The tables of a load flow. */
record LoadFlowTables(LoadFlowSolution state, String settings) {
    static final TableType BUSES = new TableType("buses", "The voltage of each bus, and the power fed into it.");
    static final TableType BRANCHES =
            new TableType("branches", "The flow and loading at each terminal of each branch.");
    static final TableType SOURCES = new TableType("sources", "What each feeder, machine and converter feeds in.");
    static final TableType TAPS =
            new TableType("taps", "The position of each tap changer, and the voltage that it controls.");

    private static final Column BUS = Column.of("bus", "Bus", "");
    private static final Column VM = Column.of("vm_pu", "U", "p.u.");
    private static final Column P = Column.of("p_mw", "P", "MW");
    private static final Column Q = Column.of("q_mvar", "Q", "Mvar");
    private static final Column I = Column.of("i_ka", "I", "kA");
    private static final Doubt NOT_ENERGISED =
            new Doubt.Kind("not-energised", Doubt.Direction.NOT_CALCULATED, "not energised: no slack feeds it").about();
    private static final Doubt NO_RATED_CURRENT =
            new Doubt.Kind("no-rated-current", Doubt.Direction.NOT_CALCULATED, "no rated current").about();

    /** One terminal of a branch. */
    private record End(Placement placement, int port, Complex mva, double lossMw, double ka, double ratedKa) {}

    /** Why a node has no voltage, or nothing if it has one. */
    static Notes whyDead(LoadFlowSolution state, int node) {
        return node == Topology.NONE
                ? Notes.of(NoCurrent.OUT_OF_SERVICE)
                : state.isLive(node) ? Notes.NONE : Notes.of(NOT_ENERGISED);
    }

    /** A power without the parts that are only left over from the iteration. */
    static Complex shown(Complex mva) {
        return new Complex(
                Math.abs(mva.re()) <= NewtonRaphson.TOLERANCE_MVA ? 0 : mva.re(),
                Math.abs(mva.im()) <= NewtonRaphson.TOLERANCE_MVA ? 0 : mva.im());
    }

    Table buses(List<Location> locations) {
        Topology topology = state.topology();
        Map<Asset, Complex> fed = new IdentityHashMap<>();
        for (Placement placement : topology.placements()) {
            if (placement.element() instanceof Injection injection) {
                fed.merge(injection.getBus(), state.powerMva(placement), Complex::plus);
            }
        }
        Function<Location, Complex> mva =
                at -> state.isLive(topology.node(at)) ? shown(fed.getOrDefault(at.asset(), Complex.ZERO)) : Complex.NAN;
        return LineColumns.places(BUSES, title("bus voltages"), locations, at -> at)
                .number(VM, at -> state.pu(topology.node(at)))
                .number(Column.of("va_degree", "Angle", "°"), at -> state.degrees(topology.node(at)))
                .number(Column.of("u_kv", "U", "kV"), at -> state.pu(topology.node(at)) * LineColumns.unKv(at))
                .number(P, at -> mva.apply(at).re())
                .number(Q, at -> mva.apply(at).im())
                .notes(at ->
                        whyDead(state, topology.node(at)).with(LoadFlowDiagnosis.note(state.pu(topology.node(at)))))
                .build();
    }

    Table branches() {
        List<End> ends = new ArrayList<>();
        for (Device device : state.devices()) {
            Placement placement = device.placement();
            int terminals = placement.terminalCount();
            if (terminals > 1) {
                Complex[] flows = state.flowsMva(device);
                if (!state.isLive(placement.node(0))) {
                    Arrays.fill(flows, Complex.NAN);
                }
                Complex loss = Stream.of(flows).reduce(Complex.ZERO, Complex::plus);
                for (int port = 0; port < terminals; port++) {
                    Complex mva = shown(flows[port]);
                    ends.add(new End(
                            placement,
                            port,
                            mva,
                            shown(loss).re(),
                            state.ka(mva, placement.node(port)),
                            ratedKa(device, port)));
                }
            }
        }
        return PartColumns.named(Table.of(BRANCHES, title("flows into the branches"), ends), end -> end.placement()
                        .element())
                .table()
                .text(
                        Column.of("terminal", "Terminal", ""),
                        end -> end.placement().terminal(end.port()).name())
                .text(BUS, end -> end.placement().bus(end.port()).getId())
                .number(P, end -> end.mva().re())
                .number(Q, end -> end.mva().im())
                .number(I, End::ka)
                .number(Column.of("loading_percent", "Loading", "%"), end -> 100 * end.ka() / end.ratedKa())
                .number(Column.detail("loss_mw", "Loss of the branch", "MW"), End::lossMw)
                .notes(this::note)
                .build();
    }

    Table sources() {
        List<Placement> sources = placements(element -> element instanceof Feeder
                || element instanceof Equivalent
                || element instanceof Plant
                || ContributedKind.has(element, Role.SOURCE));
        Function<Placement, Complex> mva =
                source -> state.isLive(source.node(0)) ? shown(state.powerMva(source)) : Complex.NAN;
        return PartColumns.named(Table.of(SOURCES, title("power fed in"), sources), Placement::element)
                .table()
                .text(BUS, source -> source.bus(0).getId())
                .text(
                        Column.of("mode", "Mode", ""),
                        source -> state.isLive(source.node(0))
                                ? state.output(source).mode().name().toLowerCase(Locale.ROOT)
                                : "")
                .number(P, source -> mva.apply(source).re())
                .number(Q, source -> mva.apply(source).im())
                .number(I, source -> state.ka(mva.apply(source), source.node(0)))
                .number(VM, source -> state.pu(source.node(0)))
                .notes(source ->
                        whyDead(state, source.node(0)).with(state.output(source).note()))
                .build();
    }

    Table taps() {
        List<Placement> tapped = placements(element ->
                element instanceof PowerTransformer transformer && transformer.getTapWinding() != Winding.UNKNOWN);
        return PartColumns.named(Table.of(TAPS, title("taps"), tapped), Placement::element)
                .table()
                .number(
                        Column.of("tap_start", "Start", ""),
                        tap -> orMain(tap, ((PowerTransformer) tap.element()).getTapPosition()))
                .number(Column.of("tap_position", "Position", ""), tap -> orMain(tap, state.tapPosition(tap)))
                .number(VM, tap -> controlled(tap, leader -> state.pu(leader.node())))
                .number(Column.of("target_pu", "Target", "p.u."), tap -> controlled(tap, TapControl.Changer::targetPu))
                .number(Column.of("band_percent", "Band", "%"), tap -> controlled(tap, TapControl.Changer::bandPercent))
                .notes(tap -> {
                    LoadFlowSolution.Regulation regulation = state.regulation(tap);
                    return regulation != null
                            ? Notes.of(regulation.note())
                            : state.isLive(tap.node(0)) ? Notes.of("not controlled") : whyDead(state, tap.node(0));
                })
                .build();
    }

    private String title(String what) {
        return "Load flow: " + what + ", " + settings;
    }

    private List<Placement> placements(Predicate<Element> wanted) {
        return state.topology().placements().stream()
                .filter(placement -> wanted.test(placement.element()))
                .toList();
    }

    private double controlled(Placement transformer, ToDoubleFunction<TapControl.Changer> value) {
        LoadFlowSolution.Regulation regulation = state.regulation(transformer);
        return regulation == null ? Double.NaN : value.applyAsDouble(regulation.leader());
    }

    private Notes note(End end) {
        Notes dead = whyDead(state, end.placement().node(end.port()));
        if (!dead.isEmpty()) {
            return dead;
        }
        return end.ratedKa() > 0 ? Notes.of(end.ka() > end.ratedKa() ? "overloaded" : "") : Notes.of(NO_RATED_CURRENT);
    }

    private static double orMain(Placement transformer, @Nullable Double position) {
        return position != null
                ? position
                : DataReader.orNaN(((PowerTransformer) transformer.element()).getTapNeutral());
    }

    private static double ratedKa(Device device, int port) {
        if (device instanceof TransformerDevice transformer) {
            return transformer.ratedKa(port);
        }
        Element element = device.placement().element();
        if (element instanceof Line line) {
            return DataReader.orNaN(line.getIrKa()) * line.getParallel();
        }
        if (element instanceof Reactor reactor) {
            return DataReader.orNaN(reactor.getIrKa());
        }
        return element instanceof Switch closed ? DataReader.orNaN(closed.getIrKa()) : Double.NaN;
    }
}
