package org.faultline.ui.document;

import org.faultline.study.Calculator;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;

/** A finished calculation. It holds its own copy of the network, so any thread may ask it further questions. */
public record FinishedStudy(StudySetup setup, Calculator calculator, Request request, Result result, boolean isLong) {
    /** Whether the method can give this table for one location. */
    public boolean offers(String tableId) {
        return calculator.parameters().contains(Parameter.AT)
                && calculator.tables().stream().anyMatch(table -> table.id().equals(tableId));
    }

    /** The same request for one location. */
    public Request at(String location) {
        return request.with(Parameter.AT.id(), location);
    }
}
