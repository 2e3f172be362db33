package org.faultline.engine.tests;

import static org.faultline.engine.tests.TestNetwork.codes;
import static org.faultline.engine.tests.TestNetwork.earthKa;
import static org.faultline.engine.tests.TestNetwork.row;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleFunction;
import org.faultline.model.DataException;
import org.faultline.numerics.Complex;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One double circuit, whose currents were found both in sequence components and with a circuit simulator, to 0.1 A. */
class DoubleCircuitTest {
    private static final double KA = 6e-5;
    private final TestNetwork net = TestNetwork.doubleCircuit();

    @ParameterizedTest
    @CsvSource({
        "B,live,5.7890,1.2773,1.2773",
        "B,out,5.0547,2.0080,0",
        "B,earthed,5.4035,2.5749,1.5183",
        "P@0.3,live,6.1846,4.4508,0.1223",
        "P@0.3,earthed,6.1862,4.5937,0.1558"
    })
    void lineToEarthFaults(String place, String other, double ka, double inP, double inQ) throws DataException {
        net.set("Q", "inService", other.equals("live"), "earthed", other.equals("earthed"));
        List<Table> tables = net.run("iec60909", "at=" + place, "fault=k1", "table=buses", "table=branches")
                .tables();
        assertEquals(ka, tables.get(0).number(0, "ikss_ka"), KA);
        assertEquals(inP, earthKa(tables.get(1), "P"), KA);
        assertEquals(inQ, earthKa(tables.get(1), "Q"), KA);
    }

    @Test
    void aFaultAtAnOpenEndIsHigherWithTheCoupling() throws DataException {
        net.add("Switch", "CB", "fromBus", net.get("B"), "toElement", net.get("P"), "closed", false);
        assertEquals(2.7213, net.table("iec60909", "at=P@1", "fault=k1").number(0, "ikss_ka"), KA);
        assertEquals(
                2.3409,
                net.set("M", "inService", false)
                        .table("iec60909", "at=P@1", "fault=k1")
                        .number(0, "ikss_ka"),
                KA);
    }

    @Test
    void aProfileGivesWhatSingleFaultsGive() throws DataException {
        Table profile = net.table("iec60909", "at=P", "steps=1000", "fault=k1", "quantities=ikss");
        assertEquals(6.1846, profile.number(300, "ikss_ka"), KA);
        assertEquals(5.7890, profile.number(1000, "ikss_ka"), KA);
    }

    @Test
    void faultsBetweenTheCircuits() throws DataException {
        Table crossCountry = net.table("simultaneous", "short=P@0.3:L1+E", "short=Q@0.3:L2+E");
        assertEquals(7.2915, crossCountry.number(row(crossCountry, "conductor", "L1"), "ikss_ka"), KA);
        assertEquals(7.0975, crossCountry.number(row(crossCountry, "conductor", "L2"), "ikss_ka"), KA);
        assertEquals(
                6.7206, net.table("simultaneous", "short=P@0.3:L1+Q@0.3:L2").number(0, "ikss_ka"), KA);
        assertEquals(
                5.0450, net.table("simultaneous", "short= P@0.3 : l2 + L3 + e").number(2, "ikss_ka"), KA);
    }

    /** At 50 Hz, 100 Ω·m and 8 m, Carson's formula gives 0.148 + j0.897 Ω/km. */
    @Test
    void theGeometryGivesCarsonsValue() throws DataException {
        net.set("M", "r0OhmPerKm", 0.148, "x0OhmPerKm", 0.897);
        double byValue = k1("B");
        net.set("M", "r0OhmPerKm", null, "x0OhmPerKm", null, "distanceM", 8.0, "soilOhmM", 100.0);
        assertEquals(byValue, k1("B"), 2e-4 * byValue);
    }

    /** The wire as a further conductor, earthed at both ends, is eliminated from the three by three matrix. */
    @Test
    void anEarthWireLowersTheCoupling() throws DataException {
        DoubleFunction<Complex> carson = metres -> new Complex(0.049348, 0.0628319 * Math.log(931.6 / metres));
        Complex wire = carson.apply(0.008).plus(new Complex(0.3, 0.0628319 / 4));
        Complex mutual = carson.apply(8)
                .minus(carson.apply(6).times(carson.apply(7)).over(wire))
                .times(3);
        net.set("M", "r0OhmPerKm", mutual.re(), "x0OhmPerKm", mutual.im());
        double byValue = k1("B");
        net.set(
                "M",
                "r0OhmPerKm",
                null,
                "x0OhmPerKm",
                null,
                "distanceM",
                8.0,
                "soilOhmM",
                100.0,
                "wireOhmPerKm",
                0.3,
                "wireRadiusMm",
                8.0,
                "wirePermeability",
                1.0,
                "firstWireDistanceM",
                6.0,
                "secondWireDistanceM",
                7.0);
        assertEquals(byValue, k1("B"), 1e-5 * byValue);
    }

    /** Equal circuits between the same buses are one of Z(0) + Z(0)m each, at any frequency and temperature. */
    @Test
    void offsetsAndMinimumCurrentsSeeTheCouplingToo() throws DataException {
        TestNetwork folded = TestNetwork.doubleCircuit().set("M", "inService", false);
        List.of("P", "Q").forEach(line -> folded.set(line, "r0OhmPerKm", 0.43, "x0OhmPerKm", 1.9));
        for (String column : List.of("ikss_ka", "peak_make_ka", "dc_break_ka")) {
            assertEquals(
                    folded.table("g74", "at=B", "fault=k1").number(0, column),
                    net.table("g74", "at=B", "fault=k1").number(0, column),
                    1e-9);
        }
        for (TestNetwork each : List.of(net, folded)) {
            List.of("P", "Q").forEach(line -> each.set(line, "endTemperatureCelsius", 80.0));
            List.of("QA", "QB").forEach(feeder -> each.set(feeder, "ikssMinKa", 3.0, "x0x1Min", 1.0, "r0x0Min", 0.1));
        }
        List.of("P", "Q").forEach(line -> folded.set(line, "r0OhmPerKm", 0.25 + 0.18 / 1.24));
        assertEquals(
                folded.table("iec60909", "at=B", "fault=k1", "case=min").number(0, "ikss_ka"),
                net.table("iec60909", "at=B", "fault=k1", "case=min").number(0, "ikss_ka"),
                1e-9);
    }

    /** An open-ended line, earthed at its start, has at its far end the mutual impedance times the other line's current. */
    @Test
    void aNetworkThatIsOnlyCoupledGivesItsInducedVoltage() throws DataException {
        net.feeder("QC", net.bus("C", 33), new Complex(1, 10), new Complex(1, 10), 1.1);
        net.set("Q", "fromBus", net.get("C"), "toBus", net.bus("D", 33));
        Table voltages = net.table("iec60909", "at=B", "fault=k1", "table=voltages");
        int row = row(voltages, "id", "D");
        assertEquals(
                new Complex(0.18, 0.7).abs() * 40 * 2.0080 / 3,
                voltages.number(row, "u0_pu") * 33 / Math.sqrt(3),
                1e-3);
        assertEquals(List.of("induced-voltage"), codes(voltages, row));
    }

    private double k1(String place) throws DataException {
        return net.table("iec60909", "at=" + place, "fault=k1").number(0, "ikss_ka");
    }
}
