package org.faultline.earth.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faultline.model.DataException;
import org.faultline.study.Derivation;

/** Checks of the values in a derivation, as a reader sees them. */
record Steps(List<Derivation.Step> steps) {
    private static final Pattern COMPLEX = Pattern.compile("(\\S+) ([-+]) j(\\S+).*");

    static Steps of(Sample sample, String method, String settings) throws DataException {
        return new Steps(sample.steps(method, settings));
    }

    Steps has(String symbol, double expected, double tolerance) {
        assertEquals(expected, step(symbol).number(), tolerance, symbol);
        return this;
    }

    /** The text has six digits, so the tolerance is no finer than that. */
    Steps has(String symbol, double re, double im, double tolerance) {
        assertEquals(re, phasor(symbol).re(), tolerance, symbol);
        assertEquals(im, phasor(symbol).im(), tolerance, symbol);
        return this;
    }

    Phasor phasor(String symbol) {
        return value(step(symbol));
    }

    /** NaN for a step that is words alone. */
    static Phasor value(Derivation.Step step) {
        Matcher parts = COMPLEX.matcher(step.value().replace('−', '-'));
        return parts.matches()
                ? new Phasor(Double.parseDouble(parts.group(1)), Double.parseDouble(parts.group(2) + parts.group(3)))
                : Phasor.real(step.number());
    }

    private Derivation.Step step(String symbol) {
        return steps.stream()
                .filter(step -> step.symbol().equals(symbol))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no step " + symbol));
    }
}
