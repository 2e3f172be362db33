package org.faultline.duty;

import java.util.function.ToDoubleBiFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.network.Switch;
import org.faultline.study.Trace;

/**
 * What an asset can stand by one criterion.
 *
 * @param ka the rating for a fault, which writes its derivation
 * @param missing the attribute without which there is no rating, or empty
 * @param breaker for the check of the DC share, whose ratings those are
 */
record Rating(
        DutyCriterion criterion, ToDoubleBiFunction<FaultLevel, Trace> ka, String missing, @Nullable Switch breaker) {
    Rating(DutyCriterion criterion, ToDoubleBiFunction<FaultLevel, Trace> ka) {
        this(criterion, ka, "", null);
    }

    static Rating given(DutyCriterion criterion, double ka, String source) {
        return new Rating(criterion, (level, trace) -> trace.given("rating", ka, "kA", source));
    }

    static Rating lacking(DutyCriterion criterion, String attribute) {
        return new Rating(criterion, (level, trace) -> Double.NaN, attribute, null);
    }
}
