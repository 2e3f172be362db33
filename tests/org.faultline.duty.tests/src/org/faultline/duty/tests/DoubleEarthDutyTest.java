package org.faultline.duty.tests;

import static org.faultline.duty.tests.Networks.row;
import static org.faultline.duty.tests.Networks.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.faultline.duty.tests.Networks.Row;
import org.faultline.model.DataException;
import org.faultline.model.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sheaths in networks that go on with one earth fault. */
class DoubleEarthDutyTest {
    private static final String CABLE =
            """
            Bus A unKv=11
            Bus B unKv=11
            Feeder Grid bus=A ikssMaxKa=12 rxMax=0.1 earthed=false vmPu=1
            Line Cable fromBus=A toBus=B rOhmPerKm=0.165 xOhmPerKm=0.08 r0r1=6 x0x1=1.3 lengthKm=2 sheathMm2=100 sheathK=29.6
            """;

    @ParameterizedTest
    @CsvSource({
        "iec60909, ''",
        "g74, ''",
        "iec60909, Line Cable c0NfPerKm=30000",
        "iec60909, EarthingTransformer Coil bus=A r0Ohm=1 x0Ohm=6 neutralROhm=0.4 neutralXOhm=18",
        "iec60909, EarthingTransformer Coil bus=A r0Ohm=2 x0Ohm=60",
        "g74, EarthingTransformer Coil bus=A earthCurrentKa=0.3 rx=0.03",
        "g74, EarthingTransformer Resistor bus=A r0Ohm=1 x0Ohm=6 neutralROhm=600",
        "iec60909, Feeder Grid earthed=true x0x1Max=500 r0x0Max=0.1"
    })
    void theSheathTakesTheLineToLineCurrent(String method, String earthing) throws DataException {
        Row sheath = row(
                run("duty", Networks.of(CABLE, earthing), "currents=" + method).table(), "id=Cable");
        assertEquals(
                "exceeded kee A", sheath.text("verdict") + " " + sheath.text("fault") + " " + sheath.text("place"));
        // The DC component adds under 2 % to the heat of one second.
        assertEquals(1.015, sheath.number("duty_ka") / (12 * Math.sqrt(3) / 2), 0.01);
    }

    @Test
    void aNetworkThatTripsEarthFaultsHasNone() throws DataException {
        Network network = Networks.of(CABLE, "EarthingTransformer Resistor bus=A r0Ohm=1 x0Ohm=6 neutralROhm=6");
        Row sheath = row(run("duty", network).table(), "id=Cable");
        assertEquals("ok k1", sheath.text("verdict") + " " + sheath.text("fault"));
    }

    @Test
    void theSingleEarthFaultAloneLeavesItUnassessed() throws DataException {
        Row sheath = row(run("duty", Networks.of(CABLE), "fault=k1").table(), "id=Cable");
        assertEquals("unassessed", sheath.text("verdict"));
        assertTrue(sheath.text("doubts").contains("double-earth-fault-left-out"));
    }
}
