package org.faultline.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.faultline.study.Derivation;
import org.faultline.study.Derivation.Section;
import org.faultline.study.Derivation.Step;
import org.faultline.study.text.Steps;

/** Derivations as a checker reads them: each step with its formula, values and source. */
public final class DerivationText {
    private static final String INDENT = "  ";
    private static final String DEFAULT_MARK = "** DEFAULT **";

    /** Where a source starts when it stands beside its step. */
    private static final int SOURCE_COLUMN = 48;

    private DerivationText() {}

    public static void write(List<Derivation> derivations, Origin origin, Writer out) throws IOException {
        String between = "";
        for (Derivation derivation : derivations) {
            out.write(between);
            writeHeading(derivation.title(), "=", out);
            for (String line : origin.stateLines()) {
                Text.writeWrapped("", line, out);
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
                .mapToInt(step -> Text.width(Text.printable(step.symbol())))
                .filter(width -> width <= 12)
                .max()
                .orElse(0);
        for (Step step : section.steps()) {
            if (step.kind() == Derivation.Kind.REMARK) {
                Text.writeWrapped(INDENT, step.source(), out);
            } else if (step.kind() == Derivation.Kind.DEFAULT && step.value().isEmpty()) {
                Text.writeWrapped(INDENT + DEFAULT_MARK + " ", step.source(), out);
            } else {
                write(step, INDENT + Text.padded(Text.printable(step.symbol()), symbolWidth), out);
            }
        }
    }

    private static void writeHeading(String title, String rule, Writer out) throws IOException {
        Text.writeWrapped("", title, out);
        out.write(rule.repeat(Math.min(Text.LINE_WIDTH, Text.width(Text.printable(title)))) + "\n");
    }

    /** Writes a step on one line if it fits, or else each of its sides on a line of its own. */
    private static void write(Step step, String symbol, Writer out) throws IOException {
        List<String> sides = new ArrayList<>(Steps.sides(step));
        sides.replaceAll(Text::printable);
        if (step.kind() == Derivation.Kind.DEFAULT) {
            sides.add(sides.remove(sides.size() - 1) + "  " + DEFAULT_MARK);
        }
        String under = " ".repeat(Text.width(symbol));
        String last = symbol + " = " + String.join(" = ", sides);
        if (Text.width(last) > Text.LINE_WIDTH) {
            String lead = symbol;
            for (String side : sides.subList(0, sides.size() - 1)) {
                Text.writeWrapped(lead + " = ", side, out);
                lead = under;
            }
            last = lead + " = " + sides.get(sides.size() - 1);
        }
        String source = step.source().isEmpty() ? "" : "[" + Text.printable(step.source()) + "]";
        String beside = Text.padded(last + "  ", SOURCE_COLUMN) + source;
        if (source.isEmpty() || Text.width(beside) <= Text.LINE_WIDTH) {
            out.write(beside.stripTrailing() + "\n");
        } else {
            out.write(last + "\n");
            Text.writeWrapped(under + "   ", source, out);
        }
    }
}
