package org.faultline.duty;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Topology;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.equipment.SwitchKind;
import org.faultline.model.equipment.WithstandPlate;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Switch;
import org.faultline.study.Doubt;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The ratings of switches and busbars. */
final class SwitchgearRatings {
    private static final Formula MAKE =
            new Formula("rating", "kA", "the usual ratio of IEC 62271-100", "{ratio}·{I_sc kA}");
    private static final Formula MAKE_AT_LV = new Formula("rating", "kA", "IEC 60947-2, Table 2", "{n}·{I_sc kA}");
    private static final Formula DC_SHARE =
            new Formula("d", "", "rated DC share at contact separation", "e^(−{t_B ms}/{τ ms})");
    private static final Formula ASYMMETRICAL = new Formula(
            "rating", "kA", "peak of the rated breaking current with its DC share", "√2·{I_sc kA}·(1 + {d})");
    private static final Formula SHORT_TIME = new Formula(
            "rating",
            "kA",
            "equal heat beyond the rated duration; no credit below it",
            "{I_k kA}·√min(1, {t_k s}/{T_k s})");

    private static final double USUAL_TIME_CONSTANT_MS = 45;
    private static final double USUAL_DURATION_S = 1;

    private SwitchgearRatings() {}

    /** A switch of unknown kind may be a breaker, so it too must have a breaking current. */
    static List<Rating> ofSwitch(Switch device, double hz, double durationS, Findings findings) {
        List<Rating> ratings = new ArrayList<>();
        SwitchKind kind = device.getKind();
        boolean isLow = isLowVoltage(device);
        boolean breaks = device.getBreakKa() != null;
        if (device.getMakeKa() != null || breaks && kind != SwitchKind.FUSE) {
            ratings.add(make(device, hz, findings));
        } else if (device.getEarthMakeKa() != null) {
            ratings.add(Rating.lacking(DutyCriterion.MAKE, "makeKa"));
        }
        if (breaks) {
            ratings.add(new Rating(
                    kind == SwitchKind.FUSE
                            ? DutyCriterion.FUSE
                            : isLow && device.getBreakTimeMs() == null
                                    ? DutyCriterion.BREAK_AT_ONCE
                                    : DutyCriterion.BREAK,
                    (level, trace) -> breakKa(device, level, trace)));
        } else if (kind == SwitchKind.BREAKER
                || kind == SwitchKind.UNKNOWN
                || kind == SwitchKind.FUSE
                || device.getEarthBreakKa() != null) {
            ratings.add(Rating.lacking(DutyCriterion.BREAK, "breakKa"));
        }
        if (breaks && kind != SwitchKind.FUSE) {
            boolean hasDc = device.getDcPercent() != null || device.getDcTimeConstantMs() != null;
            if (!hasDc && !isLow) {
                findings.info(device, "dcTimeConstantMs", "is not given; 45 ms is taken");
            }
            // A low-voltage breaker has no rated DC share. Its making current stands for the asymmetry that it was
            // tested with.
            if (hasDc || !isLow) {
                ratings.add(asymmetrical(device));
            }
            if (device.getShortTimeWithstandKa() == null && device.getShortTimeS() == null) {
                findings.info(
                        device, "shortTimeWithstandKa", "is not given, so the short-time withstand is not checked");
            }
        }
        ratings.addAll(withstand(device, device, durationS, findings));
        if (ratings.isEmpty()) {
            findings.info(device, "", "has no short-circuit rating, so it is not checked");
        }
        return ratings;
    }

    static List<Rating> withstand(Asset asset, WithstandPlate plate, double durationS, Findings findings) {
        List<Rating> ratings = new ArrayList<>();
        if (plate.getPeakWithstandKa() != null) {
            ratings.add(Rating.given(DutyCriterion.PEAK, plate.getPeakWithstandKa(), "peakWithstandKa"));
        }
        if (plate.getShortTimeWithstandKa() != null) {
            double ka = plate.getShortTimeWithstandKa();
            Double givenS = plate.getShortTimeS();
            if (givenS == null) {
                findings.info(asset, "shortTimeS", "is not given; 1 s is taken");
            }
            ratings.add(new Rating(DutyCriterion.SHORT_TIME, (level, trace) -> {
                double ratedS = givenS == null
                        ? trace.assumed("t_k", USUAL_DURATION_S, "s", "the usual rated duration")
                        : givenS;
                return trace.step(SHORT_TIME, ka * Math.sqrt(Math.min(1, ratedS / durationS)), ka, ratedS, durationS);
            }));
        } else if (plate.getShortTimeS() != null) {
            ratings.add(Rating.lacking(DutyCriterion.SHORT_TIME, "shortTimeWithstandKa"));
        }
        return ratings;
    }

    /** Why a breaker's DC component needs its maker's word even if the asymmetrical current is within rating. */
    static Stream<Doubt> dcDoubt(Switch device, FaultLevel level) {
        double ratedKa = Math.sqrt(2) * breakKa(device, level, Trace.NONE) * dcShare(device, level, Trace.NONE);
        if (level.dcKa() > ratedKa) {
            return Stream.of(DutyDoubts.DC_ABOVE_RATED.about(
                    List.of(),
                    Numbers.rounded(level.dcKa(), 3) + " kA is above the rated " + Numbers.rounded(ratedKa, 3)
                            + " kA"));
        }
        return level.dcKa() > Math.sqrt(2) * level.breakKa()
                ? Stream.of(DutyDoubts.DELAYED_ZEROS.about())
                : Stream.empty();
    }

    /** The rated DC component over the peak of the rated breaking current. */
    static double dcShare(Switch device, FaultLevel level, Trace trace) {
        if (device.getDcPercent() != null) {
            return trace.given("d", device.getDcPercent() / 100, "", "dcPercent");
        }
        double ms = device.getDcTimeConstantMs() == null
                ? trace.assumed("τ", USUAL_TIME_CONSTANT_MS, "ms", "the standard value of IEC 62271-100")
                : device.getDcTimeConstantMs();
        return trace.step(DC_SHARE, Math.exp(-level.breakMs() / ms), level.breakMs(), ms);
    }

    private static Rating asymmetrical(Switch device) {
        return new Rating(
                DutyCriterion.DC,
                (level, trace) -> {
                    double ka = breakKa(device, level, trace);
                    double share = dcShare(device, level, trace);
                    return trace.step(ASYMMETRICAL, Math.sqrt(2) * ka * (1 + share), ka, share);
                },
                "",
                device);
    }

    private static boolean isLowVoltage(Switch device) {
        return device.getFromBus() != null
                && Topology.isLowVoltage(device.getFromBus().getUnKv());
    }

    /** The least making current over the breaking current: IEC 60947-2, Table 2, up to 1 kV, and IEC 62271-100 above. */
    private static double makingRatio(Switch device, double breakKa, double hz) {
        if (!isLowVoltage(device)) {
            return hz > 55 ? 2.6 : 2.5;
        }
        return breakKa <= 4.5
                ? 1.41
                : breakKa <= 6 ? 1.5 : breakKa <= 10 ? 1.7 : breakKa <= 20 ? 2.0 : breakKa <= 50 ? 2.1 : 2.2;
    }

    private static Rating make(Switch device, double hz, Findings findings) {
        if (device.getMakeKa() == null) {
            findings.info(
                    device,
                    "makeKa",
                    "is not given; " + makingRatio(device, device.getBreakKa(), hz)
                            + " times the breaking current is taken");
        }
        return new Rating(DutyCriterion.MAKE, (level, trace) -> {
            Double earthKa = device.getEarthMakeKa();
            if (device.getMakeKa() != null) {
                return trace.given(
                        "rating", forFault(level, device.getMakeKa(), earthKa), "kA", "rated making current");
            }
            double ka = breakKa(device, level, trace);
            boolean isLow = isLowVoltage(device);
            double ratio =
                    trace.assumed(isLow ? "n" : "ratio", makingRatio(device, ka, hz), "", "no making current is given");
            double usualKa = trace.step(isLow ? MAKE_AT_LV : MAKE, ratio * ka, ratio, ka);
            double ratedKa = forFault(level, usualKa, earthKa);
            return ratedKa == usualKa ? usualKa : trace.given("rating", ratedKa, "kA", "earthMakeKa");
        });
    }

    private static double breakKa(Switch device, FaultLevel level, Trace trace) {
        return trace.given(
                "I_sc", forFault(level, device.getBreakKa(), device.getEarthBreakKa()), "kA", "rated breaking current");
    }

    /** A line-to-line fault with earth takes the lower of the two ratings. */
    private static double forFault(FaultLevel level, double threePhaseKa, @Nullable Double earthKa) {
        if (earthKa == null || !level.involvesEarth()) {
            return threePhaseKa;
        }
        return level.fault().equals("k1") ? earthKa : Math.min(earthKa, threePhaseKa);
    }
}
