package org.faultline.format.psse.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.faultline.model.Assets;
import org.faultline.model.network.Network;
import org.faultline.model.network.Shunt;
import org.faultline.model.network.Switch;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.Transformer;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The codes of a RAW transformer against each other, and its model against hand calculations. */
class TransformerTest {
    @TempDir
    Path folder;

    /** 40 MVA, 110/21 kV, z = 0.028 + j0.096, at 112.2 kV; 60.5 kW and 0.15125 % at no load. */
    private Sample inCodes(int cw, int cz, int cm) {
        return Sample.fed(folder)
                .raw(
                        "trafo",
                        "1,2,0,'1'," + cw + "," + cz + "," + cm
                                + List.of(",0.0005,0", ",60500,0.0015125").get(cm - 1),
                        List.of("0.07,0.24,40", "0.028,0.096,40", "1120000,0.1,40")
                                .get(cz - 1),
                        List.of(
                                                "1.122,110,0,0,0,0,1,2,1.21,0.99",
                                                "112.2,110,0,0,0,0,1,2,121,99",
                                                "1.02,110,0,0,0,0,1,2,1.1,0.9")
                                        .get(cw - 1)
                                + ",1.1,0.9,21",
                        List.of("1.05,21", "21,21", "1,21").get(cw - 1));
    }

    @Test
    void allWindingAndImpedanceCodesAgree() throws Exception {
        List<String> expected = Sample.contents(inCodes(1, 1, 1).read());
        assertTrue(
                expected.containsAll(List.of(
                        "trafo-1-2-1.srMva=40",
                        "trafo-1-2-1.ukrPercent=10",
                        "trafo-1-2-1.urrPercent=2.8",
                        "trafo-1-2-1.urHvKv=110",
                        "trafo-1-2-1.urLvKv=21",
                        "trafo-1-2-1.tapPosition=2",
                        "trafo-1-2-1.tapStepPercent=1")),
                expected::toString);
        for (int cw = 1; cw <= 3; cw++) {
            for (int cz = 1; cz <= 3; cz++) {
                assertEquals(expected, Sample.contents(inCodes(cw, cz, 1).read()));
            }
        }
    }

    @Test
    void bothMagnetisingCodesAgree() throws Exception {
        // 36.3 kW and 60.5 kVA at 110 kV are 30 kW and 40 kvar at 100 kV.
        for (String magnetising : List.of("1,0.0003,-0.0004", "2,36300,0.0015125")) {
            Shunt shunt = Sample.fed(folder)
                    .raw("trafo", "1,2,0,'1',1,1," + magnetising, "0,0.2,40", "1,110", "1")
                    .get("trafo-1-2-1-magnetising", Shunt.class);
            assertEquals(0.03, shunt.getPMw(), 1e-12);
            assertEquals(0.04, shunt.getQMvar(), 1e-12);
        }
    }

    @Test
    void threeWindingCodesAgree() throws Exception {
        Network system = Sample.fed(folder)
                .raw("trafo", "3,1,2,'1',1,1", "0.14,0.48,20,0.07,0.24,40,0.28,0.96,10", "1.05,10.5", "1.1,110", "1")
                .read();
        assertTrue(Sample.contents(system)
                .containsAll(List.of(
                        "trafo-3-1-2-1.srHvLvMva=20",
                        "trafo-3-1-2-1.srHvMvMva=40",
                        "trafo-3-1-2-1.ukrMvLvPercent=10")));
        Network own = Sample.fed(folder)
                .raw(
                        "trafo",
                        "3,1,2,'1',2,2",
                        "0.028,0.096,20,0.028,0.096,40,0.028,0.096,10",
                        "10.5,10.5",
                        "110,110",
                        "20")
                .read();
        Network losses = Sample.fed(folder)
                .raw("trafo", "3,1,2,'1',3,3", "560000,0.1,20,1120000,0.1,40,280000,0.1,10", "1,10.5", "1,110", "1")
                .read();
        assertEquals(Sample.contents(system), Sample.contents(own));
        assertEquals(Sample.contents(system), Sample.contents(losses));
    }

    /** Behind t1 = 1.05∠10° and t2 = 0.98, a reactor of 0.5 p.u. is 0.5·0.98² inside. */
    @ParameterizedTest
    @CsvSource({"0.2,false", "0.2,true", "-0.2,false", "-0.2,true", "1.2,false"})
    void ratiosAndShiftsGiveTheVoltage(double x, boolean lowSideFirst) throws Exception {
        Sample sample = Sample.fed(folder).raw("shunt", "2,'1',1,0,-50");
        if (lowSideFirst) {
            sample.raw("trafo", "2,1,0,'1'", "0," + x, "0.98,20,-10", "1.05,100");
        } else {
            sample.raw("trafo", "1,2,0,'1'", "0," + x, "1.05,100,10", "0.98,20");
        }
        assertEquals(0.98 / 1.05 / (1 + x * 0.5 * 0.98 * 0.98), sample.flow(2, "vm_pu"), 1e-8);
        assertEquals(-10, sample.flow(2, "va_degree"), 1e-6);
    }

    @Test
    void threeWindingsGiveTheVoltages() throws Exception {
        // The legs are 0.3, −0.05 and 0.2.
        Sample sample = Sample.fed(folder)
                .raw("shunt", "3,'1',1,0,-50")
                .raw("trafo", "1,2,3,'1'", "0,0.25,,0,0.15,,0,0.5", "1.05,100,5", "0.98,20", "1.1,10,-30");
        double y = 0.5 * 1.1 * 1.1;
        assertEquals(1.1 / 1.05 / (1 + 0.5 * y), sample.flow(3, "vm_pu"), 1e-8);
        assertEquals(0.98 / 1.05 * (1 + 0.2 * y) / (1 + 0.5 * y), sample.flow(2, "vm_pu"), 1e-8);
        assertEquals(-5, sample.flow(2, "va_degree"), 1e-6);
        assertEquals(-35, sample.flow(3, "va_degree"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"2,2", "3,3", "4,1"})
    void statusOpensOneWinding(int status, String bus) throws Exception {
        Switch bay = Sample.fed(folder)
                .raw("trafo", "1,2,3,'1',,,,,,,," + status, "0,0.2,,0,0.2,,0,0.2", "1", "1", "1")
                .get("trafo-1-2-3-1-open", Switch.class);
        assertEquals(bus, bay.getFromBus().getId());
        assertFalse(bay.isClosed());
    }

    /** With 5 MVA, x_T = 0.1 and K_T = 0.95·1.1/1.06. With no rating K_T = 1. */
    @ParameterizedTest
    @CsvSource({"5,0,0.98584905660377", "100,5,0.98584905660377", "100,0,1", "1000,9999,1"})
    void onlyARatingGivesKt(double base, double rating, double factor) throws Exception {
        Sample sample = Sample.fed(folder).raw("trafo", "1,2,0,'1'", "0,2," + base, "1,0,0," + rating, "1");
        double sourceOhm = sample.fault("k3", "1").number(0, "xk_ohm") / 25;
        assertEquals(8 * factor, sample.fault("k3", "2").number(0, "xk_ohm") - sourceOhm, 1e-9);
    }

    /** IEC 60909-0, (22) and (24), with cos φ = 0.85: the unit has 0.2 + 0.1 p.u. on 50 MVA, which is 60 Ω. */
    @ParameterizedTest
    @CsvSource({"1,0.1", "0,0.2"})
    void aTapChangerThatControlsChoosesTheFactorOfAUnit(int control, double xPu) throws Exception {
        Network network = new Sample(folder, 33)
                .raw("gen", "2,'1',0,0,,,1,0,50,0,0.2")
                .raw("trafo", "1,2,0,'1',1,2", "0,0.1,50", "1,0,0,0,0,0," + control, "1")
                .read();
        var assets = new Assets(network);
        assets.find("gen-2-1", SynchronousMachine.class, "machine")
                .setUnitTransformer(assets.find("trafo-1-2-1", Transformer.class, "transformer"));
        assertEquals(
                60 * 1.1 / (1 + xPu * Math.sqrt(1 - 0.85 * 0.85)),
                Calculator.named("iec60909").run(new Request(network)).table().number(0, "xk_ohm"),
                1e-9);
    }

    @Test
    void aRatedVoltageTakenFromTheBusIsSaid() throws Exception {
        Sample sample = Sample.fed(folder).raw("trafo", "1,2,0,'1'", "0,0.2", "1.1,0,0,0,0,0,1", "1");
        assertEquals(100, sample.get("trafo-1-2-1", Transformer.class).getUrHvKv());
        sample.assertSaid("rated at the base voltage of its bus");
    }
}
