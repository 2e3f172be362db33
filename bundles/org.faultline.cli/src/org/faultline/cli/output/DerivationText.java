package org.faultline.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.faultline.study.Derivation;
import org.faultline.study.Derivation.Section;
import org.faultline.study.Derivation.Step;
import org.faultline.study.text.StepText;

/** Derivations as a checker reads them: each step with its formula, values and source. */
public final class DerivationText {
    private static final String INDENT = "  ";
    private static final String DEFAULT_MARK = "** DEFAULT **";

    /** Where a source starts when it stands beside its step. */
    private static final int SOURCE_COLUMN = 48;

    private DerivationText() {}

    public static void write(List<Derivation> derivations, ResultOrigin origin, Writer out) throws IOException {
        String between = "";
        for (Derivation derivation : derivations) {
            out.write(between);
            writeHeading(derivation.title(), "=", out);
            for (String line : origin.stateLines()) {
                TerminalText.writeWrapped("", line, out);
            }
            for (Section section : derivation.sections()) {
                out.write('\n');
                write(section, out);
            }
            between = "\n\n";
        }
    }

    static void write(Section section, Writer out) throws IOException {
        if (!section.title().isEmpty()) {
            writeHeading(section.title(), "-", out);
        }
        int symbolWidth = section.steps().stream()
                .mapToInt(step -> TerminalText.width(TerminalText.printable(step.symbol())))
                .filter(width -> width <= 12)
                .max()
                .orElse(0);
        for (Step step : section.steps()) {
            if (step.kind() == Derivation.Kind.REMARK) {
                TerminalText.writeWrapped(INDENT, step.source(), out);
            } else if (step.kind() == Derivation.Kind.DEFAULT && step.value().isEmpty()) {
                TerminalText.writeWrapped(INDENT + DEFAULT_MARK + " ", step.source(), out);
            } else {
                write(step, INDENT + TerminalText.padded(TerminalText.printable(step.symbol()), symbolWidth), out);
            }
        }
    }

    private static void writeHeading(String title, String rule, Writer out) throws IOException {
        TerminalText.writeWrapped("", title, out);
        out.write(rule.repeat(Math.min(TerminalText.LINE_WIDTH, TerminalText.width(TerminalText.printable(title))))
                + "\n");
    }

    /** Writes a step on one line if it fits, or else each of its sides on a line of its own. */
    private static void write(Step step, String symbol, Writer out) throws IOException {
        List<String> sides = new ArrayList<>(StepText.sides(step));
        sides.replaceAll(TerminalText::printable);
        if (step.kind() == Derivation.Kind.DEFAULT) {
            sides.add(sides.remove(sides.size() - 1) + "  " + DEFAULT_MARK);
        }
        String under = " ".repeat(TerminalText.width(symbol));
        String last = symbol + " = " + String.join(" = ", sides);
        if (TerminalText.width(last) > TerminalText.LINE_WIDTH) {
            String lead = symbol;
            for (String side : sides.subList(0, sides.size() - 1)) {
                TerminalText.writeWrapped(lead + " = ", side, out);
                lead = under;
            }
            last = lead + " = " + sides.get(sides.size() - 1);
        }
        String source = step.source().isEmpty() ? "" : "[" + TerminalText.printable(step.source()) + "]";
        String beside = TerminalText.padded(last + "  ", SOURCE_COLUMN) + source;
        if (source.isEmpty() || TerminalText.width(beside) <= TerminalText.LINE_WIDTH) {
            out.write(beside.stripTrailing() + "\n");
        } else {
            out.write(last + "\n");
            TerminalText.writeWrapped(under + "   ", source, out);
        }
    }
}
