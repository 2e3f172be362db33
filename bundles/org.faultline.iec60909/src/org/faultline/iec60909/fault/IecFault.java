package org.faultline.iec60909.fault;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.NoCurrent;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.fault.ShortCircuit;
import org.faultline.engine.flow.ImpedanceShares;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.equipment.PowerStationUnit;
import org.faultline.iec60909.fault.SourceFeeds.Feed;
import org.faultline.iec60909.fault.SourceSet.Strength;
import org.faultline.iec60909.result.IecShortCircuit;
import org.faultline.model.Finding;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Doubt;
import org.faultline.study.Formula;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/** The formulas of clause 7 for one short circuit. */
public final class IecFault implements IecShortCircuit {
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

    private final IecCase context;
    private final SourceGroup.Choice groups;
    private final SourceGroup group;
    private final IecSite site;
    private final FaultType type;
    private final Complex faultOhm;
    private @Nullable SourceFeeds division;
    private Map<Placement, Double> converterLimits = Map.of();
    private Notes notes = Notes.NONE;
    private double sourceKv = Double.NaN;
    private double converterKv;
    private Complex z1 = Complex.NAN;
    private @Nullable ShortCircuit shortCircuit;
    private double ka = Double.NaN;
    private boolean convertersOnly;

    IecFault(IecCase context, SourceGroup.Choice groups, SourceGroup group, IecSite site, FaultType type, Trace trace) {
        this(context, groups, group, site, type, context.options().faultOhm(), trace);
    }

    private IecFault(
            IecCase context,
            SourceGroup.Choice groups,
            SourceGroup group,
            IecSite site,
            FaultType type,
            Complex faultOhm,
            Trace trace) {
        this.faultOhm = faultOhm;
        this.context = context;
        this.groups = groups;
        this.group = group;
        this.site = site;
        this.type = type;
        if (!isSupplied()) {
            return;
        }
        trace.section("Equivalent voltage source");
        sourceKv = site.sourceKv(context.equipment().conditions(), trace);
        if (!sources().islands().isEarthed(site.node())) {
            feedFromConverters(trace);
        } else if (findImpedances(trace)) {
            trace.section("Initial symmetrical short-circuit current");
            addConverters(trace);
            connect(trace);
            if (exists() && !context.limiters().isEmpty()) {
                notes = notes.with(context.limiters()
                        .doubtsAt(site.node(), networks().positive().origin(), currentsKa()));
            }
        }
    }

    public IecSite site() {
        return site;
    }

    @Override
    public FaultSite place() {
        return site.place();
    }

    @Override
    public FaultType type() {
        return type;
    }

    public Topology topology() {
        return context.equipment().topology();
    }

    @Override
    public boolean exists() {
        return Double.isFinite(ka);
    }

    @Override
    public double initialKa() {
        return ka;
    }

    /** The part of I"k that the equivalent voltage source drives, without the full converters. */
    public double withoutConvertersKa() {
        return convertersOnly ? 0 : converterKv == 0 ? ka : ka * sourceKv / (sourceKv + converterKv);
    }

    @Override
    public double convertersKa() {
        return ka - withoutConvertersKa();
    }

    @Override
    public SequenceValues currentsKa() {
        ShortCircuit known = shortCircuit;
        return convertersOnly
                ? SequenceValues.balanced(new Complex(0, -ka))
                : known == null || !exists()
                        ? SequenceValues.UNKNOWN
                        : known.siemens().times(drivingKv());
    }

    @Override
    public double sourceKv() {
        return sourceKv;
    }

    @Override
    public double drivingKv() {
        return sourceKv + converterKv;
    }

    @Override
    public Complex ohm(int sequence) {
        ShortCircuit known = shortCircuit;
        return sequence == 0 ? z1 : known == null ? Complex.NAN : known.ohm(sequence);
    }

    @Override
    public SequenceNetworks networks() {
        return sources().networks(site);
    }

    @Override
    public boolean hasNeutral() {
        return site.node() != Topology.NONE && context.zero().hasNeutral(site.node());
    }

    @Override
    public void explainImpedances(Trace trace) {
        if (Double.isFinite(z1.abs())) {
            ImpedanceShares.explain(
                    shortCircuit == null
                            ? new ShortCircuit(networks(), site.node(), FaultType.K3, Complex.ZERO)
                            : shortCircuit(),
                    (element, inZero, data) ->
                            context.equipment().explain(element, site.inside(), !type.isBalanced(), inZero, data),
                    trace);
        }
    }

    @Override
    public Notes notes() {
        return notes;
    }

    @Override
    public Notes notesOfParts() {
        return Double.isFinite(ohm(2).re()) ? notes.with(context.zero().doubtsOfPartsAt(site.node())) : notes;
    }

    void note(Doubt doubt) {
        notes = notes.with(doubt);
    }

    private void warn(String message) {
        data().findings().add(Finding.Severity.WARNING, message + "; see the notes of the rows");
    }

    /** Says that the standard's formulas are applied to an impedance that they are not made for. */
    void flagOutOfScope() {
        note(IecDoubts.CAPACITIVE_IMPEDANCE);
        warn("some faults see a capacitive or negative impedance, so their results are in doubt");
    }

    boolean isOutOfScope() {
        return notes.doubts().contains(IecDoubts.CAPACITIVE_IMPEDANCE);
    }

    /** Whether the peak of its whole current is held against the exact one. */
    public boolean checksPeak() {
        return context.checksPeak();
    }

    /** The circuits of resistances and inductances, with R_Gf for the crest (8.1.1) and R_G for the DC component (10). */
    SequenceNetworks offsetNetworks(Frequency frequency, boolean forCrest) {
        return sources().networks(site, NetworkVariant.ofOffset(frequency, forCrest), frequency);
    }

    /** What the equivalent voltage source drives into the fault. */
    public SequenceValues drivenKa() {
        return convertersKa() == 0 ? currentsKa() : currentsKa().times(withoutConvertersKa() / ka);
    }

    IecCase context() {
        return context;
    }

    IecOptions options() {
        return context.options();
    }

    DataReader data() {
        return context.data();
    }

    /** The impedance of the whole loop, with the fault's own, in one of the networks. */
    Complex loopOhm(NetworkVariant variant) {
        return sources()
                .network(variant, site)
                .impedance(site.node())
                .plus(variant.frequency().scaled(faultOhm));
    }

    Complex faultOhm() {
        return faultOhm;
    }

    /** 1 if it shorts a source's own terminals, and falling to 0 as it leaves them a voltage. */
    double nearnessTo(IecSource source) {
        return convertersOnly ? 0 : division().nearnessTo(source);
    }

    SourceGroup group() {
        return group;
    }

    SourceSet sources() {
        return group.sources();
    }

    /** Only for a fault that exists, and that more than converters feed. */
    ShortCircuit shortCircuit() {
        return Objects.requireNonNull(shortCircuit);
    }

    /** The three-phase fault at the same place. */
    IecFault balanced() {
        return type.isBalanced() ? this : like(groups.all(), FaultType.K3, faultOhm);
    }

    /** The same with no asynchronous machines. */
    IecFault withoutMotors() {
        return like(groups.withoutMotors(), FaultType.K3, faultOhm);
    }

    IecFault withoutDrives() {
        return like(groups.withoutDrives(), type, faultOhm);
    }

    /** The same with each source as it is in the steady state. It is for minimum currents, which have no drives. */
    IecFault inSteadyState() {
        return like(groups.steady().get(), type, faultOhm);
    }

    IecFault bolted() {
        return faultOhm.abs() == 0 ? this : like(group, type, Complex.ZERO);
    }

    private IecFault like(SourceGroup members, FaultType kind, Complex ohm) {
        return members == group && kind == type && ohm == faultOhm
                ? this
                : new IecFault(context, groups, members, site, kind, ohm, Trace.NONE);
    }

    boolean isFedByConvertersOnly() {
        return convertersOnly;
    }

    /** What the machines take off a three-phase current until the contacts part, by (77). */
    DecaySums.Sum decay(double tminS, Trace trace) {
        return group.decaySums().at(site, sourceKv, faultOhm, division().balancedKa(), tminS, trace);
    }

    /** The parts that the equivalent source drives in a three-phase fault at this place, if they are independent; else empty. */
    Optional<List<Feed>> feeds() {
        return convertersOnly
                ? Optional.of(List.of())
                : division().decayWeight() == 1 ? Optional.of(division().feeds()) : Optional.empty();
    }

    /** A full converter's own current. */
    double kaOf(ConverterSource converter) {
        return converter.currentKa(type, data()) * converterLimits.getOrDefault(converter.placement(), 1.0);
    }

    boolean limitsConverters() {
        return !converterLimits.isEmpty();
    }

    /** The current at a source's own terminals, in a three-phase fault. */
    public double kaAt(IecSource source) {
        return division().kaAt(source);
    }

    /** How a three-phase current at this place divides among the sources. */
    SourceFeeds division() {
        SourceFeeds known = division;
        if (known == null) {
            known = new SourceFeeds(context, group, site, sourceKv, z1, faultOhm);
            division = known;
        }
        return known;
    }

    private boolean isSupplied() {
        if (site.node() == Topology.NONE) {
            note(NoCurrent.OUT_OF_SERVICE);
            return false;
        }
        Strength strength = sources().strength(site.node());
        if (strength == Strength.NOTHING
                || !site.open().isEmpty() && !networks().positive().islands().isEarthed(site.node())) {
            note(options().maximum() ? NoCurrent.NOT_SUPPLIED : IecDoubts.NOT_SUPPLIED_AT_MINIMUM);
            return false;
        }
        notes = notes.with(context.equipment().doubtsAt(site.node()));
        if (strength != Strength.NETWORK) {
            note(strength == Strength.MOTORS ? IecDoubts.MOTORS_ALONE : IecDoubts.NO_VOLTAGE_SOURCE);
        }
        PowerStationUnit.Inside inside = site.inside();
        if (inside != null) {
            notes = notes.with("inside the power station unit of "
                    + inside.unit().name() + ", at "
                    + (inside.atF1() ? "F1" : inside.unit().generatorNodes().contains(site.node()) ? "F2" : "F3")
                    + " of IEC 60909-0, Figure 11");
        }
        return true;
    }

    private boolean findImpedances(Trace trace) {
        trace.section("Short-circuit impedances at the fault");
        String source = "diagonal of the nodal impedance matrix, Annex B";
        int node = site.node();
        z1 = trace.given(
                "Z(1)", sources().network(NetworkVariant.POSITIVE, site).impedance(node), "Ω", source);
        if (!SolvedNetwork.isResistiveAndInductive(z1)) {
            flagOutOfScope();
        }
        if (!type.isBalanced()
                && !sources().network(NetworkVariant.NEGATIVE, site).islands().isEarthed(node)) {
            note(IecDoubts.NO_NEGATIVE_SEQUENCE);
            return false;
        }
        var found = new ShortCircuit(networks(), node, type, faultOhm);
        shortCircuit = found;
        if (!type.isBalanced()) {
            trace.given("Z(2)", found.ohm(1), "Ω", source);
        }
        if (!type.involvesEarth()) {
            return true;
        }
        notes = notes.with(context.zero().doubtsAt(node));
        if (found.isEarthed()) {
            trace.given("Z(0)", found.ohm(2), "Ω", source);
            if (!hasNeutral()) {
                notes = notes.with(
                        "no earthed neutral: the earth current is capacitive, which IEC 60909-0 does not cover");
            }
            return true;
        }
        notes = type == FaultType.K1
                ? notes.with(NoCurrent.NO_EARTHED_NEUTRAL)
                : notes.with("no earthed neutral, so it is a line-to-line short circuit");
        return type != FaultType.K1;
    }

    /** IEC 60909-0, 7.2.1, (34). */
    private void addConverters(Trace trace) {
        if (sources().converters().isEmpty()) {
            return;
        }
        converterKv = group.converterSums().voltageKv(site, new ConverterSums.Stage(type, 0), trace);
        if (!(converterKv > 0)) {
            return;
        }
        if (options().maximum()) {
            group.converterVoltages()
                    .doubt(site, type, shortCircuit(), sourceKv, converterKv)
                    .ifPresent(this::note);
            return;
        }
        limit(group.converterVoltages().limits(site, type, shortCircuit()));
        if (limitsConverters()) {
            Phasors column = networks().positive().column(site.node());
            double kv = sources().converters().stream()
                    .mapToDouble(converter -> column.get(converter.node()).abs() * kaOf(converter))
                    .sum();
            converterKv = trace.given("ΣU_PF", kv, "kV", "with the currents that their voltage can drive");
        }
    }

    private void limit(Map<Placement, Double> shares) {
        converterLimits = shares;
        if (limitsConverters()) {
            notes = notes.with("full converters give only the current that their voltage can drive");
        }
    }

    /** IEC 60909-0, 7.2 to 7.5. The fault impedance lies in each faulted conductor, so it adds to every sequence. */
    private void connect(Trace trace) {
        if (faultOhm.abs() > 0) {
            trace.given("Z_f", faultOhm, "Ω", "added to each sequence impedance; not part of IEC 60909-0");
        }
        Complex a = z1.plus(faultOhm);
        Complex b = ohm(1).plus(faultOhm);
        Complex c = shortCircuit().isEarthed() ? ohm(2).plus(faultOhm) : null;
        SequenceValues perKv = shortCircuit().siemens();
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
            warn("reactances of opposite sign cancel, so part of the network has no solution");
        }
    }

    /** IEC 60909-0, Figures 8f and 8g: with no impedance to the reference, all the source currents flow into the fault. */
    private void feedFromConverters(Trace trace) {
        if (!type.isBalanced()) {
            note(IecDoubts.CONVERTERS_ALONE);
            return;
        }
        convertersOnly = true;
        if (!options().maximum()) {
            limit(group.converterVoltages().limitsAlone(site, faultOhm));
        }
        trace.section("Initial symmetrical short-circuit current");
        trace.remark(
                "Only full converters feed the fault. Their currents are passed on by the rated ratios and added.");
        ka = trace.given(
                "I\"k",
                SourceFeeds.ofConverters(sources(), site, this::kaOf, trace).stream()
                        .mapToDouble(Feed::ka)
                        .sum(),
                "kA",
                "their sum");
    }
}
