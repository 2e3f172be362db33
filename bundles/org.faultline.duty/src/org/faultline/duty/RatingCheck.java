package org.faultline.duty;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.NoCurrent;
import org.faultline.model.Numbers;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Switch;
import org.faultline.model.network.TractionTransformer;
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

    private static final Formula HEADROOM_OF_ONE_PHASE = new Formula(
            "headroom",
            "MVA",
            "single-phase fault level that may be added at the same X/R and decay",
            "{U_rLV kV}·{headroom kA}·({I_sym/duty})");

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
        warnIfExceeded(
                concerned.stream().filter(some -> some.exact() != null).map(FaultLevel::atExactOffset),
                some -> "with the exact offset",
                DutyDoubts.EXACT_OFFSET);
        // A switch on a group of equal units is taken to serve them all. It may stand for one to each, which the others
        // feed through.
        warnIfExceeded(
                levels.stream().filter(some -> some.oneOf() > 1).flatMap(some -> Stream.of(some, some.atExactOffset())),
                some -> "if each of the " + some.oneOf() + " units has such a switch",
                DutyDoubts.ONE_OF_GROUP);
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
        return asset instanceof TractionTransformer unit
                ? DataReader.orNaN(unit.getUrLvKv())
                : AssetFaultLevels.busesOf(asset).get(0).getUnKv();
    }

    /** A figure of a design limit as a fault level; NaN for any other check. */
    double levelMva(ToDoubleFunction<Figures> ka) {
        return criterion().isLimit() ? mvaPerKa() * ka.applyAsDouble(figures) : Double.NaN;
    }

    /** NaN but for the check of the DC share. */
    double ratedDcPercent() {
        Switch breaker = rating.breaker();
        return breaker == null ? Double.NaN : 100 * SwitchgearRatings.dcShare(breaker, level, Trace.NONE);
    }

    /** Whether a switch on a loop would be exceeded by the whole level of its busbar, which is at most the sum of its two sides. */
    boolean isBelowBusbarLevel(List<FaultLevel> levels) {
        return verdict != Verdict.EXCEEDED
                && levels.stream()
                        .anyMatch(some -> some.oneOf() == 1 && !some.state().isEmpty())
                && levels.stream()
                        .filter(some -> some.oneOf() == 1 && some.state().isEmpty())
                        .collect(Collectors.groupingBy(
                                FaultLevel::fault, Collectors.summingDouble(some -> figures(some, Trace.NONE)
                                        .percent())))
                        .values()
                        .stream()
                        .anyMatch(percent -> percent > 100);
    }

    /** Warns if a switch could not energise a fault on its busbar alone. */
    void weighBusbarFaults(List<FaultLevel> levels) {
        warnIfExceeded(
                levels.stream().filter(some -> !some.state().isEmpty()),
                some -> "as the only infeed of a busbar fault",
                DutyDoubts.ONLY_INFEED);
    }

    /** A check that carries a current is then no plain ok. */
    void doubt(Doubt why) {
        if (verdict != Verdict.IDLE) {
            raise(Verdict.WARNING, Notes.of(why));
        }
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
        double mva = trace.step(
                asset instanceof TractionTransformer ? HEADROOM_OF_ONE_PHASE : HEADROOM_POWER,
                mvaPerKa() * headroomKa * ratio,
                unKv(),
                headroomKa,
                ratio);
        return new Figures(dutyKa, ratingKa, percent, headroomKa, mva);
    }

    private double mvaPerKa() {
        return (asset instanceof TractionTransformer ? 1 : Math.sqrt(3)) * unKv();
    }

    private void judge(double warningPercent, List<FaultLevel> concerned) {
        if (!rating.missing().isEmpty()) {
            raise(Verdict.UNASSESSED, Notes.of(DutyDoubts.NOT_RATED.about(List.of(), rating.missing())));
            return;
        }
        double percent = figures.percent();
        raise(percent > 100 ? Verdict.EXCEEDED : percent >= warningPercent ? Verdict.WARNING : Verdict.OK, Notes.NONE);
        Switch device = rating.breaker();
        if (device != null) {
            concerned.stream()
                    .sorted(Comparator.comparingDouble(some -> -some.dcKa()))
                    .flatMap(some -> SwitchgearRatings.dcDoubt(device, some))
                    .findFirst()
                    .map(Notes::of)
                    .or(() -> concerned.stream()
                            .map(FaultLevel::atExactOffset)
                            .sorted(Comparator.comparingDouble(some -> -some.dcKa()))
                            .flatMap(some -> SwitchgearRatings.dcDoubt(device, some))
                            .findFirst()
                            .map(doubt -> Notes.of(doubt).after("with the exact offset, ")))
                    .ifPresent(why -> raise(Verdict.WARNING, why));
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

    /** Faults that lie outside what the loading stands for leave no plain ok if one would exceed the rating. */
    private void warnIfExceeded(Stream<FaultLevel> others, Function<FaultLevel, String> when, Doubt.Kind kind) {
        ToDoubleFunction<FaultLevel> percent = some -> figures(some, Trace.NONE).percent();
        others.filter(some -> verdict != Verdict.EXCEEDED && percent.applyAsDouble(some) > 100)
                .max(Comparator.comparingDouble(percent))
                .ifPresent(some -> raise(
                        Verdict.WARNING,
                        Notes.of(kind.about(
                                List.of(),
                                when.apply(some) + ", its " + criterion().id() + " rating is exceeded: "
                                        + Numbers.rounded(percent.applyAsDouble(some), 4) + " % in a " + some.fault()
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
        if (asset instanceof TractionTransformer) {
            return " at its LV terminals (" + some.place() + ")";
        }
        boolean isBus = AssetFaultLevels.busesOf(asset).stream()
                .anyMatch(bus -> bus.getId().equals(some.place()));
        return (isBus ? " at " + some.place() : " on the " + some.place() + " side") + some.inState();
    }

    private void raise(Verdict least, Notes why) {
        verdict = least.compareTo(verdict) > 0 ? least : verdict;
        reasons = reasons.with(why);
    }
}
