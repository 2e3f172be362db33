package org.faultline.study;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a formula is shown in a derivation. The arithmetic stays in the function that passes it to a {@link Trace}. */
public final class Formula {
    private static final Pattern OPERAND = Pattern.compile("\\{([^} ]+) ?([^}]*)}");

    private final String symbol;
    private final String unit;
    private final String source;
    private final String template;

    /**
     * @param source clause and formula number
     * @param template the right-hand side with each operand in braces, its unit after a space: {@code {c}·{U_n kV}/√3}.
     *     Operands take their values in the order of their first appearance.
     */
    public Formula(String symbol, String unit, String source, String template) {
        this.symbol = symbol;
        this.unit = unit;
        this.source = source;
        this.template = template;
    }

    /** The same formula for a result with another symbol. */
    public Formula named(String otherSymbol) {
        return new Formula(otherSymbol, unit, source, template);
    }

    Derivation.Step step(Object result, Object[] operands) {
        List<String> names = OPERAND.matcher(template)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
        if (names.size() != operands.length) {
            throw new IllegalArgumentException(symbol + " has the operands " + names + " but got " + operands.length);
        }
        String substituted = OPERAND.matcher(template).replaceAll(match -> {
            String value = Trace.text(operands[names.indexOf(match.group(1))]);
            String operandUnit = match.group(2);
            if (value.contains(" ") || value.startsWith("-")) {
                value = "(" + value + ")";
            }
            value = operandUnit.isEmpty() ? value : value + " " + operandUnit;
            boolean raised = !operandUnit.isEmpty() && template.startsWith("²", match.end());
            return Matcher.quoteReplacement(raised ? "(" + value + ")" : value);
        });
        return new Derivation.Step(
                Derivation.Kind.CALCULATED,
                symbol,
                OPERAND.matcher(template)
                        .replaceAll(match ->
                                match.group(1).contains("/") && template.startsWith("²", match.end()) ? "($1)" : "$1"),
                substituted,
                Trace.text(result),
                Trace.number(result),
                unit,
                source);
    }
}
