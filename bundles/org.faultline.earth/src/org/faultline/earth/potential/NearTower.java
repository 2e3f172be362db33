package org.faultline.earth.potential;

import java.util.Objects;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.earth.layout.TowerChain;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** A fault at tower n near a station B (IEC 60909-3, 6.4). */
final class NearTower {
    private static final Formula TOWER_OHM = new Formula("Z_ET", "Ω", "6.4, (28)", "1/(1/{R_T Ω} + 1/{Z_P Ω})");
    private static final Formula STATION_OHM = new Formula("Z_EB", "Ω", "6.4, (29)", "1/{ΣY S}");
    private static final Formula GROWTH = new Formula("kⁿ", "", "3.12", "{k}^{n}");
    private static final Formula DIVISOR = new Formula(
            "N", "Ω", "3.12, the divisor of (2)", "({Z_EB Ω} + {Z_P Ω})·{kⁿ} − ({Z_EB Ω} − {Z_P Ω} + {Z_Q Ω})/{kⁿ}");
    private static final Formula FINITE = new Formula(
            "Z_Pn",
            "Ω",
            "3.12, (2)",
            "({Z_P Ω}·({Z_EB Ω} + {Z_P Ω})·{kⁿ} + ({Z_P Ω} − {Z_Q Ω})·({Z_EB Ω} − {Z_P Ω} + {Z_Q Ω})/{kⁿ})/{N Ω}");
    private static final Formula TOWER_KA = new Formula(
            "I_ETn",
            "kA",
            "6.4, (27)",
            "{r·3I(0) kA}·{Z_Pn Ω}/({Z_Pn Ω} + {Z_ET Ω}) + {ΣI_E kA}·{Z_EB Ω}/(({Z_EB Ω} + {Z_P Ω})·{kⁿ})");
    private static final Formula STATION_KA = new Formula(
            "I_EBn",
            "kA",
            "6.4, (31)",
            "{r·3I(0) kA}·{Z_ET Ω}/({Z_ET Ω} + {Z_Pn Ω})·(2·{Z_P Ω} − {Z_Q Ω})/{N Ω} + {ΣI_E kA}·{Z_P Ω}/({Z_EB Ω} + {Z_P Ω})");
    private static final Formula TOWER_KV = new Formula("U_ETn", "kV", "6.4, (30)", "{Z_ET Ω}·{I_ETn kA}");
    private static final Formula STATION_KV = new Formula("U_EBn", "kV", "6.4, (32)", "{Z_EB Ω}·{I_EBn kA}");

    private final TowerChain chain;
    private final double gridOhm;
    private final Complex faultKa;
    private final Complex stationKa;
    private final Complex towerOhm;
    private final Complex stationOhm;
    private final Complex endless;
    private final Complex growth;
    private final Complex divisor;
    private final Complex finite;

    /** @param stationKa Σ r·3I(0) into the station, which is −r·3I(0)B if all its lines have one reduction factor */
    NearTower(EarthFault fault, LinePoint spot, LineEnd end, Station station, Complex stationKa, Trace trace) {
        chain = Objects.requireNonNull(spot.corridor().chain());
        endless = chain.ohm();
        gridOhm = station.gridOhm();
        this.stationKa = trace.given("ΣI_E", stationKa, "kA", "their sum, as in (25)");
        faultKa =
                trace.given("r·3I(0)", spot.corridor().reduction().times(fault.ka()), "kA", "at the tower, as in (22)");
        towerOhm =
                trace.step(TOWER_OHM, Complex.real(chain.footingOhm()).parallel(endless), chain.footingOhm(), endless);
        Complex siemens = station.siemens(spot.corridor(), trace);
        stationOhm = trace.step(STATION_OHM, siemens.inverse(), siemens);
        // IEC 60909-3, 3.12, (2): the chain as tower n sees it towards the station. Tower 0 is one span from there.
        Complex span = chain.spanOhm();
        growth = trace.step(GROWTH, chain.decay().pow(spot.tower(end)), chain.decay(), spot.tower(end));
        Complex outward = stationOhm.plus(endless).times(growth);
        Complex reflected = stationOhm.minus(endless).plus(span).over(growth);
        divisor = trace.step(DIVISOR, outward.minus(reflected), stationOhm, endless, growth, span);
        finite = endless.times(outward)
                .plus(endless.minus(span).times(reflected))
                .over(divisor);
        trace.step(FINITE, finite, endless, stationOhm, growth, span, divisor);
    }

    /** IEC 60909-3, 6.4, (27) and (30). */
    EarthRise tower(Trace trace) {
        Complex ka = faultKa.times(finite)
                .over(finite.plus(towerOhm))
                .plus(stationKa.times(stationOhm).over(stationOhm.plus(endless).times(growth)));
        trace.step(TOWER_KA, ka, faultKa, finite, towerOhm, stationKa, stationOhm, endless, growth);
        return new EarthRise(ka, towerOhm, chain.footingOhm()).shown(TOWER_KV, trace);
    }

    /** IEC 60909-3, 6.4, (31) and (32). */
    EarthRise station(Trace trace) {
        Complex ka = faultKa.times(towerOhm)
                .over(towerOhm.plus(finite))
                .times(endless.times(2).minus(chain.spanOhm()))
                .over(divisor)
                .plus(stationKa.times(endless).over(stationOhm.plus(endless)));
        trace.step(STATION_KA, ka, faultKa, towerOhm, finite, endless, chain.spanOhm(), divisor, stationKa, stationOhm);
        return new EarthRise(ka, stationOhm, gridOhm).shown(STATION_KV, trace);
    }
}
