package org.faultline.g74.tests.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Converters with tables, on a base of 100 MVA and 10 kV, so that an ohm is one per unit. */
class ConverterTableTest {
    private static final double BASE_KA = 10 / Math.sqrt(3);

    private static Sketch sketch(double lineOhm, String plant, String first, String later) {
        Sketch sketch = Sketch.of(
                "Bus A unKv=10\nBus F unKv=10\nEquivalent Q bus=A rOhm=0 xOhm=0.2\nSeriesImpedance Z fromBus=A toBus=F rOhm=0 xOhm="
                        + lineOhm + "\n" + plant + " bus=A srMva=50 urKv=10");
        var changes = new Changes(sketch.network(), new Findings());
        changes.set("C", "subtransientTable", first);
        changes.set("C", "transientTable", later);
        return sketch;
    }

    /** U = 0.6 + 0.06·Iq meets Iq = 2.5·(0.9 − U) at U = 0.735/1.15, and Iq = 1.25·(0.9 − U) at U = 0.6675/1.075. */
    @ParameterizedTest
    @ValueSource(strings = {"0 1; 0.5 1; 0.9 0", "0.9: 0\n0.5: 1\n0: 1;", " 0, 1, 0;0.5,\u00a01, 0 ;; 9E-1\t0\t0"})
    void eachPeriodFollowsItsTable(String table) throws DataException {
        Sketch sketch = sketch(0.3, "ConverterUnit C", table, "0 0.5; 0.5 0.5; 0.9 0");
        assertEquals(0.735 / 1.15 / 0.3, sketch.at("F", "ikss_ka") / BASE_KA, 1e-8);
        assertEquals(0.6675 / 1.075 / 0.3, sketch.at("F", "ikt_ka") / BASE_KA, 1e-8);
        assertEquals(2 * Math.sqrt(2), sketch.at("F", "dc_break_ka") / BASE_KA, 1e-8);
        assertTrue(sketch.run().findings().stream()
                .noneMatch(finding -> finding.attribute().equals("kFactor")));
    }

    /** The root of |U| = |0.6 + j0.06·(Ip − jIq)| by bisection. */
    @Test
    void activeCurrentComesFromTheTableToo() throws DataException {
        double low = 0.5;
        double high = 0.9;
        while (high - low > 1e-12) {
            double u = (low + high) / 2;
            double share = (u - 0.5) / 0.4;
            if (Math.hypot(0.6 + 0.06 * (1 - share), 0.06 * (0.4 + 0.6 * share)) > u) {
                low = u;
            } else {
                high = u;
            }
        }
        Sketch sketch = sketch(0.3, "ConverterUnit C", "0 1.2 0; 0.5 1 0.4; 0.9 0 1", "");
        assertEquals(low / 0.3, sketch.at("F", "ikss_ka") / BASE_KA, 1e-8);
        assertEquals(low / 0.3, sketch.at("F", "ikt_ka") / BASE_KA, 1e-8);
        assertEquals(5.6, sketch.at("A", "ikss_ka") / BASE_KA, 1e-8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3, 2, 8})
    void aTableOfTheLineGivesWhatTheLineGives(double lineOhm) throws DataException {
        for (String fault : List.of("fault=k3", "fault=k2")) {
            assertEquals(
                    sketch(lineOhm, "ConverterUnit C pMw=30", "", "").at("F", "ikss_ka", fault),
                    sketch(lineOhm, "ConverterUnit C pMw=30", "0 1.2; 0.4 1.2; 1 0", "")
                            .at("F", "ikss_ka", fault),
                    1e-7);
        }
    }

    /** Its table says 1 p.u., but it feeds 0.5 p.u. before the fault. */
    @Test
    void aVanishingFaultChangesNothing() throws DataException {
        Sketch sketch = sketch(1e6, "ConverterUnit C pMw=20 qMvar=15", "0 1.2 0; 0.9 0 1; 1.1 0 1", "");
        assertEquals(0.5, sketch.of("C", "ikss_ka", "at=F", "table=sources") / (0.5 * BASE_KA), 1e-4);
    }

    /** U = 0.6 + 0.06·Iq lies on the step from 0.62 to 0.621. */
    @Test
    void aSteepStepConverges() throws DataException {
        Sketch sketch = sketch(0.3, "ConverterUnit C", "0 1; 0.62 1; 0.621 0", "");
        assertEquals((0.6 + 60 * 0.621) / 61 / 0.3, sketch.at("F", "ikss_ka") / BASE_KA, 1e-8);
    }

    /** It blocks below 0.2 p.u., and a fault behind 0.03 Ω leaves 0.13 p.u. */
    @Test
    void aConverterThatBlocksFeedsNothingAndIsNamed() throws DataException {
        Sketch sketch = sketch(0.03, "ConverterUnit C", "0 0; 0.2 0; 0.21 1; 0.5 1; 0.9 0", "");
        assertEquals(1 / 0.23, sketch.at("F", "ikss_ka") / BASE_KA, 1e-8);
        assertTrue(sketch.run().findings().stream()
                .anyMatch(finding -> finding.message().contains("second solution")));
    }

    @Test
    void aDoublyFedUnitHasOnlyATransientTable() throws DataException {
        Sketch sketch = sketch(0.3, "DoublyFedUnit C xssPu=0.25 rx=0", "", "0 0.8; 1 0");
        assertEquals(7, sketch.at("A", "ikss_ka") / BASE_KA, 1e-8);
        assertEquals(5.4, sketch.at("A", "ikt_ka") / BASE_KA, 1e-8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 1.2|at least two rows",
                "0.1 1; 0.9 0|no row for the voltage 0",
                "0 1,2; 0,9 0|row 1, '0 1,2': '1,2' has a comma",
                "0 1; 90 0|row 2, '90 0': the voltage must be in p.u.",
                "0 120; 1 0|currents must be in p.u.",
                "0 1; 0.9 0 1|in all rows or in none",
                "0 1; 0.9 1; 0.9 0|row 3, '0.9 0': repeats",
                "0 1; 0.9 0; 0.5 1|out of order",
                "0 1 0.9 0|has 4 numbers",
                "0 1; 0.9|has one number",
                "U Iq; 0 1; 1 0|'U' is not a number"
            })
    void aBadTableIsRefusedWithItsRow(String table, String cause) {
        DataException refusal = assertThrows(DataException.class, sketch(0.3, "Drive C", "", table)::run);
        assertEquals(
                List.of("transientTable"),
                refusal.findings().stream()
                        .filter(finding -> finding.severity() == Finding.Severity.ERROR
                                && finding.message().contains(cause))
                        .map(Finding::attribute)
                        .toList());
    }
}
