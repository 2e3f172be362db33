package org.faultline.g74.fault;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.faultline.circuit.Components;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.Islands;
import org.faultline.circuit.NoCurrent;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.g74.plant.Period;
import org.faultline.numerics.Complex;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/** One kind of fault at one place. It is for one thread at a time. */
public final class Fault {
    private final Solver solver;
    private final Site site;
    private final FaultType type;
    private final Complex faultOhm;
    private final Trace trace;
    private final Map<Period, Superposition> periods = new EnumMap<>(Period.class);
    private final Ratios ratios;
    private Notes notes = Notes.NONE;
    private final boolean exists;

    Fault(Solver solver, Site site, FaultType type, Complex faultOhm, Trace trace) {
        this.solver = solver;
        this.site = site;
        this.type = type;
        this.faultOhm = faultOhm;
        this.trace = trace;
        ratios = new Ratios(solver, site.node(), type, faultOhm);
        if (site.node() == Topology.NONE || !solver.state().isLive(site.node())) {
            notes = notes.with(whyDead());
            exists = false;
            return;
        }
        for (Period period : Period.values()) {
            periods.put(period, new Superposition(solver.networks(), period, site.node(), type, faultOhm));
        }
        exists = periods.values().stream().allMatch(this::isSolved);
        if (type.involvesEarth() && !solver.networks().earthPaths().hasNeutral(site.node())) {
            notes = notes.with(
                    first().connection().isEarthed()
                            ? "earthed only through capacitance"
                            : "no path to earth, so no earth current");
        }
        if (exists && trace.isOn()) {
            Working.write(this, trace);
        }
    }

    public Site site() {
        return site;
    }

    public FaultType type() {
        return type;
    }

    public Solver solver() {
        return solver;
    }

    /** Whether it has currents. If not, the notes say why. */
    public boolean exists() {
        return exists;
    }

    /** Whether it has a pre-fault voltage and yet no currents. */
    public boolean hasFailed() {
        return !exists && !periods.isEmpty();
    }

    /** What there is to say of the fault itself. */
    public Notes notes() {
        return notes;
    }

    /** What there is to say of the fault and of one of its currents. */
    public Notes notes(Levels levels) {
        boolean late = levels.initialKa() > 0 && levels.breakMs() * solver.frequencyHz() >= Decrement.LAST_MS * 50;
        return notes.with(levels.notes())
                .with(late ? "the break time lies beyond Table 4, whose last frequency is taken" : "");
    }

    /** The break time for its voltage level. */
    public double breakMs() {
        return solver.options().breakMs(site.unKv());
    }

    /** The voltage before the fault, in per unit of the nominal one. */
    public double preFaultPu() {
        return periods.isEmpty()
                ? Double.NaN
                : solver.state().voltageKv(site.node()).abs() / site.unKv();
    }

    /** The subtransient impedance of the network in the positive (0), negative (1) or zero sequence (2), or NaN. */
    public Complex ohm(int sequence) {
        return periods.isEmpty() ? Complex.NAN : first().connection().ohm(sequence);
    }

    /** The currents into the fault. The steps go to the trace that the fault was made with. */
    public Levels levels() {
        return levels(CurrentPath.FAULT, breakMs(), true, trace);
    }

    /** A partial current, with its own decay and its own X/R. */
    public Levels levels(CurrentPath path, double breakMs) {
        return levels(path, breakMs, true, Trace.NONE);
    }

    /** What an element feeds into its bus. A converter has no DC component. */
    public Levels fedBy(Placement source) {
        boolean withOffset = exists && first().converters().indexOf(source) < 0;
        return levels(CurrentPath.of(source, 0, -1), breakMs(), withOffset, Trace.NONE);
    }

    /** The r.m.s. value in (20) at a time. */
    public double alternatingKa(double ms) {
        return Decrement.alternatingKa(
                first().faultKa().largestLine(), in(Period.TRANSIENT).faultKa().largestLine(), ms);
    }

    /** The DC component in (20) at a time, with the X/R of that time's window in Table 4. */
    public double dcKa(double ms) {
        double offsetKa = first().offsetFaultKa().largestLine();
        double rx = ratios.rx(CurrentPath.FAULT, Decrement.frequencyRatio(ms, solver.frequencyHz()), Trace.NONE);
        return offsetKa == 0 ? 0 : Decrement.dcKa(offsetKa, rx, ms, solver.frequencyHz(), Trace.NONE);
    }

    public boolean isInFaultedIsland(int node) {
        Islands islands = solver.networks()
                .forCurrents(Period.SUBTRANSIENT)
                .positive()
                .get()
                .islands();
        return node != Topology.NONE && islands.of(node) == islands.of(site.node());
    }

    /** Gives the subtransient voltages from line to earth at any node, against the pre-fault voltage at the fault. */
    public IntFunction<Components> voltagesKv() {
        Components atFault = first().voltageKv(site.node());
        // With no path to earth, the star point shifts until the faulted line is at earth potential.
        Map<Integer, Double> levels =
                type.involvesEarth() && !first().connection().isEarthed()
                        ? solver.networks().earthPaths().unearthedLevels(site.node())
                        : Map.of();
        Complex shiftKv = type == FaultType.K1
                ? atFault.positive().negate()
                : atFault.line(2).plus(atFault.line(3)).times(-0.5);
        return node -> {
            var shift = new Components(Complex.ZERO, Complex.ZERO, shiftKv.times(levels.getOrDefault(node, 0.0)));
            return withPolarity(first().voltageKv(node).plus(shift), node).times(reference());
        };
    }

    Superposition in(Period period) {
        return Objects.requireNonNull(periods.get(period));
    }

    Complex faultOhm() {
        return faultOhm;
    }

    private Superposition first() {
        return in(Period.SUBTRANSIENT);
    }

    private Doubt whyDead() {
        if (solver.state().isStranded(site.node())) {
            return G74Doubts.NO_SLACK;
        }
        return site.node() == Topology.NONE ? NoCurrent.OUT_OF_SERVICE : NoCurrent.NOT_SUPPLIED;
    }

    private boolean isSolved(Superposition period) {
        if (!Double.isFinite(period.connection().siemens().largestLine())) {
            notes = notes.with(G74Doubts.REACTANCES_CANCEL);
            return false;
        }
        if (Double.isNaN(period.drivingKv().re())) {
            notes = notes.with(G74Doubts.NO_CONVERGENCE);
            return false;
        }
        return true;
    }

    private Levels levels(CurrentPath path, double breakMs, boolean withOffset, Trace steps) {
        if (!exists) {
            return Levels.all(Double.NaN, breakMs);
        }
        Superposition later = in(Period.TRANSIENT);
        Components total = first().faultKa();
        // The load flow is exact to about a billionth, so less than that is no current.
        double scaleKa = path.legs().isEmpty() ? 0 : 100 * total.largestLine();
        Components lines = sum(path, total, first()::currentKa).cleaned(scaleKa);
        double initialKa = lines.largestLine();
        double transientKa =
                sum(path, later.faultKa(), later::currentKa).cleaned(scaleKa).largestLine();
        Components offset = withOffset ? sum(path, first().offsetFaultKa(), first()::offsetKa) : Components.NONE;
        double offsetKa = offset.cleaned(scaleKa).largestLine();
        if (initialKa == 0 && transientKa == 0 && offsetKa == 0) {
            return Levels.all(0, breakMs);
        }
        steps.section("Make");
        double makeRx = ratios.rx(path, solver.options().simplifiedMake() ? 1 : Decrement.MAKE_RATIO, steps);
        double peakMakeKa = Decrement.peakMakeKa(initialKa, offsetKa, makeRx, steps);
        steps.section("Break");
        steps.given("t_B", breakMs, "ms", solver.options().breakMs().isPresent() ? "the study's" : "policy, Table 1");
        double hz = solver.frequencyHz();
        double breakRx = ratios.rx(path, Decrement.frequencyRatio(breakMs, hz), steps);
        double rmsKa = Decrement.rmsBreakKa(initialKa, transientKa, breakMs, steps);
        double dcKa = Decrement.dcKa(offsetKa, breakRx, breakMs, hz, steps);
        return new Levels(
                lines.times(reference()),
                initialKa,
                transientKa,
                offsetKa,
                makeRx,
                breakRx,
                breakMs,
                peakMakeKa,
                rmsKa,
                dcKa,
                Decrement.peakBreakKa(rmsKa, dcKa, steps));
    }

    private Components sum(
            CurrentPath path, Components intoFault, BiFunction<Placement, Integer, Components> intoPort) {
        return path.sum(
                intoFault, (placement, port) -> withPolarity(intoPort.apply(placement, port), placement.node(port)));
    }

    /** The zero-sequence network knows nothing of reversed windings, as in YNyn6. */
    private Components withPolarity(Components values, int node) {
        return type.involvesEarth() && node != site.node() && solver.shifts().lag(node, site.node()) % 4 == 2
                ? new Components(
                        values.positive(), values.negative(), values.zero().negate())
                : values;
    }

    private Complex reference() {
        return Complex.polar(1, -solver.state().voltageKv(site.node()).arg());
    }
}
