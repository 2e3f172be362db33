package org.faultline.iec60909.fault;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Components;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.NoCurrent;
import org.faultline.circuit.SequenceNetwork;
import org.faultline.circuit.Topology;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.Source;
import org.faultline.iec60909.equipment.Unit;
import org.faultline.iec60909.fault.Supply.Strength;
import org.faultline.model.Finding;
import org.faultline.numerics.Complex;
import org.faultline.study.Doubt;
import org.faultline.study.Formula;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/** One short circuit and its initial symmetrical current (clause 7). Values that do not exist are NaN, and a note says why. */
public final class Fault {
    private static final String PRODUCTS = "|{Z(1) Ω}·{Z(2) Ω} + {Z(1) Ω}·{Z(0) Ω} + {Z(2) Ω}·{Z(0) Ω}|";
    private static final Formula K3 = new Formula("I\"k", "kA", "7.2.1, (33) and (34)", "{U kV}/|{Z(1) Ω}|");
    private static final Formula K2 =
            new Formula("I\"k2", "kA", "7.3, (45) and (47)", "√3·{U kV}/|{Z(1) Ω} + {Z(2) Ω}|");
    private static final Formula K2E_L2 =
            new Formula("I\"k2EL2", "kA", "7.4, (48) and (51)", "√3·{U kV}/" + PRODUCTS + "·|{Z(0) Ω} − a·{Z(2) Ω}|");
    private static final Formula K2E_L3 =
            new Formula("I\"k2EL3", "kA", "7.4, (49) and (52)", "√3·{U kV}/" + PRODUCTS + "·|{Z(0) Ω} − a²·{Z(2) Ω}|");
    private static final Formula K2E_E =
            new Formula("I\"kE2E", "kA", "7.4, (50) and (53)", "3·{U kV}/" + PRODUCTS + "·|{Z(2) Ω}|");
    private static final Formula K1 =
            new Formula("I\"k1", "kA", "7.5, (54) and (55)", "3·{U kV}/|{Z(1) Ω} + {Z(2) Ω} + {Z(0) Ω}|");
    private static final Formula DRIVING = new Formula("U", "kV", "7.2.1, (34)", "{E kV} + {ΣU_PF kV}");

    /**
     * A source that feeds the fault on its own.
     *
     * @param ka its part of the current at the fault
     */
    record Feed(Source source, double ka) {}

    private final Solver solver;
    private final Supply supply;
    private final Site site;
    private final FaultType type;
    private final Lazy<Optional<List<Feed>>> feeds = new Lazy<>(() -> Feeds.of(this));
    private Notes notes = Notes.NONE;
    private double sourceKv = Double.NaN;
    private double converterKv;
    private Complex z1 = Complex.NAN;
    private Complex z2 = Complex.NAN;
    private @Nullable Complex z0;
    private Components perKv = new Components(Complex.NAN, Complex.NAN, Complex.NAN);
    private double ka = Double.NaN;
    private boolean convertersOnly;

    Fault(Solver solver, Supply supply, Site site, FaultType type, Trace trace) {
        this.solver = solver;
        this.supply = supply;
        this.site = site;
        this.type = type;
        if (!isSupplied()) {
            return;
        }
        trace.section("Equivalent voltage source");
        sourceKv = site.sourceKv(solver.equipment().conditions(), trace);
        if (!supply.islands().isEarthed(site.node())) {
            feedFromConverters(trace);
        } else if (findImpedances(trace)) {
            trace.section("Initial symmetrical short-circuit current");
            converterKv = supply.converterSums.voltageKv(site, type, trace);
            connect(trace);
        }
    }

    public Site site() {
        return site;
    }

    public FaultType type() {
        return type;
    }

    public Topology topology() {
        return solver.equipment().topology();
    }

    public boolean exists() {
        return Double.isFinite(ka);
    }

    /** I"k; for a line-to-line fault with earth, the larger of the two lines. */
    public double initialKa() {
        return ka;
    }

    /** The part of I"k that the equivalent voltage source drives, without the full converters. */
    public double withoutConvertersKa() {
        return convertersOnly ? 0 : converterKv == 0 ? ka : ka * sourceKv / (sourceKv + converterKv);
    }

    public double convertersKa() {
        return ka - withoutConvertersKa();
    }

    /** The currents into the fault, with the equivalent voltage source at angle zero. */
    public Components currentsKa() {
        return convertersOnly
                ? new Components(new Complex(0, -ka), Complex.ZERO, Complex.ZERO)
                : perKv.times(sourceKv + converterKv);
    }

    /** c·U_n/√3. */
    public double sourceKv() {
        return sourceKv;
    }

    /** c·U_n/√3 with the voltage that full converters add. */
    public double drivingKv() {
        return sourceKv + converterKv;
    }

    public Complex positiveOhm() {
        return z1;
    }

    public Complex negativeOhm() {
        return z2;
    }

    public Complex zeroOhm() {
        Complex known = z0;
        return known == null ? Complex.NAN : known;
    }

    public Notes notes() {
        return notes;
    }

    void note(Doubt doubt) {
        notes = notes.with(doubt);
    }

    private void note(String remark) {
        notes = notes.with(remark);
    }

    public static boolean isResistiveAndInductive(Complex ohm) {
        double noise = 1e-12 * ohm.abs();
        return !(ohm.re() < -noise || ohm.im() < -noise);
    }

    /** Says that the standard's formulas are applied to an impedance that they are not made for. */
    void flagOutOfScope() {
        note(IecDoubts.CAPACITIVE_IMPEDANCE);
        solver.data()
                .findings()
                .add(
                        Finding.Severity.WARNING,
                        "some faults see a capacitive or negative impedance, so their results are in doubt; see the notes of the rows");
    }

    Solver solver() {
        return solver;
    }

    Supply supply() {
        return supply;
    }

    boolean isFedByConvertersOnly() {
        return convertersOnly;
    }

    /** The phasor that the equivalent voltage source alone drives into a three-phase fault. */
    Complex balancedKa() {
        return z1.plus(solver.options().faultOhm()).inverse().times(sourceKv);
    }

    /** The parts of a three-phase current at this place if it is single-fed or multiple single-fed; else empty. */
    Optional<List<Feed>> feeds() {
        return feeds.get();
    }

    /** The source that feeds this place if it is the only one. */
    public Optional<Source> onlySource() {
        return feeds().filter(all -> all.size() == 1).map(all -> all.get(0).source());
    }

    /** The current at a source's own terminals, in a three-phase fault. */
    public double kaAt(Source source) {
        if (source instanceof ConverterSource converter) {
            return converter.currentKa(FaultType.K3, solver.data());
        }
        Complex transfer = supply.network(Variant.POSITIVE, site).impedance(site.node(), source.node());
        return transfer.times(balancedKa()).over(source.ohm()).abs();
    }

    private boolean isSupplied() {
        if (site.node() == Topology.NONE) {
            note(NoCurrent.OUT_OF_SERVICE);
            return false;
        }
        Strength strength = supply.strength(site.node());
        if (strength.compareTo(Strength.MOTORS) <= 0) {
            note(solver.options().maximum() ? NoCurrent.NOT_SUPPLIED : IecDoubts.NOT_SUPPLIED_AT_MINIMUM);
            return false;
        }
        if (strength == Strength.FOLLOWERS) {
            note(IecDoubts.NO_VOLTAGE_SOURCE);
        }
        Unit.Inside inside = site.inside();
        if (inside != null) {
            note("inside the power station unit of " + inside.unit().name() + ", at "
                    + (inside.atF1() ? "F1" : inside.unit().generatorNodes().contains(site.node()) ? "F2" : "F3")
                    + " of IEC 60909-0, Figure 11");
        }
        return true;
    }

    private boolean findImpedances(Trace trace) {
        trace.section("Short-circuit impedances at the fault");
        String source = "diagonal of the nodal impedance matrix, Annex B";
        int node = site.node();
        z1 = trace.given("Z(1)", supply.network(Variant.POSITIVE, site).impedance(node), "Ω", source);
        if (!isResistiveAndInductive(z1)) {
            flagOutOfScope();
        }
        if (!type.isBalanced()) {
            SequenceNetwork negative = supply.network(Variant.NEGATIVE, site);
            if (!negative.islands().isEarthed(node)) {
                note(IecDoubts.NO_NEGATIVE_SEQUENCE);
                return false;
            }
            z2 = trace.given("Z(2)", negative.impedance(node), "Ω", source);
        }
        if (!type.involvesEarth()) {
            return true;
        }
        ZeroSequence zero = solver.zero();
        if (zero.islands().isEarthed(node)) {
            z0 = trace.given("Z(0)", zero.network(site).impedance(node), "Ω", source);
            if (!zero.hasNeutral(node)) {
                note("no earthed neutral: the earth current is capacitive, which IEC 60909-0 does not cover");
            }
            return true;
        }
        notes = type == FaultType.K1
                ? notes.with(NoCurrent.NO_EARTHED_NEUTRAL)
                : notes.with("no earthed neutral, so it is a line-to-line short circuit");
        return type != FaultType.K1;
    }

    /** IEC 60909-0, 7.2 to 7.5. The fault impedance lies in each faulted conductor, so it adds to every sequence. */
    private void connect(Trace trace) {
        Complex faultOhm = solver.options().faultOhm();
        if (solver.options().hasFaultImpedance()) {
            trace.given("Z_f", faultOhm, "Ω", "added to each sequence impedance; not part of IEC 60909-0");
        }
        Complex earthed = z0;
        Complex a = z1.plus(faultOhm);
        Complex b = z2.plus(faultOhm);
        Complex c = earthed == null ? null : earthed.plus(faultOhm);
        perKv = type.currents(a, b, c);
        double kv = converterKv == 0 ? sourceKv : trace.step(DRIVING, sourceKv + converterKv, sourceKv, converterKv);
        if (type.isBalanced()) {
            ka = trace.step(K3, kv * perKv.line(1).abs(), kv, a);
        } else if (c == null) {
            ka = trace.step(K2, kv * perKv.line(2).abs(), kv, a, b);
        } else if (type == FaultType.K1) {
            ka = trace.step(K1, kv * perKv.line(1).abs(), kv, a, b, c);
        } else {
            trace.step(K2E_E, kv * perKv.sum().abs(), kv, a, b, c);
            ka = Math.max(
                    trace.step(K2E_L2, kv * perKv.line(2).abs(), kv, a, b, c),
                    trace.step(K2E_L3, kv * perKv.line(3).abs(), kv, a, b, c));
        }
        if (!exists()) {
            note(IecDoubts.REACTANCES_CANCEL);
            solver.data()
                    .findings()
                    .add(
                            Finding.Severity.WARNING,
                            "reactances of opposite sign cancel, so part of the network has no solution; see the notes of the rows");
        }
    }

    /** IEC 60909-0, Figures 8f and 8g: with no impedance to the reference, all the source currents flow into the fault. */
    private void feedFromConverters(Trace trace) {
        if (!type.isBalanced()) {
            note(IecDoubts.CONVERTERS_ALONE);
            return;
        }
        convertersOnly = true;
        trace.section("Initial symmetrical short-circuit current");
        trace.remark(
                "Only full converters feed the fault. Their currents are passed on by the rated ratios and added.");
        ka = trace.given(
                "I\"k",
                Feeds.ofConverters(this, trace).stream().mapToDouble(Feed::ka).sum(),
                "kA",
                "their sum");
    }
}
