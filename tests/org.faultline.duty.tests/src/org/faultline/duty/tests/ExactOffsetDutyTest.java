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

/** A check that only the exact offset would fail is no plain ok, and one that it passes has no doubt. */
class ExactOffsetDutyTest {
    /** The earth fault has 1.92 kA and X/R = 10.5, so a peak of 4.74 kA. The factor of k3, with R/X = 1, gives 2.90 kA. */
    private static final String FEEDER = "Feeder Grid bus=A ikssMaxKa=10 rxMax=1 x0x1Max=20 r0x0Max=0.005";

    @ParameterizedTest
    @CsvSource({
        "4, standard, warning, 2.90, exact-offset-above-rating:may-be-low",
        "5.2, standard, ok, 2.90, ''",
        "4, exact, exceeded, 4.74, ''"
    })
    void thePeakOfAnEarthFault(double ratingKa, String offset, String verdict, double dutyKa, String doubts)
            throws DataException {
        Network network = Networks.of("Bus A unKv=132 peakWithstandKa=" + ratingKa, FEEDER);
        Row check = row(
                run("duty", network, "fault=k1", "table=checks", "offset=" + offset)
                        .table(),
                "check=peak");
        assertEquals(verdict, check.text("verdict"));
        assertEquals(dutyKa, check.number("duty_ka"), 0.01);
        assertEquals(doubts, check.text("doubts"));
    }

    /** The slow feeder alone leaves √2·4·e^(−2π·4.5/100) = 4.26 kA at 90 ms. The rating is 20 % of √2·14 kA, or 3.96 kA. */
    @Test
    void theDcComponentOfTwoFeeders() throws DataException {
        Network network = Networks.of(
                "Bus A unKv=132",
                "Bus B unKv=132",
                "Feeder Slow bus=A ikssMaxKa=4 rxMax=0.01",
                "Feeder Fast bus=A ikssMaxKa=8 rxMax=0.25",
                "Switch S fromBus=A toBus=B kind=breaker breakKa=14 dcPercent=20 breakTimeMs=90");
        Row check = row(
                run("duty", network, "fault=k3", "table=checks", "currents=g74", "warning=100")
                        .table(),
                "check=dc");
        assertEquals("warning", check.text("verdict"));
        assertEquals("dc-above-rated:may-be-low", check.text("doubts").split(";")[0]);
        assertTrue(check.text("note").contains("with the exact offset"));
    }
}
