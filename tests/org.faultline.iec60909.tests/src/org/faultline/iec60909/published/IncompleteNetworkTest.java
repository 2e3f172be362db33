package org.faultline.iec60909.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.junit.jupiter.api.Test;

/** Missing data stops a calculation with one list; dead and unearthed parts do not stop it. */
class IncompleteNetworkTest {
    private static final String BUSES = "A:20 B:20 C:0.4";
    private static final String ELEMENTS =
            """
            Feeder Q bus=A ikssMaxKa=10 rxMax=0.1
            Line L fromBus=A toBus=B lengthKm=2 rOhmPerKm=0.2 xOhmPerKm=0.1
            Transformer T hvBus=B lvBus=C srMva=1 urHvKv=20 urLvKv=0.4 ukrPercent=5 urrPercent=1 vectorGroup=Dyn5 x0x1=1 r0r1=1
            """;

    @Test
    void impossibleAndMissingDataComeInOneList() {
        assertEquals(
                List.of("T.urrPercent", "Q.ikssMaxKa", "L.lengthKm", "T.srMva"),
                errors("Q.ikssMaxKa= L.lengthKm= T.srMva= T.urrPercent=6"));
    }

    @Test
    void eachCalculationNeedsOnlyItsOwnData() throws DataException {
        assertEquals(List.of("L.r0OhmPerKm", "L.x0OhmPerKm", "Q.x0x1Max", "Q.r0x0Max"), errors("fault=k1"));
        assertEquals(List.of("Q.ikssMinKa", "L.endTemperatureCelsius"), errors("case=min"));
        assertEquals(List.of("T.vectorGroup"), errors("fault=k1 at=C T.vectorGroup="));
        assertTrue(Sheet.ofText(BUSES, ELEMENTS, "fault=k1 at=C").number("C", "ikss_ka") > 20);
    }

    @Test
    void anUnearthedSectionHasNoEarthFaultAndNeedsNoData() throws DataException {
        Sheet sheet = Sheet.ofText(BUSES, ELEMENTS, "fault=k1 Q.earthed=false");
        assertTrue(Double.isNaN(sheet.number("B", "ikss_ka"))
                && sheet.text("B", "note").startsWith("no earthed neutral"));
        assertTrue(sheet.number("C", "ikss_ka") > 20);
        Sheet.ofText(BUSES, ELEMENTS, "fault=k2e Q.earthed=false").assertWithin(1e-9, 5 * Math.sqrt(3), "A", "ikss_ka");
    }

    @Test
    void anIsolatedNeutralDrawsItsCapacitiveCurrent() throws DataException {
        Sheet sheet = Sheet.ofText(BUSES, ELEMENTS, "fault=k1 Q.earthed=false L.r0r1=3 L.x0x1=3 L.c0NfPerKm=300");
        sheet.assertWithin(0.1, Math.sqrt(3) * 22 * 100 * Math.PI * 600e-9, "B", "ikss_ka");
        assertTrue(sheet.text("B", "note").contains("capacitive"));
    }

    @Test
    void whatLiesBehindAnOpenSwitchIsDead() throws DataException {
        String more = "Switch S fromBus=B toElement=L closed=false";
        Sheet sheet = Sheet.ofText(BUSES, ELEMENTS + more, "");
        sheet.assertWithin(1e-9, 10, "A", "ikss_ka");
        assertTrue(Double.isNaN(sheet.number("C", "ip_ka"))
                && sheet.text("C", "note").startsWith("not supplied"));
    }

    @Test
    void aLineBridgedByASwitchCarriesNothing() throws DataException {
        String bridged = ELEMENTS + "Switch S fromBus=A toBus=B";
        Sheet.ofText(BUSES, bridged, "").assertWithin(1e-9, 10, "B", "ikss_ka");
        Sheet branches = Sheet.ofText(BUSES, bridged, "at=B table=branches");
        assertEquals(0, branches.number("L/from", "ikss_ka"));
        branches.assertWithin(1e-9, 10, "S/from", "ikss_ka");
    }

    @Test
    void convertersAloneGiveTheirSourceCurrent() throws DataException {
        Sheet sheet =
                Sheet.ofText(BUSES, ELEMENTS + "ConverterUnit F bus=C srMva=1 urKv=0.4 iskPu=1.2", "Q.inService=false");
        sheet.assertWithin(1e-9, 1.2 / (Math.sqrt(3) * 20), "A", "ikss_ka");
        sheet.assertWithin(1e-9, Math.sqrt(2) * 1.2 / (Math.sqrt(3) * 0.4), "C", "ip_ka");
        assertTrue(sheet.text("A", "note").startsWith("no feeder or synchronous machine"));
    }

    @Test
    void aCapacitiveImpedanceIsFlagged() throws DataException {
        Sheet sheet = Sheet.ofText(BUSES, ELEMENTS, "L.xOhmPerKm=-2");
        assertTrue(sheet.text("B", "note").contains("capacitive") && sheet.says("some faults see a capacitive"));
        assertEquals("", sheet.text("A", "note"));
    }

    @Test
    void aSeriesResonanceGivesNoNumber() throws DataException {
        Sheet sheet = Sheet.ofText(
                "A:20 B:20",
                "Equivalent Q bus=A rOhm=0 xOhm=2\nSeriesImpedance X fromBus=A toBus=B rOhm=0 xOhm=-2",
                "");
        assertTrue(Double.isNaN(sheet.number("B", "ikss_ka"))
                && sheet.text("B", "note").contains("no solution"));
        sheet.assertWithin(1e-9, 11 / Math.sqrt(3), "A", "ikss_ka");
    }

    private static List<String> errors(String settings) {
        return assertThrows(DataException.class, () -> Sheet.ofText(BUSES, ELEMENTS, settings)).findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .map(finding -> finding.id() + "." + finding.attribute())
                .toList();
    }
}
