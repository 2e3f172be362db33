package org.faultline.duty;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.faultline.circuit.NoCurrent;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Switch;
import org.faultline.study.Formula;
import org.faultline.study.Trace;
import org.faultline.study.Verdict;

/** One rating of one asset against the fault that loads it most. What does not exist is NaN, and the note says why. */
final class RatingCheck {
    private static final Formula LOADING = new Formula("loading", "%", "", "100·{duty kA}/{rating kA}");
    private static final Formula HEADROOM = new Formula("headroom", "kA", "", "{rating kA} − {duty kA}");
    private static final Formula HEADROOM_POWER = new Formula(
            "headroom",
            "MVA",
            "symmetrical fault level that may be added at the same X/R and decay",
            "√3·{U_n kV}·{headroom kA}·({I_sym/duty})");

    /** The figures of one fault. */
    record Figures(double dutyKa, double ratingKa, double percent, double headroomKa, double headroomMva) {}

    private final Asset asset;
    private final Rating rating;
    private final Set<String> notes = new LinkedHashSet<>();
    private FaultLevel level = FaultLevel.unknown("", "");
    private Verdict verdict = Verdict.IDLE;
    private final Figures figures;

    RatingCheck(Asset asset, Rating rating, List<FaultLevel> levels, double warningPercent) {
        this.asset = asset;
        this.rating = rating;
        List<FaultLevel> concerned = levels.stream()
                .filter(some -> criterion().concerns(some.fault()))
                .toList();
        Map<String, Set<String>> unknownByReason = new LinkedHashMap<>();
        double worst = -1;
        for (FaultLevel some : concerned) {
            if (some.isAbsent()) {
                continue;
            }
            Figures found = figures(some, Trace.NONE);
            double measure = rating.missing().isEmpty() ? found.percent() : found.dutyKa();
            if (Double.isNaN(measure)) {
                unknownByReason
                        .computeIfAbsent(
                                some.note().isEmpty() ? "no value was found" : some.note(),
                                why -> new LinkedHashSet<>())
                        .add(some.fault());
            } else if (measure > worst * (1 + 1e-9)) {
                worst = measure;
                level = some;
            }
        }
        unknownByReason.forEach((why, faults) -> raise(
                Verdict.UNASSESSED,
                String.join(", ", faults) + (faults.size() == 1 ? " is" : " are") + " not assessed: " + why));
        figures = figures(level, Trace.NONE);
        if (worst >= 0) {
            judge(warningPercent, concerned);
        } else if (verdict == Verdict.IDLE) {
            notes.add(
                    concerned.isEmpty()
                            ? NoCurrent.OUT_OF_SERVICE.text()
                            : concerned.get(0).note());
        }
    }

    Asset asset() {
        return asset;
    }

    DutyCriterion criterion() {
        return rating.criterion();
    }

    /** The governing fault. It has no name if there is none. */
    FaultLevel level() {
        return level;
    }

    Figures figures() {
        return figures;
    }

    Verdict verdict() {
        return verdict;
    }

    /** Why the verdict is not what the loading alone would give. */
    Set<String> notes() {
        return notes;
    }

    double unKv() {
        return AssetFaultLevels.busesOf(asset).get(0).getUnKv();
    }

    void explain(Trace trace) {
        trace.section(criterion().title());
        if (!level.fault().isEmpty()) {
            trace.remark("The governing fault is " + level.fault()
                    + (asset instanceof Switch ? " on the " + level.place() + " side" : " at " + level.place())
                    + (level.note().isEmpty() ? "" : "; " + level.note()) + ".");
            if (rating.missing().isEmpty()) {
                figures(level, trace);
            }
        }
        trace.remark("Verdict: " + verdict.word()
                + notes.stream().map(note -> "; " + note).collect(Collectors.joining()) + ".");
    }

    private Figures figures(FaultLevel some, Trace trace) {
        double dutyKa = criterion().dutyKa(some, trace);
        double ratingKa = rating.ka().applyAsDouble(some, trace);
        double percent = trace.step(LOADING, 100 * dutyKa / ratingKa, dutyKa, ratingKa);
        double headroomKa = trace.step(HEADROOM, ratingKa - dutyKa, ratingKa, dutyKa);
        // With no current there is no ratio, so the least that a peak can have is taken.
        double ratio = dutyKa == 0 ? 1 / Math.sqrt(8) : criterion().symmetricalKa(some) / dutyKa;
        double mva = trace.step(HEADROOM_POWER, Math.sqrt(3) * unKv() * headroomKa * ratio, unKv(), headroomKa, ratio);
        return new Figures(dutyKa, ratingKa, percent, headroomKa, mva);
    }

    private void judge(double warningPercent, List<FaultLevel> concerned) {
        if (!rating.missing().isEmpty()) {
            raise(Verdict.UNASSESSED, "not rated: " + rating.missing() + " is not given");
            return;
        }
        double percent = figures.percent();
        raise(percent > 100 ? Verdict.EXCEEDED : percent >= warningPercent ? Verdict.WARNING : Verdict.OK, "");
        if (criterion() == DutyCriterion.DC && asset instanceof Switch device) {
            concerned.stream()
                    .sorted(Comparator.comparingDouble(some -> -some.dcKa()))
                    .map(some -> SwitchgearRatings.dcDoubt(device, some))
                    .filter(doubt -> !doubt.isEmpty())
                    .findFirst()
                    .ifPresent(doubt -> raise(Verdict.WARNING, doubt));
        }
    }

    private void raise(Verdict least, String why) {
        verdict = least.compareTo(verdict) > 0 ? least : verdict;
        if (!why.isEmpty()) {
            notes.add(why);
        }
    }
}
