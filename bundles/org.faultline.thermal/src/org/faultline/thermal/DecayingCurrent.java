package org.faultline.thermal;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.faultline.iec60909.formula.JouleIntegral;

/**
 * A short-circuit current as sums of exponentials. Parts are added in phase and with full offset, which errs high.
 *
 * @param ac the r.m.s. value of its AC component
 */
record DecayingCurrent(List<Term> ac, List<Term> dc) {
    static final DecayingCurrent NONE = new DecayingCurrent(List.of(), List.of());
    static final DecayingCurrent UNKNOWN = new DecayingCurrent(List.of(new Term(Double.NaN, 0)), List.of());

    /** One exponential, by its first value and the reciprocal of its time constant. */
    record Term(double ka, double perS) {}

    /** A current that starts with full offset. */
    static DecayingCurrent of(double ka, double acPerS, double dcPerS) {
        return ka == 0
                ? NONE
                : new DecayingCurrent(List.of(new Term(ka, acPerS)), List.of(new Term(Math.sqrt(2) * ka, dcPerS)));
    }

    static DecayingCurrent steady(double ka) {
        return ka == 0 ? NONE : new DecayingCurrent(List.of(new Term(ka, 0)), List.of());
    }

    DecayingCurrent plus(DecayingCurrent other) {
        return new DecayingCurrent(
                Stream.concat(ac.stream(), other.ac.stream()).toList(),
                Stream.concat(dc.stream(), other.dc.stream()).toList());
    }

    DecayingCurrent times(double factor) {
        UnaryOperator<List<Term>> scaled = terms -> terms.stream()
                .map(term -> new Term(term.ka() * factor, term.perS()))
                .toList();
        return new DecayingCurrent(scaled.apply(ac), scaled.apply(dc));
    }

    /** Nahman and Stojanović, (2) and (12). */
    double thermalKa(double tkS) {
        return Math.sqrt(meanSquare(ac, tkS) + meanSquare(dc, tkS));
    }

    static double meanSquare(List<Term> terms, double tkS) {
        return JouleIntegral.meanSquare(
                terms.stream().mapToDouble(Term::ka).toArray(),
                terms.stream().mapToDouble(Term::perS).toArray(),
                tkS);
    }
}
