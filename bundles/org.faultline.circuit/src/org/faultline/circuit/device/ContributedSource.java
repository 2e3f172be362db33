package org.faultline.circuit.device;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Numbers;
import org.faultline.numerics.Complex;
import org.faultline.study.CurrentLaw;
import org.faultline.study.DecayLaw;
import org.faultline.study.ElementData;
import org.faultline.study.EquipmentModel;
import org.faultline.study.Impedance;
import org.faultline.study.InjectedCurrent;
import org.faultline.study.InjectedPower;
import org.faultline.study.Trace;

/** Asks another bundle what its source is and does, and refuses answers that cannot be calculated or contradict each other. */
public final class ContributedSource {
    private static final InjectedCurrent NO_CURRENT = new InjectedCurrent(Double.NaN, Double.NaN);
    private static final double ROUNDING = 1e-9;

    private final ContributedImpedances model;
    private final boolean isCurrentSource;
    private final boolean diesAway;

    /** The element must be of a contributed kind with the role of a source. */
    public ContributedSource(Placement placement, Topology topology, boolean maximum, DataReader data) {
        model = new ContributedImpedances(placement, topology, maximum);
        isCurrentSource =
                peek(EquipmentModel::current, data).flatMap(law -> law).isPresent();
        // A fault in Z(1) is for those who need Z(1) to report, and a load flow does not.
        diesAway = !isCurrentSource
                && peek(EquipmentModel::positive, DataReader.silent())
                        .filter(ohm -> ohm != Impedance.OPEN)
                        .isPresent()
                && peek(EquipmentModel::transientImpedance, data).equals(Optional.of(Impedance.OPEN));
    }

    /** For its negative and zero sequence. */
    public ContributedImpedances impedances() {
        return model;
    }

    public Placement placement() {
        return model.placement();
    }

    public boolean isCurrentSource() {
        return isCurrentSource;
    }

    /** Whether it has no voltage of its own that lasts, as a motor. */
    public boolean diesAway() {
        return diesAway;
    }

    /** Whether it holds the voltage of an island that has no better slack. */
    public boolean mayBeSlack(DataReader data) {
        return !isCurrentSource
                && !diesAway
                && peek(EquipmentModel::power, data).flatMap(power -> power).isEmpty();
    }

    /** Whether it has a law of decay. */
    public boolean decays(DataReader data) {
        return peek(EquipmentModel::decay, data).flatMap(law -> law).isPresent();
    }

    /** Whether its transient impedance is known to be larger than its subtransient one. */
    public boolean weakens(DataReader data) {
        return diesAway || !isCurrentSource && transientRatio(data) > 1 + ROUNDING;
    }

    /** The subtransient impedance of a voltage source. */
    public Complex ohm(DataReader data) {
        Complex ohm = Objects.requireNonNull(model.positiveOhm(data));
        if (transientRatio(data) < 1 - ROUNDING) {
            model.refuse("gives a transient impedance below Z(1), but a source's current must not grow", data);
        }
        if (diesAway && steadyShare(ohm) > ROUNDING) {
            model.refuse(
                    "gives no transient impedance, so its current dies away, and yet its decay leaves a steady-state current",
                    data);
        }
        return ohm;
    }

    /** Whether its law of decay leaves no current in a fault at its terminals. */
    public boolean leavesNothing(Complex ohm) {
        return steadyShare(ohm) <= ROUNDING;
    }

    /** Null if its current dies away. If it is the subtransient one, that is not shown or refused a second time. */
    public @Nullable Complex transientOhm(DataReader data) {
        Function<Impedance, Complex> value = ohm -> new Complex(ohm.rOhm(), ohm.xOhm());
        Optional<Complex> later = model.answer(
                        EquipmentModel::transientImpedance,
                        new DataReader(data.findings(), Trace.NONE),
                        given -> given,
                        data)
                .map(value);
        return later.isPresent()
                        && later.equals(peek(EquipmentModel::positive, data).map(value))
                ? later.get()
                : model.ask("Z'", EquipmentModel::transientImpedance, true, data);
    }

    /** Into its bus. Null if it states none. */
    public @Nullable Complex powerMva(DataReader data) {
        var unknown = new InjectedPower(Double.NaN, Double.NaN);
        Optional<InjectedPower> stated = read(EquipmentModel::power, unknown, data);
        if (stated.isEmpty()) {
            return null;
        }
        InjectedPower power = stated.get();
        if (power != unknown && !Double.isFinite(power.mw() + power.mvar())) {
            model.refuse(
                    "gives a power of " + words(power.mw()) + " MW and " + words(power.mvar())
                            + " Mvar, but both must be finite",
                    data);
        }
        return data.trace().given("S", new Complex(power.mw(), power.mvar()), "MVA", origin());
    }

    /** Its law of decay, which stops the calculation at a bad answer. */
    public Optional<DecayLaw> decay(DataReader data) {
        DecayLaw unknown = (ka, timeS) -> Double.NaN;
        return read(EquipmentModel::decay, unknown, data)
                .map(law -> law == unknown ? law : (ka, timeS) -> share(law, ka, timeS));
    }

    /** The law of a current source, which stops the calculation at a bad answer. It gives NaN if data are missing. */
    public CurrentLaw current(DataReader data) {
        if (peek(EquipmentModel::positive, data).orElse(Impedance.OPEN) != Impedance.OPEN) {
            model.refuse(
                    "gives both a current and Z(1), but a current source's positive-sequence impedance must be OPEN",
                    data);
        }
        CurrentLaw unknown = (retainedPu, preFaultPu) -> NO_CURRENT;
        CurrentLaw law = read(EquipmentModel::current, unknown, data).orElse(unknown);
        return law == unknown || Double.isNaN(model.unKv())
                ? unknown
                : (retainedPu, preFaultPu) -> current(law, retainedPu, preFaultPu);
    }

    /** What a current source feeds at least, if it says. */
    public OptionalDouble minimumKa(DataReader data) {
        OptionalDouble unknown = OptionalDouble.of(Double.NaN);
        OptionalDouble ka = model.answer(
                        (kind, element) ->
                                kind.current(element).map(CurrentLaw::minimumKa).orElse(OptionalDouble.empty()),
                        data,
                        given -> given.isPresent() ? unknown : given,
                        data)
                .orElse(unknown);
        if (ka != unknown && ka.isPresent() && !(ka.getAsDouble() >= 0 && Double.isFinite(ka.getAsDouble()))) {
            model.refuse(
                    "gives a minimum current of " + words(ka.getAsDouble())
                            + " kA, but it must be finite and not negative",
                    data);
        }
        return ka;
    }

    /** The largest current of a law for retained voltages from 0 to 1 p.u.: a scan, and finer ones about its best point. */
    public static double largestKa(CurrentLaw law) {
        double largest = 0;
        double atPu = 0.5;
        for (double stepPu = 0.01; stepPu > 1e-12; stepPu /= 50) {
            double middlePu = atPu;
            for (int i = -50; i <= 50; i++) {
                double pu = Math.max(0, Math.min(1, middlePu + i * stepPu));
                InjectedCurrent current = law.at(pu, 1);
                double ka = new Complex(current.activeKa(), current.reactiveKa()).abs();
                atPu = ka > largest ? pu : atPu;
                largest = Math.max(largest, ka);
            }
        }
        return largest;
    }

    /** Where a step of a derivation comes from. */
    public String origin() {
        return "from " + model.kind();
    }

    /** Tells the user what follows from its model. The words follow the kind's name. */
    public void say(Severity severity, String words, DataReader data) {
        String id = Objects.requireNonNullElse(placement().element().getId(), "");
        data.findings().add(new Finding(severity, id, "", model.kind() + " " + words));
        data.trace().remark("Its kind " + words + ".");
    }

    /** Stops a calculation that is under way, if what has just been read has an error. */
    public void stopAtErrors(DataReader data) {
        for (Finding finding : data.findings().list()) {
            if (finding.severity() == Severity.ERROR) {
                throw model.kind().refusal(placement().element(), "cannot be calculated: " + finding.text());
            }
        }
    }

    private double share(DecayLaw law, double ka, double timeS) {
        if (ka == 0 || !Double.isFinite(ka)) {
            return 1;
        }
        double share = model.kind().apply(placement().element(), () -> law.share(ka, timeS));
        if (!(share >= 0 && share <= 1 + ROUNDING)) {
            throw model.kind()
                    .refusal(
                            placement().element(),
                            "leaves a share of " + words(share) + " of " + words(ka) + " kA "
                                    + (Double.isFinite(timeS) ? "after " + words(timeS) + " s" : "in the steady state")
                                    + ", but it must lie from 0 to 1");
        }
        return Math.min(1, share);
    }

    private InjectedCurrent current(CurrentLaw law, double retainedPu, double preFaultPu) {
        if (!Double.isFinite(retainedPu)) {
            return NO_CURRENT;
        }
        InjectedCurrent current = model.kind().apply(placement().element(), () -> law.at(retainedPu, preFaultPu));
        if (!Double.isFinite(new Complex(current.activeKa(), current.reactiveKa()).abs())) {
            throw model.kind()
                    .refusal(
                            placement().element(),
                            "gives an active current of " + words(current.activeKa()) + " kA and a reactive one of "
                                    + words(current.reactiveKa()) + " kA at " + words(retainedPu)
                                    + " p.u., but both must be finite");
        }
        return current;
    }

    /** I_k/I"k in a fault at its terminals, or NaN. */
    private double steadyShare(Complex ohm) {
        double ka = model.unKv() / (Math.sqrt(3) * ohm.abs());
        return decay(DataReader.silent())
                .filter(law -> Double.isFinite(ka))
                .map(law -> law.share(ka, Double.POSITIVE_INFINITY))
                .orElse(Double.NaN);
    }

    /** |Z'|/|Z"|, or NaN. */
    private double transientRatio(DataReader data) {
        ToDoubleFunction<Optional<Impedance>> size =
                given -> given.map(ohm -> Math.hypot(ohm.rOhm(), ohm.xOhm())).orElse(Double.NaN);
        return size.applyAsDouble(peek(EquipmentModel::transientImpedance, data))
                / size.applyAsDouble(peek(EquipmentModel::positive, data));
    }

    /** @param unknown stands for an answer that rests on missing or refused data */
    private <T> Optional<T> read(
            BiFunction<EquipmentModel, ElementData, Optional<T>> question, T unknown, DataReader data) {
        return model.answer(question, data, given -> Optional.of(unknown), data).orElse(Optional.of(unknown));
    }

    /** Asks only to learn what kind of source it is, so a method lists no data as missing that it does not need. */
    private <T> Optional<T> peek(BiFunction<EquipmentModel, ElementData, T> question, DataReader data) {
        return model.answer(question, DataReader.silent(), given -> given, data);
    }

    private static String words(double value) {
        return Double.isFinite(value) ? Numbers.rounded(value, 6) : Double.toString(value);
    }
}
