package org.faultline.g74.tests.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.study.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Converters on a base of 100 MVA and 10 kV, so that an ohm is one per unit. */
class ConverterTest {
    private static final double BASE_KA = 10 / Math.sqrt(3);

    private static Sketch sketch(double rs, double xs, double rl, double xl, String plant) {
        return Sketch.of("Bus A unKv=10\nBus F unKv=10\nEquivalent Q bus=A rOhm=" + rs + " xOhm=" + xs
                + "\nSeriesImpedance Z fromBus=A toBus=F rOhm=" + rl + " xOhm=" + xl + "\n" + plant);
    }

    /** The first row in closed form: U = 0.6 + 0.12·(1 − U), so U = 9/14. */
    @ParameterizedTest
    @CsvSource({
        "0, 0.2, 0, 0.3, 0.64286, 0.71429, 2.14286, 2.0",
        "0, 0.2, 0, 0.05, 0.22400, 1.2, 4.48000, 4.0",
        "0.02, 0.2, 0.15, 0.3, 0.67625, 0.64750, 2.01619, 1.89355"
    })
    void followsItsRetainedVoltage(
            double rs, double xs, double rl, double xl, double u, double iq, double with, double without)
            throws DataException {
        Sketch sketch = sketch(rs, xs, rl, xl, "ConverterUnit C bus=A srMva=50 urKv=10");
        assertEquals(u, sketch.of("A", "u1_pu", "at=F", "table=voltages"), 5e-6);
        assertEquals(iq, sketch.of("C", "ikss_ka", "at=F", "table=sources") / (0.5 * BASE_KA), 5e-6);
        assertEquals(with, sketch.at("F", "ikss_ka") / BASE_KA, 5e-6);
        assertEquals(with, sketch.at("F", "rms_break_ka") / BASE_KA, 5e-6);
        assertEquals(without, sketch.at("F", "ikss_ka", "converter-k=0") / BASE_KA, 5e-6);
    }

    @Test
    void addsNoDcComponent() throws DataException {
        Sketch sketch = sketch(0, 0.2, 0, 0.05, "ConverterUnit C bus=A srMva=50 urKv=10");
        assertEquals(Math.sqrt(2) * (2 * 4 + 0.48), sketch.at("F", "peak_make_ka") / BASE_KA, 1e-7);
        assertEquals(Math.sqrt(2) * 4, sketch.at("F", "dc_break_ka") / BASE_KA, 1e-7);
    }

    /** A loop gain of 10·2·0.75, which plain iteration cannot take: U = 0.75 + 15·(1 − U). */
    @Test
    void convergesOnAWeakNetwork() throws DataException {
        Sketch sketch = sketch(0, 1, 0, 3, "ConverterUnit C bus=A srMva=200 urKv=10 kFactor=10");
        assertEquals(15.75 / 16, sketch.of("A", "u1_pu", "at=F", "table=voltages"), 1e-8);
    }

    @Test
    void staysIdleWithinItsDeadBand() throws DataException {
        Sketch sketch = sketch(0, 0.05, 0, 0.95, "ConverterUnit C bus=A srMva=50 urKv=10 deadbandPu=0.1");
        assertEquals(1, sketch.at("F", "ikss_ka") / BASE_KA, 1e-9);
    }

    /** At the faulted bus: 0.5/0.25 as a machine, and then 0.5·1.1 as a converter, beside the source's 5. */
    @Test
    void aDoublyFedUnitTurnsFromMachineToConverter() throws DataException {
        Sketch sketch =
                sketch(0, 0.2, 0, 0.3, "DoublyFedUnit W bus=A srMva=50 urKv=10 xssPu=0.25 rx=0 transientLimitPu=1.1");
        assertEquals(7, sketch.at("A", "ikss_ka") / BASE_KA, 1e-8);
        assertEquals(5.55, sketch.at("A", "ikt_ka") / BASE_KA, 1e-8);
        assertEquals(Math.sqrt(2) * 7, sketch.at("A", "dc_break_ka") / BASE_KA, 1e-8);
    }

    @Test
    void saysThatTheDefaultsAreOurs() throws DataException {
        Result result = sketch(0, 0.2, 0, 0.3, "Drive C bus=A srMva=50 urKv=10").run();
        assertEquals(
                List.of("kFactor", "limitPu"),
                result.findings().stream()
                        .filter(finding -> finding.message().contains("Faultline's default"))
                        .map(Finding::attribute)
                        .toList());
    }

    @Test
    void givesNoFaultResultFromALoadFlowThatFails() {
        Sketch sketch = sketch(0, 0.2, 0, 0.3, "Load D bus=F pMw=5000 qMvar=0");
        assertTrue(assertThrows(DataException.class, sketch::run).getMessage().contains("converge"));
    }
}
