package org.faultline.duty;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faultline.engine.flow.SwitchSides;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.check.Validation;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;
import org.faultline.model.network.TractionTransformer;
import org.faultline.study.Derivation;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Trace;
import org.faultline.study.Verdict;
import org.faultline.study.currents.DeclaredCurrents;

/** All the checks of one asset. There is at least one. */
record AssetAssessment(Asset asset, List<RatingCheck> checks) {
    /** The attributes that a check may rest on, by their units. A rated current is none. */
    private static final Pattern RATING = Pattern.compile("(?!irKa$|srMva$).*(Ka|Mva|Mm2|K|S|Ms)|dcPercent");

    /** Assesses the request's assets that have a rating or should have one, and adds a warning for each that does not pass. */
    static List<AssetAssessment> of(Request request, DeclaredCurrents method, Findings findings) throws DataException {
        List<Asset> assets = chosen(request, findings);
        findings.throwIfErrors();
        var limits = new DesignLimits(request, findings);
        String fault = request.get(DutySettings.FAULT);
        Map<Asset, List<Rating>> rated = new LinkedHashMap<>();
        for (Asset asset : assets) {
            List<Rating> ratings = ratings(asset, request, limits, findings).stream()
                    .filter(rating ->
                            fault.equals(DutySettings.ALL) || rating.criterion().concerns(fault))
                    .toList();
            if (!ratings.isEmpty()) {
                rated.put(asset, ratings);
            }
        }
        if (rated.isEmpty()) {
            findings.add(
                    Severity.WARNING,
                    "nothing is assessed: no switch, bus or line here has a short-circuit rating or a design limit");
        }
        var levels =
                new AssetFaultLevels(request, method, rated.keySet(), request.get(DutySettings.FAR_ENDS), findings);
        double warningPercent = request.get(DutySettings.WARNING);
        List<AssetAssessment> all = new ArrayList<>();
        rated.forEach((asset, ratings) -> all.add(new AssetAssessment(
                asset,
                ratings.stream()
                        .map(rating -> new RatingCheck(asset, rating, method, levels.of(asset), warningPercent))
                        .toList())));
        all.forEach(assessment -> assessment.doubtUnlikelyRatings(request.network()));
        weighBusbarFaults(all, levels, request, method);
        all.stream()
                .sorted(Comparator.comparing(AssetAssessment::verdict).reversed())
                .forEach(assessment -> assessment.report(findings));
        return all;
    }

    /** Only a switch that is rated below the level of its busbar can be exceeded as its only infeed, so few need these states. */
    private static void weighBusbarFaults(
            List<AssetAssessment> all, AssetFaultLevels levels, Request request, DeclaredCurrents method)
            throws DataException {
        List<AssetAssessment> atRisk = all.stream()
                .filter(each -> each.checks.stream().anyMatch(check -> check.isBelowBusbarLevel(levels.of(each.asset))))
                .toList();
        if (!atRisk.isEmpty()
                && method.parameter(SwitchSides.FAR_ENDS.id())
                        .filter(setting -> setting.choices().contains(SwitchSides.ONLY_INFEED))
                        .isPresent()) {
            var alone = new AssetFaultLevels(
                    request,
                    method,
                    atRisk.stream().map(AssetAssessment::asset).toList(),
                    SwitchSides.ONLY_INFEED,
                    new Findings());
            atRisk.forEach(each -> each.checks.forEach(check -> check.weighBusbarFaults(alone.of(each.asset))));
        }
    }

    /** The switches, buses, lines and traction supplies that a request names. A bus stands for itself and for those on it. */
    static List<Asset> chosen(Request request, Findings findings) {
        Network network = request.network();
        List<String> texts = request.get(Parameter.AT);
        var assets = new Assets(network);
        Set<Asset> named = new HashSet<>();
        for (String text : texts) {
            try {
                if (!assets.knows(text, Bus.class) && assets.knows(text, Switch.class)) {
                    named.add(assets.find(text, Switch.class, "switch"));
                } else if (!assets.knows(text, Bus.class)
                        && !assets.knows(text, Line.class)
                        && assets.knows(text, TractionTransformer.class)) {
                    named.add(assets.find(text, TractionTransformer.class, "traction transformer"));
                } else {
                    Location.resolve(network, List.of(text), 1, findings).forEach(place -> named.add(place.asset()));
                }
            } catch (DataException e) {
                findings.addAll(e.findings());
            }
        }
        return Assets.all(network)
                .filter(asset -> asset instanceof Bus
                        || asset instanceof Switch
                        || asset instanceof Line
                        || asset instanceof TractionTransformer)
                .filter(asset -> texts.isEmpty()
                        || named.contains(asset)
                        || AssetFaultLevels.busesOf(asset).stream().anyMatch(named::contains))
                .toList();
    }

    /** The check with the highest loading. */
    RatingCheck governing() {
        return Collections.max(
                checks,
                Comparator.comparingDouble(check -> Double.isNaN(check.figures().percent())
                        ? -1
                        : check.figures().percent()));
    }

    /** The worst of all checks. */
    Verdict verdict() {
        return Collections.max(checks.stream().map(RatingCheck::verdict).toList());
    }

    Derivation derivation(String title) {
        var trace = new Trace();
        checks.forEach(check -> check.explain(trace));
        return trace.derivation(title + ": " + asset.getId());
    }

    /** The reasons for the verdicts, then what else is said of the faults that govern. */
    Notes notes() {
        return Stream.concat(
                        checks.stream().map(RatingCheck::reasons),
                        checks.stream().map(RatingCheck::notes))
                .reduce(Notes.NONE, Notes::with);
    }

    private static List<Rating> ratings(Asset asset, Request request, DesignLimits limits, Findings findings) {
        if (asset instanceof TractionTransformer unit) {
            // The network sees its faults between two lines.
            return List.of(DutySettings.ALL, "k2").contains(request.get(DutySettings.FAULT))
                    ? new TractionDuty(unit).ratings(request, findings)
                    : List.of();
        }
        double durationS = AssetFaultLevels.durationS(asset, request);
        if (asset instanceof Bus bus) {
            return Stream.concat(
                            SwitchgearRatings.withstand(bus, bus, durationS, findings).stream(),
                            limits.of(bus).stream())
                    .toList();
        }
        return asset instanceof Switch device
                ? SwitchgearRatings.ofSwitch(device, request.network().getFrequencyHz(), durationS, findings)
                : LineRatings.of((Line) asset, durationS, findings);
    }

    /** A rating in amperes would pass any fault. The warning is given by the check of the data. */
    private void doubtUnlikelyRatings(Network network) {
        List<String> attributes = Validation.unlikely(network, asset).stream()
                .filter(RATING.asMatchPredicate())
                .toList();
        if (!attributes.isEmpty()) {
            checks.forEach(
                    check -> check.doubt(DutyDoubts.UNLIKELY_RATING.about(List.of(), String.join(" or ", attributes))));
        }
    }

    private void report(Findings findings) {
        if (verdict().compareTo(Verdict.WARNING) < 0) {
            return;
        }
        RatingCheck worst = governing();
        String notes = checks.stream()
                .filter(check -> check.verdict() != Verdict.IDLE)
                .map(RatingCheck::reasons)
                .reduce(Notes.NONE, Notes::with)
                .text();
        double percent = worst.figures().percent();
        String loading = Double.isNaN(percent)
                ? ""
                : (percent > 100 ? "exceeded: " : "") + "at " + Numbers.rounded(percent, 4) + " % of its "
                        + worst.criterion().id() + " rating, in a "
                        + worst.level().fault() + " fault" + worst.level().inState();
        findings.warning(asset, "", loading + (loading.isEmpty() || notes.isEmpty() ? "" : "; ") + notes);
    }
}
