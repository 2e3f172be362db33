package org.faultline.iec60909.published;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.faultline.model.DataException;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Switch;
import org.junit.jupiter.api.Test;

/** What belongs to a power station unit, and which of its factors a fault or a switch sees. */
class UnitBoundaryTest {
    private static final double EXACT = 1e-8;
    private static final double KV = 10 / Math.sqrt(3);
    private static final String BUSES = "A:110 B:10 C:10 D:10";
    /** At 10 kV the grid and the transformer have 0.1 Ω each, and the generator 0.2 Ω. sin φ is 0.6. */
    private static final String UNIT =
            """
            Equivalent Q bus=A rOhm=0 xOhm=14.4 r0Ohm=0 x0Ohm=14.4
            SynchronousMachine G bus=B unitTransformer=T srMva=100 urKv=10 cosPhi=0.8 xdssPu=0.2 rgOhm=0
            Transformer T hvBus=A lvBus=B srMva=100 urHvKv=120 urLvKv=10 ukrPercent=10 urrPercent=0
            """;

    private static final double GENERATOR_KA = 1.1 * KV / (0.2 * 1.1 / 1.12);

    @Test
    void aPumpingMachineFeedsNoMinimumCurrentInsideItsUnit() throws DataException {
        String pumping = "at=B case=min G.role=motor";
        Sheet.ofText(BUSES, UNIT, pumping).assertWithin(EXACT, KV / 0.2, "B", "ikss_ka");
        Sheet.ofText(BUSES, UNIT, pumping + " fault=k1 T.vectorGroup=YNyn0 T.x0x1=1 T.r0r1=1 G.earthed=true G.x0Pu=0.1")
                .assertWithin(EXACT, KV / 0.2, "B", "ikss_ka");
    }

    /** (35) and (37) for the breakers between generator and transformer, and (38) for that of the auxiliaries. */
    @Test
    void aGeneratorBreakerSeesAFaultAtF1() throws DataException {
        Sheet sheet = Sheet.ofText(
                BUSES,
                UNIT
                        + """
                        Switch GB fromBus=B toElement=G
                        Switch TB fromBus=B toElement=T
                        Switch AB fromBus=B toBus=C
                        """,
                "table=switches");
        sheet.assertWithin(EXACT, 1.1 * KV / 0.2, "GB/to", "ikss_ka");
        sheet.assertWithin(EXACT, 1.1 * KV / 0.2, "TB/from", "ikss_ka");
        sheet.assertWithin(EXACT, GENERATOR_KA, "GB/from", "ikss_ka");
        sheet.assertWithin(EXACT, GENERATOR_KA + 1.1 * KV / (0.1 + 0.1 * 1.1 / 0.94), "AB/to", "ikss_ka");
        assertTrue(sheet.text("GB/to", "note").contains("at F1")
                && sheet.text("AB/to", "note").contains("at F2"));
    }

    @Test
    void soDoesOneBetweenTwoBusducts() throws DataException {
        Sheet.ofText(
                        BUSES + " E:10",
                        UNIT
                                + """
                                SeriesImpedance X fromBus=B toBus=C rOhm=0 xOhm=0.01
                                Switch GB fromBus=C toBus=D
                                SeriesImpedance Y fromBus=D toBus=E rOhm=0 xOhm=0.02
                                """,
                        "table=switches G.bus=E")
                .assertWithin(EXACT, 1.1 * KV / 0.21, "GB/to", "ikss_ka");
    }

    /** IEC TR 60909-4, clause 7, gives 46.81 kA by (37). */
    @Test
    void theReportsGeneratorBreaker() throws DataException {
        Network network = Sheet.example("iec-power-station");
        Switch breaker = NetworkFactory.eINSTANCE.createSwitch();
        breaker.setId("GB");
        network.getElements().add(breaker);
        Sheet.of(network, "scenario=lifetime GB.fromBus=A GB.toElement=G table=switches")
                .assertWithin(0.02, 46.81, "GB/to", "ikss_ka");
    }

    @Test
    void aTransformerThatDoesNotFeedItsWindGeneratorKeepsItsCorrection() throws DataException {
        Sheet sheet = Sheet.ofText(
                BUSES,
                UNIT + "AsynchronousGenerator W bus=C unitTransformer=T srMva=1 urKv=10 lockedRotorRatio=5",
                "G.inService=false");
        sheet.assertWithin(EXACT, 0.1 + 0.1 * 0.95 * 1.1 / 1.06, "B", "xk_ohm");
        assertTrue(sheet.says("T: is a unit transformer but is not connected"));
    }

    @Test
    void aTerminalFedExciterMakesTheThermalCurrentDoubtful() throws DataException {
        Sheet sheet = Sheet.ofText(BUSES, UNIT, "T.inService=false G.excitation=staticTerminalFed");
        assertTrue(sheet.text("B", "note").contains("Ith errs low"));
        assertFalse(Sheet.ofText(BUSES, UNIT, "T.inService=false G.xdsatPu=2")
                .text("B", "doubts")
                .contains("transient-heat"));
    }
}
