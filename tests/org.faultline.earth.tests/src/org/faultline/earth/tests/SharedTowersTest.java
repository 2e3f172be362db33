package org.faultline.earth.tests;

import static org.faultline.earth.tests.Sample.earth;

import org.faultline.model.DataException;
import org.faultline.model.network.Line;
import org.junit.jupiter.api.Test;

/** Double earth faults on two circuits that share their towers and are written in opposite directions. */
class SharedTowersTest {
    /** With no earth wire the whole current passes the footing, and tower 1 is 2 km from A. */
    @Test
    void bothCircuitsHaveTheSameFootings() throws DataException {
        Sample sample = twoCircuits();
        earth(sample.get("AB"), "returnPath", "none", "spanM", 1000, "footings", "1=40");
        for (String place : new String[] {"AB@0.2", "BA@0.8"}) {
            Row row = sample.pair(place, "Q");
            row.matches("ue_kv", 40 * row.number("ikee_ka")).says("above the line-to-line voltage");
        }
    }

    @Test
    void twoFaultsOnOneTowerSendNothingIntoTheSoil() throws DataException {
        twoCircuits().pair("AB@0.2", "BA@0.8").has("ue_kv", 0, 0).has("ue_second_kv", 0, 0);
    }

    /** D_F is 2.9 km, and both places are further than that from the ends. */
    @Test
    void aFaultOnTheOtherCircuitCanBeNear() throws DataException {
        twoCircuits().pair("AB@0.45", "BA@0.5").says("within 2·D_F");
    }

    private static Sample twoCircuits() throws DataException {
        Sample sample = Sample.annex("a");
        Line second =
                sample.line("BA", sample.get("B"), sample.get("A"), 10, new Phasor(0.17, 0.4), new Phasor(0.32, 1.4));
        earth(second, "towersOf", sample.get("AB"));
        return sample;
    }
}
