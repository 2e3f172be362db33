package org.faultline.iec60909.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What full converters and doubly fed units give where the formulas alone would mislead. */
class ControlledUnitsTest {
    private static final double ROOT_3 = Math.sqrt(3);
    private static final double EXACT = 1e-6;

    /** The converter would drive 1.73 kA, and so 17 kV, through the 10 Ω. */
    private static final String BATTERY =
            """
            Equivalent Q bus=A rOhm=30 xOhm=0
            ConverterUnit P bus=A srMva=30 urKv=10 iskPu=1 ikMinPu=1 inMinimumCase=true
            SeriesImpedance X fromBus=A toBus=B rOhm=10 xOhm=0
            """;

    /** Its rated current is 1 kA. */
    private static final String WIND =
            "Equivalent Q bus=A rOhm=0 xOhm=5\nSeriesImpedance X fromBus=A toBus=B rOhm=0 xOhm=2\n"
                    + "DoublyFedUnit W bus=A urKv=10 peakCurrentKa=8 ikMinPu=0.2 inMinimumCase=true srMva="
                    + 10 * ROOT_3;

    @ParameterizedTest
    @ValueSource(strings = {"Q.inService=true", "Q.inService=false"})
    void aConverterDrivesNoMoreIntoAMinimumThanTheVoltageCan(String setting) throws DataException {
        Sheet sheet = Sheet.ofText("A:10 B:10", BATTERY, "case=min " + setting);
        for (String column : List.of("ikss_ka", "ib_ka", "ik_ka")) {
            sheet.assertWithin(EXACT, 1 / ROOT_3, "B", column);
        }
        assertTrue(sheet.text("B", "note").contains("their voltage can drive"));
        Sheet.ofText("A:10 B:10", BATTERY, "case=min at=B table=voltages " + setting)
                .assertWithin(EXACT, 1, "A", "u1_pu");
    }

    /** The crest of a series circuit with the R/X of that κ lies within 1 % of (56). */
    @Test
    void theExactPeakOfADoublyFedUnitKeepsItsImpedance() throws DataException {
        Sheet sheet = Sheet.ofText("A:10 B:10", WIND, "Q.inService=false W.kappa=1.8 W.rx=0.35 offset=exact");
        sheet.assertWithin(1, 1.8 * Math.sqrt(2) * sheet.number("A", "ikss_ka"), "A", "ip_ka");
    }

    @Test
    void aConverterThatCanDriveItsCurrentKeepsIt() throws DataException {
        Sheet.ofText("A:10 B:10", BATTERY, "case=min X.rOhm=1")
                .assertWithin(EXACT, (10 / ROOT_3 + 30 * ROOT_3) / 31, "B", "ikss_ka");
    }

    @Test
    void aMaximumThatNeedsAnImpossibleVoltageSaysSo() throws DataException {
        Sheet sheet = Sheet.ofText("A:10 B:10", BATTERY, "");
        sheet.assertWithin(EXACT, (11 / ROOT_3 + 30 * ROOT_3) / 40, "B", "ikss_ka");
        assertEquals("converter-voltage-impossible:may-be-high", sheet.text("B", "doubts"));
        assertEquals("", sheet.text("A", "doubts"));
    }

    @ParameterizedTest
    @CsvSource({"k3, 1", "k2, 0"})
    void aDoublyFedUnitFallsToItsMakersLeastCurrentWhereverTheFaultIs(String fault, double balanced)
            throws DataException {
        double unitOhm = Math.sqrt(2) * 1.7 * 10 / (ROOT_3 * 8);
        double kv = 10 / ROOT_3 + 5 * 0.2;
        Sheet.ofText("A:10 B:10", WIND, "case=min W.rx=0 fault=" + fault)
                .assertWithin(
                        EXACT, balanced == 1 ? kv / 7 : ROOT_3 * kv / (9 + 1 / (0.2 + 1 / unitOhm)), "B", "ik_ka");
    }

    @Test
    void aDoublyFedUnitsPeakIsAtLeastItsMakers() throws DataException {
        Sheet.ofText("A:10 B:10", WIND, "W.kappa=1.8 W.rx=0.35 at=A table=sources")
                .assertWithin(EXACT, 1.1 * 8, "W", "ip_ka");
    }
}
