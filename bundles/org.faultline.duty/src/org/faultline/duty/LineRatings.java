package org.faultline.duty;

import java.util.ArrayList;
import java.util.List;
import org.faultline.model.Findings;
import org.faultline.model.network.Line;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The ratings of one circuit of a line or cable (SPEN policy, 11.4.1). */
final class LineRatings {
    private static final Formula ONE_SECOND = new Formula("I_thr", "kA", "SPEN policy, 11.4.1", "{K}·{A mm²}/1000");
    private static final Formula FOR_DURATION =
            new Formula("rating", "kA", "I·√t is constant", "{I_thr kA}·√(1 s/{T_k s})");
    private static final Formula SHARE = new Formula(
            "s",
            "",
            "the current divider; SPEN policy, 11.4.1.1, prints the armour's share",
            "{R_A Ω/km}/({R_s Ω/km} + {R_A Ω/km})");
    private static final Formula WITH_ARMOUR =
            new Formula("rating", "kA", "for sheath and armour together", "{I_s kA}/{s}");

    private LineRatings() {}

    static List<Rating> of(Line line, double durationS, Findings findings) {
        List<Rating> ratings = new ArrayList<>();
        if (line.getOneSecondKa() != null) {
            ratings.add(new Rating(
                    DutyCriterion.CONDUCTOR,
                    (level, trace) -> forDuration(FOR_DURATION, line.getOneSecondKa(), durationS, trace)));
        } else if (line.getConductorK() != null && line.getCrossSectionMm2() != null) {
            double areaMm2 = line.getCrossSectionMm2() * line.getBundleCount();
            ratings.add(new Rating(
                    DutyCriterion.CONDUCTOR,
                    (level, trace) -> ofSection(FOR_DURATION, line.getConductorK(), areaMm2, durationS, trace)));
        } else if (line.getConductorK() != null) {
            ratings.add(Rating.lacking(DutyCriterion.CONDUCTOR, "crossSectionMm2"));
        }
        if (line.getSheathMm2() != null && line.getSheathK() != null) {
            ratings.add(sheath(line, durationS, findings));
        } else if (line.getSheathMm2() != null || line.getSheathK() != null) {
            ratings.add(Rating.lacking(DutyCriterion.SHEATH, line.getSheathK() == null ? "sheathK" : "sheathMm2"));
        }
        if (line.getNonBurstingKa() != null) {
            ratings.add(Rating.given(DutyCriterion.BURSTING, line.getNonBurstingKa(), "nonBurstingKa"));
        }
        return ratings;
    }

    private static Rating sheath(Line line, double durationS, Findings findings) {
        Double armour = line.getArmourOhmPerKm();
        Double sheath = line.getSheathOhmPerKm();
        if (armour != null && sheath == null) {
            findings.info(line, "sheathOhmPerKm", "is not given, so the whole earth current is left to the sheath");
        }
        return new Rating(DutyCriterion.SHEATH, (level, trace) -> {
            double ka = ofSection(FOR_DURATION.named("I_s"), line.getSheathK(), line.getSheathMm2(), durationS, trace);
            if (armour == null || sheath == null) {
                trace.assumption("The sheath carries the whole current to earth.");
                return ka;
            }
            double share = trace.step(SHARE, armour / (sheath + armour), armour, sheath);
            return trace.step(WITH_ARMOUR, ka / share, ka, share);
        });
    }

    private static double ofSection(Formula formula, double k, double areaMm2, double durationS, Trace trace) {
        return forDuration(formula, trace.step(ONE_SECOND, k * areaMm2 / 1000, k, areaMm2), durationS, trace);
    }

    private static double forDuration(Formula formula, double oneSecondKa, double durationS, Trace trace) {
        return trace.step(formula, oneSecondKa / Math.sqrt(durationS), oneSecondKa, durationS);
    }
}
