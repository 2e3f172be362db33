package org.faultline.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Collections;
import org.faultline.study.Formula;
import org.faultline.study.Trace;
import org.junit.jupiter.api.Test;

/** The layout of derivations. */
class DerivationTextTest {
    private final Trace trace = new Trace();

    private String text() throws IOException {
        var out = new StringWriter();
        DerivationText.write(trace.derivation("").sections().get(0), out);
        return out.toString();
    }

    @Test
    void shortStepsTakeOneLineAndDefaultsStandOut() throws IOException {
        trace.section("Feeder Q");
        trace.given("U_n", 20.0, "kV", "data");
        trace.assumed("c", 1.1, "", "Table 1");
        trace.step(new Formula("E", "kV", "5.3.1", "{c}·{U_n kV}"), 22.0, 1.1, 20.0);
        trace.remark("Far from\tgenerators.");
        assertEquals(
                """
                Feeder Q
                --------
                  U_n = 20 kV                                   [data]
                  c   = 1.1  ** DEFAULT **                      [Table 1]
                  E   = c·U_n = 1.1·20 kV = 22 kV               [5.3.1]
                  Far from\\tgenerators.
                """,
                text());
    }

    @Test
    void longStepsAreWrappedWithNothingLost() throws IOException {
        String sum = String.join(" + ", Collections.nCopies(20, "{Z Ω}"));
        trace.step(new Formula("Z_k", "Ω", "a long reason ".repeat(10).strip(), sum), 24.69, 1.2345);
        String text = text();
        assertTrue(text.lines().allMatch(line -> line.length() <= 100), text);
        assertEquals(20, text.split("1\\.2345").length - 1);
        assertTrue(text.contains("\n      = 24.69 Ω\n        [a long reason"), text);
    }

    @Test
    void anAssumptionInWordsStandsOutToo() throws IOException {
        trace.assumption("The resistance is neglected.");
        assertEquals("  ** DEFAULT ** The resistance is neglected.\n", text());
    }

    @Test
    void whatIsNotANumberIsPutInWords() throws IOException {
        trace.step(new Formula("q", "", "", "{a}/{b}"), Double.NaN, Double.POSITIVE_INFINITY, Double.NaN);
        assertEquals("  q = a/b = ∞/undefined = undefined\n", text());
    }
}
