package org.faultline.iec60909.published;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.faultline.model.DataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked examples of IEC TR 60909-4, clauses 5 to 8. They were worked with rounded figures, hence the tolerances. */
class ReportExamplesTest {
    @ParameterizedTest
    @CsvSource({"F1, 34.62, 70.85, 35.64, 72.93", "F2, 34.12, 69.10, 34.98, 70.84", "F3, 6.95, 10.38, 4.83, 7.21"})
    void lowVoltageSystem(String bus, double ikss, double ip, double ikss1, double ip1) throws DataException {
        Sheet balanced = Sheet.ofExample("iec-400v", "");
        balanced.assertWithin(0.25, ikss, bus, "ikss_ka");
        balanced.assertWithin(0.25, ip, bus, "ip_ka");
        Sheet earth = Sheet.ofExample("iec-400v", "fault=k1");
        earth.assertWithin(0.25, ikss1, bus, "ikss_ka");
        earth.assertWithin(0.25, ip1, bus, "ip_ka");
    }

    @Test
    void lowVoltagePeakByMethodBAndJouleIntegral() throws DataException {
        Sheet.ofExample("iec-400v", "kappa=b").assertWithin(0.25, 81.36, "F1", "ip_ka");
        Sheet sheet = Sheet.ofExample("iec-400v", "tk=0.06");
        sheet.assertWithin(0.25, 83.61, "F2", "joule_ka2s");
        sheet.assertWithin(0.25, 3.06, "F3", "joule_ka2s");
    }

    /** Schneider Electric Cahier Technique 158, problem 1. */
    @Test
    void lowVoltageSystemWithOneTransformer() throws DataException {
        Sheet balanced = Sheet.ofExample("iec-400v", "scenario=T2-only");
        balanced.assertWithin(0.1, 14.12, "F2", "ikss_ka");
        balanced.assertWithin(0.1, 27.96, "F2", "ip_ka");
        Sheet.ofExample("iec-400v", "scenario=T2-only fault=k1").assertWithin(0.1, 14.35, "F2", "ikss_ka");
    }

    @ParameterizedTest
    @ValueSource(strings = {"detailed", "reactance"})
    void mediumVoltageSystemWithMotors(String reading) throws DataException {
        Sheet sheet = Sheet.ofExample("iec-33kv-motors", "ib-method=" + reading);
        sheet.assertWithin(0.1, 19.52, "F", "ikss_ka");
        sheet.assertWithin(0.1, 48.82, "F", "ip_ka");
        sheet.assertWithin(0.1, 17.04, "F", "ib_ka");
        sheet.assertWithin(0.1, 14.74, "F", "ik_ka");
        assertEquals("multiple single", sheet.text("F", "feeding"));
    }

    /** The motors' own terminals, by Table 4 of IEC 60909-0: κ_M = 1.75, and μ and q as the example gives them. */
    @ParameterizedTest
    @CsvSource({"M1, 2.54, 0.796, 0.680", "M2, 2.24, 0.724, 0.570"})
    void motorTerminalFaults(String motor, double ikss, double mu, double q) throws DataException {
        Sheet sheet = Sheet.ofExample("iec-33kv-motors", "at=F table=sources");
        sheet.assertWithin(0.1, ikss, motor, "ikss_ka");
        assertEquals(
                175, Math.round(100 * sheet.number(motor, "ip_ka") / (Math.sqrt(2) * sheet.number(motor, "ikss_ka"))));
        sheet.assertWithin(0.2, mu * q * ikss, motor, "ib_ka");
        assertEquals(0, sheet.number(motor, "ik_ka"));
        Sheet twoLines = Sheet.ofExample("iec-33kv-motors", "at=F table=sources fault=k2");
        for (String column : List.of("ikss_ka", "ib_ka", "ik_ka")) {
            twoLines.assertWithin(0.1, Math.sqrt(3) / 2 * ikss, motor, column);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"detailed", "reactance"})
    void powerStationAtItsHighVoltageBus(String reading) throws DataException {
        Sheet sheet = Sheet.ofExample("iec-power-station", "ib-method=" + reading);
        sheet.assertWithin(0.3, 23.064, "Q", "ikss_ka");
        sheet.assertWithin(0.3, 56.21, "Q", "ip_ka");
        sheet.assertWithin(0.3, 22.78, "Q", "ib_ka");
        sheet.assertWithin(0.3, 21.99, "Q", "ik_ka");
    }

    @Test
    void powerStationUnitAlone() throws DataException {
        Sheet sheet = Sheet.ofExample("iec-power-station", "Grid.inService=false");
        sheet.assertWithin(0.3, 67.313, "Q", "xk_ohm");
        sheet.assertWithin(0.3, 2.08, "Q", "ikss_ka");
        sheet.assertWithin(0.3, 5.61, "Q", "ip_ka");
        sheet.assertWithin(1, 1.77, "Q", "ib_ka");
        sheet.assertWithin(1, 0.99, "Q", "ik_ka");
    }

    @Test
    void faultsInsideThePowerStationUnit() throws DataException {
        String atF1 = "scenario=lifetime at=A unit-fault=f1 ";
        Sheet sources = Sheet.ofExample("iec-power-station", atF1 + "table=sources");
        sources.assertWithin(0.3, 44.74, "G", "ikss_ka");
        sources.assertWithin(0.3, 117.69, "G", "ip_ka");
        sources.assertWithin(0.3, 31.77, "G", "ib_ka");
        sources.assertWithin(1, 12.0, "G", "ik_ka");
        Sheet.ofExample("iec-power-station", atF1 + "table=branches").assertWithin(0.02, 46.81, "T/lv", "ikss_ka");
        Sheet.ofExample("iec-power-station", "scenario=lifetime").assertWithin(0.02, 83.78, "A", "ikss_ka");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 10.745, 10.671, 10.713", "2, 9.045, 8.387, 8.734", "3, 6.978, 6.161, 6.570", "4, 6.385, 5.728, 6.078",
        "5, 6.095, 5.522, 5.834", "6, 6.568, 5.852, 6.232", "7, 6.478, 5.787, 6.157", "8, 6.262, 5.633, 5.976",
        "9, 6.184, 5.577, 5.910", "10, 6.513, 5.797, 6.124", "11, 6.394, 5.708, 6.015", "12, 6.247, 5.600, 5.884",
        "13, 5.993, 5.419, 5.666", "14, 6.313, 5.651, 5.946"
    })
    void windPowerPlant(String bus, double doublyFed, double fullConverter, double mixed) throws DataException {
        assertEquals(
                doublyFed,
                Sheet.ofExample("iec-wind-plant", "scenario=doubly-fed").number(bus, "ikss_ka"),
                0.0005);
        assertEquals(
                fullConverter,
                Sheet.ofExample("iec-wind-plant", "scenario=full-converter").number(bus, "ikss_ka"),
                0.0005);
        assertEquals(mixed, Sheet.ofExample("iec-wind-plant", "").number(bus, "ikss_ka"), 0.0005);
    }
}
