package org.faultline.study;

import java.util.List;

/** A calculation as an engineer would write it out for a checker. A {@link Trace} makes it. */
public record Derivation(String title, List<Section> sections) {
    /** Steps that belong together, such as those of one transformer. */
    public record Section(String title, List<Step> steps) {}

    /** What a step is. */
    public enum Kind {
        CALCULATED,
        /** Taken as it stands, from the data, a table or the network solution. */
        GIVEN,
        /** Taken because the data gave none. */
        DEFAULT,
        /** Words alone. */
        REMARK
    }

    /**
     * One line of the calculation. Texts that do not apply are empty.
     *
     * @param formula the right-hand side in symbols
     * @param substituted the same with values and units
     * @param value the result as people read it, without its unit
     * @param number the result in full precision, or NaN if it is not a real number
     * @param source the clause and formula number, the reason for a value, or the remark
     */
    public record Step(
            Kind kind,
            String symbol,
            String formula,
            String substituted,
            String value,
            double number,
            String unit,
            String source) {}
}
