package org.faultline.g74.fault;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.faultline.circuit.Components;
import org.faultline.circuit.Device;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.g74.plant.Period;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** One kind of fault at one place. It is for one thread at a time. */
public final class Fault {
    private static final double NOISE = 1e-12;
    private static final Formula RATIO = new Formula("X/R", "", "policy, (27) to (31)", "{X_c Ω}/({R_c Ω}·{f_c/f})");

    private final Solver solver;
    private final Site site;
    private final FaultType type;
    private final Complex faultOhm;
    private final Trace trace;
    private final Map<Period, Superposition> periods = new EnumMap<>(Period.class);
    private final Map<Double, Connection> atFrequency = new HashMap<>(4);
    private final Set<String> notes = new LinkedHashSet<>();
    private final boolean exists;

    Fault(Solver solver, Site site, FaultType type, Complex faultOhm, Trace trace) {
        this.solver = solver;
        this.site = site;
        this.type = type;
        this.faultOhm = faultOhm;
        this.trace = trace;
        if (site.node() == Topology.NONE || !solver.state().isLive(site.node())) {
            notes.add(site.node() == Topology.NONE ? "out of service" : "not energised in the load flow");
            exists = false;
            return;
        }
        for (Period period : Period.values()) {
            periods.put(period, new Superposition(solver.networks(), period, site.node(), type, faultOhm));
        }
        exists = periods.values().stream().allMatch(this::isSolved);
        if (type.involvesEarth() && !solver.networks().earthPaths().hasNeutral(site.node())) {
            notes.add(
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

    /** What there is to say of the fault and of its own {@link #levels()}. */
    public String notes() {
        return String.join("; ", notes);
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
        double rx = rx(CurrentPath.FAULT, Decrement.frequencyRatio(ms, solver.frequencyHz()), Trace.NONE);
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

    private boolean isSolved(Superposition period) {
        if (!Double.isFinite(period.connection().siemens().largestLine())) {
            notes.add("reactances cancel, so there is no solution");
            return false;
        }
        if (Double.isNaN(period.drivingKv().re())) {
            notes.add("the converters' currents do not converge");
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
        double makeRx = rx(path, solver.options().simplifiedMake() ? 1 : Decrement.MAKE_RATIO, steps);
        double peakMakeKa = Decrement.peakMakeKa(initialKa, offsetKa, makeRx, steps);
        steps.section("Break");
        steps.given("t_B", breakMs, "ms", solver.options().breakMs().isPresent() ? "the study's" : "policy, Table 1");
        double hz = solver.frequencyHz();
        if (path.legs().isEmpty() && breakMs * hz >= Decrement.LAST_MS * 50) {
            notes.add("the break time lies beyond Table 4, whose last frequency is taken");
        }
        double breakRx = rx(path, Decrement.frequencyRatio(breakMs, hz), steps);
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

    /**
     * R/X by method c (policy, 11.9.1.5 and 11.9.1.8). A partial current has the impedance that would pass it alone, or
     * the fault's if that is capacitive. Without a positive resistance, the DC component is taken not to decay.
     */
    private double rx(CurrentPath path, double frequencyRatio, Trace steps) {
        Connection connection = atFrequency.computeIfAbsent(
                frequencyRatio,
                ratio -> new Connection(
                        solver.networks().forRatios(ratio), site.node(), type, Device.scaled(faultOhm, ratio)));
        Complex ohm = connection.siemens().positive().inverse();
        if (!path.legs().isEmpty()) {
            Complex own = ohm.over(share(path, connection));
            // The sign of a share is only its direction.
            own = own.re() + own.im() < 0 ? own.negate() : own;
            double resistance = own.re() > NOISE * own.abs() ? own.re() : 0;
            return own.im() > 0 ? resistance / own.im() * frequencyRatio : rx(CurrentPath.FAULT, frequencyRatio, steps);
        }
        steps.given(
                "f_c",
                frequencyRatio * solver.frequencyHz(),
                "Hz",
                frequencyRatio == 1 ? "policy, 11.9.1.7" : "policy, Table 4");
        steps.given(
                "Z_c", ohm, "Ω", "the sequence networks at f_c, without loads, shunts, converters and phase shifts");
        double noise = NOISE * ohm.abs();
        if (ohm.re() > noise && ohm.im() >= -noise) {
            double x = Math.max(0, ohm.im());
            return 1 / steps.step(RATIO, x / (ohm.re() * frequencyRatio), x, ohm.re(), frequencyRatio);
        }
        notes.add((Math.abs(ohm.re()) <= noise ? "no resistance" : "not a passive inductive impedance")
                + ", so there is no X/R and the DC component is taken not to decay");
        return steps.given("R/X", 0.0, "", "errs high");
    }

    /**
     * By how much a partial current is out of phase with the fault's; 1 where no such current flows. It is the mean over the
     * sequences, weighted by their currents. The lines' own currents would add angles that have nothing to do with X/R.
     */
    private static Complex share(CurrentPath path, Connection connection) {
        Components whole = connection.siemens();
        Components part = path.sum(whole, connection::current);
        Complex share = against(part.positive(), whole.positive())
                .plus(against(part.negative(), whole.negative()))
                .plus(against(part.zero(), whole.zero()));
        return share.abs() > 1e-6 * whole.largestLine() ? Complex.polar(1, share.arg()) : Complex.ONE;
    }

    private static Complex against(Complex value, Complex reference) {
        return value.times(Complex.polar(1, -reference.arg()));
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
