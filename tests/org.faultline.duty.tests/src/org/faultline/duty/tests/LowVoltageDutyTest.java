package org.faultline.duty.tests;

import static org.faultline.duty.tests.Networks.row;
import static org.faultline.duty.tests.Networks.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.faultline.duty.tests.Networks.Row;
import org.faultline.model.DataException;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Breakers up to 1 kV, by IEC 60947-2. */
class LowVoltageDutyTest {
    private static final String BOARD =
            """
            Bus A unKv=0.4
            Bus B unKv=0.4
            Feeder Grid bus=A ikssMaxKa=20 rxMax=0.1
            Switch S fromBus=A toBus=B kind=breaker breakKa=25
            """;

    @ParameterizedTest
    @CsvSource({"4.5, 1.41", "6, 1.5", "10, 1.7", "10.1, 2", "20, 2", "36, 2.1", "50, 2.1", "65, 2.2"})
    void theMakingCurrentFollowsTheBreakingCurrent(double ka, double ratio) throws DataException {
        assertEquals(
                ratio * ka, row(checks("Switch S breakKa=" + ka), "check=make").number("rating_ka"), 1e-9);
    }

    @Test
    void aDcShareIsCheckedOnlyIfOneIsRated() throws DataException {
        assertEquals(2, checks("").rowCount());
        assertEquals(20, row(checks("Switch S dcPercent=20"), "check=dc").number("rated_dc_percent"), 1e-9);
    }

    @Test
    void motorsDoNotDecayBeforeItsContactsPartUnlessItHasABreakTime() throws DataException {
        String motor =
                "Motor M bus=A prMw=0.2 count=4 urKv=0.4 cosPhi=0.86 efficiencyPercent=95 lockedRotorRatio=6 rx=0.42 polePairs=2";
        Row level = row(run("iec60909", Networks.of(BOARD, motor)).table(), "id=A");
        Row check = row(checks(motor), "check=break");
        assertEquals(level.number("ikss_ka"), check.number("duty_ka"), 1e-9);
        assertEquals("exceeded", check.text("verdict"));
        assertEquals(
                level.number("ib_ka"),
                row(checks(motor + "\nSwitch S breakTimeMs=100"), "check=break").number("duty_ka"),
                1e-9);
    }

    @Test
    void aRatingInAmperesIsNoPlainOk() throws DataException {
        assertEquals("ok", row(checks(""), "check=break").text("verdict"));
        Row check = row(checks("Switch S breakKa=16000"), "check=break");
        assertEquals("warning", check.text("verdict"));
        assertEquals("unlikely-rating:may-be-low-or-high", check.text("doubts"));
    }

    private static Table checks(String more) throws DataException {
        return run("duty", Networks.of(BOARD, more), "fault=k3", "table=checks").table();
    }
}
