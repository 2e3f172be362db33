package org.faultline.format.psse.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.model.network.SynchronousMachine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Zero-sequence reactances, per unit, against the circuit of each connection code. No transformer has a rating, so K_T is
 * 1. An earthing impedance of j0.1 p.u. at bus 1 stands for the network: a machine with next to no reactance of its own.
 */
class ConnectionTest {
    private static final double OPEN = Double.NaN;

    @TempDir
    Path folder;

    /** Z01 = 0.2, Z02 = 0.4, 3·Zg1 = 0.03 and 3·Zg2 = 0.06. */
    static Stream<Arguments> twoWindings() {
        return Stream.of(
                Arguments.of(List.of(1, 11), 0.1, 0.1 + 0.29),
                Arguments.of(List.of(2, 12), both(0.1, 0.23), OPEN),
                Arguments.of(List.of(3, 13), 0.1, 0.26),
                Arguments.of(List.of(4, 14), 0.1, OPEN),
                Arguments.of(List.of(5), both(0.1, 0.26), both(0.3, 0.06)),
                Arguments.of(List.of(6, 16), both(0.1, 0.23), 0.46),
                Arguments.of(List.of(7, 17), both(0.1, 0.43), 0.26),
                Arguments.of(List.of(8), both(both(0.1, 0.03), 0.26), both(both(0.1, 0.03) + 0.2, 0.06)),
                Arguments.of(List.of(9), both(0.1, 0.23), 0.4 + both(0.03, 0.3)),
                // The one neutral counts with (100/20 − 1)², at HV.
                Arguments.of(List.of(21), 0.1, 0.3 + 0.03 * 16));
    }

    /** The legs are 0.3, 0.1 and 0.2. Only the first winding has an earthing impedance, 3·Zg1 = 0.03. */
    static Stream<Arguments> threeWindings() {
        return Stream.of(
                Arguments.of(List.of(2, 12, 113), both(0.1, 0.53), 0.1 + both(0.2, 0.43), OPEN),
                Arguments.of(List.of(3, 313), 0.1, 0.1 + both(0.2, 0.33), OPEN),
                Arguments.of(List.of(13), 0.1, 0.1 + both(0.2, 0.3), OPEN),
                Arguments.of(List.of(4, 14, 333, 444), 0.1, OPEN, OPEN),
                Arguments.of(List.of(6, 16, 111), 0.1, 0.53, 0.63),
                Arguments.of(List.of(1, 511), both(0.1, 0.33), 0.1 + both(0.03, 0.4), 0.2 + both(0.03, 0.4)),
                Arguments.of(List.of(5, 121), 0.1, 0.1, 0.63),
                Arguments.of(List.of(711), both(0.1, 0.03), 0.4, 0.5),
                Arguments.of(List.of(143), both(0.1, 0.53), OPEN, OPEN),
                // IEC TR 60909-4, Table 1, with t = 5: the neutral adds 1 − t, t·(t − 1) and t times itself to the
                // legs.
                Arguments.of(List.of(17), both(0.1, 0.53), 0.7 + both(0.35, 0.28), OPEN),
                // Equal amperes pass from LV to HV, which are a fifth as much there in per unit.
                Arguments.of(List.of(18), 0.1, 0.1 + 25 * 0.4 + 16 * 0.2, OPEN));
    }

    @ParameterizedTest
    @MethodSource("twoWindings")
    void twoWindingCodes(List<Integer> codes, double first, double second) throws Exception {
        for (int code : codes) {
            assertReactances(two("1,1," + code + ",0,0.01,0,0.2,0,0.02,0,0.4"), first, second);
        }
    }

    @ParameterizedTest
    @MethodSource("threeWindings")
    void threeWindingCodes(List<Integer> codes, double first, double second, double third) throws Exception {
        for (int code : codes) {
            String impedances = code > 10 && code < 20 ? "0.4,0,0,0,0.3,0,0,0,0.5" : "0.3,0,0,0,0.1,0,0,0,0.2";
            assertReactances(
                    earthed()
                            .raw("trafo", "1,2,3,'1'", "0,0.5,,0,0.5,,0,0.5", "1", "1", "1")
                            .seq("trafo", "1,2,3,'1',1,1," + code + ",0,0.01,0," + impedances),
                    first,
                    second,
                    third);
        }
    }

    @Test
    void windingOneMayBeTheLowSide() throws Exception {
        assertReactances(
                earthed().raw("trafo", "2,1,0,'1'", "0,0.5", "1", "1").seq("trafo", "2,1,0,'1',1,1,12,0,0.01,0,0.2"),
                0.1,
                0.23);
    }

    @Test
    void aNegativeReactanceKeepsItsZeroSequence() throws Exception {
        assertReactances(earthed().raw("branch", "1,2,'1',0,-0.05").seq("branch", "2,1,'1',0,-0.04"), 0.1, 0.06);
    }

    @Test
    void allImpedanceCodesAgree() throws Exception {
        List<String> expected =
                Sample.contents(two("1,1,11,0.02,0.01,0.01,0.2,0.5,0.25").read());
        for (String record : List.of(
                "2,1,11,0.02,0.01,0.02,0.4,0.5,0.25", "1,2,11,0.04,0.02,0.01,0.2,1,0.5", "2,3,11,2,1,0.02,0.4,2,1")) {
            assertEquals(expected, Sample.contents(two(record).read()));
        }
        Function<String, Sample> three = record -> earthed()
                .raw("trafo", "1,2,3,'1'", "0,0.2,50,0,0.2,25,0,0.2,20", "1", "1", "1")
                .seq("trafo", "1,2,3,'1'," + record);
        expected = Sample.contents(
                three.apply("1,1,16,0,0.1,0,0.4,0,0.1,0,0.4,0,0.1,0,0.5").read());
        for (String record : List.of(
                "2,2,16,0,0.05,0,0.2,0,0.025,0,0.1,0,0.02,0,0.1", "1,3,16,0,10,0,0.4,0,0.4,0,0.4,0,0.1,0,0.5")) {
            assertEquals(expected, Sample.contents(three.apply(record).read()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 18, 19, 20, 22})
    void aCodeWithNoCircuitStopsOnlyEarthFaults(int code) throws Exception {
        Sample sample = two("1,1," + code + ",0,0,0,0.2");
        assertTrue(sample.fault("k3", "2").number(0, "ikss_ka") > 0);
        sample.assertSaid("CC " + code + " has no circuit");
        assertThrows(DataException.class, () -> sample.fault("k1", "2"));
    }

    @Test
    void stepsHasItsOwnLayoutAndCodes() throws Exception {
        Sample sample = Sample.fed(folder)
                .seq("gen", "1,'1',0,0.0,0.25,0.3,1.8,0.0,0.25,0.0,1e-12,1,0.0,0.033333333333")
                .raw("trafo", "1,2,0,'1'", "0,0.5", "1", "1")
                .seq("trafo", "1,2,0,'1',1,1,23,0,0,0,0.2,0,0.02");
        sample.raw("gen", "3,'1',0,0,,,1,0,100,0,0.3").seq("gen", "3,'1',1,2,1.5,0.9,0.2,2");
        assertEquals(0.3, sample.get("gen-3-1", SynchronousMachine.class).getXdssPu());
        assertEquals(0.25, sample.get("gen-1-1", SynchronousMachine.class).getXdssPu());
        assertReactances(sample, 0.1, 0.26);
        sample.assertSaid("STEPS");
    }

    @Test
    void aResistanceWithoutItsReactanceTakesThePositiveSequenceOne() throws Exception {
        Sample sample = two("1,1,13,0,0,0.01");
        assertReactances(sample, 0.1, 0.5);
        assertEquals(0.04, sample.fault("k1", "2").number(0, "rk0_ohm"), 1e-9);
    }

    /** The second winding, which the code earths at its own bus, is out of service. */
    @Test
    void aPathToEarthIsOpenWithItsWinding() throws Exception {
        assertReactances(
                earthed()
                        .raw("branch", "1,2,'1',0,0.1")
                        .seq("branch", "1,2,'1',0,0.3")
                        .raw("trafo", "1,2,3,'1',,,,,,,,2", "0,0.5,,0,0.5,,0,0.5", "1", "1", "1")
                        .seq("trafo", "1,2,3,'1',1,1,121,0,0,0,0.3,0,0,0,0.1,0,0,0,0.2"),
                0.1,
                0.4);
    }

    private Sample earthed() {
        return Sample.fed(folder).seq("gen", "1,'1',0,0.2,0.3,1.8,0,0.2,0,1e-12,1,0,0.033333333333");
    }

    private Sample two(String record) {
        return earthed().raw("trafo", "1,2,0,'1'", "0,0.5,200", "1", "1").seq("trafo", "1,2,0,'1'," + record);
    }

    private static double both(double first, double second) {
        return first * second / (first + second);
    }

    private static void assertReactances(Sample sample, double... expectedPu) throws Exception {
        double[] baseOhm = {100, 4, 1};
        for (int bus = 0; bus < expectedPu.length; bus++) {
            assertEquals(
                    expectedPu[bus],
                    sample.fault("k1", Integer.toString(bus + 1)).number(0, "xk0_ohm") / baseOhm[bus],
                    1e-8,
                    sample.seqText());
        }
    }
}
