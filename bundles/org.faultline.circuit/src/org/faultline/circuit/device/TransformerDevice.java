package org.faultline.circuit.device;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.model.Terminal;
import org.faultline.model.VectorGroup;
import org.faultline.model.equipment.Winding;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * A transformer with two or three windings, at its rated ratio (IEC 60909-0, 6.3) or at a tap. Impedances are referred to
 * the rated HV voltage. Phase shifts are left out of the links, so that the matrix stays symmetric.
 */
public final class TransformerDevice implements Device {
    private static final Formula PAIR = new Formula(
            "Z_T", "Ω", "6.3.1, (7) to (9), and 6.3.2, (10); at HV", "{K}·{u %}/100 %·{U_rHV kV}²/{S_r MVA}");
    private static final Formula LEG = new Formula("Z", "Ω", "6.3.2, (11); at HV", "({Z_1 Ω} + {Z_2 Ω} − {Z_3 Ω})/2");

    private final Placement placement;
    private final PowerTransformer transformer;
    private final List<WindingPair> pairs;
    private final double[] urKv;
    private final double[] srMva;
    private final double[] factors;
    private final Complex[] percents;
    private final Complex[] legs;
    private final TransformerOperation operation;

    /** The impedance correction factor of a pair of windings. */
    @FunctionalInterface
    public interface Factor {
        /** @param xPu the pair's reactance on its rating */
        double of(WindingPair pair, double xPu);
    }

    public TransformerDevice(Placement placement, Factor factor, DataReader data) {
        this.placement = placement;
        transformer = (PowerTransformer) placement.element();
        pairs = WindingPair.of(transformer);
        urKv = new double[placement.nodes().length];
        urKv[0] = data.required(transformer, "urHvKv", transformer.getUrHvKv());
        urKv[urKv.length - 1] = data.required(transformer, "urLvKv", transformer.getUrLvKv());
        if (transformer instanceof ThreeWindingTransformer three) {
            urKv[1] = data.required(three, "urMvKv", three.getUrMvKv());
        }
        srMva = new double[pairs.size()];
        factors = new double[pairs.size()];
        percents = new Complex[pairs.size()];
        Complex[] pairOhms = new Complex[pairs.size()];
        for (int i = 0; i < pairOhms.length; i++) {
            srMva[i] = pairs.get(i).ratingMva(data);
            percents[i] = pairs.get(i).percent(data);
            factors[i] = factor.of(pairs.get(i), percents[i].im() / 100);
            pairOhms[i] = ohm("Z_T", i, percents[i], data.trace());
        }
        legs = legsOf("Z_", pairOhms, data.trace());
        operation = new TransformerOperation(urKv.length);
    }

    /**
     * A transformer in operation: with the impedance of its tap, its phase shifts and its magnetising branch. A tap
     * is an ideal transformer at its winding's terminal.
     *
     * @param tapPosition null for the main position
     */
    public static TransformerDevice inOperation(
            Placement placement, @Nullable Double tapPosition, TransformerSpread spread, DataReader data) {
        double tolerance = spread.toleranceFactor((PowerTransformer) placement.element(), data.trace());
        var device = new TransformerDevice(
                placement, (pair, xPu) -> tolerance * spread.tapFactor(pair, tapPosition, data), data);
        device.operation.read(device.transformer, tapPosition, device.srMva[0], device.urKv[0], data);
        return device;
    }

    /** The port of a winding, or -1 if the transformer has no such winding. */
    public static int portOf(PowerTransformer transformer, Winding winding) {
        boolean hasThree = transformer instanceof ThreeWindingTransformer;
        return switch (winding) {
            case HV -> 0;
            case MV -> hasThree ? 1 : -1;
            case LV -> hasThree ? 2 : 1;
            default -> -1;
        };
    }

    @Override
    public Placement placement() {
        return placement;
    }

    @Override
    public int parallel() {
        return transformer instanceof Transformer two ? two.getParallel() : 1;
    }

    @Override
    public List<Complex> seriesImpedances(int port) {
        return pairsOf(port).mapToObj(i -> percents[i]).toList();
    }

    @Override
    public boolean isCapacitive() {
        // A negative leg of a star is no capacitor.
        return false;
    }

    @Override
    public void addPositive(Frequency frequency, List<Link> links) {
        var star = new StarOfLegs(frequency);
        for (int port = 0; port < legs.length; port++) {
            star.add(port, ratio(port), legs[port]);
        }
        star.addMesh(placement, parallel(), links);
    }

    /** The magnetising branch is half way along the impedance or, with three windings, along the HV leg. */
    @Override
    public void addOperating(List<Link> links) {
        Complex siemens = operation.magnetisingSiemens;
        if (siemens.abs() == 0) {
            addPositive(Frequency.RATED, links);
            return;
        }
        Complex hvLeg = legs[0];
        if (legs.length == 3) {
            // The T of the HV leg becomes a Π.
            Complex growth = Complex.ONE.plus(hvLeg.times(siemens).times(0.25));
            hvLeg = hvLeg.times(growth);
            siemens = siemens.over(growth).times(0.5);
            links.add(new Link(placement, 0, ratio(0), Link.EARTH, 0, siemens));
        }
        var star = new StarOfLegs(Frequency.RATED);
        for (int port = 0; port < legs.length; port++) {
            star.add(port, ratio(port), port == 0 ? hvLeg : legs[port]);
        }
        star.addToEarth(siemens.inverse());
        star.addMesh(placement, parallel(), links);
    }

    @Override
    public double lagRadians(int port) {
        return operation.lagRadians[port];
    }

    @Override
    public void addZero(Frequency frequency, DataReader data, List<Link> links) {
        TransformerZeroSequence.add(this, frequency, data, links);
    }

    /**
     * The corrected impedance from a winding to the HV side, with those in parallel, referred to that winding.
     *
     * @param hvLoading the current in the HV winding over that which this one gives it
     */
    public Complex ohmToHv(int port, double hvLoading) {
        return legs[0].times(hvLoading).plus(legs[port]).times(1 / (ratio(port) * ratio(port) * parallel()));
    }

    /** The same for one transformer, as a share of the impedance that its pair with the HV winding is rated on. */
    public Complex puToHv(int port, double hvLoading) {
        return legs[0].times(hvLoading).plus(legs[port]).times(srMva[port - 1] / (urKv[0] * urKv[0]));
    }

    /** A transformer by its plate alone, wherever it is and whether or not it is in service. */
    public static TransformerDevice ofPlate(PowerTransformer transformer, DataReader data) {
        int[] ports = new int[Terminal.of(transformer.eClass()).size()];
        return new TransformerDevice(new Placement(-1, transformer, ports, new double[0]), (pair, xPu) -> 1, data);
    }

    /** The ratio from the rated HV voltage to a winding at its tap. */
    public double ratio(int port) {
        return urKv[0] / (urKv[port] * operation.turns[port]);
    }

    /** The rated current of a winding, with those in parallel. Its power is that of its largest pair. */
    public double ratedKa(int port) {
        return parallel() * pairsOf(port).mapToDouble(i -> srMva[i]).max().orElseThrow() / (Math.sqrt(3) * urKv[port]);
    }

    /** An earthed star whose only path to earth would be the magnetising impedance, which is not given; or −1. */
    public int unmagnetisedPort() {
        if (transformer.getZm0Percent() != null || transformer.getVectorGroup() == null) {
            return -1;
        }
        try {
            return ZeroSequenceWindings.of(VectorGroup.parse(transformer.getVectorGroup(), urKv.length))
                    .magnetisedStar();
        } catch (IllegalArgumentException refusedByValidation) {
            return -1;
        }
    }

    private IntStream pairsOf(int port) {
        return IntStream.range(0, pairs.size())
                .filter(i -> pairs.get(i).upper() == port || pairs.get(i).lower() == port);
    }

    List<WindingPair> pairs() {
        return pairs;
    }

    Complex percent(int pair) {
        return percents[pair];
    }

    /** The impedance of 100 % on the first pair's rating. */
    double baseOhm() {
        return urKv[0] * urKv[0] / srMva[0];
    }

    /** A pair's corrected impedance. IEC 60909-0, 6.3.1, (7) to (9), and 6.3.2, (10). */
    Complex ohm(String symbol, int pair, Complex percent, Trace trace) {
        Complex ohm = percent.times(factors[pair] / 100 * urKv[0] * urKv[0] / srMva[pair]);
        return trace.isOn()
                ? trace.step(
                        PAIR.named(symbol + pairs.get(pair).letters()),
                        ohm,
                        factors[pair],
                        percent,
                        urKv[0],
                        srMva[pair])
                : ohm;
    }

    /** The star of the pairs' impedances. IEC 60909-0, 6.3.2, (11). One pair is cut in half. */
    static Complex[] legsOf(String symbol, Complex[] pairOhms, Trace trace) {
        if (pairOhms.length == 1) {
            return new Complex[] {pairOhms[0].times(0.5), pairOhms[0].times(0.5)};
        }
        Complex[] star = new Complex[3];
        for (int winding = 0; winding < 3; winding++) {
            Complex first = pairOhms[winding == 2 ? 1 : 0];
            Complex second = pairOhms[winding == 0 ? 1 : 2];
            Complex opposite = pairOhms[2 - winding];
            star[winding] = trace.step(
                    LEG.named(symbol + (char) ('A' + winding)),
                    first.plus(second).minus(opposite).times(0.5),
                    first,
                    second,
                    opposite);
        }
        return star;
    }
}
