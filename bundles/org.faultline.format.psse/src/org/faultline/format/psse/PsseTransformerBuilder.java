package org.faultline.format.psse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Numbers;
import org.faultline.model.equipment.Winding;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Correction;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.SeriesImpedance;
import org.faultline.model.network.Switch;
import org.faultline.numerics.Complex;

/**
 * Makes a transformer from windings and pairs in the order of PSS/E: 1-2, 2-3 and 3-1. Impedances are per unit on the
 * system base and lie between the windings' ideal transformers, as they do in the model.
 */
final class PsseTransformerBuilder {
    /** The short-circuit voltages between which a power is believed to be a rating. */
    private static final double LOWEST_PU = 0.02;

    private static final double HIGHEST_PU = 0.4;

    /** The short-circuit voltage that a pair gets if on the system base it would be above 100 %. */
    private static final double REBASED_PU = 0.1;

    /** @param ratingsMva the powers that may be its rating, the likeliest first */
    record Pair(Complex pu, List<Double> ratingsMva) {}

    final PowerTransformer transformer;

    /** Whether every pair has a rating, so that K_T can be had. */
    final boolean rated;

    private final PsseNetworkBuilder grid;
    private final List<PsseWinding> coils;

    /** The windings from high to low voltage. */
    private final List<Integer> order;

    private final double[] urKv;
    private final double[] srMva;
    private @Nullable SeriesImpedance remainder;
    private boolean secondPassesZero;
    private int openWinding = -1;

    PsseTransformerBuilder(
            PsseNetworkBuilder grid, String id, boolean inService, List<PsseWinding> coils, List<Pair> pairs) {
        this.grid = grid;
        this.coils = coils;
        transformer = coils.size() == 2
                ? PsseNetworkBuilder.FACTORY.createTransformer()
                : PsseNetworkBuilder.FACTORY.createThreeWindingTransformer();
        grid.add(transformer, id, inService);
        order = IntStream.range(0, coils.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -coils.get(i).bus().getUnKv()))
                .toList();
        urKv = new double[coils.size()];
        srMva = new double[pairs.size()];
        setWindings();
        boolean allRated = true;
        for (int pair = 0; pair < srMva.length; pair++) {
            Complex pu = pairs.size() == 1
                    ? inductivePart(pairs.get(0).pu())
                    : pairs.get(pair).pu();
            double perMva = pu.abs() / grid.baseMva;
            Optional<Double> rating = pairs.get(pair).ratingsMva().stream()
                    .filter(mva -> mva * perMva >= LOWEST_PU && mva * perMva <= HIGHEST_PU)
                    .findFirst();
            srMva[pair] = rating.orElse(pu.abs() > 1 ? REBASED_PU / perMva : grid.baseMva);
            allRated &= rating.isPresent();
            set("sr" + nameOf(pair) + "Mva", srMva[pair]);
            setPercents("ukr", "urr", pair, pu);
        }
        rated = allRated && remainder == null;
        transformer.setCorrection(rated ? Correction.STANDARD : Correction.NONE);
    }

    /** Whether a short-circuit voltage and its resistive part can stand for an impedance. */
    static boolean isInductive(Complex pu) {
        return pu.im() >= 0 && pu.abs() > 0;
    }

    /** @param letters for each winding, as in a vector group: y, yn, d, or a for the second of an autotransformer */
    void connect(String... letters) {
        List<String> sorted =
                new ArrayList<>(order.stream().map(winding -> letters[winding]).toList());
        if (sorted.get(0).equals("a")) {
            Collections.swap(sorted, 0, 1);
        }
        sorted.set(0, sorted.get(0).toUpperCase(Locale.ROOT));
        transformer.setVectorGroup(String.join("", sorted));
        secondPassesZero = letters[1].equals("yn") || letters[1].equals("a");
    }

    /** Call it after {@link #connect}. */
    void setZero(int pair, Complex pu) {
        SeriesImpedance series = remainder;
        Complex own = pu.abs() == 0 && srMva.length == 1 ? new Complex(0, PsseNetworkBuilder.USUAL_THRESHOLD_PU) : pu;
        if (series != null && secondPassesZero) {
            own = new Complex(0, 2 * own.abs());
            Complex ohm = pu.minus(own).times(grid.baseOhm(coils.get(1).kv()));
            series.setR0Ohm(ohm.re());
            series.setX0Ohm(ohm.im());
        }
        if (isInductive(own)) {
            setPercents("uk0", "ur0", pair, own);
        } else {
            grid.findings.warning(
                    transformer,
                    "",
                    "has a zero-sequence impedance that is not inductive, which is left out; earth faults may need it");
        }
    }

    void setNeutral(int winding, Complex ohm) {
        if (ohm.abs() != 0) {
            String side = sideOf(winding).toLowerCase(Locale.ROOT);
            set(side + "NeutralROhm", ohm.re());
            set(side + "NeutralXOhm", ohm.im());
        }
    }

    /** Earths the inner star point of the zero-sequence circuit. */
    void setMagnetising(Complex pu) {
        int first = IntStream.range(0, srMva.length)
                .filter(pair -> nameOf(pair).matches("|HvMv"))
                .findFirst()
                .orElseThrow();
        transformer.setZm0Percent(100 * pu.abs() * srMva[first] / grid.baseMva);
        // A pure resistance has no ratio R/X, so it keeps a reactance too small to matter.
        transformer.setZm0Rx(pu.re() / Math.max(pu.im(), Math.max(1e-9 * pu.abs(), Double.MIN_NORMAL)));
    }

    /** Takes one winding out of service. Call it before {@link #addEarthing}. */
    void open(int winding) {
        openWinding = winding;
        Switch bay = grid.add(PsseNetworkBuilder.FACTORY.createSwitch(), transformer.getId() + "-open", true);
        bay.setFromBus(bus(winding));
        bay.setToElement(transformer);
        bay.setClosed(false);
    }

    /** A path to earth at a winding's bus that is coupled to nothing. */
    void addEarthing(int winding, Complex pu) {
        EarthingTransformer earthing = grid.add(
                PsseNetworkBuilder.FACTORY.createEarthingTransformer(),
                transformer.getId() + "-earthing-" + (winding + 1),
                transformer.isInService() && winding != openWinding,
                bus(winding));
        earthing.setR0Ohm(pu.re() * baseOhm(winding));
        earthing.setX0Ohm(pu.im() * baseOhm(winding));
        grid.tally.note(
                "a transformer's separate path to earth is an earthing transformer, to be switched with it",
                earthing.getId());
    }

    int count() {
        return coils.size();
    }

    Bus bus(int winding) {
        return coils.get(winding).bus();
    }

    /** The place of a winding among them, from 0 for the highest voltage. */
    int rank(int winding) {
        return order.indexOf(winding);
    }

    double baseOhm(int winding) {
        return grid.baseOhm(urKv[winding]);
    }

    private void setWindings() {
        PsseWinding tapped = Collections.max(
                coils,
                Comparator.<PsseWinding, Boolean>comparing(coil -> coil.controlled() && coil.offset() != 0)
                        .thenComparingDouble(coil -> Math.abs(coil.offset())));
        for (int winding = 0; winding < urKv.length; winding++) {
            PsseWinding coil = coils.get(winding);
            String side = sideOf(winding);
            String prefix = side.toLowerCase(Locale.ROOT);
            urKv[winding] = coil == tapped ? coil.ratedKv() : coil.kv();
            set(prefix + "Bus", coil.bus());
            set("ur" + side + "Kv", urKv[winding]);
            if (rank(winding) > 0) {
                set(prefix + "ShiftDegree", coils.get(order.get(0)).leadDegree() - coil.leadDegree());
            }
            if (coil == tapped && coil.offset() != 0) {
                double step = coil.stepKv() > 0 ? coil.stepKv() / coil.ratedKv() : Math.abs(coil.offset());
                transformer.setTapWinding(Winding.getByName(prefix));
                transformer.setTapNeutral(0.0);
                transformer.setTapStepPercent(100 * step);
                transformer.setTapPosition(coil.offset() / step);
            } else if (coil.offset() != 0) {
                grid.findings.warning(
                        transformer,
                        "ur" + side + "Kv",
                        "is the voltage at the tap in use, since only one winding can have a tap; IEC 60909-0 asks for the rated one");
            }
        }
    }

    /** What a transformer can hold of an impedance. The rest lies in series with the second winding. */
    private Complex inductivePart(Complex pu) {
        if (isInductive(pu)) {
            return pu;
        }
        if (pu.abs() == 0) {
            grid.findings.warning(
                    transformer,
                    "ukrPercent",
                    "has no impedance in the file, so " + Numbers.exact(PsseNetworkBuilder.USUAL_THRESHOLD_PU)
                            + " p.u. is taken");
            return new Complex(0, PsseNetworkBuilder.USUAL_THRESHOLD_PU);
        }
        var own = new Complex(0, 2 * pu.abs());
        Bus inner = grid.addBus(transformer.getId() + "-inner", bus(1).getUnKv());
        set(sideOf(1).toLowerCase(Locale.ROOT) + "Bus", inner);
        SeriesImpedance series = grid.add(
                PsseNetworkBuilder.FACTORY.createSeriesImpedance(),
                transformer.getId() + "-series",
                transformer.isInService(),
                inner,
                bus(1));
        Complex ohm = pu.minus(own).times(grid.baseOhm(coils.get(1).kv()));
        series.setROhm(ohm.re());
        series.setXOhm(ohm.im());
        series.setR0Ohm(ohm.re());
        series.setX0Ohm(ohm.im());
        remainder = series;
        grid.findings.warning(
                inner,
                "",
                "is no real bus: it lies between a transformer and a capacitor that together give a negative reactance");
        return own;
    }

    private void setPercents(String whole, String resistive, int pair, Complex pu) {
        double percent = 100 * srMva[pair] / grid.baseMva;
        set(whole + nameOf(pair) + "Percent", pu.abs() * percent);
        set(resistive + nameOf(pair) + "Percent", pu.re() * percent);
    }

    private String nameOf(int pair) {
        if (count() == 2) {
            return "";
        }
        int other = (pair + 1) % 3;
        return rank(pair) < rank(other) ? sideOf(pair) + sideOf(other) : sideOf(other) + sideOf(pair);
    }

    private String sideOf(int winding) {
        return rank(winding) == 0 ? "Hv" : rank(winding) == count() - 1 ? "Lv" : "Mv";
    }

    private void set(String attribute, Object value) {
        transformer.eSet(transformer.eClass().getEStructuralFeature(attribute), value);
    }
}
