package org.faultline.duty;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.faultline.circuit.NoCurrent;
import org.faultline.model.Numbers;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Switch;
import org.faultline.study.Doubt;
import org.faultline.study.Formula;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;
import org.faultline.study.Trace;
import org.faultline.study.Verdict;
import org.faultline.study.currents.DeclaredCurrents;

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
    private final Predicate<Doubt> matters;
    private Notes reasons = Notes.NONE;
    private FaultLevel level = FaultLevel.unknown("", Notes.NONE);
    private Verdict verdict = Verdict.IDLE;
    private final Figures figures;

    RatingCheck(Asset asset, Rating rating, DeclaredCurrents method, List<FaultLevel> levels, double warningPercent) {
        this.asset = asset;
        this.rating = rating;
        List<Quantity> quantities = criterion().quantities(method);
        matters = doubt -> quantities.stream().anyMatch(doubt::affects);
        List<FaultLevel> concerned = levels.stream()
                .filter(some -> criterion().concerns(some.fault()) && some.oneOf() == 1)
                .toList();
        Map<Notes, Set<String>> unknownByReason = new LinkedHashMap<>();
        double worst = -1;
        for (FaultLevel some : concerned) {
            if (some.isAbsent()) {
                continue;
            }
            Figures found = figures(some, Trace.NONE);
            double measure = rating.missing().isEmpty() ? found.percent() : found.dutyKa();
            if (Double.isNaN(measure)) {
                unknownByReason
                        .computeIfAbsent(whyUnknown(some, method, quantities), why -> new LinkedHashSet<>())
                        .add(some.fault());
            } else if (measure > worst * (1 + 1e-9)) {
                worst = measure;
                level = some;
            }
        }
        unknownByReason.forEach((why, faults) -> raise(
                Verdict.UNASSESSED,
                why.after(String.join(", ", faults) + (faults.size() == 1 ? " is" : " are") + " not assessed: ")));
        figures = figures(level, Trace.NONE);
        if (worst >= 0) {
            judge(warningPercent, concerned);
        } else if (verdict == Verdict.IDLE) {
            reasons = concerned.isEmpty()
                    ? Notes.of(NoCurrent.OUT_OF_SERVICE)
                    : concerned.get(0).notes().keeping(matters);
        }
        passOnLowCurrents(concerned);
        weighOtherReading(levels);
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
    Notes reasons() {
        return reasons;
    }

    /** The reasons, and what is said of the current that governs. */
    Notes notes() {
        return reasons.with(level.notes().keeping(matters));
    }

    double unKv() {
        return AssetFaultLevels.busesOf(asset).get(0).getUnKv();
    }

    void explain(Trace trace) {
        trace.section(criterion().title());
        if (!level.fault().isEmpty()) {
            trace.remark("The governing fault is " + level.fault()
                    + where(level)
                    + level.notes().keeping(matters).after("; ").text() + ".");
            if (rating.missing().isEmpty()) {
                figures(level, trace);
            }
        }
        trace.remark("Verdict: " + verdict.word() + reasons.after("; ").text() + ".");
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
            raise(Verdict.UNASSESSED, Notes.of(DutyDoubts.NOT_RATED.about(List.of(), rating.missing())));
            return;
        }
        double percent = figures.percent();
        raise(percent > 100 ? Verdict.EXCEEDED : percent >= warningPercent ? Verdict.WARNING : Verdict.OK, Notes.NONE);
        if (criterion() == DutyCriterion.DC && asset instanceof Switch device) {
            concerned.stream()
                    .sorted(Comparator.comparingDouble(some -> -some.dcKa()))
                    .flatMap(some -> SwitchgearRatings.dcDoubt(device, some))
                    .findFirst()
                    .ifPresent(doubt -> raise(Verdict.WARNING, Notes.of(doubt)));
        }
    }

    /** A fault whose current may be low could govern, so it counts even if it does not seem to. Each doubt is said once. */
    private void passOnLowCurrents(List<FaultLevel> concerned) {
        Set<List<Object>> said = new HashSet<>();
        for (FaultLevel some :
                Stream.concat(Stream.of(level), concerned.stream()).toList()) {
            for (Doubt doubt : some.notes().doubts()) {
                if (doubt.direction().mayBeLow()
                        && matters.test(doubt)
                        && said.add(List.of(doubt.kind(), doubt.elements()))) {
                    raise(
                            Verdict.WARNING,
                            Notes.of(doubt).after(some == level ? "" : "for " + some.fault() + where(some) + ": "));
                }
            }
        }
    }

    /** A switch on a group of equal units is taken to serve them all. It may stand for one switch to each, which the others feed through. */
    private void weighOtherReading(List<FaultLevel> levels) {
        levels.stream()
                .filter(some -> some.oneOf() > 1
                        && verdict != Verdict.EXCEEDED
                        && figures(some, Trace.NONE).percent() > 100)
                .max(Comparator.comparingDouble(
                        some -> figures(some, Trace.NONE).percent()))
                .ifPresent(some -> raise(
                        Verdict.WARNING,
                        Notes.of(DutyDoubts.ONE_OF_GROUP.about(
                                List.of(),
                                some.oneOf() + " units has such a switch, its "
                                        + criterion().id() + " rating is exceeded: "
                                        + Numbers.rounded(
                                                figures(some, Trace.NONE).percent(), 4) + " % in a " + some.fault()
                                        + " fault" + some.inState()))));
    }

    private Notes whyUnknown(FaultLevel some, DeclaredCurrents method, List<Quantity> quantities) {
        Notes why = some.notes().keeping(matters);
        if (why.doubts().stream().anyMatch(doubt -> doubt.direction() == Doubt.Direction.NOT_CALCULATED)) {
            return why;
        }
        return why.with(quantities.stream()
                .filter(quantity -> !method.gives(quantity) && !Double.isNaN(some.initialKa()))
                .findFirst()
                .map(quantity -> DutyDoubts.QUANTITY_NOT_GIVEN.about(
                        List.of(), method.title() + " gives no " + quantity.word() + " current"))
                .orElse(DutyDoubts.NO_VALUE.about()));
    }

    private String where(FaultLevel some) {
        boolean isBus = AssetFaultLevels.busesOf(asset).stream()
                .anyMatch(bus -> bus.getId().equals(some.place()));
        return (isBus ? " at " + some.place() : " on the " + some.place() + " side") + some.inState();
    }

    private void raise(Verdict least, Notes why) {
        verdict = least.compareTo(verdict) > 0 ? least : verdict;
        reasons = reasons.with(why);
    }
}
