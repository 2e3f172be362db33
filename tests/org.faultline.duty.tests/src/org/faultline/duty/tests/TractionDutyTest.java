package org.faultline.duty.tests;

import static org.faultline.duty.tests.Networks.row;
import static org.faultline.duty.tests.Networks.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.faultline.duty.tests.Networks.Row;
import org.faultline.model.DataException;
import org.faultline.model.network.Network;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The 25 kV side of a traction supply, behind a grid with no resistance. */
class TractionDutyTest {
    private static final String SUPPLY =
            """
            Bus A unKv=132
            Feeder Grid bus=A ikssMaxKa=10 rxMax=0 x0x1Max=1 r0x0Max=0 vmPu=1
            TractionTransformer Rail bus=A urHvKv=132 urLvKv=25 r1Ohm=4 x1Ohm=110 pMw=0 qMvar=0
            """;

    @ParameterizedTest
    @CsvSource({"iec60909, 1.1", "g74, 1"})
    void itsBreakerTakesTheTerminalFault(String method, double c) throws DataException {
        double loopOhm = 110 + 2 * c * 132 / Math.sqrt(3) / 10;
        double ka = c * 132 / Math.hypot(4, loopOhm) * 132 / 25;
        Network network = Networks.of(SUPPLY, "TractionTransformer Rail lvBreakKa=5 lvMakeKa=20 lvLimitKa=12");
        Table checks = run("duty", network, "currents=" + method, "table=checks", "at=Rail")
                .table();
        Row breaking = row(checks, "check=break");
        assertEquals(ka, breaking.number("duty_ka"), 1e-6);
        assertEquals(
                "exceeded traction lv1",
                breaking.text("verdict") + " " + breaking.text("fault") + " " + breaking.text("place"));
        assertEquals(
                Math.sqrt(2) * ka * (1.02 + 0.98 * Math.exp(-3 * 4 / loopOhm)),
                row(checks, "check=make").number("duty_ka"),
                1e-6);
        assertEquals(25 * (12 - ka), row(checks, "check=limit-lv").number("headroom_mva"), 1e-5);
    }

    @Test
    void ofTwoWindingsTheStifferGoverns() throws DataException {
        Network network =
                Networks.of(SUPPLY, "TractionTransformer Rail r2Ohm=4 x2Ohm=100 r12Ohm=2 x12Ohm=55 lvLimitKa=12");
        Row duty = row(run("duty", network, "currents=g74").table(), "id=Rail");
        assertEquals("ok lv2", duty.text("verdict") + " " + duty.text("place"));
        assertEquals(132 / Math.hypot(4, 100 + 2 * 13.2 / Math.sqrt(3)) * 132 / 25, duty.number("duty_ka"), 1e-6);
    }

    @Test
    void withNoRatingItIsUnassessed() throws DataException {
        Result result = run("duty", Networks.of(SUPPLY));
        assertTrue(result.hasUnassessed());
        assertTrue(Networks.warns(result, "lvBreakKa"));
        assertFalse(run("duty", Networks.of(SUPPLY, "TractionTransformer Rail lvBreakKa=12.5"))
                .hasUnassessed());
    }
}
