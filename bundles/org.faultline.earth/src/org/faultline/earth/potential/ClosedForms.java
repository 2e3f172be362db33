package org.faultline.earth.potential;

import org.faultline.earth.layout.CableSheath;
import org.faultline.earth.layout.Corridor;
import org.faultline.earth.layout.EarthingLayout;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.earth.layout.StationInlet;
import org.faultline.earth.layout.TowerChain;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The formulas of IEC 60909-3, clauses 6 and 8. */
public record ClosedForms(EarthingLayout layout) implements EarthSolution {
    /** Up to this multiple of D_F a tower counts as near. At D_F itself 6.3 is still a few per cent off. */
    private static final double NEAR = 2;

    private static final Formula THROUGH_SOIL = new Formula("", "kA", "6.2, (15)", "{r}·{3I(0) kA}");
    private static final Formula STATION_OHM = new Formula("Z_EBtot", "Ω", "6.2, (17)", "1/{ΣY S}");
    private static final Formula STATION_KV =
            new Formula("U_EB", "kV", "6.2, (18), and 6.3, (26)", "{Z_EBtot Ω}·{I_EBtot kA}");
    private static final Formula TOWER_KA = new Formula("I_ETtot", "kA", "6.3, (22)", "{r}·{3I(0) kA}");
    private static final Formula TOWER_OHM = new Formula("Z_ETtot", "Ω", "6.3, (23)", "1/(1/{R_T Ω} + 2/{Z_P Ω})");
    private static final Formula TOWER_KV = new Formula("U_ET", "kV", "6.3, (24)", "{Z_ETtot Ω}·{I_ETtot kA}");
    private static final Formula SHEATH_OHM = new Formula(
            "Z_EStot", "Ω", "8.2 and 8.3", "1/(1/({p}·{Z'_S·l Ω}) + 1/((1 − {p})·{Z'_S·l Ω}) + {1/R_EF S})");
    private static final Formula SHEATH_KV = new Formula("U_ES", "kV", "8.2 and 8.3", "{Z_EStot Ω}·{r}·{3I(0) kA}");
    private static final Formula SHEATH_DRAIN =
            new Formula("", "kA", "8.2, (42) to (47), and 8.3, (51) to (55)", "({r}·{3I(0) kA} − {I_EF kA})·{share}");

    /** IEC 60909-3, (16) to (18), (25) and (26); near a faulted tower, (31) and (32). */
    @Override
    public EarthRise station(EarthFault fault, Station station, Trace trace) {
        Complex ka = throughSoilKa(fault, station, trace);
        for (LineEnd end : station.ends()) {
            LinePoint spot = fault.spotIn(end);
            if (spot == null || spot.from().section() != end.section()) {
                continue;
            }
            if (spot.endTower() != null && spot.share(end) == 1) {
                ka = ka.plus(trace.step(TOWER_KA, end.reduction().times(fault.ka()), end.reduction(), fault.ka()));
            } else if (isNear(spot, end)) {
                return new NearTower(fault, spot, end, station, ka, trace).station(trace);
            }
            if (end.corridor().sheath() != null) {
                ka = ka.minus(sheathDrainKa(fault, spot, end, trace));
            }
        }
        trace.given("I_EBtot", ka, "kA", "their sum; 6.2, (16), and 6.3, (25)");
        Complex siemens = station.siemens(null, trace);
        return new EarthRise(ka, trace.step(STATION_OHM, siemens.inverse(), siemens), station.gridOhm())
                .shown(STATION_KV, trace);
    }

    @Override
    public EarthRise spot(EarthFault fault, LinePoint spot, Trace trace) {
        CableSheath sheath = spot.corridor().sheath();
        if (sheath != null) {
            return sheath(fault, spot, sheath, trace);
        }
        LineEnd tower = spot.endTower();
        if (tower != null) {
            return station(fault, layout.station(tower.bus()), trace);
        }
        if (!spot.isTower()) {
            return EarthRise.NONE;
        }
        LineEnd nearer = spot.end(spot.position() <= 0.5 ? 0 : 1);
        if (!isNear(spot, nearer)) {
            return farTower(spot, fault.ka(), trace);
        }
        Station station = layout.station(nearer.bus());
        return new NearTower(fault, spot, nearer, station, throughSoilKa(fault, station, trace), trace).tower(trace);
    }

    @Override
    public Complex drainKa(EarthFault fault, LineEnd end) {
        LinePoint spot = fault.spotIn(end);
        TowerChain chain = end.corridor().chain();
        if (chain == null) {
            return spot == null || end.corridor().sheath() == null
                    ? Complex.ZERO
                    : sheathDrainKa(fault, spot, end, Trace.NONE);
        }
        Station station = layout.station(end.bus());
        Complex kv = station(fault, station, Trace.NONE).kv();
        return spot == null
                ? kv.over(chain.ohm())
                : throughSoilKa(fault, station, Trace.NONE)
                        .minus(kv.times(station.siemens(end.corridor(), Trace.NONE)));
    }

    @Override
    public Complex transferOhm(Station station, Station fed) {
        return Complex.ZERO;
    }

    @Override
    public boolean isClosedAt(Station station) {
        return true;
    }

    /** IEC 60909-3, 6.3, (22) to (24), which is also (13). The tower's own footing counts only without earth wires. */
    public static EarthRise farTower(LinePoint spot, Complex faultKa, Trace trace) {
        Corridor corridor = spot.corridor();
        TowerChain chain = corridor.chain();
        Complex ka = trace.step(TOWER_KA, corridor.reduction().times(faultKa), corridor.reduction(), faultKa);
        double ownOhm = chain == null ? spot.footingOhm() : chain.footingOhm();
        Complex ohm = chain == null
                ? Complex.real(trace.given("Z_ETtot", ownOhm, "Ω", "the footing alone"))
                : trace.step(
                        TOWER_OHM, Complex.real(ownOhm).parallel(chain.ohm().times(0.5)), ownOhm, chain.ohm());
        return new EarthRise(ka, ohm, ownOhm).shown(TOWER_KV, trace);
    }

    /** IEC 60909-3, 6.2, (15): the part of a current into a station that must leave it through the soil. */
    public static Complex throughSoilKa(StationInlet inlet, Complex inflowKa, Trace trace) {
        Complex ka = inlet.reduction().times(inflowKa);
        if (trace.isOn()) {
            trace.step(THROUGH_SOIL.named("I_E of " + inlet.element().getId()), ka, inlet.reduction(), inflowKa);
        }
        return ka;
    }

    static Complex throughSoilKa(EarthFault fault, Station station, Trace trace) {
        Complex sum = Complex.ZERO;
        for (StationInlet inlet : station.inlets()) {
            sum = sum.plus(throughSoilKa(inlet, fault.inflowKa(inlet), trace));
        }
        return fault.cleaned(sum);
    }

    private static boolean isNear(LinePoint spot, LineEnd end) {
        TowerChain chain = spot.corridor().chain();
        return chain != null && spot.distanceKm(end) <= NEAR * chain.farKm();
    }

    /** IEC 60909-3, 8.2 and 8.3, with both stations at the potential of remote earth. */
    private static EarthRise sheath(EarthFault fault, LinePoint spot, CableSheath sheath, Trace trace) {
        double p = spot.position();
        Complex bothWays = sheath.ohm().times(p * (1 - p));
        Complex ohm = bothWays.over(Complex.ONE.plus(bothWays.times(1 / spot.earthOhm())));
        trace.step(SHEATH_OHM, ohm, p, sheath.ohm(), 1 / spot.earthOhm());
        Complex ka = throughSoilKa(spot.from(), fault.ka(), trace);
        var rise = new EarthRise(ka, ohm, spot.earthOhm());
        trace.step(SHEATH_KV, rise.kv(), ohm, sheath.reduction(), fault.ka());
        return rise;
    }

    private Complex sheathDrainKa(EarthFault fault, LinePoint spot, LineEnd end, Trace trace) {
        EarthRise rise = spot(fault, spot, Trace.NONE);
        Complex arriving = rise.ka().minus(rise.electrodeKa()).times(spot.share(end));
        if (trace.isOn()) {
            Formula formula =
                    SHEATH_DRAIN.named("I from the sheath of " + end.line().getId());
            trace.step(formula, arriving, end.reduction(), fault.ka(), rise.electrodeKa(), spot.share(end));
        }
        return arriving.negate();
    }
}
