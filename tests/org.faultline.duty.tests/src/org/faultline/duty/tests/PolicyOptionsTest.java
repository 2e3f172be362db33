package org.faultline.duty.tests;

import static org.faultline.duty.tests.Networks.row;
import static org.faultline.duty.tests.Networks.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.faultline.duty.tests.Networks.Row;
import org.faultline.model.DataException;
import org.faultline.model.network.Network;
import org.faultline.study.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Design limits in MVA, and the factor 1.15 of the SP Energy Networks policy. */
class PolicyOptionsTest {
    @ParameterizedTest
    @CsvSource({
        "spen-scotland-mva, 400, 34500, 38000",
        "spen-manweb-mva, 33, 1000, 240",
        "spen-manweb-legacy-mva, 33, 750, 750",
        "spen-scotland-mva, 6.3, 143, 143"
    })
    void theSetsHoldTheLevelsOfTable2(String set, double kv, double k3Mva, double k1Mva) throws DataException {
        Table checks = run("duty", Networks.of("Bus A unKv=" + kv, Networks.GRID), "limits=" + set, "table=checks")
                .table();
        assertEquals(k3Mva, row(checks, "check=limit-k3").number("rating_mva"), 1e-6);
        assertEquals(k1Mva, row(checks, "check=limit-k1").number("rating_mva"), 1e-6);
        assertEquals(Math.sqrt(3) * kv * 10, row(checks, "check=limit-k3").number("duty_mva"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"limitK3Mva=150, 150", "limitK3Mva=150 limitK3Ka=13.1, 150", "limitK3Mva=250 limitK3Ka=5, 95.26279"})
    void aBusTakesTheLowerOfItsLimits(String limits, double mva) throws DataException {
        Row bus = row(
                run("duty", Networks.of("Bus A unKv=11 " + limits, Networks.GRID))
                        .table(),
                "id=A");
        assertEquals(100 * Math.sqrt(3) * 110 / mva, bus.number("loading_percent"), 1e-4);
    }

    /** The grid and the line have the same R/X. */
    @ParameterizedTest
    @CsvSource({"0.3, 1", "0.31, 1.15", "1, 1.15"})
    void theFactorAppliesWhereBranchesHaveALowRatio(double rx, double factor) throws DataException {
        Network network = Networks.of(
                "Bus A unKv=11",
                "Bus B unKv=11",
                Networks.GRID,
                "Feeder Grid rxMax=" + rx,
                "Line L fromBus=A toBus=B lengthKm=1 xOhmPerKm=1 rOhmPerKm=" + rx);
        Row bus = row(run("g74", network, "xr-make=simplified-1.15").table(), "id=B");
        assertEquals(
                factor * (1.02 + 0.98 * Math.exp(-3 * rx)),
                bus.number("peak_make_ka") / Math.sqrt(2) / bus.number("ikss_ka"),
                1e-9);
    }
}
