package org.faultline.study;

import java.util.ArrayList;
import java.util.List;
import org.faultline.model.Numbers;
import org.faultline.study.Derivation.Kind;
import org.faultline.study.Derivation.Section;
import org.faultline.study.Derivation.Step;

/**
 * Writes down the steps of a calculation while it runs. Each method returns the value that it is given, so the result and
 * its derivation come from the same arithmetic. Values other than numbers are shown by their {@code toString}.
 */
public final class Trace {
    /** Writes nothing, at next to no cost, and may be shared between threads. */
    public static final Trace NONE = new Trace(false);

    private static final int DIGITS = 6;

    private final boolean on;
    private final List<Section> sections = new ArrayList<>();

    public Trace() {
        this(true);
    }

    private Trace(boolean on) {
        this.on = on;
    }

    /** Whether steps are written down. Ask before putting costly text together. */
    public boolean isOn() {
        return on;
    }

    /** Starts a section, to which the next steps belong. */
    public void section(String title) {
        if (on) {
            sections.add(new Section(title, new ArrayList<>()));
        }
    }

    /** A value that a formula gives, with the values of its operands. */
    public <T> T step(Formula formula, T result, Object... operands) {
        if (on) {
            add(formula.step(result, operands));
        }
        return result;
    }

    /** The same for a number with one operand, which is then not boxed. */
    public double step(Formula formula, double result, double first) {
        return on ? step(formula, (Double) result, new Object[] {first}) : result;
    }

    /** The same with two operands. */
    public double step(Formula formula, double result, double first, double second) {
        return on ? step(formula, (Double) result, new Object[] {first, second}) : result;
    }

    /** The same with three operands. */
    public double step(Formula formula, double result, double first, double second, double third) {
        return on ? step(formula, (Double) result, new Object[] {first, second, third}) : result;
    }

    /** A value that is taken as it stands, with where it comes from. */
    public <T> T given(String symbol, T value, String unit, String source) {
        if (on) {
            add(new Step(Kind.GIVEN, symbol, "", "", text(value), number(value), unit, source));
        }
        return value;
    }

    /** A value that is taken because the data give none, with who offers it. */
    public double assumed(String symbol, double value, String unit, String source) {
        if (on) {
            add(new Step(Kind.DEFAULT, symbol, "", "", text(value), value, unit, source));
        }
        return value;
    }

    /** Says in words what is taken because the data give nothing. */
    public void assumption(String text) {
        if (on) {
            add(new Step(Kind.DEFAULT, "", "", "", "", Double.NaN, "", text));
        }
    }

    public void remark(String text) {
        if (on) {
            add(new Step(Kind.REMARK, "", "", "", "", Double.NaN, "", text));
        }
    }

    /** What has been written so far. Sections without steps are left out. */
    public Derivation derivation(String title) {
        return new Derivation(
                title,
                sections.stream()
                        .filter(section -> !section.steps().isEmpty())
                        .map(section -> new Section(section.title(), List.copyOf(section.steps())))
                        .toList());
    }

    /** Appends the sections of another trace. */
    public void append(Trace other) {
        if (on) {
            sections.addAll(other.sections);
        }
    }

    static String text(Object value) {
        return value instanceof Number number ? Numbers.rounded(number.doubleValue(), DIGITS) : value.toString();
    }

    static double number(Object value) {
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    private void add(Step step) {
        if (sections.isEmpty()) {
            section("");
        }
        sections.get(sections.size() - 1).steps().add(step);
    }
}
