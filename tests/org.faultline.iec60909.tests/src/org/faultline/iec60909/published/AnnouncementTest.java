package org.faultline.iec60909.published;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.faultline.model.DataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No value is passed over, and no default taken, in silence. */
class AnnouncementTest {
    private static final String BUSES = "A:20 B:20 C:0.4";
    private static final String ELEMENTS =
            """
            Equivalent Q bus=A rOhm=0 xOhm=1 r0Ohm=0 x0Ohm=1
            Line L fromBus=A toBus=B lengthKm=2 rOhmPerKm=0.2 r0r1=3 x0x1=3
            Transformer T hvBus=B lvBus=C srMva=1 urHvKv=20 urLvKv=0.4 ukrPercent=5 urrPercent=1 x0x1=1 r0r1=1
            SynchronousMachine G bus=A srMva=10 urKv=20 cosPhi=0.8 xdssPu=0.2 rgOhm=0 r2Pu=0.01
            ConverterUnit F bus=B srMva=1 urKv=20 iskPu=1 isk1Pu=1 r2Pu=0 x2Pu=1
            EarthingTransformer E bus=A r0Ohm=1 x0Ohm=10
            Motor M bus=C group=true urKv=0.4 irKa=0.5 prMw=0.25
            Switch S fromBus=A toElement=L
            """;
    private static final String USUAL =
            "T.vectorGroup=YNyn0 L.radiusMm=8 L.distance12M=1 L.distance23M=1 L.distance31M=2 fault=k1 ";

    @ParameterizedTest
    @CsvSource({
        "T.uqMinPu=1.05, T.uqMinPu: is not used",
        "T.ptPercent=2.5, T.ptPercent: is not used",
        "T.ubPu=1.05, T.ubPu: is not used",
        "T.ibPu=0.5, T.ibPu: is not used",
        "T.cosPhiB=0.9, T.cosPhiB: is not used",
        "T.zm0Rx=0.2, T.zm0Rx: is not used",
        "G.ikpPu=3, G.ikpPu: is not used",
        "L.bundleRadiusMm=200, L.bundleRadiusMm: is not used",
        "E.rx=0.1, E.rx: is not used",
        "T.zm0Percent=80, T.zm0Rx: is not given",
        "G.r2Pu=, G.r2Pu: is not given",
        "F.r2Pu=, F.r2Pu: is not given",
        "fault=k3 M.polePairs=2, M.polePairs: is given for a group",
        "fault=k3 L.radiusMm= L.distance12M= L.distance23M= L.distance31M= L.xOhmPerKm=-0.1, L: has a negative reactance",
        "L.parallel=2 at=L@0.5, L.parallel: is above 1",
        "fault=k3 table=curve quantities=ikss at=A, G.excitation: is not given",
        "table=switches S.breakTimeMs=300, 'IEC 60909-0, clause 10, has no equivalent frequency'"
    })
    void aNoteSaysSo(String settings, String note) throws DataException {
        assertFalse(Sheet.ofText(BUSES, ELEMENTS, USUAL).says(note));
        assertTrue(Sheet.ofText(BUSES, ELEMENTS, USUAL + settings).says(note));
    }

    @Test
    void aZigzagsResistanceNeedsItsImpedance() {
        String settings = USUAL + "T.vectorGroup=Dzn0 T.ur0ZigzagPercent=0.5";
        assertTrue(assertThrows(DataException.class, () -> Sheet.ofText(BUSES, ELEMENTS, settings))
                .getMessage()
                .contains("T.uk0ZigzagPercent"));
    }
}
