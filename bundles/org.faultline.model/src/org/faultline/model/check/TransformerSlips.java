package org.faultline.model.check;

import static org.faultline.model.check.UnitSlips.ANY;
import static org.faultline.model.check.UnitSlips.size;
import static org.faultline.model.check.VoltageClass.ROOT_3;
import static org.faultline.model.check.VoltageClass.TRANSMISSION_KV;
import static org.faultline.model.check.VoltageClass.checkNeutral;
import static org.faultline.model.check.VoltageClass.unKv;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Numbers;
import org.faultline.model.network.Correction;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.TractionTransformer;
import org.faultline.model.network.Transformer;

/** Judges the values of power, traction and earthing transformers by their voltages and ratings. */
record TransformerSlips(UnitSlips slips) {
    /** The attributes of the short-circuit test of two windings. */
    private record TestNames(String sr, String ukr, String urr, String uk0, String ur0) {
        TestNames(String pair) {
            this(
                    "sr" + pair + "Mva",
                    "ukr" + pair + "Percent",
                    "urr" + pair + "Percent",
                    "uk0" + pair + "Percent",
                    "ur0" + pair + "Percent");
        }
    }

    private record TestValues(
            @Nullable Double srMva,
            @Nullable Double ukr,
            @Nullable Double urr,
            @Nullable Double uk0,
            @Nullable Double ur0) {}

    private static final TestNames TWO = new TestNames("");
    private static final TestNames HV_MV = new TestNames("HvMv");
    private static final TestNames HV_LV = new TestNames("HvLv");
    private static final TestNames MV_LV = new TestNames("MvLv");

    /** Windings whose voltages are nearer than this may be those of a booster or a phase shifter. */
    private static final double NEAR_RATIO = 1.2;

    private static final double LOWEST_UR_PERCENT = 0.03;
    private static final double HIGHEST_UR_PERCENT = 6;

    void check(PowerTransformer transformer) {
        double hvKv = unKv(transformer.getHvBus());
        double lvKv = unKv(transformer.getLvBus());
        boolean isRated = transformer.getCorrection() != Correction.NONE;
        double mva = Double.NaN;
        if (transformer instanceof Transformer two) {
            mva = size(two.getSrMva());
            checkTest(
                    TWO,
                    new TestValues(
                            two.getSrMva(),
                            two.getUkrPercent(),
                            two.getUrrPercent(),
                            two.getUk0Percent(),
                            two.getUr0Percent()),
                    hvKv,
                    lvKv,
                    isRated ? 35 : ANY);
            slips.beside("srMva", 10 * mva, "pkrKw", two.getPkrKw(), LOWEST_UR_PERCENT, HIGHEST_UR_PERCENT);
        } else if (transformer instanceof ThreeWindingTransformer three) {
            mva = size(three.getSrHvMvMva());
            checkThreeWindings(three, hvKv, lvKv, isRated);
        }
        if (isRated) {
            slips.beside(
                    transformer instanceof Transformer ? TWO.sr() : HV_MV.sr(),
                    10 * mva,
                    "ironLossKw",
                    transformer.getIronLossKw(),
                    0.003,
                    5);
        }
        checkNeutral(
                slips,
                hvKv,
                "hvNeutralROhm",
                transformer.getHvNeutralROhm(),
                "hvNeutralXOhm",
                transformer.getHvNeutralXOhm());
        checkNeutral(
                slips,
                lvKv,
                "lvNeutralROhm",
                transformer.getLvNeutralROhm(),
                "lvNeutralXOhm",
                transformer.getLvNeutralXOhm());
        Double stepPercent = transformer.getTapStepPercent();
        if (stepPercent != null && !transformer.isIdealPhaseShifter()) {
            slips.at(hvKv, "tapStepPercent", stepPercent, lvKv <= 1 ? 0.05 : 0, 30);
            if (transformer.getTapMin() != null
                    && transformer.getTapMax() != null
                    && transformer.getTapMax() > transformer.getTapMin()) {
                slips.beside(
                        "tapMin and tapMax",
                        1 / (transformer.getTapMax() - transformer.getTapMin()),
                        "tapStepPercent",
                        stepPercent,
                        1,
                        150);
            }
        }
    }

    void check(TractionTransformer traction) {
        double mva = size(traction.getSrMva());
        double baseOhm = Math.pow(size(traction.getUrHvKv()), 2) / mva;
        slips.beside("srMva", baseOhm, "x1Ohm", traction.getX1Ohm(), 0.02, 0.6);
        slips.beside("srMva", baseOhm, "x2Ohm", traction.getX2Ohm(), 0.02, 0.6);
        slips.beside("srMva", baseOhm, "x12Ohm", traction.getX12Ohm(), 0.01, 0.6);
        slips.beside("x1Ohm", size(traction.getX1Ohm()), "r1Ohm", traction.getR1Ohm(), 0.003, 0.5);
        slips.beside("x2Ohm", size(traction.getX2Ohm()), "r2Ohm", traction.getR2Ohm(), 0.003, 0.5);
        slips.beside("x12Ohm", size(traction.getX12Ohm()), "r12Ohm", traction.getR12Ohm(), 0.003, 0.5);
        slips.beside("srMva", mva, "pMw", traction.getPMw(), 0, 3);
        slips.beside("srMva", mva, "qMvar", traction.getQMvar(), 0, 3);
    }

    void check(EarthingTransformer earthing) {
        double kv = unKv(earthing.getBus());
        checkNeutral(slips, kv, "neutralROhm", earthing.getNeutralROhm(), "neutralXOhm", earthing.getNeutralXOhm());
        // It passes from 2 A to 50 kA. One of a few micro-ohms stands for an earthing switch.
        if (size(earthing.getX0Ohm()) > 1e-5) {
            slips.at(kv, "x0Ohm", earthing.getX0Ohm(), ROOT_3 * kv / 50, ROOT_3 * kv / 0.002);
            // With no resistor of its own, r0Ohm may hold one.
            double highestRx = earthing.getNeutralROhm() == null ? ANY : 10;
            slips.beside("x0Ohm", size(earthing.getX0Ohm()), "r0Ohm", earthing.getR0Ohm(), 0.005, highestRx);
        }
        slips.at(kv, "r0Ohm", earthing.getR0Ohm(), 0, ROOT_3 * kv / 0.002);
    }

    private void checkThreeWindings(ThreeWindingTransformer three, double hvKv, double lvKv, boolean isRated) {
        double mvKv = unKv(three.getMvBus());
        checkTest(
                HV_MV,
                new TestValues(
                        three.getSrHvMvMva(),
                        three.getUkrHvMvPercent(),
                        three.getUrrHvMvPercent(),
                        three.getUk0HvMvPercent(),
                        three.getUr0HvMvPercent()),
                hvKv,
                mvKv,
                isRated ? 40 : ANY);
        checkTest(
                HV_LV,
                new TestValues(
                        three.getSrHvLvMva(),
                        three.getUkrHvLvPercent(),
                        three.getUrrHvLvPercent(),
                        three.getUk0HvLvPercent(),
                        three.getUr0HvLvPercent()),
                hvKv,
                lvKv,
                isRated ? 40 : ANY);
        // Between the halves of a split winding there are two legs in series.
        checkTest(
                MV_LV,
                new TestValues(
                        three.getSrMvLvMva(),
                        three.getUkrMvLvPercent(),
                        three.getUrrMvLvPercent(),
                        three.getUk0MvLvPercent(),
                        three.getUr0MvLvPercent()),
                mvKv,
                lvKv,
                !isRated ? ANY : mvKv < NEAR_RATIO * lvKv ? 80 : 40);
        checkNeutral(slips, mvKv, "mvNeutralROhm", three.getMvNeutralROhm(), "mvNeutralXOhm", three.getMvNeutralXOhm());
    }

    /** @param highestUkPercent infinite if no correction factor is taken, so that the power may be a mere base */
    private void checkTest(TestNames names, TestValues test, double firstKv, double secondKv, double highestUkPercent) {
        double upperKv = Math.max(firstKv, secondKv);
        double kv = Math.min(firstKv, secondKv);
        boolean isNear = upperKv < NEAR_RATIO * kv;
        boolean isRated = highestUkPercent < ANY;
        double ukPercent = size(test.ukr());
        if (isRated) {
            double lowestMva = kv >= TRANSMISSION_KV ? 0.1 : kv <= 1 ? 0.003 : upperKv > 52 ? 1 : 0.2;
            double highestMva =
                    Math.min(Math.min(3000, VoltageClass.highestMva(kv)), isNear ? ANY : ROOT_3 * upperKv * 4.5);
            slips.at(kv, names.sr(), test.srMva(), lowestMva, highestMva);
        } else {
            // Whatever the base, the ohms are no fewer than those of the largest unit with 2 %.
            slips.beside(names.ukr(), ukPercent / 2, names.sr(), test.srMva(), 0, VoltageClass.highestMva(kv));
        }
        if (ukPercent > highestUkPercent) {
            slips.say(
                    names.ukr(),
                    "is " + Numbers.exact(ukPercent)
                            + " %; is it on another base than the rating? Then K_T is wrong: give the real "
                            + names.sr() + ", or set correction to none");
        } else if (isRated || !isNear) {
            slips.at(kv, names.ukr(), test.ukr(), isNear || !isRated ? 0.2 : 1, ANY);
        }
        slips.beside(names.ukr(), ukPercent, names.uk0(), test.uk0(), 0.05, 40);
        if (isRated && kv < TRANSMISSION_KV) {
            slips.at(kv, names.urr(), test.urr(), LOWEST_UR_PERCENT, HIGHEST_UR_PERCENT);
            slips.at(kv, names.ur0(), test.ur0(), 0.02, ANY);
        }
    }
}
