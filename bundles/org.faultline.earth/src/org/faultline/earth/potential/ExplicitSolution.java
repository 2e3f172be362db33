package org.faultline.earth.potential;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.faultline.earth.layout.CableSheath;
import org.faultline.earth.layout.Corridor;
import org.faultline.earth.layout.EarthingLayout;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.earth.layout.TowerLadder;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.network.ZeroSequence;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/**
 * The potentials from a nodal solution of every tower, sheath and grid. Where a span's conductors carry 3·I(0), r times
 * that leaves the earthing system at one end of it and enters at the other.
 */
public final class ExplicitSolution implements EarthSolution {
    private static final String SOURCE = "explicit solution";
    private static final Formula CURRENT =
            new Formula("I_E", "kA", "the current that gives this potential", "{U_E kV}/{Z_E Ω}");
    private static final Formula TOWER_KV =
            new Formula("U_E", "kV", SOURCE, "{h_a}·{U_a kV} + {h_b}·{U_b kV} + {Z_T Ω}·{r}·{3I(0) kA}");
    private static final Formula SHEATH_KV = new Formula(
            "U_0",
            "kV",
            SOURCE + ", with the jacket intact",
            "(1 − {p})·{U_a kV} + {p}·{U_b kV} + {p}·(1 − {p})·{R'_S·l Ω}·{3I(0) kA}");
    private static final Formula DAMAGED_KV = new Formula("U_E", "kV", SOURCE, "{U_0 kV}/(1 + {Z_0 Ω}·{1/R_EF S})");

    private final EarthNetwork network;
    private final IntPredicate isReversed;
    private final Map<SolvedNetwork, StationResponses> responses = new IdentityHashMap<>();

    /** @param starts the stations that are asked about, whose data must be complete */
    public ExplicitSolution(EarthingLayout layout, Collection<Station> starts, ZeroSequence zero) {
        network = new EarthNetwork(layout, starts);
        isReversed = zero::isReversed;
    }

    /** The doubts about what lacks data near a station. */
    public Notes gapsNear(Station station) {
        return network.gapsNear(station);
    }

    @Override
    public Complex transferOhm(Station station, Station fed) {
        return network.ohm(network.node(station), network.node(fed));
    }

    @Override
    public boolean isClosedAt(Station station) {
        return false;
    }

    @Override
    public EarthRise station(EarthFault fault, Station station, Trace trace) {
        int node = network.node(station);
        if (trace.isOn()) {
            ClosedForms.throughSoilKa(fault, station, trace);
            trace.remark("These currents, and the like ones of "
                    + (network.stations().size() - 1)
                    + " other stations, enter the network of all towers, sheaths and grids.");
        }
        Complex kv = trace.given("U_E", stationKv(fault, node, leakKa(fault)), "kV", SOURCE);
        return rise(kv, network.ohm(node, node), station.gridOhm(), trace);
    }

    @Override
    public EarthRise spot(EarthFault fault, LinePoint spot, Trace trace) {
        Corridor corridor = spot.corridor();
        CableSheath sheath = corridor.sheath();
        LineEnd tower = spot.endTower();
        if (tower != null) {
            return station(fault, network.layout().station(tower.bus()), trace);
        }
        if (sheath == null && corridor.chain() == null) {
            return spot.isTower() ? ClosedForms.farTower(spot, fault.ka(), trace) : EarthRise.NONE;
        }
        int a = network.node(spot.end(0));
        int b = network.node(spot.end(1));
        Complex kvA = trace.given("U_a", stationKv(fault, a, Complex.ZERO), "kV", "the station at the from end");
        Complex kvB = trace.given("U_b", stationKv(fault, b, Complex.ZERO), "kV", "the station at the to end");
        Complex shareA = share(spot, spot.end(0));
        Complex shareB = share(spot, spot.end(1));
        Complex passedKv = shareA.times(kvA).plus(shareB.times(kvB));
        Complex passedOhm = passedOhm(spot);
        if (sheath == null) {
            trace.remark(
                    "h is the tower's potential for 1 V at one station, and Z_T its impedance with both stations at 0 V.");
            Complex ownOhm = network.ladder(corridor).ohm(spot.ownTower(), spot.ownTower());
            Complex kv = passedKv.plus(ownOhm.times(corridor.reduction()).times(fault.ka()));
            trace.step(TOWER_KV, kv, shareA, kvA, shareB, kvB, ownOhm, corridor.reduction(), fault.ka());
            return rise(kv, passedOhm.plus(ownOhm), spot.footingOhm(), trace);
        }
        // Of three single-core cables, only the faulted one's sheath touches the soil.
        double p = spot.position();
        Complex openKv = passedKv.plus(fault.ka().times(p * (1 - p) * sheath.resistanceOhm()));
        trace.step(SHEATH_KV, openKv, p, kvA, kvB, sheath.resistanceOhm(), fault.ka());
        Complex openOhm = passedOhm.plus(sheath.ohm().times(p * (1 - p)));
        trace.given("Z_0", openOhm, "Ω", "of the faulted sheath, with the jacket intact");
        Complex divisor = Complex.ONE.plus(openOhm.times(1 / spot.earthOhm()));
        return rise(
                trace.step(DAMAGED_KV, openKv.over(divisor), openKv, openOhm, 1 / spot.earthOhm()),
                openOhm.over(divisor),
                spot.earthOhm(),
                trace);
    }

    @Override
    public Complex drainKa(EarthFault fault, LineEnd end) {
        Complex leakKa = leakKa(fault);
        Complex kv = stationKv(fault, network.node(end), leakKa);
        Complex farKv = stationKv(fault, network.node(end.opposite()), leakKa);
        Complex ka = kv.times(network.shuntSiemens(end)).plus(kv.minus(farKv).times(network.seriesSiemens(end)));
        LinePoint spot = fault.spotIn(end);
        return spot == null ? ka : ka.minus(arrivingKa(fault, spot, end, leakKa));
    }

    /** A station in two faults at once, both with their jackets intact. */
    public EarthRise station(List<EarthFault> faults, Station station, Trace trace) {
        int node = network.node(station);
        Complex kv = faults.stream()
                .map(fault -> stationKv(fault, node, Complex.ZERO))
                .reduce(Complex.ZERO, Complex::plus);
        return rise(
                trace.given("U_E", faults.get(0).cleaned(kv), "kV", SOURCE),
                network.ohm(node, node),
                station.gridOhm(),
                trace);
    }

    /** The same for a tower between the ends of a section with earth wires. */
    public EarthRise tower(List<EarthFault> faults, LinePoint spot, Trace trace) {
        TowerLadder ladder = network.ladder(spot.corridor());
        Complex kv = Complex.ZERO;
        for (EarthFault fault : faults) {
            for (LineEnd end : List.of(spot.end(0), spot.end(1))) {
                kv = kv.plus(share(spot, end).times(stationKv(fault, network.node(end), Complex.ZERO)));
            }
            LinePoint fed = fault.spotIn(spot.from());
            if (fed != null && fed.endTower() == null) {
                kv = kv.plus(ladder.ohm(spot.ownTower(), fed.ownTower())
                        .times(fed.corridor().reduction())
                        .times(fault.ka()));
            }
        }
        Complex ohm = passedOhm(spot).plus(ladder.ohm(spot.ownTower(), spot.ownTower()));
        return rise(trace.given("U_E", faults.get(0).cleaned(kv), "kV", SOURCE), ohm, spot.footingOhm(), trace);
    }

    /** What the stations at the ends of its section add to the impedance at a spot. */
    private Complex passedOhm(LinePoint spot) {
        int a = network.node(spot.end(0));
        int b = network.node(spot.end(1));
        Complex shareA = share(spot, spot.end(0));
        Complex shareB = share(spot, spot.end(1));
        return shareA.times(shareA)
                .times(network.ohm(a, a))
                .plus(shareA.times(shareB).times(network.ohm(a, b)).times(2))
                .plus(shareB.times(shareB).times(network.ohm(b, b)));
    }

    private static EarthRise rise(Complex kv, Complex ohm, double electrodeOhm, Trace trace) {
        trace.given("Z_E", ohm, "Ω", "of the whole earthing system, seen from here");
        return new EarthRise(trace.step(CURRENT, kv.over(ohm), kv, ohm), ohm, electrodeOhm);
    }

    /** I_EF, from a faulted sheath into the soil. */
    private Complex leakKa(EarthFault fault) {
        LinePoint spot = fault.spot();
        return spot == null || spot.corridor().sheath() == null || Double.isInfinite(spot.earthOhm())
                ? Complex.ZERO
                : spot(fault, spot, Trace.NONE).electrodeKa();
    }

    private Complex stationKv(EarthFault fault, int node, Complex leakKa) {
        if (node < 0) {
            return Complex.ZERO;
        }
        Complex kv = EarthFault.sum(fault.parts(), part -> responses
                        .computeIfAbsent(part.flow().network(), zero -> new StationResponses(network, zero, isReversed))
                        .kv(part.flow(), node))
                .times(fault.ka());
        LinePoint spot = fault.spot();
        if (spot != null) {
            for (LineEnd from : spot.from().isTerminal() && spot.end(1).isTerminal()
                    ? List.of(spot.from())
                    : network.layout().sections(spot.from().line())) {
                for (LineEnd end : List.of(from, from.opposite())) {
                    int fed = network.node(end);
                    if (fed >= 0) {
                        Complex ka = end.reduction().times(fault.ka()).times(fault.directInflow(end));
                        ka = from.section() == spot.from().section()
                                ? ka.plus(arrivingKa(fault, spot, end, leakKa))
                                : ka;
                        kv = kv.plus(ka.times(network.ohm(node, fed)));
                    }
                }
            }
        }
        return Double.isNaN(network.ohm(node, node).re()) ? Complex.NAN : fault.cleaned(kv);
    }

    /** What would reach a station from the fault if both stations were at 0 V. */
    private Complex arrivingKa(EarthFault fault, LinePoint spot, LineEnd end, Complex leakKa) {
        return share(spot, end).times(end.reduction().times(fault.ka()).minus(leakKa));
    }

    private Complex share(LinePoint spot, LineEnd end) {
        Corridor corridor = spot.corridor();
        return corridor.sheathsOhm() != null || spot.endTower() != null
                ? Complex.real(spot.share(end))
                : corridor.chain() != null ? network.ladder(corridor).share(end.side(), spot.ownTower()) : Complex.ZERO;
    }
}
