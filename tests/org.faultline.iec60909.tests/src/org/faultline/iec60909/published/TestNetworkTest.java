package org.faultline.iec60909.published;

import org.faultline.model.DataException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The high-voltage test network of IEC TR 60909-4, clause 9, within the 0.02 % that the report asks for. */
class TestNetworkTest {
    private static final String EXAMPLE = "iec-test-network";

    /** Table 22. Its I_b takes the voltage drop over the machine's reactance alone, and its I_k is I"k without motors. */
    @ParameterizedTest
    @CsvSource({
        "1, 40.6447, 100.5677, 40.645, 40.635",
        "2, 31.7831, 80.6079, 31.570, 31.663",
        "3, 19.6730, 45.8111, 19.388, 19.623",
        "4, 16.2277, 36.8427, 16.017, 16.196",
        "5, 33.1894, 83.4033, 32.795, 32.997",
        "6, 37.5629, 98.1434, 34.028, 34.356",
        "7, 25.5895, 51.6899, 23.212, 22.276",
        "8, 13.5778, 36.9227, 13.578, 13.573"
    })
    void threePhaseCurrentsAsPublished(String bus, double ikss, double ip, double ib, double ik) throws DataException {
        Sheet sheet = Sheet.ofExample(EXAMPLE, "ib-method=reactance");
        sheet.assertWithin(0.02, ikss, bus, "ikss_ka");
        sheet.assertWithin(0.02, ip, bus, "ip_ka");
        sheet.assertWithin(0.02, ib, bus, "ib_ka");
        sheet.assertWithin(0.02, ik, bus, "ik_ka");
        Sheet simple = Sheet.ofExample(EXAMPLE, "ib-method=simple");
        simple.assertWithin(0.02, ikss, bus, "ib_ka");
        simple.assertWithin(0.02, ik, bus, "ik_ka");
    }

    /** By (77) and (90) as the 2016 edition prints them. The values are from a separate dense calculation. */
    @ParameterizedTest
    @CsvSource({
        "1, 40.642, 40.632", "2, 31.468, 31.375", "3, 19.181, 19.140", "4, 15.795, 15.759",
        "5, 32.597, 32.458", "6, 33.994, 32.283", "7, 23.224, 21.565", "8, 13.578, 13.573"
    })
    void breakingAndSteadyCurrentsByTheText(String bus, double ib, double ik) throws DataException {
        Sheet sheet = Sheet.ofExample(EXAMPLE, "");
        sheet.assertWithin(0.005, ib, bus, "ib_ka");
        sheet.assertWithin(0.005, ik, bus, "ik_ka");
    }

    /** Table 22 leaves out the factor 1.15, which the 110 kV lines, at R/X above 0.3, call for. */
    @ParameterizedTest
    @CsvSource({"1, 100.5766", "3, 45.8249", "4, 36.8041", "7, 51.3864"})
    void peakByMethodB(String bus, double withoutMargin) throws DataException {
        Sheet.ofExample(EXAMPLE, "kappa=b")
                .assertWithin(0.02, bus.equals("1") ? 2 * Math.sqrt(2) * 40.6447 : 1.15 * withoutMargin, bus, "ip_ka");
    }

    /** Table 23. */
    @ParameterizedTest
    @CsvSource({"2, 15.9722, 40.5086", "3, 10.4106, 24.2424", "4, 9.0498, 20.5463", "5, 17.0452, 42.8337"})
    void lineToEarthCurrentsAsPublished(String bus, double ikss, double ip) throws DataException {
        Sheet sheet = Sheet.ofExample(EXAMPLE, "fault=k1");
        sheet.assertWithin(0.02, ikss, bus, "ikss_ka");
        sheet.assertWithin(0.02, ip, bus, "ip_ka");
    }
}
