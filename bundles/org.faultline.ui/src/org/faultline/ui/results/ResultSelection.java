package org.faultline.ui.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.diagram.results.FaultEvents;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.TractionTransformer;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.ui.ResultContext.Cell;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.FinishedStudy;
import org.faultline.ui.document.StudyRunner;

/** Passes what is chosen in result views on to the document, and carries the chosen value over to new results. */
final class ResultSelection {
    private final Document document;
    private final Runnable changed;
    private final Consumer<String> opener;
    private Optional<Cell> clicked = Optional.empty();
    private Optional<Cell> cell = Optional.empty();
    private @Nullable Result cellResult;
    private String cellLocation = "";
    private boolean busy;

    ResultSelection(Document document, Runnable changed, Consumer<String> opener) {
        this.document = document;
        this.changed = changed;
        this.opener = opener;
    }

    Document document() {
        return document;
    }

    /** Whether a choice is half made, so that views should wait for the rest. */
    boolean isBusy() {
        return busy;
    }

    ResultViewContext context(FinishedStudy outcome) {
        StudyRunner studies = document.studies();
        String location = studies.fault();
        if (outcome.result() != cellResult || !location.equals(cellLocation)) {
            cellResult = outcome.result();
            cellLocation = location;
            cell = clicked.flatMap(old -> carryOver(old, outcome.result(), location));
        }
        List<String> ids = document.selection().stream()
                .flatMap(object -> object instanceof Asset asset ? Stream.ofNullable(asset.getId()) : Stream.empty())
                .toList();
        return new ResultViewContext(this, outcome, studies.state() == StudyRunner.State.CURRENT, location, cell, ids);
    }

    void choose(Result result, Cell chosen) {
        String place = ResultRowKeys.location(chosen.table(), chosen.row());
        // The rows of a set of events are no places at which another method could be asked.
        boolean isPlace = document.studies()
                        .outcome()
                        .filter(outcome -> FaultEvents.areGivenBy(outcome.calculator()))
                        .isEmpty()
                && document.asset(place)
                        .filter(asset -> chosen.table().loadings().isPresent()
                                || asset instanceof Bus
                                || asset instanceof TractionTransformer
                                        && chosen.table().id().equals("traction")
                                || !place.equals(asset.getId()))
                        .isPresent();
        clicked = Optional.of(chosen);
        cell = clicked;
        cellResult = result;
        cellLocation = isPlace ? place : document.studies().fault();
        String id = ResultRowKeys.text(chosen.table(), chosen.row(), ResultRowKeys.ID);
        select(List.of(id.isEmpty() ? place : id), cellLocation);
    }

    /** Selecting a bus moves the fault there, which a row of voltages must not do. So the location is set last. */
    void select(List<String> ids, String location) {
        busy = true;
        try {
            document.select(
                    ids.stream()
                            .flatMap(id -> document.asset(id).stream())
                            .distinct()
                            .toList(),
                    this);
            document.studies().chooseFault(location);
        } finally {
            busy = false;
        }
        changed.run();
    }

    void open(String viewId) {
        opener.accept(viewId);
    }

    /** The same column at the location, in the row that is most like the old one. */
    private static Optional<Cell> carryOver(Cell old, Result result, String location) {
        Table before = old.table();
        String columnId = before.columns().get(old.column()).id();
        for (Table table : result.tables()) {
            int column = table.indexOf(columnId);
            if (column >= 0 && table.id().equals(before.id())) {
                List<String> alike = ResultRowKeys.isByLocation(table)
                        ? List.of()
                        : List.of(ResultRowKeys.ID, ResultRowKeys.TERMINAL);
                String fault = ResultRowKeys.text(before, old.row(), ResultRowKeys.FAULT);
                return IntStream.range(0, table.rowCount())
                        .filter(row -> ResultRowKeys.location(table, row).equals(location))
                        .filter(row ->
                                ResultRowKeys.of(table, row, alike).equals(ResultRowKeys.of(before, old.row(), alike)))
                        .boxed()
                        .min(Comparator.comparing(row -> !ResultRowKeys.text(table, row, ResultRowKeys.FAULT)
                                .equals(fault)))
                        .map(row -> new Cell(table, row, column));
            }
        }
        return Optional.empty();
    }
}
