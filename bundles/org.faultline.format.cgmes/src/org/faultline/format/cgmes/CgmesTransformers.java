package org.faultline.format.cgmes;

import static org.faultline.format.cgmes.CgmesNetworkBuilder.FACTORY;
import static org.faultline.format.cgmes.CgmesNetworkBuilder.known;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.equipment.Winding;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Correction;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.SeriesImpedance;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;

/** Reads power transformers. The impedance between two windings is the sum of their ends', however it is shared out. */
final class CgmesTransformers {
    /** The short-circuit voltage from which a rating is made up where there is none. */
    static final double UNRATED_PERCENT = 10;

    private final CgmesNetworkBuilder grid;
    private final CgmesFindings log;
    private final List<CgmesWindings> windings = new ArrayList<>();

    CgmesTransformers(CgmesNetworkBuilder grid) {
        this.grid = grid;
        log = grid.log();
    }

    List<CgmesWindings> windings() {
        return windings;
    }

    void read(CimObject item) {
        List<CgmesTransformerEnd> ends = ends(item);
        if (ends.isEmpty()) {
            return;
        }
        CgmesTransformerEnd hv = ends.get(0);
        CgmesTransformerEnd lv = ends.get(ends.size() - 1);
        PowerTransformer transformer = grid.add(
                ends.size() == 2 ? FACTORY.createTransformer() : FACTORY.createThreeWindingTransformer(), item);
        transformer.setHvBus(hv.bus());
        transformer.setLvBus(lv.bus());
        transformer.setUrHvKv(hv.ratedKv());
        transformer.setUrLvKv(lv.ratedKv());
        double mva;
        if (transformer instanceof ThreeWindingTransformer three) {
            CgmesTransformerEnd mv = ends.get(1);
            three.setMvBus(mv.bus());
            three.setUrMvKv(mv.ratedKv());
            mva = pair(three, item, "HvMv", hv, mv);
            pair(three, item, "HvLv", hv, lv);
            pair(three, item, "MvLv", mv, lv);
        } else {
            mva = pair(transformer, item, "", hv, lv);
            double hvX0 = hv.impedance("r0", "x0").x();
            double lvX0 = lv.impedance("r0", "x0").x();
            ((Transformer) transformer).setZ0HvShare(hvX0 > 0 && lvX0 > 0 ? known(hvX0 / (hvX0 + lvX0)) : null);
        }
        if (transformer.getCorrection() == Correction.NONE) {
            log.warning(
                    item,
                    "lacks a ratedS, or has one that puts u_kr above 100 %, so K_T is not known; its ohms are used uncorrected, on a made-up rating");
        }
        noteResistances(item, ends);
        shunts(transformer, ends, mva);
        operatingValues(transformer, item, hv, mva);
        windings.add(new CgmesWindings(transformer, item, ends, log));
        new CgmesTapChangers(grid, transformer, item, ends).read();
        if (ends.size() == 2 && sum(ends, end -> end.impedance("r", "x")).x() < 0) {
            negativeLeg(transformer, item, ends);
        }
    }

    /**
     * Some exporters write the star of three windings as three transformers, of which one may have a reactance X below 0.
     * A short-circuit voltage can only stand for −X, so 2·X goes in series, where possible on the side without taps.
     */
    private void negativeLeg(PowerTransformer transformer, CimObject item, List<CgmesTransformerEnd> ends) {
        CgmesTransformerEnd side = Collections.min(
                ends,
                Comparator.comparing((CgmesTransformerEnd end) ->
                                !CgmesNetworkBuilder.isConnected(end.data().get("Terminal")))
                        .thenComparing(end -> end.winding() == transformer.getTapWinding()));
        Bus inner = FACTORY.createBus();
        inner.setId(item.id() + "-inner");
        inner.setUnKv(side.bus().getUnKv());
        SeriesImpedance series = FACTORY.createSeriesImpedance();
        series.setId(item.id() + "-series");
        series.setInService(transformer.isInService());
        series.setFromBus(side.bus());
        series.setToBus(inner);
        series.setROhm(0.0);
        series.setXOhm(known(2 * sum(ends, end -> end.impedance("r", "x")).x() * side.ratedKv() * side.ratedKv()));
        grid.network().getBuses().add(inner);
        grid.network().getElements().add(series);
        if (side.winding() == Winding.HV) {
            transformer.setHvBus(inner);
        } else {
            transformer.setLvBus(inner);
        }
        transformer.setCorrection(Correction.NONE);
        log.warning(
                item,
                "has a negative reactance, so it becomes a transformer with no correction factor and a series impedance with no zero-sequence data");
    }

    /** From high to low voltage, or none after an error. */
    private List<CgmesTransformerEnd> ends(CimObject item) {
        List<CimObject> data = new ArrayList<>(
                CimObject.sorted(item.referrers("PowerTransformerEnd", "PowerTransformer"), "endNumber"));
        List<CimObject> terminals = item.terminals();
        if (data.size() != terminals.size()
                || !data.stream().map(end -> end.get("Terminal")).toList().containsAll(terminals)) {
            log.error(item, "must have one PowerTransformerEnd for each of its " + terminals.size() + " terminals");
            return List.of();
        }
        if (!data.stream().allMatch(end -> end.number("ratedU") > 0)) {
            log.error(item, "needs a ratedU above 0 at every end");
            return List.of();
        }
        if (!data.stream().allMatch(end -> end.has("x"))
                && (data.size() == 3 || data.stream().noneMatch(end -> end.has("x")))) {
            log.error(item, "lacks the reactance x of an end");
            return List.of();
        }
        data.sort(Comparator.comparingDouble(end -> -end.number("ratedU")));
        return IntStream.range(0, data.size())
                .mapToObj(i -> new CgmesTransformerEnd(
                        data.get(i),
                        grid.nodes().bus(data.get(i).get("Terminal")),
                        i == 0 ? Winding.HV : i == data.size() - 1 ? Winding.LV : Winding.MV))
                .toList();
    }

    /** Sets the rating and the short-circuit voltages of a pair of windings, and returns the rating. */
    private double pair(
            PowerTransformer transformer,
            CimObject item,
            String name,
            CgmesTransformerEnd one,
            CgmesTransformerEnd other) {
        CimImpedance positive = one.impedance("r", "x").plus(other.impedance("r", "x"));
        // Two windings may state everything on either end, but each leg of a star needs its own data.
        boolean isStar = transformer instanceof ThreeWindingTransformer;
        CimImpedance zero = isStar && !(one.data().has("x0") && other.data().has("x0"))
                ? CimImpedance.UNKNOWN
                : one.impedance("r0", "x0").plus(other.impedance("r0", "x0")).unlessResistive();
        if (positive.x() < 0 && isStar) {
            log.error(
                    item,
                    "the reactance between its ends " + one.data().text("endNumber") + " and "
                            + other.data().text("endNumber")
                            + " is negative, which no short-circuit voltage can stand for");
        }
        if (zero.x() < 0) {
            log.warning(
                    item, "has a negative zero-sequence reactance between two windings, which is taken as not known");
            zero = CimImpedance.UNKNOWN;
        }
        double mva = Stream.of(one, other)
                .mapToDouble(end -> end.data().nonZero("ratedS"))
                .filter(rating -> isStar || Double.isFinite(rating))
                .min()
                .orElse(Double.NaN);
        if (Double.isNaN(mva) || mva * positive.size() > 1) {
            mva = UNRATED_PERCENT / 100 / positive.size();
            transformer.setCorrection(Correction.NONE);
        }
        set(transformer, "sr" + name + "Mva", mva);
        set(transformer, "ukr" + name + "Percent", 100 * mva * positive.size());
        set(transformer, "urr" + name + "Percent", 100 * mva * positive.r());
        set(transformer, "uk0" + name + "Percent", 100 * mva * zero.size());
        set(transformer, "ur0" + name + "Percent", 100 * mva * zero.r());
        return mva;
    }

    private void noteResistances(CimObject item, List<CgmesTransformerEnd> ends) {
        for (String sequence : List.of("", "0")) {
            if (ends.stream()
                    .anyMatch(end -> end.data().nonZero("x" + sequence) > 0
                            && !end.data().has("r" + sequence))) {
                log.note(item, "lacks r" + sequence + " at an end, so 0 is taken");
            }
        }
    }

    private static void shunts(PowerTransformer transformer, List<CgmesTransformerEnd> ends, double mva) {
        CimImpedance magnetising = sum(ends, end -> end.admittance("g", "b")).unlessZero();
        transformer.setIronLossKw(known(1000 * magnetising.r()));
        transformer.setNoLoadCurrentPercent(known(100 * magnetising.size() / mva));
        CimImpedance zero = sum(ends, end -> end.admittance("g0", "b0")).unlessZero();
        transformer.setZm0Percent(known(100 * mva / zero.size()));
        transformer.setZm0Rx(known(Math.abs(zero.r() / zero.x())));
        for (CgmesTransformerEnd end : ends) {
            if (end.connection().startsWith("Z")) {
                CimImpedance own = end.impedance("r0", "x0");
                CimImpedance zigzag = (own.x() == 0 && ends.size() == 2
                                ? sum(ends, other -> other.impedance("r0", "x0"))
                                : own)
                        .unlessResistive();
                transformer.setUk0ZigzagPercent(known(100 * mva * zigzag.size()));
                transformer.setUr0ZigzagPercent(known(100 * mva * zigzag.r()));
            }
        }
    }

    /** The data for IEC 60909-0, (12b), and for K_S at a known lowest voltage. */
    private void operatingValues(PowerTransformer transformer, CimObject item, CgmesTransformerEnd hv, double mva) {
        double highestKv = item.nonZero("beforeShCircuitHighestOperatingVoltage");
        double lowestKv = item.nonZero("highSideMinOperatingU");
        if (Double.isNaN(highestKv) && Double.isNaN(lowestKv)) {
            return;
        }
        if (!item.flag("operationalValuesConsidered", false)) {
            log.note(
                    item,
                    "its operating values are not used for its correction factor, since operationalValuesConsidered is not true");
        } else if (!(transformer instanceof Transformer two) || two.getCorrection() == Correction.NONE) {
            log.warning(item, "its operating values are left out, since they need two windings and a rating");
        } else if (item.flag("isPartOfGeneratorUnit", false)) {
            two.setUqMinPu(known(Math.max(1, lowestKv / CgmesNetworkBuilder.kilovolts(hv.bus()))));
        } else if (!Double.isNaN(highestKv)) {
            two.setCorrection(Correction.OPERATING);
            two.setUbPu(known(highestKv / CgmesNetworkBuilder.kilovolts(hv.bus())));
            two.setIbPu(known(
                    item.number("beforeShCircuitHighestOperatingCurrent") / 1000 * Math.sqrt(3) * hv.ratedKv() / mva));
            two.setCosPhiB(known(Math.cos(Math.toRadians(item.number("beforeShortCircuitAnglePf")))));
        }
    }

    private static CimImpedance sum(List<CgmesTransformerEnd> ends, Function<CgmesTransformerEnd, CimImpedance> part) {
        return ends.stream().map(part).reduce(CimImpedance.ZERO, CimImpedance::plus);
    }

    private static void set(PowerTransformer transformer, String attribute, double value) {
        transformer.eSet(transformer.eClass().getEStructuralFeature(attribute), known(value));
    }
}
