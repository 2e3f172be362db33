package org.faultline.g74.fault;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Placement;
import org.faultline.engine.fault.FaultDoubts;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.fault.Superposition;
import org.faultline.engine.flow.CurrentPath;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.offset.FaultOffset;
import org.faultline.engine.offset.OffsetCurrent;
import org.faultline.engine.offset.OffsetRules;
import org.faultline.engine.offset.PeakAndOffset;
import org.faultline.engine.table.CurveTable;
import org.faultline.engine.table.FaultTables;
import org.faultline.engine.table.VoltageTable;
import org.faultline.g74.plant.Period;
import org.faultline.numerics.Complex;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/** One kind of fault at one place. It is for one thread at a time. */
public final class G74Fault implements FaultTables.Fault {
    private final G74Networks networks;
    private final FaultSite site;
    private final FaultType type;
    private final Complex faultOhm;
    private final Trace trace;
    private final Map<Period, Superposition> periods = new EnumMap<>(Period.class);
    private final EquivalentRatios ratios;
    private final Lazy<FaultOffset> exact;
    private Notes notes;
    private final boolean exists;

    G74Fault(G74Networks networks, FaultSite site, FaultType type, Complex faultOhm, Trace trace) {
        this.networks = networks;
        this.site = site;
        this.type = type;
        this.faultOhm = faultOhm;
        this.trace = trace;
        ratios = new EquivalentRatios(networks, site, type, faultOhm);
        exact = new Lazy<>(() -> new FaultOffset(
                networks.offsets(),
                (frequency, forCrest) -> networks.forRatios(frequency, site),
                site.node(),
                type,
                faultOhm));
        notes = networks.whyDead(site);
        if (!notes.isEmpty()) {
            exists = false;
            return;
        }
        for (Period period : Period.values()) {
            periods.put(period, new Superposition(networks.forCurrents(period, site), site.node(), type, faultOhm));
        }
        notes = whyUnsolved(first());
        notes = notes.isEmpty() ? whyUnsolved(in(Period.TRANSIENT)) : notes;
        exists = notes.isEmpty();
        if (exists) {
            notes = networks.doubtsAt(site.node())
                    .with(site.open().isEmpty() ? Notes.NONE : fallOfVoltage())
                    .with(networks.limiters()
                            .doubtsAt(
                                    site.node(),
                                    networks.forCurrents(Period.SUBTRANSIENT)
                                            .networks()
                                            .positive(),
                                    first().faultKa()));
        }
        if (type.involvesEarth()) {
            notes = notes.with(networks.zero().doubtsAt(site.node()));
        }
        if (type.involvesEarth() && !networks.zero().hasNeutral(site.node())) {
            notes = notes.with(
                    first().shortCircuit().isEarthed()
                            ? "earthed only through capacitance"
                            : "no path to earth, so no earth current");
        }
    }

    @Override
    public FaultSite place() {
        return site;
    }

    @Override
    public FaultType type() {
        return type;
    }

    @Override
    public boolean exists() {
        return exists;
    }

    /** Whether it has a pre-fault voltage and yet no currents. */
    public boolean hasFailed() {
        return !exists && !periods.isEmpty();
    }

    @Override
    public Notes notes() {
        return notes;
    }

    @Override
    public Notes notesOfParts() {
        return exists && first().shortCircuit().isEarthed()
                ? notes.with(networks.zero().doubtsOfPartsAt(site.node()))
                : notes;
    }

    /** What there is to say of the fault and of one of its currents. */
    public Notes notes(MakeAndBreak levels) {
        boolean late = levels.initialKa() > 0 && levels.breakMs() * networks.frequencyHz() >= Decrement.LAST_MS * 50;
        return notes.with(levels.notes())
                .with(notesAtBreak(levels))
                .with(late ? "the break time lies beyond Table 4, whose last frequency is taken" : "");
    }

    /** The doubts about how one of its currents decays. */
    public Notes notesAtBreak(MakeAndBreak levels) {
        return levels.initialKa() > 0 ? networks.doubtsAt(site.node(), levels.breakMs()) : Notes.NONE;
    }

    /** The doubts about the values in each conductor at another node. */
    public Notes notesAt(int node) {
        return type.isBalanced() || !isInFaultedIsland(node)
                ? Notes.NONE
                : networks.omittedShifts().doubtsAt(node, site.node());
    }

    /** The break time for its voltage level. */
    public double breakMs() {
        return networks.options().breakMs(site.unKv());
    }

    /** The voltage before the fault, in per unit of the nominal one. */
    public double preFaultPu() {
        return periods.isEmpty()
                ? Double.NaN
                : networks.state().voltageKv(site.node()).abs() / site.unKv();
    }

    /** The subtransient impedance of the network in the positive (0), negative (1) or zero sequence (2), or NaN. */
    public Complex ohm(int sequence) {
        return periods.isEmpty() ? Complex.NAN : first().shortCircuit().ohm(sequence);
    }

    /** The currents into the fault. The steps go to the trace that the fault was made with. */
    public MakeAndBreak levels() {
        return levels(CurrentPath.FAULT, breakMs(), true, trace);
    }

    /** A partial current, with its own decay and its own X/R. */
    public MakeAndBreak levels(CurrentPath path, double breakMs) {
        return levels(path, breakMs, true, Trace.NONE);
    }

    /** What an element feeds into its bus. A converter has no DC component. */
    public MakeAndBreak fedBy(Placement source) {
        boolean withOffset =
                exists && networks.forCurrents(Period.SUBTRANSIENT).converters().indexOf(source) < 0;
        return levels(CurrentPath.of(source, 0, -1), breakMs(), withOffset, Trace.NONE);
    }

    /** The policy's (20) with the full offset of (21), or with the exact one. */
    public List<CurveTable.Instant> curve(int steps) {
        DoubleUnaryOperator ms = timeS -> 1000 * timeS;
        OffsetCurrent offset = OffsetCurrent.along(exact.get(), CurrentPath.FAULT, drivingKv(CurrentPath.FAULT));
        return networks.options().exactOffset() && exact.get().exists()
                ? CurveTable.instants(
                        steps, networks.frequencyHz(), ms.andThen(this::alternatingKa), offset, first().faultKa())
                : CurveTable.heldAgainst(
                        CurveTable.instants(
                                steps, networks.frequencyHz(), ms.andThen(this::alternatingKa), ms.andThen(this::dcKa)),
                        offset);
    }

    /** The r.m.s. value in (20) at a time. */
    private double alternatingKa(double ms) {
        return Decrement.alternatingKa(
                first().faultKa().largestLine(), in(Period.TRANSIENT).faultKa().largestLine(), ms);
    }

    /** The DC component in (20) at a time, with the X/R of that time's window in Table 4. */
    private double dcKa(double ms) {
        double offsetKa = first().offsetFaultKa().largestLine();
        double rx = ratios.rx(CurrentPath.FAULT, Decrement.frequencyRatio(ms, networks.frequencyHz()), Trace.NONE);
        return offsetKa == 0 ? 0 : Decrement.dcKa(offsetKa, rx, ms, networks.frequencyHz(), Trace.NONE);
    }

    /** Whether any of the fault's current reaches an element, if only by a coupling. */
    public boolean reaches(Placement placement) {
        return isInFaultedIsland(placement.node(0))
                || first().shortCircuit().isEarthed()
                        && IntStream.of(placement.nodes())
                                .anyMatch(node -> networks.zero().reaches(site.node(), node));
    }

    public boolean isInFaultedIsland(int node) {
        return networks.forCurrents(Period.SUBTRANSIENT)
                .networks()
                .positive()
                .islands()
                .joins(site.node(), node);
    }

    /** The subtransient voltages from line to earth, against the pre-fault voltage at the fault. */
    public List<VoltageTable.Voltage> voltages() {
        NetworkState state = first().shortCircuit().withNeutralShift(first().state(), networks::zero);
        return VoltageTable.of(
                        networks.state().topology(), inOwnConductors(state).times(reference()), this::isInFaultedIsland)
                .stream()
                .map(row -> new VoltageTable.Voltage(
                        row.bus(),
                        row.kv(),
                        row.notes().with(notesAt(networks.state().topology().node(row.bus())))))
                .toList();
    }

    Superposition in(Period period) {
        return Objects.requireNonNull(periods.get(period));
    }

    Complex faultOhm() {
        return faultOhm;
    }

    /** Open terminals come with no new load flow. A fall of under 5 % lies within duty's usual warning, and is only remarked on. */
    private Notes fallOfVoltage() {
        double givenKv = networks.forCurrents(Period.SUBTRANSIENT)
                .before()
                .kv(site.node())
                .positive()
                .abs();
        double percent = 100 * (1 - first().beforeKv().abs() / givenKv);
        Doubt doubt = G74Doubts.VOLTAGE_NOT_RESTORED.about(List.of(), Long.toString(Math.round(percent)));
        return percent >= 5 ? Notes.of(doubt) : Notes.of(percent >= 1 ? doubt.text() : "");
    }

    private Superposition first() {
        return in(Period.SUBTRANSIENT);
    }

    private static Notes whyUnsolved(Superposition period) {
        if (!period.shortCircuit().hasPath()) {
            return Notes.of(G74Doubts.NO_NEGATIVE_SEQUENCE);
        }
        if (!Double.isFinite(period.shortCircuit().siemens().largestLine())) {
            return Notes.of(FaultDoubts.REACTANCES_CANCEL);
        }
        return Double.isNaN(period.drivingKv().re()) ? Notes.of(FaultDoubts.NO_CONVERGENCE) : Notes.NONE;
    }

    private MakeAndBreak levels(CurrentPath path, double breakMs, boolean withOffset, Trace steps) {
        if (!exists) {
            return MakeAndBreak.all(Double.NaN, breakMs);
        }
        Superposition later = in(Period.TRANSIENT);
        SequenceValues total = first().faultKa();
        // The load flow is exact to about a billionth, so less than that is no current.
        double scaleKa = path.legs().isEmpty() ? 0 : 100 * total.largestLine();
        SequenceValues lines = sum(path, total, first()::state).cleaned(scaleKa);
        double initialKa = lines.largestLine();
        double transientKa =
                sum(path, later.faultKa(), later::state).cleaned(scaleKa).largestLine();
        SequenceValues offset =
                withOffset ? sum(path, first().offsetFaultKa(), first()::offsetState) : SequenceValues.NONE;
        double offsetKa = offset.cleaned(scaleKa).largestLine();
        if (initialKa == 0 && transientKa == 0 && offsetKa == 0) {
            return MakeAndBreak.all(0, breakMs);
        }
        steps.section("Make");
        double makeRx = ratios.rx(path, networks.options().simplifiedMake() ? 1 : Decrement.MAKE_RATIO, steps);
        double kappa = Decrement.kappa(makeRx, steps);
        kappa = networks.options().makeMargin() ? networks.margin().applied(kappa, site, steps) : kappa;
        double peakMakeKa = Decrement.peakMakeKa(initialKa, offsetKa, kappa, steps);
        steps.section("Break");
        steps.given("t_B", breakMs, "ms", networks.options().breakMs().isPresent() ? "the study's" : "policy, Table 1");
        double hz = networks.frequencyHz();
        double breakRx = ratios.rx(path, Decrement.frequencyRatio(breakMs, hz), steps);
        double rmsKa = Decrement.rmsBreakKa(initialKa, transientKa, breakMs, steps);
        double dcKa = Decrement.dcKa(offsetKa, breakRx, breakMs, hz, steps);
        boolean isWhole = path.legs().isEmpty();
        var own = new PeakAndOffset.Own(peakMakeKa, dcKa, breakMs / 1000, true, isCapacitive(makeRx), isWhole);
        PeakAndOffset taken =
                OffsetCurrent.along(exact.get(), path, drivingKv(path)).against(own, lines, 0, steps);
        return new MakeAndBreak(
                lines.times(reference()),
                initialKa,
                transientKa,
                offsetKa,
                makeRx,
                breakRx,
                breakMs,
                taken.peakKa(),
                rmsKa,
                taken.dcKa(),
                Decrement.peakBreakKa(rmsKa, taken.dcKa(), steps),
                taken);
    }

    /** Whether a series capacitor leaves the fault with no X/R. */
    private boolean isCapacitive(double rx) {
        return rx == 0 && networks.offsets().capacitors().swing() && ohm(0).im() < 0;
    }

    /** What drives the offset of a current in each sequence, with the phase shifts that the networks for X/R leave out. */
    private SequenceValues drivingKv(CurrentPath path) {
        Complex kv = first().beforeKv();

        int node = path.legs().isEmpty()
                ? site.node()
                : path.legs().get(0).placement().node(path.legs().get(0).port());
        if (node == site.node()) {
            return new SequenceValues(kv, kv, kv);
        }
        SolvedNetwork plain = networks.forRatios(OffsetRules.STEADY, site).positive();
        NetworkState shifted = first().shortCircuit().response();
        Complex lag = plain.impedance(node, site.node())
                .over(plain.impedance(site.node()))
                .times(shifted.kv(site.node()).positive().over(shifted.kv(node).positive()));
        Complex turn = Complex.polar(
                1,
                (lag.abs() > 0 ? lag.arg() : 0)
                        + Math.PI / 6 * networks.omittedShifts().lag(node, site.node()));
        boolean isReversed = type.involvesEarth() && networks.zero().reverses(networks.shifts(), node, site.node());
        return new SequenceValues(kv.times(turn.conjugate()), kv.times(turn), isReversed ? kv.negate() : kv);
    }

    private SequenceValues sum(CurrentPath path, SequenceValues intoFault, Supplier<NetworkState> state) {
        return path.legs().isEmpty()
                ? intoFault.times(path.faultShare())
                : path.sum(intoFault, inOwnConductors(state.get())::ka);
    }

    /** The networks know nothing of the shifts that the load flow leaves out, nor of reversed windings as in YNyn6. */
    private NetworkState inOwnConductors(NetworkState state) {
        return state.mapped((node, values) -> node == site.node()
                ? values
                : values.shifted(
                        networks.omittedShifts().lag(node, site.node()),
                        type.involvesEarth() && networks.zero().reverses(networks.shifts(), node, site.node())));
    }

    private Complex reference() {
        return Complex.polar(1, -networks.state().voltageKv(site.node()).arg());
    }
}
