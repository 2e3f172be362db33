package org.faultline.iec60909.fault;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Placement;
import org.faultline.engine.flow.CurrentPath;
import org.faultline.engine.flow.SwitchSides.Side;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.offset.PeakAndOffset;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.formula.JouleIntegral;
import org.faultline.numerics.Complex;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/**
 * The currents that one short circuit sends through the switches at its node. IEC 60909-0 gives the factors of the whole
 * current only, so a part takes the higher of the fault's and its own, and decays only as far as is certain.
 */
public final class SwitchCurrents {
    /** The currents through one switch. What was not asked for, or does not exist, is NaN. */
    public record Through(
            double initialKa,
            double peakKa,
            double breakingKa,
            double dcKa,
            double thermalKa,
            Notes notes,
            PeakAndOffset offset) {
        public double asymmetricalKa() {
            return BreakingCurrent.asymmetricalKa(breakingKa, dcKa, Trace.NONE);
        }
    }

    private record Decay(Function<CurrentPath, Complex> left, double faultKa) {}

    /** A share of the fault current below this is rounding noise. */
    private static final double NOISE = 1e-9;

    private final Lazy<NetworkState> ofConverters;
    private final IecFault fault;
    private final IecOptions options;
    private final double hz;
    private final PeakAndDc asymmetry;
    private final IecOffset exact;
    private final Map<Double, Double> steadyKa = new HashMap<>();
    private final Lazy<Double> faultKappa;
    private final Lazy<ToDoubleFunction<CurrentPath>> ownKappa;
    private final Lazy<FaultHeat> heat;
    private final Map<Double, ToDoubleFunction<CurrentPath>> dcFactors = new HashMap<>();
    private final Map<List<Object>, Double> faultJoule = new HashMap<>();
    private final Map<Double, Decay> decays = new HashMap<>();

    /** @param solved what the converters' currents do at this fault's site, kept for the kinds of fault in which they are the same */
    public SwitchCurrents(IecFault fault, Map<List<Object>, NetworkState> solved) {
        ofConverters = new Lazy<>(() -> ofConverters(fault, solved));
        this.fault = fault;
        options = fault.options();
        hz = fault.topology().frequencyHz();
        asymmetry = new PeakAndDc(fault);
        exact = new IecOffset(fault);
        faultKappa = new Lazy<>(() -> asymmetry.kappa(Trace.NONE));
        ownKappa = new Lazy<>(() -> factor(1, NetworkVariant.PEAK, rx -> PeakAndDc.kappa(rx, Trace.NONE)));
        heat = new Lazy<>(() -> new FaultHeat(fault, faultKappa.get()));
    }

    /** @param durationsS the duration of the short circuit, then those after each reclosure */
    public Through through(Side side, double tminS, List<Double> durationsS) {
        if (!fault.exists()) {
            return new Through(
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    fault.notes(),
                    PeakAndOffset.unchecked(Double.NaN, Double.NaN));
        }
        boolean whole = side.isWhole() || fault.isFedByConvertersOnly();
        CurrentPath path = CurrentPath.through(side, fault.topology());
        SequenceValues perKv = whole
                ? SequenceValues.NONE
                : path.sum(fault.shortCircuit().siemens(), fault.shortCircuit().response()::ka);
        SequenceValues total = whole
                ? fault.currentsKa()
                : perKv.times(fault.drivingKv()).plus(path.sum(SequenceValues.NONE, ofConverters.get()::ka));
        double ka = total.largestLine() < NOISE * fault.initialKa() ? 0 : total.largestLine();
        if (ka == 0) {
            return new Through(0, 0, 0, 0, 0, fault.notesOfParts(), PeakAndOffset.exact(0, 0));
        }
        double drivenKa = whole ? fault.withoutConvertersKa() : Math.min(ka, perKv.largestLine() * fault.sourceKv());
        // By the triangle inequality, a part exceeds what is left of the whole current by no more than this.
        double slackKa = ka + fault.currentsKa().plus(total.times(-1)).largestLine() - fault.initialKa();
        boolean thermal = options.wants(IecQuantity.ITH);
        boolean asymmetrical = options.wants(IecQuantity.IBASYN);
        double own = options.wants(IecQuantity.IP) || thermal ? ownKappa.get().applyAsDouble(path) : Double.NaN;
        double factor = Double.isNaN(own) ? own : Math.max(own, faultKappa.get());
        double breakingKa = options.wants(IecQuantity.IB) || asymmetrical
                ? breakingKa(path, ka, ka - drivenKa, slackKa, tminS)
                : Double.NaN;
        double dcKa = options.wants(IecQuantity.IDC) || asymmetrical
                ? Math.sqrt(2)
                        * drivenKa
                        * dcFactors.computeIfAbsent(tminS, this::dcFactor).applyAsDouble(path)
                : Double.NaN;
        double thermalKa = thermal ? thermalKa(ka, slackKa, own, tminS, durationsS) : Double.NaN;
        Notes notes = side.isWhole()
                ? fault.notes()
                : whole ? fault.notes().with(IecDoubts.CONVERTERS_AT_SWITCH) : fault.notesOfParts();
        PeakAndOffset offset = exact.along(
                whole ? CurrentPath.FAULT : path,
                whole ? fault.drivenKa() : perKv.times(fault.sourceKv()),
                ka - drivenKa,
                options.wants(IecQuantity.IP) ? Math.sqrt(2) * (factor * drivenKa + ka - drivenKa) : Double.NaN,
                dcKa,
                tminS,
                Trace.NONE);
        return new Through(
                ka, offset.peakKa(), breakingKa, offset.dcKa(), thermalKa, notes.with(offset.notes()), offset);
    }

    private double thermalKa(double ka, double slackKa, double kappa, double tminS, List<Double> durationsS) {
        double ofFaultKa = steadyKa.computeIfAbsent(tminS, key -> SteadyCurrent.currentKa(fault, tminS, Trace.NONE));
        // The heat of the whole current also finds the doubts, which its parts share.
        double joule = faultJoule.computeIfAbsent(
                List.of(tminS, durationsS), key -> heat.get().jouleIntegral(ofFaultKa, durationsS, Trace.NONE));
        if (!carriesAll(ka, slackKa)) {
            joule = JouleIntegral.jouleIntegral(
                    ka,
                    ofFaultKa + slackKa,
                    tkS -> Math.max(heat.get().m(tkS, Trace.NONE), JouleIntegral.m(kappa, hz, tkS, Trace.NONE)),
                    durationsS,
                    options.recloseShares(),
                    Trace.NONE);
        }
        return JouleIntegral.equivalentKa(joule, durationsS, Trace.NONE);
    }

    /** IEC 60909-0, 9.1.6, (74), adds the moduli of independent feeds; 9.1.7, (77), takes phasors. */
    private double breakingKa(CurrentPath path, double ka, double convertersKa, double slackKa, double tminS) {
        if (!fault.type().isBalanced()
                || options.breaking() == IecOptions.BreakingMethod.SIMPLE
                || fault.isFedByConvertersOnly()
                || ka == 0) {
            return ka;
        }
        Decay decay = decays.computeIfAbsent(tminS, this::decay);
        double boundKa = decay.faultKa() + slackKa;
        double ownKa = decay.left().apply(path).abs() * fault.withoutConvertersKa() + convertersKa;
        return carriesAll(ka, slackKa) ? decay.faultKa() : Math.min(ka, Math.min(ownKa, boundKa));
    }

    private boolean carriesAll(double ka, double slackKa) {
        return slackKa < NOISE * ka && ka > (1 - NOISE) * fault.initialKa();
    }

    private Decay decay(double tminS) {
        ToDoubleFunction<Placement> share = breakingShares(tminS);
        boolean independent = fault.feeds().isPresent();
        BiFunction<Placement, Integer, Complex> rated = shares(NetworkVariant.POSITIVE);
        Function<CurrentPath, Complex> left = summed((element, port) -> {
            Complex part = rated.apply(element, port);
            return (independent ? Complex.real(part.abs()) : part).times(share.applyAsDouble(element));
        });
        return new Decay(left, BreakingCurrent.currentKa(fault, tminS, Trace.NONE));
    }

    /** IEC 60909-0, 10, (81). */
    private ToDoubleFunction<CurrentPath> dcFactor(double tminS) {
        double peakKa = Math.sqrt(2) * fault.withoutConvertersKa();
        return factor(
                peakKa == 0 ? 0 : asymmetry.dcAtPartingKa(tminS, Trace.NONE) / peakKa,
                NetworkVariant.direct(hz * tminS),
                rx -> Math.exp(-2 * Math.PI * hz * tminS * rx));
    }

    /** A factor of R/X for a part of the current: summed over its feeds where 8.1.1 applies, else by 8.1.2 c). */
    private ToDoubleFunction<CurrentPath> factor(double ofFault, NetworkVariant variant, DoubleUnaryOperator ofRatio) {
        if (fault.isFedByConvertersOnly()) {
            return path -> ofFault;
        }
        BiFunction<Placement, Integer, Complex> rated = shares(NetworkVariant.POSITIVE);
        BiFunction<Placement, Integer, Complex> slow = shares(variant);
        Complex ohm = fault.loopOhm(variant);
        ToDoubleFunction<Complex> ofShare = share -> {
            Complex own = ohm.over(share);
            return ofRatio.applyAsDouble(Math.max(0, own.re() / own.im() * variant.frequencyRatio()));
        };
        Function<CurrentPath, Complex> parts = asymmetry.seriesFeeds().isEmpty()
                ? null
                : summed((element, port) -> {
                    double share = rated.apply(element, port).abs();
                    return Complex.real(share < NOISE ? 0 : share * ofShare.applyAsDouble(slow.apply(element, port)));
                });
        return path -> {
            double share = path.part(Complex.ONE, rated).abs();
            if (path.equals(CurrentPath.FAULT) || share < NOISE) {
                return ofFault;
            }
            return Math.max(
                    ofFault,
                    parts == null
                            ? ofShare.applyAsDouble(path.part(Complex.ONE, slow))
                            : parts.apply(path).re() / share);
        };
    }

    /** Each terminal's share of a current drawn from the fault's node. It takes only entries of the selected inverse. */
    private BiFunction<Placement, Integer, Complex> shares(NetworkVariant variant) {
        SolvedNetwork network = fault.sources().network(variant, fault.site());
        IntFunction<Complex> ohm = network.response(fault.site().node());
        return (element, port) -> network.circuit().current(element, port, ohm);
    }

    /** Adds up a value of each terminal at the fault's node, over those that feed the fault along a path. */
    private Function<CurrentPath, Complex> summed(BiFunction<Placement, Integer, Complex> value) {
        int node = fault.site().node();
        Complex whole = fault.topology().placementsAt(node).stream()
                .flatMap(element -> IntStream.range(0, element.nodes().length)
                        .filter(port -> element.node(port) == node)
                        .mapToObj(port -> value.apply(element, port)))
                .reduce(Complex.ZERO, Complex::plus);
        return path -> path.part(whole, value);
    }

    /**
     * I_b/I"k of each element's current at the fault's node, by 9.1.1 to 9.1.5. It is known for a source on the node, and for a
     * branch with independent feeds behind it. Any other is taken not to decay.
     */
    private ToDoubleFunction<Placement> breakingShares(double tminS) {
        Map<Placement, Double> onNode = new IdentityHashMap<>();
        Map<Integer, Double> byPart = new HashMap<>();
        int node = fault.site().node();
        List<SourceFeeds.Feed> feeds = fault.feeds().orElse(List.of());
        IntUnaryOperator partOf =
                feeds.isEmpty() ? other -> -1 : fault.sources().partsAround(fault.site());
        ToDoubleFunction<IecSource> own = source -> source.breakingShare(fault.kaAt(source), tminS, Trace.NONE);
        // Behind a fault impedance, the other sources may push more through a branch than it had at first.
        double bolted = Math.max(0, 1 - fault.faultOhm().abs() / fault.ohm(0).abs());
        DoubleUnaryOperator certain = share -> 1 - bolted * (1 - share);
        for (IecSource source : fault.sources().sourcesAt(fault.site())) {
            if (!(source instanceof ConverterSource)) {
                onNode.put(source.placement(), certain.applyAsDouble(own.applyAsDouble(source)));
            }
        }
        Map<Integer, Double> partKa = new HashMap<>();
        for (SourceFeeds.Feed feed : feeds) {
            if (feed.source().node() != node) {
                int part = partOf.applyAsInt(feed.source().node());
                double weight = feed.ka() / partKa.merge(part, feed.ka(), Double::sum);
                byPart.merge(
                        part,
                        certain.applyAsDouble(own.applyAsDouble(feed.source())),
                        (before, share) -> before + weight * (share - before));
            }
        }
        return element -> IntStream.of(fault.site().open().nodesJoinedBy(element))
                .filter(other -> other != node && byPart.containsKey(partOf.applyAsInt(other)))
                .mapToDouble(other -> byPart.get(partOf.applyAsInt(other)))
                .max()
                .orElse(onNode.getOrDefault(element, 1.0));
    }

    /** What the converters alone would cause with no fault. Their angles need a solve. */
    private static NetworkState ofConverters(IecFault fault, Map<List<Object>, NetworkState> solved) {
        if (fault.convertersKa() == 0) {
            return NetworkState.NONE;
        }
        List<Double> currentsKa =
                fault.sources().converters().stream().map(fault::kaOf).toList();
        SolvedNetwork positive = fault.networks().positive();
        int node = fault.site().node();
        return solved.computeIfAbsent(
                List.of(fault.sources(), currentsKa),
                key -> fault.group().converterSums().effect(positive, node, currentsKa));
    }
}
