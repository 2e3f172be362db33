package org.faultline.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faultline.diagram.Decorations;
import org.faultline.diagram.results.FaultCurrents;
import org.faultline.diagram.results.FaultEvents;
import org.faultline.diagram.results.ResultBoxes;
import org.faultline.model.Findings;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Change;
import org.faultline.model.network.Line;
import org.faultline.study.Location;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.FinishedStudy;
import org.faultline.ui.document.StudyRunner;
import org.faultline.ui.document.SupersedingJob;

/** What a sheet shows of the document's studies: result boxes, the fault with its currents, and badges. */
final class ResultOverlay {
    private final Document document;
    private final StudyRunner studies;
    private final Runnable changed;
    private final SupersedingJob directions = new SupersedingJob("Finding the directions of currents");
    private boolean showsResults = true;
    private Optional<Table> flows = Optional.empty();
    private Optional<FinishedStudy> ofSet = Optional.empty();
    private FaultCurrents currents = FaultCurrents.NONE;
    private List<Object> shown = List.of();

    /** @param changed called when there is more to show than the document has told of */
    ResultOverlay(Document document, Runnable changed) {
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
            if (isSet(outcome)) {
                // The marks stay with boxes that are out of date.
                FaultEvents.in(outcome.result().tables(), outcome.request().network())
                        .ifPresent(events -> events.mark(decorations));
                currents.show(decorations);
            } else {
                String fault = fault(outcome, faultOfBoxes(outcome));
                if (!fault.isEmpty()) {
                    document.asset(fault).ifPresent(asset -> markFault(asset, fault, decorations));
                }
                currentsOf(fault).show(decorations);
            }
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

    private String caption(FinishedStudy outcome) {
        String title =
                (isStale() ? "Out of date. " : "") + outcome.result().table().title();
        if (isSet(outcome)) {
            return currents.legend().isEmpty() ? title : title + ". " + currents.legend();
        }
        String boxed = faultOfBoxes(outcome);
        return title
                + (boxed.isEmpty() ? "" : ". The boxes are for a fault at " + boxed)
                + (currentsOf(fault(outcome, boxed)).currents().isEmpty()
                        ? ""
                        : ". In red: a fault at " + studies.fault());
    }

    /** The one fault that the diagram shows: that of the boxes if they have one, else the chosen one if it has currents. */
    private String fault(FinishedStudy outcome, String boxed) {
        return boxed.isEmpty() && offersCurrents(outcome) ? studies.fault() : boxed;
    }

    private void markFault(Asset asset, String fault, Decorations decorations) {
        List<Location> places = asset instanceof Line
                ? Location.resolve(document.network(), List.of(fault), 1, new Findings())
                : List.of();
        if (places.size() == 1) {
            decorations.fault(asset.getId(), places.get(0).position(), false);
        } else {
            decorations.fault(asset.getId());
        }
    }

    /** Whether a method gives the partial currents of faults. A load flow has a table of branches too, but no fault. */
    private static boolean offersCurrents(FinishedStudy outcome) {
        return outcome.offers(FaultCurrents.BRANCHES)
                && outcome.calculator().parameters().stream()
                        .anyMatch(parameter -> parameter.id().equals("fault"));
    }

    private static boolean isSet(FinishedStudy outcome) {
        return FaultEvents.areGivenBy(outcome.calculator());
    }

    private static String faultOfBoxes(FinishedStudy outcome) {
        return ResultBoxes.faultOf(outcome.result().table(), outcome.request().network());
    }

    private FaultCurrents currentsOf(String fault) {
        return fault.equals(studies.fault()) ? currents : FaultCurrents.NONE;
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

    private Optional<FinishedStudy> outcome() {
        return studies.outcome().filter(outcome -> showsResults);
    }

    private boolean isStale() {
        return studies.state() != StudyRunner.State.CURRENT;
    }

    /** All that the decorations depend on, to be compared by identity. */
    private List<Object> state() {
        return List.of(studies.outcome(), Boolean.valueOf(isStale()), studies.problems(), studies.fault(), currents);
    }

    private void followFlows() {
        Optional<FinishedStudy> set = studies.outcome().filter(outcome -> !isStale() && isSet(outcome));
        if (flows.equals(studies.flows()) && set.equals(ofSet)) {
            return;
        }
        flows = studies.flows();
        ofSet = set;
        directions.cancel();
        currents = FaultCurrents.NONE;
        set.ifPresent(
                outcome -> find(outcome, outcome.request(), outcome.result().tables()));
        flows.ifPresent(branches -> studies.outcome()
                .filter(ResultOverlay::offersCurrents)
                .ifPresent(outcome -> find(outcome, outcome.at(studies.fault()), List.of(branches))));
    }

    /** Runs the method again, in the background, for the tables that are not known. */
    private void find(FinishedStudy outcome, Request request, List<Table> known) {
        String[] wanted = outcome.calculator().tables().stream()
                .map(TableType::id)
                .filter(id -> List.of(FaultCurrents.BRANCHES, FaultCurrents.SOURCES, FaultCurrents.VOLTAGES)
                                .contains(id)
                        || id.equals(FaultEvents.TABLE) && isSet(outcome))
                .filter(id -> known.stream().noneMatch(table -> table.id().equals(id)))
                .toArray(String[]::new);
        directions.start(
                cancelled -> {
                    List<Table> tables = new ArrayList<>(known);
                    if (wanted.length > 0) {
                        tables.addAll(outcome.calculator()
                                .run(request.with(Request.TABLE, wanted).cancelledWhen(cancelled))
                                .tables());
                    }
                    return FaultCurrents.in(tables, request.network());
                },
                this::found,
                findings -> found(FaultCurrents.NONE));
    }

    private void found(FaultCurrents fresh) {
        currents = fresh;
        changed.run();
    }
}
