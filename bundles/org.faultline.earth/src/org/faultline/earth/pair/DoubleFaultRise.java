package org.faultline.earth.pair;

import java.util.List;
import java.util.Objects;
import org.faultline.earth.layout.Corridor;
import org.faultline.earth.layout.CouplingDoubts;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.EarthingLayout;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.earth.layout.StationInlet;
import org.faultline.earth.layout.TowerChain;
import org.faultline.earth.potential.ClosedForms;
import org.faultline.earth.potential.EarthRise;
import org.faultline.earth.potential.LinePoint;
import org.faultline.earth.potential.UnitFlow;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/** Where the current of a double earth fault enters the soil (IEC 60909-3, 5.3). A place without earthing data gets no values. */
record DoubleFaultRise(EarthingLayout layout, CouplingDoubts couplings, Findings findings) {
    private static final Formula OHM = new Formula("Z_E", "Ω", "5.3, (13), and 6.2, (17)", "1/{ΣY S}");
    private static final Formula KV = new Formula("U_E", "kV", "5.3", "{Z_E Ω}·{I_E kA}");
    private static final Formula FOOTING = new Formula("I_T", "kA", "5.3, (13)", "{U_E kV}/{R_T Ω}");

    private static final String ENDLESS = ", and (13) takes %s chain of towers as endless";

    /** Places on one corridor that are nearer than this share of its length are one. */
    private static final double SAME_PLACE = 1e-9;

    /**
     * Adds what is missing or in doubt to the notes.
     *
     * @param flow for a current of 1 that leaves the conductors at this place
     */
    EarthRise at(Location location, Location other, double faultKa, UnitFlow flow, List<Notes> notes, Trace trace) {
        var problems = new Findings();
        List<LineEnd> ends = ends(location, problems);
        if (problems.hasErrors() || isBetweenEnds(location) && ends.isEmpty()) {
            for (Finding problem : problems.list()) {
                findings.add(new Finding(Finding.Severity.INFO, problem.id(), problem.attribute(), problem.message()));
            }
            Asset asset = location.asset();
            notes.add(
                    problems.hasErrors()
                            ? EarthDoubt.NO_DATA.about(asset)
                            : EarthDoubt.INNER_LINE.saying(asset.getId() + " lies within one station", asset));
            return EarthRise.NONE;
        }
        findings.addAll(problems.list());
        trace.section("Current through earth at " + location.id());
        EarthRise rise = isBetweenEnds(location)
                ? onLine(location, other, ends.get(0), faultKa, notes, trace)
                : inStation(layout.station(location), faultKa, flow, notes, trace);
        for (LineEnd end : ends) {
            Line line = end.corridor().line();
            notes.add(couplings.of(end));
            if (end.corridor().isShortCable()) {
                notes.add(EarthDoubt.SHORT_CABLE.saying(
                        line.getId() + " is shorter than δ/2, and its reduction factor holds for longer cables only",
                        line));
            }
            if (end.corridor().isUneven()) {
                notes.add(EarthDoubt.UNEQUAL_FOOTINGS.saying(
                        line.getId() + " has unequal footings, and (13) takes footingOhm for all", line));
            }
        }
        if (Double.isFinite(rise.kv().abs())) {
            trace.step(FOOTING, rise.electrodeKa(), rise.kv(), rise.electrodeOhm());
        } else {
            notes.add(EarthDoubt.NO_ELECTRODE.saying(location.id() + " has no tower or grid", location.asset()));
        }
        if (rise.kv().abs() > Objects.requireNonNull(location.bus()).getUnKv()) {
            String cause = " is above the line-to-line voltage, since IEC 60909-3 leaves the earthing impedances";
            notes.add(EarthDoubt.ABOVE_VOLTAGE.saying("UE at " + location.id() + cause, location.asset()));
        }
        return rise;
    }

    /** The ends of the lines at a place. Adds what is wrong with their data, and the station's, to the findings. */
    List<LineEnd> ends(Location location, Findings problems) {
        if (location.asset() instanceof Line line && isBetweenEnds(location)) {
            return layout.isOutside(line) ? List.of(layout.end(line, 0, problems)) : List.of();
        }
        Station station = layout.station(location);
        problems.addAll(station.findings().list());
        return station.ends();
    }

    private static boolean isBetweenEnds(Location location) {
        return location.isOnLine() && location.position() % 1 != 0;
    }

    private static EarthRise inStation(Station station, double faultKa, UnitFlow flow, List<Notes> notes, Trace trace) {
        Complex ka = Complex.ZERO;
        for (StationInlet inlet : station.inlets()) {
            Complex inflowKa = flow.inflow(inlet.element(), inlet.port()).times(faultKa);
            // A remote source takes part only if a coupling drives current through it.
            if (inlet instanceof LineEnd || inflowKa.abs() > 0) {
                ka = ka.plus(ClosedForms.throughSoilKa(inlet, inflowKa, trace));
            }
        }
        for (LineEnd end : station.ends()) {
            if (end.corridor().isShorterThan(1)) {
                notes.add(EarthDoubt.SHORT_CHAIN.saying(
                        end.line().getId() + " is shorter than D_F" + ENDLESS.formatted("its"), end.line()));
            }
        }
        Complex siemens = station.siemens(null, trace);
        trace.given("I_E", ka, "kA", "their sum");
        return new EarthRise(ka, trace.step(OHM, siemens.inverse(), siemens), station.gridOhm()).shown(KV, trace);
    }

    /** Between two faults on one tower, of one circuit or of two, the current passes through its steel. */
    private EarthRise onLine(
            Location location, Location other, LineEnd from, double faultKa, List<Notes> notes, Trace trace) {
        Corridor corridor = from.corridor();
        var point = new LinePoint(from, location.position(), Double.POSITIVE_INFINITY);
        double apart = ends(other, new Findings()).stream()
                .filter(end -> isBetweenEnds(other) && end.corridor() == corridor)
                .mapToDouble(end -> Math.abs(1 - point.share(end) - other.position()))
                .findFirst()
                .orElse(1);
        Complex ka = Complex.real(apart < SAME_PLACE ? 0 : faultKa);
        if (corridor.towerCount() == 0) {
            return new EarthRise(ClosedForms.throughSoilKa(from, ka, trace), Complex.NAN, Double.NaN);
        }
        TowerChain chain = corridor.chain();
        double gap = Math.min(Math.min(point.position(), 1 - point.position()), apart);
        if (chain != null && gap * corridor.lengthKm() < chain.farKm()) {
            String fact = location.id() + " is within D_F of an end of its line or of the other fault";
            notes.add(EarthDoubt.SHORT_CHAIN.saying(fact + ENDLESS.formatted("the"), from.line()));
        }
        return ClosedForms.farTower(point, ka, trace);
    }
}
