package org.faultline.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.ui.ResultContext;
import org.faultline.ui.document.FinishedStudy;

/** The context that result views are handed. Two are equal if a view need not be told of the second. */
record ResultViewContext(
        ResultSelection choices,
        FinishedStudy outcome,
        boolean isCurrent,
        String location,
        Optional<ResultContext.Cell> cell,
        List<String> selection)
        implements ResultContext {
    @Override
    public Result result() {
        return outcome.result();
    }

    @Override
    public Request request() {
        return outcome.request();
    }

    @Override
    public Calculator calculator() {
        return outcome.calculator();
    }

    @Override
    public String scenario() {
        return outcome.setup().scenario();
    }

    @Override
    public void choose(String place) {
        choices.document().studies().chooseFault(place);
    }

    @Override
    public void choose(Cell chosen) {
        choices.choose(outcome.result(), chosen);
    }

    @Override
    public void select(List<String> ids) {
        choices.select(ids, choices.document().studies().fault());
    }

    @Override
    public void open(String viewId) {
        choices.open(viewId);
    }

    @Override
    public <T> T memory(Class<T> type, Supplier<T> initial) {
        return ViewMemory.of(choices.document(), type, initial);
    }
}
