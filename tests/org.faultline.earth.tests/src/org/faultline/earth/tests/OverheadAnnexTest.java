package org.faultline.earth.tests;

import static org.faultline.earth.tests.Sample.DOUBLE;
import static org.faultline.earth.tests.Sample.POTENTIAL;
import static org.faultline.earth.tests.Sample.earth;
import static org.faultline.earth.tests.Sample.set;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.network.Asset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Annexes A and B of IEC 60909-3, from the example files. Values marked as derived come from a separate calculation. */
class OverheadAnnexTest {
    @Test
    void annexA() throws DataException {
        Sample sample = Sample.annex("a");
        sample.pair("A", "B")
                .has("ikee_ka", 1.732, 5e-4)
                .has("ibee_ka", 1.732, 5e-4)
                .has("ik_ee_ka", 1.732, 5e-4)
                .has("it_ka", 0.262, 5e-4)
                .has("it_second_ka", 0.262, 5e-4)
                .has("kappa", 1.6673, 5e-5)
                .has("ipee_ka", 4.085, 5e-4);
        Steps.of(sample, DOUBLE, "at=A second=B")
                .has("Z'_Q", 2.969, 2.020, 1e-3)
                .has("Z'_QL", 0.049, 0.389, 1e-3)
                .has("r", 0.928, -0.082, 1e-3)
                .has("Z_P", 3.610, 1.303, 1e-3);
    }

    @Test
    void annexAWithTheTowersAsPlacesOnOneLine() throws DataException {
        Sample sample = Sample.annex("a");
        set(sample.get("QA"), "lengthKm", 25);
        sample.pair("QA@0.2", "QA@0.6")
                .has("ikee_ka", 1.732, 5e-4)
                .has("it_ka", 0.262, 5e-4)
                .has("it_second_ka", 0.262, 5e-4);
    }

    @Test
    void derivedTwoRadialLinesByFormula9() throws DataException {
        Sample sample = Sample.annex("a");
        set(sample.get("QA"), "lengthKm", 8);
        set(sample.get("AB"), "lengthKm", 12, "fromBus", sample.get("Q"));
        sample.pair("A", "B").has("ikee_ka", 1.6035, 5e-5);
    }

    @Test
    void derivedDoubleFedLineByFormula10() throws DataException {
        Sample sample = Sample.annex("a");
        sample.add("Equivalent", "Second", "bus", sample.get("B"), "rOhm", 3, "xOhm", 25, "earthed", false);
        sample.pair("A", "B").has("ikee_ka", 2.8037, 5e-5);
    }

    @Test
    void derivedTwoEarthWires() throws DataException {
        Sample sample = Sample.annex("a");
        Asset line = earth(
                sample.get("AB"),
                "returnPath",
                "twoEarthWires",
                "soilOhmM",
                100,
                "wireOhmPerKm",
                0.12,
                "wireRadiusMm",
                11,
                "wirePermeability",
                1,
                "wireSpacingM",
                8,
                "meanDistanceM",
                null);
        for (int i = 0; i < 6; i++) {
            earth(line, "q" + (i / 3 + 1) + "l" + (i % 3 + 1) + "M", Math.hypot(8 * (i / 3) - 4 - 7 * (i % 3 - 1), 7));
        }
        Steps.of(sample, DOUBLE, "at=AB@0.1 second=AB@0.9")
                .has("δ", 932, 0.5)
                .has("d_QL", 9.2854, 5e-5)
                .has("Z'_Q", 0.1093, 0.5138, 1e-4)
                .has("Z'_QL", 0.0493, 0.2896, 1e-4)
                .has("r", 0.4413, -0.0229, 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"50, 1000, 2946", "60, 100, 850", "60, 1000, 2689"})
    void depthOfTheReturnCurrent(int hz, int ohmM, double depthM) throws DataException {
        Sample sample = Sample.annex("a");
        set(sample.network(), "frequencyHz", hz);
        earth(sample.get("QA"), "soilOhmM", ohmM);
        Steps.of(sample, DOUBLE, "at=A second=B").has("δ", depthM, 0.5);
    }

    @Test
    void annexBInTheStation() throws DataException {
        Sample sample = Sample.annex("b");
        Row.with(sample.rows(""), "id", "B")
                .has("ikss_e_ka", Math.hypot(0.555, 15.789), 1e-3)
                .has("ie_ka", 1.1528, 1e-4)
                .has("ue_kv", 0.9722, 1e-4)
                .has("re_ohm", 0.6845, 1e-4)
                .has("xe_ohm", 0.4928, 1e-4);
        Steps.of(sample, POTENTIAL, "at=B")
                .has("Z_P", 1.4369, 1.3060, 1e-4)
                .has("k", 1.1437, 0.1306, 1e-4)
                .has("D_F", 8.53, 5e-3)
                .has("3I(0)", 0.555, -15.789, 1e-3);
        List<Row> split = sample.rows("at=B table=split");
        Row.with(split, "id", "AB")
                .has("ikss_e_ka", 3 * 0.450, 3e-3)
                .has("iq_ka", 0.540, 1e-3)
                .has("df_km", 8.53, 5e-3);
        Row.with(split, "id", "BC").has("ikss_e_ka", 3 * 0.190, 3e-3).has("iq_ka", 0.228, 1e-3);
        Row.with(split, "id", "B").has("ikss_e_ka", 3 * 4.633, 3e-3);
    }

    @Test
    void annexBAtAFarTower() throws DataException {
        Sample.annex("b")
                .row("at=BC@0.6")
                .has("ikss_e_ka", Math.hypot(0.4965, 3.4889), 1e-4)
                .has("ie_ka", 2.114, 1e-3)
                .has("ue_kv", 1.912, 5e-4)
                .has("re_ohm", 0.7048, 1e-4)
                .has("xe_ohm", 0.5663, 1e-4)
                .has("ie_from_ka", 0.8754, 1e-4)
                .has("ue_from_kv", 0.7383, 1e-4);
    }

    @Test
    void annexBAtTower10() throws DataException {
        Sample sample = Sample.annex("b");
        sample.row("at=BC@0.044")
                .has("tower", 10, 0)
                .has("ikss_e_ka", Math.hypot(0.9421, 10.5022), 1e-4)
                .has("ie_ka", 3.3029, 1e-4)
                .has("ue_kv", 5.5714, 1e-4)
                .has("ie_from_ka", 2.8899, 1e-4)
                .has("ue_from_kv", 4.272, 5e-4);
        Steps.of(sample, POTENTIAL, "at=BC@0.044").has("Z_Pn", 1.4294, 1.3200, 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "explicit"})
    void derivedScanOfAnnexB(String solution) throws DataException {
        double[][] expected = {
            {0, 2.1719, 0.6364},
            {1, 3.1663, 1.5124},
            {2, 3.9313, 2.2739},
            {5, 5.2172, 3.6701},
            {8, 5.5879, 4.1949},
            {15, 5.1505, 4.0150},
            {20, 4.6034, 3.5509},
            {30, 3.7422, 2.7533}
        };
        List<Row> rows = Sample.annex("b").rows("at=BC solution=" + solution);
        assertEquals(251, rows.size());
        for (double[] tower : expected) {
            rows.get((int) tower[0] + 1)
                    .has("tower", tower[0], 0)
                    .has("ue_kv", tower[1], 1e-4)
                    .has("ue_from_kv", tower[2], 1e-4);
        }
    }
}
