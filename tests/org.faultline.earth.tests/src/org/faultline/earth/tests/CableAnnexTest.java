package org.faultline.earth.tests;

import static org.faultline.earth.tests.Sample.POTENTIAL;
import static org.faultline.earth.tests.Sample.earth;
import static org.faultline.earth.tests.Sample.set;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Annexes C and D of IEC 60909-3, from the example files. Values marked as derived come from a separate calculation. */
class CableAnnexTest {
    @Test
    void theExamplesHaveTheImpedancesOfTheirGeometry() throws DataException {
        for (Carson.Cable cable : List.of(Carson.ANNEX_C, Carson.ANNEX_D)) {
            var line = (Line) Sample.annex(cable.isSingleCore() ? "d" : "c").get("AB");
            assertEquals(
                    0,
                    cable.positive()
                            .minus(new Phasor(line.getROhmPerKm(), line.getXOhmPerKm()))
                            .abs(),
                    2e-4);
            assertEquals(
                    0,
                    cable.zeroWithEarth()
                            .minus(new Phasor(line.getR0OhmPerKm(), line.getX0OhmPerKm()))
                            .abs(),
                    2e-4);
        }
    }

    @Test
    void reductionFactors() throws DataException {
        Steps.of(Sample.annex("c"), POTENTIAL, "at=B").has("r_1", 0.5318, -0.4633, 1e-4);
        Steps.of(Sample.annex("d"), POTENTIAL, "at=AB@0.5")
                .has("r_3", 0.0572, -0.1945, 1e-4)
                .has("Z(0)S", 4.073, 0.746, 1e-3);
        Sample flat = Sample.annex("d");
        earth(flat.get("AB"), "spacing13Mm", 180.2);
        flat.row("table=cables").has("reduction", 0.2074, 5e-5);
    }

    @ParameterizedTest
    @CsvSource({"1, 5.690, 3.748, 4.014", "5, 1.666, 1.097, 1.175", "10, 0.878, 0.578, 0.619"})
    void annexCInTheStation(double km, double faultKa, double sheathKa, double soilKa) throws DataException {
        Sample sample = Sample.annex("c");
        set(sample.get("AB"), "lengthKm", km);
        sample.row("at=B fault=k1 table=split")
                .has("ikss_e_ka", faultKa, 2e-3)
                .has("iq_ka", sheathKa, 2e-3)
                .has("ied_ka", soilKa, 2e-3);
    }

    @Test
    void annexCPotentialAndTheDerivedEffectOfTheGrids() throws DataException {
        Sample sample = Sample.annex("c");
        Row.with(sample.rows("at=B table=stations"), "id", "A").has("ue_kv", 0.588, 1e-3);
        sample.row("at=B table=split solution=explicit").has("ied_ka", 1.02, 5e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "5, 1, 5.690, 4.661, 0.712, 1.208",
        "5, 2.5, 3.006, 2.115, 0.882, 1.253",
        "10, 1, 5.690, 4.826, 0.351, 0.933",
        "10, 2.5, 3.006, 2.198, 0.405, 0.957",
        "10, 5, 1.666, 1.108, 0.413, 0.779"
    })
    void annexCOnTheCable(double km, double atKm, double faultKa, double fromKa, double toKa, double soilKa)
            throws DataException {
        Sample sample = Sample.annex("c");
        set(sample.get("AB"), "lengthKm", km);
        Row.with(sample.rows("fault=k1 table=sheaths at=AB@" + atKm / km), "jacket", "damaged")
                .has("ikss_e_ka", faultKa, 2e-3)
                .has("is_from_ka", fromKa, 2e-3)
                .has("is_to_ka", toKa, 2e-3)
                .has("ied_from_ka", soilKa, 2e-3);
    }

    @Test
    void annexDInTheStation() throws DataException {
        Sample sample = Sample.annex("d");
        set(sample.get("AB"), "lengthKm", 5);
        sample.row("at=B").has("ikss_e_ka", Math.hypot(4.0939, 16.9654), 1e-3);
        sample.row("at=B table=split")
                .has("iq_ka", Math.hypot(4.2887, 8.5054), 1e-3)
                .has("ied_ka", Math.hypot(1.7108, 1.0474), 1e-3);
    }

    @Test
    void annexDOnTheCable() throws DataException {
        Sample sample = Sample.annex("d");
        Steps.of(sample, POTENTIAL, "at=AB@0.5")
                .has("3I(0)", 4.5573, -16.5163, 1e-3)
                .has("I_S at A", 2.8310, -9.697, 1e-3)
                .has("I_S at B", 1.7263, -6.8189, 1e-3)
                .has("I_Eδ at A", -0.2925, -0.1409, 1e-3)
                .has("I_Eδ at B", 0.2925, 0.1409, 1e-3);
        Row.with(sample.rows("at=AB@0.5 table=sheaths"), "jacket", "damaged")
                .has("ikss_e_ka", Math.hypot(4.3588, 16.3269), 1e-3)
                .has("is_from_ka", Math.hypot(2.8279, 9.0665), 1e-3)
                .has("is_to_ka", Math.hypot(1.8425, 6.2656), 1e-3)
                .has("ied_from_ka", Math.hypot(0.4412, 0.6250), 1e-3)
                .has("ied_to_ka", Math.hypot(0.1296, 0.3697), 1e-3)
                .has("ief_ka", 1.043, 1e-3)
                .says("less than half")
                .doubts("single-core-closed-form:may-be-low:AB");
    }

    /** The single sheaths have the values of (51b) and (52b); the annex prints 16.51 and 13.60 kA. */
    @Test
    void annexDMaxima() throws DataException {
        Sample sample = Sample.annex("d");
        List<Row> rows = sample.rows("fault=k1 table=cables");
        Row.with(rows, "jacket", "intact")
                .has("ied_max_ka", 1.8302, 1e-3)
                .has("ied_max_km", 10, 1e-9)
                .has("is1_from_ka", 15.874, 1e-3)
                .has("is1_to_ka", 13.727, 1e-3);
        Row.with(rows, "jacket", "damaged").has("ied_max_ka", 1.7644, 1e-3);
        sample.row("fault=k1 table=sheaths at=AB@0").has("ied_to_ka", 1.3264, 1e-3);
    }

    @Test
    void derivedExactTrefoil() throws DataException {
        Sample sample = Sample.annex("d");
        sample.all(Bus.class).forEach(bus -> earth(bus, "gridOhm", 1e-7));
        Row.with(sample.rows("at=AB@0.5 table=sheaths solution=explicit"), "jacket", "damaged")
                .has("ief_ka", 2.552, 1e-3)
                .has("ied_from_ka", 1.431, 1e-3);
        Row.with(sample.rows("fault=k1 table=cables solution=explicit"), "jacket", "damaged")
                .has("ied_max_ka", 1.765, 1e-3);
    }

    /** By Kirchhoff's law at the fault, the faulted sheath takes all of I"k1 to the station but its sixth of the far end's current. */
    @Test
    void faultedSheathOfTwoCircuits() throws DataException {
        Sample sample = Sample.annex("d");
        set(sample.get("AB"), "parallel", 2);
        Steps steps = Steps.of(sample, POTENTIAL, "fault=k1 at=AB@0");
        sample.row("fault=k1 table=cables")
                .has(
                        "is1_from_ka",
                        steps.phasor("3I(0)")
                                .minus(steps.phasor("I_S at B").times(1.0 / 6))
                                .abs(),
                        2e-3);
    }
}
