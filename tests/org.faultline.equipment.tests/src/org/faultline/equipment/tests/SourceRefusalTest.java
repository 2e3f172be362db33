package org.faultline.equipment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultline.model.DataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A source's bad answer stops the run with an error at the element that names the bundle, on whichever thread it comes. */
class SourceRefusalTest {
    private static final Plan CHAIN = new Plan(
                    "Bus N0 unKv=10 limitK3Ka=20\nFeeder Q bus=N0 ikssMaxKa=10 vmPu=1.02 earthed=false")
            .with(IntStream.range(1, 40)
                    .mapToObj(i -> "Bus N%d unKv=10\nSeriesImpedance Z%1$d fromBus=N%d toBus=N%1$d rOhm=0 xOhm=0.1"
                            .formatted(i, i - 1))
                    .collect(Collectors.joining("\n")));

    @ParameterizedTest
    @CsvSource({
        "share-nan, iec60909, share of NaN",
        "share-negative, iec60909 tmin=0.1, must lie from 0 to 1",
        "share-grows, iec60909 at=N1, must lie from 0 to 1",
        "share-grows, iec60909 at=N1 table=curve, must lie from 0 to 1",
        "share-throws, iec60909, half",
        "share-throws, iec60909 at=N1 table=sources, half",
        "share-reads, iec60909, read them before",
        "transient-small, iec60909, must not grow",
        "transient-small, g74, must not grow",
        "transient-nan, g74, finite and not zero",
        "undecided, iec60909, leaves a steady-state current",
        "undecided, g74, leaves a steady-state current",
        "both, iec60909, must be OPEN",
        "both, g74, must be OPEN",
        "current-endless, iec60909, Infinity",
        "current-null, sweep, gave no result",
        "current-throws, g74, one",
        "current-throws, g74 table=branches, one",
        "current-throws, duty currents=g74, one",
        "current-nan, g74, both must be finite",
        "power-nan, loadflow, both must be finite",
        "power-throws, g74, no power"
    })
    void aBadAnswerIsAnError(String script, String command, String cause) {
        String errors = CHAIN.with("Scripted X bus=N1 name=" + script).errors(command);
        assertTrue(
                errors.lines()
                        .anyMatch(line -> line.contains("X: ")
                                && line.contains("org.faultline.equipment.tests")
                                && line.contains(cause)),
                errors);
    }

    @Test
    void aNegativeMinimumIsAnError() {
        String errors =
                new Plan("Bus A unKv=10\nInverter X bus=A irKa=1 pMw=0 qMvar=0 minKa=-1").errors("iec60909 case=min");
        assertTrue(errors.matches(".*X: .*org.faultline.equipment.tests.*not negative"), errors);
    }

    @Test
    void eachMethodListsOnlyTheDataThatItNeeds() throws DataException {
        Plan plan = CHAIN.with("Rotor X bus=N0 rOhm=0 xOhm=1");
        assertTrue(plan.number("iec60909 quantities=ikss", 0, "ikss_ka") > 16);
        assertEquals("X.irKa", places(plan.errors("iec60909 quantities=ib")));
        assertEquals("X.pMw X.qMvar", places(plan.errors("loadflow")));
        assertEquals("X.pMw X.qMvar X.xtOhm", places(plan.errors("g74")));
        assertEquals(
                "X.irKa", places(CHAIN.with("Inverter X bus=N0 pMw=0 qMvar=0").errors("g74")));
    }

    private static String places(String errors) {
        return String.join(" ", RefusalTest.places(errors));
    }
}
