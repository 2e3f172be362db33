package org.faultline.ui.entry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Change;
import org.faultline.model.network.Network;
import org.faultline.ui.document.Document;

/** What there is to say at an object's fields: the findings, and what the scenario being calculated overrides. */
final class FieldRemarks {
    /** One thing to say. */
    record Remark(Severity severity, String text) {}

    private final Document document;
    private List<Finding> problems = List.of();
    private String scenario = "";
    private @Nullable Map<String, List<Finding>> byId;
    private Map<Asset, List<Change>> changes = Map.of();

    FieldRemarks(Document document) {
        this.document = document;
    }

    static Optional<Severity> worst(Collection<Remark> remarks) {
        return remarks.stream().map(Remark::severity).min(Comparator.naturalOrder());
    }

    /** Whether the findings or the chosen scenario are others than at the last {@link #update}. */
    boolean areStale() {
        return problems != document.studies().problems()
                || !scenario.equals(document.studies().setup().scenario());
    }

    void update() {
        if (problems != document.studies().problems()) {
            problems = document.studies().problems();
            byId = null;
        }
        scenario = document.studies().setup().scenario();
        changes = ScenarioEdits.active(document).stream()
                .flatMap(active -> active.getChanges().stream())
                .filter(change -> change.getTarget() != null)
                .collect(Collectors.groupingBy(Change::getTarget));
    }

    List<Remark> at(EObject owner, ValueSlot slot) {
        List<Remark> remarks = new ArrayList<>();
        for (Finding finding : findings(owner)) {
            if (finding.attribute().equals(slot.field().name())) {
                remarks.add(
                        new Remark(finding.severity(), DisplayNames.besideField(finding.message(), owner.eClass())));
            }
        }
        if (owner instanceof Asset asset) {
            for (Change change : changes.getOrDefault(asset, List.of())) {
                ScenarioEdits.fieldOf(change)
                        .flatMap(field -> override(change, field, slot))
                        .ifPresent(remarks::add);
            }
        } else if (!(owner instanceof Network)) {
            // Findings have no place for scenarios and voltage levels.
            String problem = EntryRules.problem(document, List.of(owner), slot, slot.text(owner));
            if (!problem.isEmpty()) {
                remarks.add(new Remark(Severity.ERROR, problem));
            }
        }
        return remarks;
    }

    /** The findings about an asset that belong to none of these slots. */
    List<Remark> beside(EObject owner, List<ValueSlot> slots) {
        return findings(owner).stream()
                .filter(finding -> owner instanceof Asset
                        && slots.stream().noneMatch(slot -> slot.field().name().equals(finding.attribute())))
                .map(finding -> finding.attribute().isEmpty()
                        ? remark(finding)
                        : new Remark(finding.severity(), finding.attribute() + ": " + finding.message()))
                .toList();
    }

    private Optional<Remark> override(Change change, Field field, ValueSlot slot) {
        boolean same = field.feature() == slot.feature();
        if (!same
                && !(field.excluded().contains(slot.feature())
                        && !ValueSlot.textOf(change.getValue()).isBlank())) {
            return Optional.empty();
        }
        return Optional.of(new Remark(
                Severity.WARNING,
                "Scenario '" + scenario + "' overrides this: " + (same ? "" : field.label() + " = ")
                        + ScenarioEdits.outcome(change, field)));
    }

    private List<Finding> findings(EObject owner) {
        Map<String, List<Finding>> index = byId;
        if (index == null) {
            index = problems.stream().collect(Collectors.groupingBy(Finding::id));
            byId = index;
        }
        String id = owner instanceof Asset asset ? asset.getId() : owner instanceof Network ? "" : null;
        return id == null ? List.of() : index.getOrDefault(id, List.of());
    }

    private static Remark remark(Finding finding) {
        // A message may start with an attribute's name, whose letter case matters.
        String message = finding.message();
        return new Remark(
                finding.severity(), message.matches("(?s)[a-z]+ .*") ? DisplayNames.sentence(message) : message);
    }
}
