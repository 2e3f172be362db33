package org.faultline.equipment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Calculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cannot be calculated stops every method with an error that names the element and the bundle. */
class RefusalTest {
    private static final String BUNDLE = "org.faultline.equipment.tests";
    private static final Plan SUPPLY = new Plan(
            """
            Bus A unKv=10 gridOhm=1
            Bus B unKv=10 limitK3Ka=20
            Feeder Q bus=A ikssMaxKa=10 ikssMinKa=8 x0x1Max=1 r0x0Max=0.1 x0x1Min=1 r0x0Min=0.1 starPoint=local""");
    private static final List<String> METHODS = List.of(
            "iec60909",
            "open-line",
            "thermal",
            "loadflow",
            "g74",
            "duty",
            "double-earth at=A second=B",
            "earth-potential",
            "sweep",
            "headroom");

    @ParameterizedTest
    @CsvSource({
        "Orphan X fromBus=A toBus=B, no bundle gives its impedances",
        "Misfit X bus=B, extends Branch itself",
        "Thrower X fromBus=A toBus=B, failed",
        "Classless X fromBus=A toBus=B, cannot be loaded",
        "Series X fromBus=A toBus=B rOhm=0 xOhm=0 x0Ohm=1, finite and not zero"
    })
    void everyMethodRefuses(String element, String cause) {
        for (String method : METHODS) {
            String errors = SUPPLY.with(element).errors(method);
            assertTrue(
                    errors.lines()
                            .anyMatch(line -> line.contains("X: ") && line.contains(BUNDLE) && line.contains(cause)),
                    method + ": " + errors);
        }
    }

    @Test
    void outOfServiceItStopsNothing() throws DataException {
        Plan plan = SUPPLY.with("Orphan X fromBus=A toBus=B inService=false");
        assertEquals(10, plan.number("iec60909", 0, "ikss_ka"), 1e-9);
    }

    @Test
    void missingDataAreListedWithAllOthersAndOnlyIfNeeded() {
        Plan plan = SUPPLY.with("Series X fromBus=A toBus=B rOhm=0\nReactor R fromBus=A toBus=B irKa=1");
        assertEquals(List.of("X.xOhm", "R.ukrPercent"), places(plan.errors("iec60909")));
        assertEquals(List.of("X.xOhm", "R.ukrPercent", "X.x0Ohm"), places(plan.errors("iec60909 fault=k1")));
    }

    @Test
    void aSeriesElementMustConduct() {
        String errors =
                SUPPLY.with("Series X fromBus=A toBus=B rOhm=0 xOhm=1 x0Ohm=-1").errors("iec60909 fault=k1");
        assertTrue(errors.contains("Z(0) = ∞ Ω"), errors);
    }

    @Test
    void aClassThatExtendsABuiltInKindIsThatKind() throws DataException {
        Plan plan = SUPPLY.with("Coil X fromBus=A toBus=B irKa=1 ukrPercent=10");
        assertEquals(
                1 / Math.sqrt(3), plan.number("iec60909", 1, "xk_ohm") - plan.number("iec60909", 0, "xk_ohm"), 1e-9);
    }

    @Test
    void aBadSymbolIsReported() {
        var findings = new Findings();
        Calculator.validate(SUPPLY.with("Sink X bus=A").network(), findings);
        assertTrue(findings.list().toString().contains(BUNDLE + " is drawn as a box: <line>: it must lie between"));
    }

    static List<String> places(String errors) {
        return errors.lines()
                .map(line -> line.replaceFirst("^(error: )?([^:]*):.*", "$2"))
                .toList();
    }
}
