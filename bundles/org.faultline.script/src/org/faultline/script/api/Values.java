package org.faultline.script.api;

import groovy.lang.GroovyObjectSupport;
import groovy.lang.MissingPropertyException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Finding;
import org.faultline.study.Derivation;
import org.faultline.study.Doubt;
import org.faultline.study.Quantity;
import org.faultline.study.Table;
import org.faultline.study.text.StepText;

/** Named values that cannot be changed: a row, a doubt, a finding, a derivation or a step. Unlike a map, it refuses an unknown name. */
public final class Values extends GroovyObjectSupport {
    private final String what;
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    private String text = "";

    /** @param what what a message calls one of the names, such as {@code column} */
    private Values(String what) {
        this.what = what;
    }

    static Values ofRow(Table table, int row) {
        var made = new Values("column");
        for (int column = 0; column < table.columns().size(); column++) {
            made.with(
                    table.columns().get(column).id(),
                    table.isNumber(column)
                            ? orNull(table.number(row, column))
                            : table.isDoubts(column)
                                    ? new DoubtList(table.notes(row).doubts(), table.text(row, column))
                                    : table.text(row, column));
        }
        return made;
    }

    static Values ofDoubt(Doubt doubt) {
        return new Values("part of a doubt")
                .with("code", doubt.code())
                .with("direction", doubt.direction().word())
                .with("elements", listOf(doubt.elements().stream()))
                .with("quantities", listOf(doubt.kind().quantities().stream().map(Quantity::word)))
                .with("text", doubt.text());
    }

    static List<Values> ofFindings(List<Finding> findings) {
        return listOf(findings.stream().map(finding -> new Values("part of a finding")
                .with("severity", finding.severity().word())
                .with("id", finding.id())
                .with("attribute", finding.attribute())
                .with("message", finding.message())
                .shownAs(finding.severity().word() + ": " + finding.text())));
    }

    static Values ofDerivation(Derivation derivation) {
        List<Values> steps = new ArrayList<>();
        var lines = new StringJoiner("\n").add(derivation.title());
        for (Derivation.Section section : derivation.sections()) {
            lines.add("\n" + section.title());
            for (Derivation.Step step : section.steps()) {
                Values made = ofStep(section.title(), step);
                steps.add(made);
                lines.add("  " + made);
            }
        }
        return new Values("part of a derivation")
                .with("title", derivation.title())
                .with("steps", steps)
                .shownAs(lines.toString());
    }

    /** A list that is the script's own, since Groovy's {@code sort} works in place. */
    static <T> List<T> listOf(Stream<T> items) {
        return new ArrayList<>(items.toList());
    }

    @Override
    public @Nullable Object getProperty(@Nullable String name) {
        if (!values.containsKey(name)) {
            throw new MissingPropertyException(
                    "there is no " + what + " '" + name + "'" + Words.hint(String.valueOf(name), values.keySet()));
        }
        return values.get(name);
    }

    @Override
    public void setProperty(@Nullable String name, @Nullable Object value) {
        throw new FaultlineException(name + ": a result cannot be changed; toMap() gives a copy that can");
    }

    /** A number that must exist. Groovy takes null as less than any number, so it would pass any limit. */
    public double number(String name) {
        Object value = getProperty(name);
        if (value instanceof Double number) {
            return number;
        }
        Object id = values.get("id");
        Object note = values.get("note");
        throw new FaultlineException((id == null ? "" : id + ".")
                + name
                + (value == null ? ": has no value" : ": is not a number")
                + (value != null || note == null || "".equals(note) ? "" : "; " + note));
    }

    public Map<String, @Nullable Object> toMap() {
        return new LinkedHashMap<>(values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values same && values.equals(same.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return text.isEmpty() ? values.toString() : text;
    }

    private static Values ofStep(String section, Derivation.Step step) {
        String line = step.value().isEmpty()
                ? step.source()
                : step.symbol() + " = " + String.join(" = ", StepText.sides(step))
                        + (step.source().isEmpty() ? "" : "  [" + step.source() + "]");
        return new Values("part of a step")
                .with("section", section)
                .with("kind", step.kind().name().toLowerCase(Locale.ROOT))
                .with("symbol", step.symbol())
                .with("formula", step.formula())
                .with("substituted", StepText.inWords(step.substituted()))
                .with("value", StepText.inWords(step.value()))
                .with("number", orNull(step.number()))
                .with("unit", step.unit())
                .with("source", step.source())
                .shownAs(step.kind() == Derivation.Kind.DEFAULT ? line + "  ** DEFAULT **" : line);
    }

    private static @Nullable Double orNull(double number) {
        return Double.isFinite(number) ? Double.valueOf(number) : null;
    }

    private Values with(String name, @Nullable Object value) {
        values.put(name, value);
        return this;
    }

    private Values shownAs(String shown) {
        text = shown;
        return this;
    }
}
