package org.faultline.iec60909.fault;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.Wiring;
import org.faultline.engine.fault.ShortCircuit;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.fault.IecOptions.KappaMethod;
import org.faultline.iec60909.fault.SourceFeeds.Feed;
import org.faultline.iec60909.formula.JouleIntegral;
import org.faultline.model.Finding;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * The peak current (clause 8) and the DC component (clause 10), which both follow from a ratio R/X. An unbalanced fault
 * takes the factors of the three-phase fault at the same place, unless all its sequences are asked for.
 */
public record PeakAndDc(IecFault fault) {
    private static final Formula RATIO_B = new Formula("R/X", "", "8.1.2 b)", "{R_k Ω}/{X_k Ω}");
    private static final Formula RATIO_C = new Formula("R/X", "", "8.1.2 c), (62)", "{R_c Ω}/{X_c Ω}·{f_c/f}");
    private static final Formula KAPPA = new Formula("κ", "", "8.1.1, (57)", "1.02 + 0.98·e^(−3·{R/X})");
    private static final Formula MARGIN = new Formula("κ", "", "8.1.2 b)", "max({κ_b}, min(1.15·{κ_b}, {limit}))");
    private static final Formula PART = new Formula("", "kA", "(56), (81) and (59)", "{factor}·√2·{I\"k kA}");
    private static final Formula OVERALL = new Formula("", "", "of all sources together", "{sum kA}/(√2·{I\"k3 kA})");
    private static final Formula PEAK = new Formula("i_p", "kA", "8.1.1, (56)", "{κ}·√2·{I\"k kA}");
    private static final Formula PEAK_WITH_CONVERTERS =
            new Formula("i_p", "kA", "8.1.2, (61), and (63) to (65)", "{κ}·√2·{I\"kPFO kA} + √2·{I\"kPF kA}");
    private static final Formula DECAY = new Formula("d", "", "10, (81)", "e^(−2π·{f Hz}·{t s}·{R/X})");
    private static final Formula DC =
            new Formula("i_DC", "kA", "10, (81); full converters give none", "{d}·√2·{I\"k kA}");

    /** Method c) is good for the peak at any coupling, so the peak passes to it this many times sooner. */
    private static final double PEAK_COUPLING = 5;

    /** IEC 60909-0, 8.1.1, (57). */
    public static double kappa(double rx, Trace trace) {
        return trace.step(KAPPA, 1.02 + 0.98 * Math.exp(-3 * rx), rx);
    }

    /** κ of a source's current: its own in a fault at its terminals, and else the one given. */
    double kappaAt(IecSource source, double elsewhere) {
        double nearness = fault.nearnessTo(source);
        double own = kappa(Math.abs(source.peakOhm().re() / source.peakOhm().im()), Trace.NONE);
        return nearness * own + (1 - nearness) * elsewhere;
    }

    /** κ of the fault. Where partial peaks are added, it is the factor that gives their sum. */
    public double kappa(Trace trace) {
        if (fault.isFedByConvertersOnly()) {
            return trace.given("κ", 1.0, "", "8.1.1, (58)");
        }
        return switch (fault.options().kappa()) {
            case A -> uniform(
                    "κ",
                    kappa(leastRatio(true, trace), trace),
                    bySources("κ", "i_p", NetworkVariant.PEAK, rx -> kappa(rx, Trace.NONE), Trace.NONE),
                    trace);
            case B -> withMargin(
                    kappa(ratio(fault.ohm(0).plus(fault.options().faultOhm()), RATIO_B, 1, trace), trace), trace);
            default -> bySources("κ", "i_p", NetworkVariant.PEAK, rx -> kappa(rx, trace), trace);
        };
    }

    /** IEC 60909-0, 8.1.1, (56), 8.1.2, (61), and 8.2 to 8.4, (63) to (65). */
    public double peakKa(double kappa, Trace trace) {
        double ka = fault.withoutConvertersKa();
        double peak = Math.sqrt(2) * (kappa * ka + fault.convertersKa());
        return fault.convertersKa() == 0
                ? trace.step(PEAK, peak, kappa, ka)
                : trace.step(PEAK_WITH_CONVERTERS, peak, kappa, ka, fault.convertersKa());
    }

    /** IEC 60909-0, 10, (81), with the generators' real resistances. */
    public double dcKa(double timeS, Trace trace) {
        if (fault.isFedByConvertersOnly()) {
            return trace.given("i_DC", 0.0, "kA", "10: full converters give none");
        }
        double hz = fault.topology().frequencyHz();
        NetworkVariant variant = NetworkVariant.direct(hz * timeS);
        double left = fault.options().kappa() == KappaMethod.A
                ? uniform(
                        "d",
                        decay(leastRatio(false, trace), timeS, trace),
                        bySources("d", "i_DC", variant, rx -> decay(rx, timeS, Trace.NONE), Trace.NONE),
                        trace)
                : bySources("d", "i_DC", variant, rx -> decay(rx, timeS, trace), trace);
        return trace.step(DC, left * Math.sqrt(2) * fault.withoutConvertersKa(), left, fault.withoutConvertersKa());
    }

    /** The same when the contacts part, with a note if that is later than the table of clause 10 reaches. */
    double dcAtPartingKa(double tminS, Trace trace) {
        if (fault.topology().frequencyHz() * tminS >= NetworkVariant.LAST_CYCLES) {
            String message =
                    "IEC 60909-0, clause 10, has no equivalent frequency from 12.5 cycles on; its last one is taken";
            fault.data().findings().add(Finding.Severity.INFO, message);
        }
        return dcKa(tminS, trace);
    }

    /** The feeds of a fault if 8.1.1 applies to it, at least in part. */
    Optional<List<Feed>> seriesFeeds() {
        return fault.options().kappa() == KappaMethod.AUTO && seriesWeight(NetworkVariant.PEAK) > 0
                ? Optional.of(fault.division().feeds())
                : Optional.empty();
    }

    /** κ of each source's own path to the fault, as far as 8.1.1 applies. */
    Map<Placement, Double> kappaBySource() {
        Map<Placement, Double> kappas = new LinkedHashMap<>();
        List<Feed> feeds = seriesFeeds().orElse(List.of());
        if (!feeds.isEmpty()) {
            double[] ratios = ratios(NetworkVariant.PEAK);
            double weight = seriesWeight(NetworkVariant.PEAK);
            double whole = kappa(wholeRatio(NetworkVariant.PEAK, Trace.NONE), Trace.NONE);
            for (int i = 0; i < ratios.length; i++) {
                kappas.put(
                        feeds.get(i).source().placement(),
                        weight * kappa(ratios[i], Trace.NONE) + (1 - weight) * whole);
            }
        }
        return kappas;
    }

    /**
     * The mean square of the DC component over a duration, as a share of I"k².
     *
     * @param rate how fast a path's DC component decays, in 1/s, from its R/X
     */
    double dcHeat(NetworkVariant variant, DoubleUnaryOperator rate, double tkS) {
        return SourceCoupling.blend(
                "m",
                seriesWeight(variant),
                () -> {
                    double ka = fault.division().balancedKa().abs();
                    double[] shares = fault.division().feeds().stream()
                            .mapToDouble(feed -> feed.ka() / ka)
                            .toArray();
                    return 2
                            * JouleIntegral.meanSquare(
                                    shares,
                                    DoubleStream.of(ratios(variant)).map(rate).toArray(),
                                    tkS);
                },
                () -> 2
                        * JouleIntegral.meanSquare(
                                new double[] {1},
                                new double[] {rate.applyAsDouble(wholeRatio(variant, Trace.NONE))},
                                tkS),
                Trace.NONE);
    }

    /**
     * The weight of the sum of 8.1.1 beside method c). It falls as the sources are coupled, as parallel impedances take a share
     * of Z_k, and as a fault impedance leaves them all one time constant. For a single source the two are the same.
     */
    private double seriesWeight(NetworkVariant variant) {
        double scale = variant.model() == NetworkVariant.Model.PEAK ? PEAK_COUPLING : 1;
        KappaMethod method = fault.options().kappa();
        if (fault.isFedByConvertersOnly()
                || method != KappaMethod.AUTO && method != KappaMethod.A
                || fault.sources().twins().size() == 1
                || SourceCoupling.weight(scale * fault.division().coupling()) == 0
                || fault.sources().isSingleFed(fault.site())) {
            return 0;
        }
        int node = fault.site().node();
        Wiring wiring = fault.context().wiring(fault.site());
        double parallel = fault.division().feeds().stream()
                        .allMatch(
                                feed -> wiring.isSeriesPath(node, feed.source().node()))
                ? 0
                : fault.sources()
                                .network(NetworkVariant.STRETCHED, fault.site())
                                .impedance(node)
                                .over(fault.ohm(0))
                                .minus(Complex.ONE)
                                .abs()
                        / NetworkVariant.STRETCH;
        return SourceCoupling.weight(scale * (fault.division().coupling() + parallel))
                * Math.max(0, 1 - fault.faultOhm().abs() / fault.ohm(0).abs());
    }

    /** The ratio R/X of each independent feed. On a series path the equivalent frequency gives it exactly. */
    private double[] ratios(NetworkVariant variant) {
        // What the feeds share can turn the least of them out of the first quadrant, with no capacitor.
        boolean isShared = fault.division().coupling() > 0 || fault.faultOhm().abs() > 0;
        return Stream.of(fault.division().admittances(variant))
                .map(Complex::inverse)
                .mapToDouble(ohm -> isShared
                                && !SolvedNetwork.isResistiveAndInductive(ohm)
                                && !fault.context().offsets().capacitors().swing()
                        ? ohm.im() < 0 ? Double.MAX_VALUE : 0
                        : ratio(ohm, RATIO_C, variant.frequencyRatio(), Trace.NONE))
                .toArray();
    }

    /** A factor of R/X: summed over the feeds where 8.1.1 applies, else by method c). */
    private double bySources(
            String symbol, String partSymbol, NetworkVariant variant, DoubleUnaryOperator factor, Trace trace) {
        if (fault.options().kappa() == KappaMethod.C012 && !fault.type().isBalanced()) {
            return factor.applyAsDouble(ratioOfSequences(variant, trace));
        }
        return SourceCoupling.blend(
                symbol,
                seriesWeight(variant),
                () -> summed(symbol, partSymbol, variant, factor, trace),
                () -> factor.applyAsDouble(wholeRatio(variant, trace)),
                trace);
    }

    /** IEC 60909-0, 8.1.1, (59). */
    private double summed(
            String symbol, String partSymbol, NetworkVariant variant, DoubleUnaryOperator factor, Trace trace) {
        trace.remark(
                "Each source feeds the fault on its own, through no parallel impedances, so their parts are added (8.1.1).");
        List<Feed> feeds = fault.division().feeds();
        double[] ratios = ratios(variant);
        double sum = 0;
        for (int i = 0; i < ratios.length; i++) {
            Feed feed = feeds.get(i);
            String of = trace.isOn() ? " of " + feed.source().element().getId() : "";
            double own = factor.applyAsDouble(trace.given("R/X" + of, ratios[i], "", "its whole path to the fault"));
            sum += trace.step(PART.named(partSymbol + of), own * Math.sqrt(2) * feed.ka(), own, feed.ka());
        }
        double ka = fault.division().balancedKa().abs();
        return trace.step(OVERALL.named(symbol), sum / (Math.sqrt(2) * ka), sum, ka);
    }

    /** IEC 60909-0, 8.1.2 c). */
    private double wholeRatio(NetworkVariant variant, Trace trace) {
        trace.remark(
                "R/X comes from the network at an equivalent frequency (8.1.2 c)), which is exact for impedances in series.");
        Complex ohm = fault.loopOhm(variant);
        trace.given(
                "Z_c",
                ohm,
                "Ω",
                variant.model() == NetworkVariant.Model.PEAK ? "generators with R_Gf" : "generators with R_G");
        return ratio(ohm, RATIO_C, variant.frequencyRatio(), trace);
    }

    /** IEC 60909-0, 10, (81). */
    private double decay(double rx, double timeS, Trace trace) {
        double hz = fault.topology().frequencyHz();
        return trace.step(DECAY, Math.exp(-2 * Math.PI * hz * timeS * rx), hz, timeS, rx);
    }

    /** IEC 60909-0, 8.1.2 a): a branch is a series combination, so a transformer counts with all that lies behind it. */
    private static double uniform(String symbol, double ofElements, double ofPaths, Trace trace) {
        return ofPaths > ofElements * (1 + 1e-12)
                ? trace.given(
                        symbol, ofPaths, "", "8.1.2 a): the whole paths from the sources, by 8.1.1 or c), give more")
                : ofElements;
    }

    /** IEC 60909-0, 8.1.2 c), for the loop that the fault makes of its sequence networks. Capacitance to earth holds no offset. */
    private double ratioOfSequences(NetworkVariant variant, Trace trace) {
        Complex siemens = siemensOfSequences(variant);
        if (siemens.abs() == 0) {
            return trace.given("R/X", Double.MAX_VALUE, "", "the current is capacitive, and has no offset");
        }
        Complex ohm =
                trace.given("Z_c", siemens.inverse(), "Ω", "all the sequences of this fault, as it connects them");
        return ratio(ohm, RATIO_C, variant.frequencyRatio(), trace);
    }

    /** What the loop that the fault makes of its sequence networks draws at an equivalent frequency. */
    Complex siemensOfSequences(NetworkVariant variant) {
        Frequency frequency = Frequency.inductive(variant.frequencyRatio());
        return new ShortCircuit(
                        fault.offsetNetworks(frequency, variant.model() == NetworkVariant.Model.PEAK),
                        fault.site().node(),
                        fault.type(),
                        frequency.scaled(fault.options().faultOhm()))
                .siemens()
                .positive();
    }

    /** IEC 60909-0, 8.1.2 a). */
    private double leastRatio(boolean fictitious, Trace trace) {
        double least = Math.max(0, fault.group().branchRatios().least(fault.site(), fictitious));
        return trace.given(
                "R/X", least, "", "8.1.2 a): the least of the branches that carry current at this voltage or feed it");
    }

    /** IEC 60909-0, 8.1.2 b). */
    private double withMargin(double kappa, Trace trace) {
        if (fault.group().branchRatios().greatest(fault.site()) < 0.3) {
            trace.remark(
                    "R/X is below 0.3 in every branch that carries current, so the factor 1.15 is left out (8.1.2 b)).");
            return kappa;
        }
        double limit = Topology.isLowVoltage(fault.site().unKv()) ? 1.8 : 2.0;
        return trace.step(MARGIN, Math.max(kappa, Math.min(1.15 * kappa, limit)), kappa, limit);
    }

    /** IEC 60909-0, 8.1.2, (62). (57) and (81) hold from 0 up, so 0 is taken behind a capacitor or a negative resistance. */
    private double ratio(Complex ohm, Formula formula, double frequencyRatio, Trace trace) {
        double rx = ohm.re() / ohm.im() * frequencyRatio;
        if (SolvedNetwork.isResistiveAndInductive(ohm)) {
            rx = Math.min(Double.MAX_VALUE, Math.abs(rx));
        } else {
            fault.flagOutOfScope();
            return trace.given("R/X", 0.0, "", "the impedance is capacitive or its resistance negative");
        }
        return formula == RATIO_B
                ? trace.step(formula, rx, ohm.re(), ohm.im())
                : trace.step(formula, rx, ohm.re(), ohm.im(), frequencyRatio);
    }
}
