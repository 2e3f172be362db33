package org.faultline.format.psse.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.faultline.model.equipment.SwitchKind;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Buses, branches, loads and machines against hand calculations. */
class ElementTest {
    @TempDir
    Path folder;

    @Test
    void aWholeCaseCalculatesStraightAway() throws Exception {
        Sample sample = Sample.whole(folder);
        for (String fault : List.of("k3", "k1")) {
            Table table = sample.fault(fault, "SÜD");
            assertEquals("4", table.text(0, "id"));
            assertTrue(table.number(0, "ip_ka") > Math.sqrt(2) * table.number(0, "ikss_ka"));
        }
    }

    @Test
    void aLineKeepsItsOhmsAndCharging() throws Exception {
        Line line = Sample.whole(folder).get("line-1-4-1", Line.class);
        assertEquals(12, line.getLengthKm());
        assertEquals(10, 12 * line.getXOhmPerKm(), 1e-12);
        assertEquals(3, 12 * line.getR0OhmPerKm(), 1e-12);
        assertEquals(2e-4, 12e-9 * line.getCNfPerKm() * 100 * Math.PI, 1e-15);
        assertEquals(1e-4, 12e-9 * line.getC0NfPerKm() * 100 * Math.PI, 1e-15);
    }

    @Test
    void chargingAndShuntsCountBetweenUnequalVoltages() throws Exception {
        Sample sample = Sample.fed(folder)
                .raw("branch", "1,2,'1',0,0.2,0.2,0,0,0,0,0,0,0.3")
                .raw("switched", "2,1,0,1,1,1,0,100,'',10");
        assertEquals(1 / (1 - 0.2 * (0.1 + 0.3 + 0.1)), sample.flow(2, "vm_pu"), 1e-8);
    }

    @Test
    void aBaseVoltageOfZeroComesFromTheNeighbours() throws Exception {
        Sample sample = Sample.fed(folder).raw("bus", "4", "5", "6").raw("branch", "5,4,'1',0,0.1", "2,4,'1',0,0");
        assertEquals(20, sample.get("5", Bus.class).getUnKv());
        assertTrue(sample.get("line-2-4-1", Switch.class).isClosed());
        sample.assertSaid("6.unKv: BASKV is 0, so 100 kV");
    }

    @Test
    void switchingDevicesKeepStateAndReactance() throws Exception {
        Switch device = new Sample(folder, 35)
                .raw("bus", "4,,20")
                .raw("switch", "2,4,'@1',0.01" + ",0".repeat(12) + ",0,1,1,2,'Q/1 O'NEIL'")
                .get("switch-2-4-@1", Switch.class);
        assertEquals(
                List.of(false, SwitchKind.BREAKER, 0.04, "Q/1 O'NEIL"),
                List.of(device.isClosed(), device.getKind(), device.getXOhm(), device.getName()));
    }

    /** With reactive parts q, i and y behind x = 0.2: u = 1 − x·(q/u + i + y·u). */
    @ParameterizedTest
    @CsvSource({"10,20,30", "10,-20,30"})
    void loadsFollowTheVoltage(double q, double i, double y) throws Exception {
        Sample sample = Sample.fed(folder)
                .raw("branch", "1,2,'1',0,0.2")
                .raw("load", "2,'1',1,,,0," + q + ",0," + i + ",0," + -y, "2,'2',0,,,99,99");
        double a = 1 + 0.002 * y;
        double b = 1 - 0.002 * i;
        assertEquals((b + Math.sqrt(b * b - 0.008 * a * q)) / (2 * a), sample.flow(2, "vm_pu"), 1e-8);
    }

    @Test
    void machineEarthingCodesAgree() throws Exception {
        for (String earthing : List.of("1,0.5,0.25", "2,10,5")) {
            SynchronousMachine machine = new Sample(folder, 33)
                    .raw("gen", "2,'1',0,0,,,1,0,20,0,1,,,,1,100,16")
                    .seq("gen", "2,'1',0.01,0.15,0.3,1.8,0.02,0.17,0.03,0.08," + earthing)
                    .get("gen-2-1", SynchronousMachine.class);
            assertArrayEquals(
                    new double[] {20, 0.8, 0.2, 0.15, 0.3, 1.8, 0.02, 0.17, 0.03, 0.08, 10, 5},
                    Stream.of(
                                    machine.getSrMva(),
                                    machine.getCosPhi(),
                                    machine.getRgOhm(),
                                    machine.getXdssPu(),
                                    machine.getXdtPu(),
                                    machine.getXdPu(),
                                    machine.getR2Pu(),
                                    machine.getX2Pu(),
                                    machine.getR0Pu(),
                                    machine.getX0Pu(),
                                    machine.getNeutralROhm(),
                                    machine.getNeutralXOhm())
                            .mapToDouble(value -> value)
                            .toArray(),
                    1e-12);
        }
    }

    @Test
    void aMachineOnTheSystemBaseKeepsItsImpedances() throws Exception {
        Sample own = new Sample(folder, 33)
                .raw("gen", "3,'1',0,0,,,1,0,5")
                .seq("gen", "3,'1',0.01,0.2,0.3,2,0.01,0.2,0.01,0.1,2,3,0");
        Sample system = new Sample(folder, 33).raw("gen", "3,'1'").seq("gen", "3,'1',0.2,4,6,40,0.2,4,0.2,2,1,3,0");
        assertEquals(Sample.contents(own.read()), Sample.contents(system.read()));
        system.assertSaid("gen-3-1.srMva");
    }

    @Test
    void aStepUpTransformerIsInSeriesAndKeepsTheBusVoltage() throws Exception {
        Sample sample = new Sample(folder, 33)
                .raw("gen", "1,'1',40,30,,,1.02,0,50,0,0.2,0,0.1,1.05")
                .raw("load", "1,'1',1,,,40,30");
        assertEquals(1.02, sample.flow(1, "vm_pu"), 1e-8);
        double kso = 1.1 / 1.05 / (1 + 0.2 * Math.sqrt(1 - 0.85 * 0.85));
        assertEquals(kso * 0.3 * 105 * 105 / 50, sample.fault("k3", "1").number(0, "xk_ohm"), 1e-9);
    }

    @Test
    void windModesSetTheReactivePower() throws Exception {
        String owners = ",0,0,9,-9,1,0,50,0,0.2,0,0,1,1,100,40,0,1,1,0,0,0,0,0,0,";
        Sample sample = Sample.fed(folder)
                .raw("bus", "4,,20,2")
                .raw(
                        "gen",
                        "4,'2'" + owners.replaceFirst(",0", ",40") + "2,0.8",
                        "4,'3'" + owners.replaceFirst(",0", ",40") + "3,-0.8");
        assertEquals(30, sample.get("gen-4-2", SynchronousMachine.class).getQMaxMvar(), 1e-12);
        SynchronousMachine fixed = sample.get("gen-4-3", SynchronousMachine.class);
        assertEquals(-30, fixed.getQMvar(), 1e-12);
        assertNull(fixed.getVmPu());
        sample.assertSaid("WMOD");
    }

    /** 2 MVA at 10 kV is 50 Ω. With no rotor resistance, z = 0.02 + j(0.1 + 0.125‖0.5) = 0.02 + j0.2. */
    @ParameterizedTest
    @CsvSource({"1,1.5", "2,1.5", "2,-1.5"})
    void anInductionMachineHasItsLockedRotorImpedance(int baseCode, double mw) throws Exception {
        Table table = Sample.fed(folder)
                .raw("branch", "1,3,'1',0,1e12")
                .raw(
                        "induction",
                        "3,'1',1,1,0,1,1,1,1," + baseCode + ",2,10,2," + mw + ",1,1,1,1,1,0.02,0.1,0.5,0,0.125,999,999")
                .fault("k3", "3");
        assertEquals(1, table.number(0, "rk_ohm"), 1e-9);
        assertEquals(10, table.number(0, "xk_ohm"), 1e-9);
    }

    /** IEC 60909-0, (30): 1.71 MW at the shaft is 1.71/(0.9·0.95) = 2 MVA, so Z_M = 10²/(5·2) Ω. R/X = 0.1 is that of 6.10. */
    @ParameterizedTest
    @CsvSource({"'1,1.71',0.2,0.2", "'2,2',0.2,0.2", "'2,2',0,0.1", "'2,2','',0.1"})
    void theLockedRotorRatioIsOnTheRatedCurrent(String base, String rtox, double rx) throws Exception {
        Table table = Sample.fed(folder)
                .raw("branch", "1,3,'1',0,1e12")
                .raw("induction", "3,'1',1,1,0,1,1,1,1," + base + ",10,2,1.5")
                .seq("induction", "3,'1',1,0,5," + rtox)
                .fault("k3", "3");
        assertEquals(11 / Math.sqrt(3) / 10, table.number(0, "ikss_ka"), 1e-9);
        assertEquals(rx, table.number(0, "rk_ohm") / table.number(0, "xk_ohm"), 1e-9);
    }

    /** 0.01 p.u. on 20 kV and 20 MVA is 0.2 Ω. */
    @Test
    void anOmittedResistanceIsThatOfZsorce() throws Exception {
        Sample sample =
                new Sample(folder, 33).raw("gen", "2,'1',0,0,,,1,0,20,0.01,0.3").seq("gen", "2,'1',,0.15");
        assertEquals(0.2, sample.get("gen-2-1", SynchronousMachine.class).getRgOhm(), 1e-12);
    }

    @Test
    void theTerminalsOfAMachineAreIsolatedWithItsBus() throws Exception {
        Sample sample = Sample.fed(folder).raw("bus", "4,,20,4").raw("gen", "4,'1',0,0,,,1,0,50,0,0.2,0,0.1");
        assertFalse(sample.get("gen-4-1-terminals", Bus.class).isInService());
    }

    @ParameterizedTest
    @CsvSource({"0,false", "5,true"})
    void theIdentifierOfASwitchedShuntIsNoAdmittance(int mvar, boolean warned) throws Exception {
        Sample sample = new Sample(folder, 35).seq("gen", "0").seq("switched", "2,'1'," + mvar);
        sample.read();
        assertEquals(warned, sample.findings.list().toString().contains("admittance of shunts"));
    }

    @Test
    void theProtectionOfASeriesCapacitorIsSaidToBeLeftOut() throws Exception {
        Sample sample = Sample.fed(folder)
                .raw("bus", "4,,100")
                .raw("branch", "1,4,'1',0,-0.02")
                .seq("branch", "1,4,'1',0,-0.02,0,0,0,0,0,5,1");
        assertEquals(-2, sample.get("line-1-4-1", Line.class).getXOhmPerKm(), 1e-12);
        sample.assertSaid("protection of series capacitors");
    }
}
