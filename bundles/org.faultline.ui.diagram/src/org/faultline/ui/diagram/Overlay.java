package org.faultline.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faultline.diagram.Decorations;
import org.faultline.diagram.results.ResultBoxes;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.network.Change;
import org.faultline.study.Table;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.Latest;
import org.faultline.ui.document.Outcome;
import org.faultline.ui.document.Studies;

/** What a sheet shows of the document's studies: result boxes, the fault with its currents, and badges. */
final class Overlay {
    private final Document document;
    private final Studies studies;
    private final Runnable changed;
    private final Latest directions = new Latest("Finding the directions of currents");
    private boolean showsResults = true;
    private Optional<Table> flows = Optional.empty();
    private List<FaultCurrents.Current> currents = List.of();
    private List<Object> shown = List.of();

    /** @param changed called when there is more to show than the document has told of */
    Overlay(Document document, Runnable changed) {
        this.document = document;
        this.changed = changed;
        studies = document.studies();
    }

    void showResults(boolean on) {
        showsResults = on;
        changed.run();
    }

    /** Whether the studies have moved on from the last decorations. */
    boolean hasChanged() {
        followFlows();
        List<Object> now = state();
        return now.size() != shown.size() || IntStream.range(0, now.size()).anyMatch(i -> now.get(i) != shown.get(i));
    }

    Decorations decorations(Diagram diagram) {
        followFlows();
        shown = state();
        Decorations decorations = results(diagram);
        studies.problems().forEach(finding -> decorations.badge(finding.id(), finding.severity()));
        return decorations;
    }

    /** The decorations without the badges. */
    Decorations results(Diagram diagram) {
        var decorations = new Decorations().stale(isStale());
        outcome().ifPresent(outcome -> {
            Map<String, List<String>> boxes = ResultBoxes.of(outcome.result().table(), diagram, isStale(), decorations);
            noteChanges(boxes);
            boxes.forEach(decorations::result);
            String fault = fault(outcome, faultOfBoxes(outcome));
            if (!fault.isEmpty()) {
                document.asset(fault).ifPresent(asset -> decorations.fault(asset.getId()));
            }
            currentsOf(fault)
                    .forEach(current ->
                            decorations.current(current.id(), current.terminal(), current.text(), current.arrow()));
        });
        return decorations;
    }

    /** What the results are, or empty if none are shown. */
    String caption() {
        return outcome().map(this::caption).orElse("");
    }

    /** What the reader must know if the results are not for the network as it is drawn, or empty. It stays while an edit leaves no results, so that the diagram does not jump under the pointer. */
    String scenarioWarning() {
        String scenario = outcome().isPresent() ? scenario() : studies.setup().scenario();
        return scenario.isEmpty()
                ? ""
                : "The diagram shows the base state. " + (outcome().isPresent() ? "The results are" : "The study is")
                        + " for scenario " + scenario + ".";
    }

    void close() {
        directions.cancel();
    }

    private String caption(Outcome outcome) {
        String boxed = faultOfBoxes(outcome);
        return (isStale() ? "Out of date. " : "")
                + outcome.result().table().title()
                + (boxed.isEmpty() ? "" : ". The boxes are for a fault at " + boxed)
                + (currentsOf(fault(outcome, boxed)).isEmpty() ? "" : ". In red: a fault at " + studies.fault());
    }

    /** The one fault that the diagram shows: that of the boxes if they have one, else the chosen one if it has currents. */
    private String fault(Outcome outcome, String boxed) {
        return boxed.isEmpty() && FaultCurrents.areOfferedBy(outcome) ? studies.fault() : boxed;
    }

    private static String faultOfBoxes(Outcome outcome) {
        return ResultBoxes.faultOf(outcome.result().table(), outcome.request().network());
    }

    private List<FaultCurrents.Current> currentsOf(String fault) {
        return fault.equals(studies.fault()) ? currents : List.of();
    }

    private String scenario() {
        return outcome().map(outcome -> outcome.setup().scenario()).orElse("");
    }

    /** Says at each asset what the scenario changes there. */
    private void noteChanges(Map<String, List<String>> boxes) {
        document.network().getScenarios().stream()
                .filter(scenario -> !scenario().isEmpty() && scenario().equals(scenario.getName()))
                .flatMap(scenario -> scenario.getChanges().stream())
                .filter(change -> change.getTarget() != null)
                .forEach(change -> boxes.computeIfAbsent(change.getTarget().getId(), id -> new ArrayList<>())
                        .add("Scenario: " + words(change)));
    }

    private static String words(Change change) {
        String text = change.getAttribute() + " = " + Objects.requireNonNullElse(change.getValue(), "");
        return switch (text) {
            case "inService = false" -> "out of service";
            case "inService = true" -> "in service";
            case "closed = false" -> "open";
            case "closed = true" -> "closed";
            default -> text;
        };
    }

    private Optional<Outcome> outcome() {
        return studies.outcome().filter(outcome -> showsResults);
    }

    private boolean isStale() {
        return studies.state() != Studies.State.CURRENT;
    }

    /** All that the decorations depend on, to be compared by identity. */
    private List<Object> state() {
        return List.of(studies.outcome(), Boolean.valueOf(isStale()), studies.problems(), studies.fault(), currents);
    }

    private void followFlows() {
        if (!flows.equals(studies.flows())) {
            flows = studies.flows();
            directions.cancel();
            currents = List.of();
            String fault = studies.fault();
            flows.ifPresent(branches -> studies.outcome()
                    .filter(FaultCurrents::areOfferedBy)
                    .ifPresent(outcome -> directions.start(
                            cancelled -> FaultCurrents.of(outcome, fault, branches, cancelled),
                            this::found,
                            findings -> found(List.of()))));
        }
    }

    private void found(List<FaultCurrents.Current> fresh) {
        currents = fresh;
        changed.run();
    }
}
