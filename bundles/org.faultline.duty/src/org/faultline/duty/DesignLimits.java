package org.faultline.duty;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.base.Attachments;
import org.faultline.model.network.Bus;
import org.faultline.model.network.FaultPowerLimits;
import org.faultline.model.network.VoltageLevel;
import org.faultline.study.Catalog;
import org.faultline.study.Formula;
import org.faultline.study.Parameter;
import org.faultline.study.Request;

/** The design limits of a bus: its own, else those of the network's voltage level, else those of the chosen set. */
final class DesignLimits {
    static final String NONE = "none";

    private static final Formula OF_POWER =
            new Formula("rating", "kA", "the bus's own limit", "{S_k MVA}/(√3·{U_n kV})");

    private final List<VoltageLevel> own;
    private final List<VoltageLevel> set = new ArrayList<>();
    private final String setId;
    private final Findings findings;

    DesignLimits(Request request, Findings findings) throws DataException {
        this.findings = findings;
        own = request.network().getVoltageLevels();
        setId = request.get(parameter());
        for (Catalog catalog : Catalog.installed()) {
            if (catalog.id().equals(setId)) {
                set.addAll(catalog.voltageLevels());
            }
        }
    }

    /** The setting that offers every installed catalog with design limits. */
    static Parameter<String> parameter() {
        return Parameter.choice(
                "limits",
                "Design limits",
                Stream.concat(
                                Stream.of(NONE),
                                Catalog.installed().stream()
                                        .filter(Catalog::holdsLimits)
                                        .map(Catalog::id))
                        .toList(),
                "A set of limits by nominal voltage. Those of the network's voltage levels and buses replace it.");
    }

    List<Rating> of(Bus bus) {
        FaultPowerLimits powers = Attachments.find(bus, FaultPowerLimits.class);
        List<Rating> ratings = Stream.concat(
                        limit(
                                DutyCriterion.LIMIT_K3,
                                bus,
                                bus.getLimitK3Ka(),
                                powers == null ? null : powers.getLimitK3Mva(),
                                VoltageLevel::getLimitK3Ka)
                                .stream(),
                        limit(
                                DutyCriterion.LIMIT_K1,
                                bus,
                                bus.getLimitK1Ka(),
                                powers == null ? null : powers.getLimitK1Mva(),
                                VoltageLevel::getLimitK1Ka)
                                .stream())
                .toList();
        if (ratings.isEmpty() && !setId.equals(NONE)) {
            findings.add(
                    Severity.WARNING,
                    "the set " + setId + " has no design limit for " + Numbers.exact(bus.getUnKv()) + " kV");
        }
        return ratings;
    }

    private Optional<Rating> limit(
            DutyCriterion criterion,
            Bus bus,
            @Nullable Double ofBus,
            @Nullable Double mva,
            Function<VoltageLevel, @Nullable Double> ka) {
        double ofPower = mva == null ? Double.NaN : mva / (Math.sqrt(3) * bus.getUnKv());
        if (mva != null && (ofBus == null || ofPower < ofBus)) {
            return Optional.of(
                    new Rating(criterion, (level, trace) -> trace.step(OF_POWER, ofPower, mva, bus.getUnKv())));
        }
        if (ofBus != null) {
            return Optional.of(Rating.given(criterion, ofBus, "the bus's own limit"));
        }
        for (List<VoltageLevel> levels : List.of(own, set)) {
            for (VoltageLevel level : levels) {
                Double limitKa = ka.apply(level);
                if (limitKa != null && bus.getUnKv().equals(level.getUnKv())) {
                    return Optional.of(Rating.given(
                            criterion, limitKa, levels == own ? "the network's voltage level" : "the set " + setId));
                }
            }
        }
        return Optional.empty();
    }
}
