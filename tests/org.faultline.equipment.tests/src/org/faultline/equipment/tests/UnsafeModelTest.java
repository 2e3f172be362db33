package org.faultline.equipment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultline.model.DataException;
import org.faultline.study.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The doubts of rows that rest on a limiter that may not trigger, or on a source that decays slowly. */
class UnsafeModelTest {
    private static final Plan SUPPLY = new Plan("Bus A unKv=10\nEquivalent Q bus=A rOhm=0.01 xOhm=1");

    /** The limiter carries about 1.5 kA in a fault at B, 0.6 kA at C and 0.01 kA at D, where it hardly matters. */
    @ParameterizedTest
    @CsvSource({
        "iec60909,'',B C",
        "g74,'',B C",
        "iec60909,description=1,C",
        "g74,description=1,C",
        "g74,description=2,B C",
        "g74,description=0,''"
    })
    void aLimiterMustCarryItsTriggerCurrent(String method, String trigger, String buses) throws DataException {
        Table table = SUPPLY.with(
                        """
                Bus B unKv=10
                Bus C unKv=10
                Bus D unKv=10
                SeriesImpedance Y fromBus=B toBus=C rOhm=0 xOhm=6
                SeriesImpedance W fromBus=C toBus=D rOhm=0 xOhm=500
                Series Z fromBus=A toBus=B rOhm=0 xOhm=3 normalXOhm=1\s"""
                                + trigger)
                .run(method)
                .table();
        assertEquals(
                buses,
                IntStream.range(0, 4)
                        .filter(row -> table.text(row, "doubts").contains("limiter-may-not-trigger:may-be-low:Z"))
                        .mapToObj(row -> table.text(row, "id"))
                        .collect(Collectors.joining(" ")));
    }

    /** A source that dies away and a current source with no minimum are left out; a machine of 2 Ω stays. */
    @ParameterizedTest
    @CsvSource({"flywheel,1", "current,1", "machine,1.5"})
    void minimumCurrentsCountOnlyOnWhatLasts(String script, double siemens) throws DataException {
        Plan plan = new Plan("Bus A unKv=10\nEquivalent Q bus=A rOhm=0 xOhm=1\nScripted X bus=A name=" + script);
        assertEquals(siemens * 10 / Math.sqrt(3), plan.number("g74 case=min", 0, "ikss_ka"), 1e-8);
    }

    /** The law leaves 53 % after 100 ms and 86 % after 20 ms, and (23) leaves 54 % and 80 %. */
    @ParameterizedTest
    @CsvSource({"machine,90,false", "machine,20,true", "flywheel,90,true", "transient-only,90,false"})
    void aSlowLawIsSaid(String script, int breakMs, boolean isInDoubt) throws DataException {
        Table table = SUPPLY.with("Scripted X bus=A name=" + script)
                .run("g74 break-time=" + breakMs)
                .table();
        assertEquals(isInDoubt, table.text(0, "doubts").contains("slow-decay:may-be-low:X"));
    }
}
