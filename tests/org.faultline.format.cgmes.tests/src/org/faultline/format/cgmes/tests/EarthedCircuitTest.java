package org.faultline.format.cgmes.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * P feeds C, with X = 8 Ω and X(0) = 24 Ω. R starts at X, has the same reactances, and is coupled to P by 12 Ω. A loop of X(0)
 * through R takes 12²/X(0) from P's.
 */
class EarthedCircuitTest {
    private static final String LINE = "length=20 r=0 x=8 r0=0 x0=24 ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"GroundDisconnector", "Breaker", "direct", "single", "dangling"})
    void aSegmentBetweenTwoEarthsIsEarthed(String way) throws Exception {
        Model model = earth(earth(pair(""), "X", way, false), "Y", way, false).read(folder);
        model.assertHas("R", "Line", "earthed=true inService=false");
        assertQuiet(144.0 / 24, model);
    }

    @Test
    void soIsOneThatIsOutOfService() throws Exception {
        assertQuiet(144.0 / 24, earth(earth(pair("inService=false"), "X"), "Y").read(folder));
    }

    @Test
    void segmentsInSeriesCarryOneCurrent() throws Exception {
        Model model = earth(earth(chain(""), "X"), "Z").read(folder);
        assertQuiet(144.0 / 48, model);
        Model byHand = new Cim(Cim.V2, "ConnectivityNode")
                .withFeeder()
                .node("C", 110)
                .on("A C", "ACLineSegment", "P", "length=20 r=0 x=8 r0=0 x0=21")
                .read(folder);
        assertEquals(
                byHand.calculate("g74", "C", "fault", "k1").number(0, "ikss_ka"),
                model.calculate("g74", "C", "fault", "k1").number(0, "ikss_ka"),
                1e-6);
    }

    @Test
    void anEarthBetweenSegmentsPartsThem() throws Exception {
        assertQuiet(144.0 / 24, earth(earth(earth(chain(""), "X"), "Y"), "Z").read(folder));
    }

    /** The coil's 8 Ω count three times. */
    @Test
    void anImpedanceMayCloseTheLoop() throws Exception {
        Model model =
                earth(pair(""), "X").on("Y", "GroundingImpedance", "N", "x=8").read(folder);
        assertEquals(ka(144.0 / 48), model.ikssKa("C", "k1"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"GroundDisconnector, false", "GroundDisconnector, true", "single, false", "single, true"})
    void oneEarthOrNoneHasNoEffect(String way, boolean open) throws Exception {
        assertQuiet(0, earth(earth(pair(""), "X", way, open), "Y", way, true).read(folder));
    }

    @Test
    void whatCannotBeRepresentedIsNamed() throws Exception {
        for (Cim cim : List.of(
                earth(chain("inService=false"), "Z"),
                earth(pair(""), "Y").about("Terminal", "R.2", "connected=false"),
                earth(pair(""), "Y").about("Terminal", "GY.1", "phases=:A"),
                earth(pair(""), "Y").about("Terminal", "GY.1", "phases=:N"),
                earth(pair(""), "Y").on("A X", "Breaker", "CB", "open=false"))) {
            Model model = earth(cim, "X").read(folder);
            model.assertHas("R", "Line", "inService=true");
            model.assertSays("warning: ACLineSegment 'R': is coupled and seems earthed at both ends");
            model.assertSays("may be too low");
        }
    }

    private static void assertQuiet(double lessOhm, Model model) throws Exception {
        assertEquals(ka(lessOhm), model.ikssKa("C", "k1"), 1e-6);
        assertFalse(
                model.findings()
                        .replace("warning: ExternalNetworkInjection", "")
                        .contains("warning"),
                model.findings());
    }

    /** I"k1 at C, behind a feeder of 10 kA. */
    private static double ka(double lessOhm) {
        double feederOhm = 1.1 * 110 / Math.sqrt(3) / 10;
        return Math.sqrt(3) * 1.1 * 110 / (3 * feederOhm + 2 * 8 + 24 - lessOhm);
    }

    private static Cim pair(String attributes) {
        return new Cim(Cim.V2, "ConnectivityNode")
                .withFeeder()
                .about("Terminal", "Q.1", "connected=true")
                .node("C", 110)
                .node("X", 110)
                .node("Y", 110)
                .on("A C", "ACLineSegment", "P", LINE)
                .on("X Y", "ACLineSegment", "R", LINE + attributes)
                .on("A X", "Breaker", "CX", "open=true")
                .add("MutualCoupling", "M", "First_Terminal=#P.1 Second_Terminal=#R.1 x0=12");
    }

    private static Cim chain(String attributes) {
        return pair("").node("Z", 110).on("Y Z", "ACLineSegment", "S", LINE + attributes);
    }

    private static Cim earth(Cim cim, String node) {
        return earth(cim, node, "GroundDisconnector", false);
    }

    private static Cim earth(Cim cim, String node, String way, boolean open) {
        String both = node + " " + node + "g";
        cim.node(node + "g", 110);
        return switch (way) {
            case "direct" -> cim.on(node, "Ground", "G" + node, "");
            case "single" -> cim.on(node, "GroundDisconnector", "E" + node, "open=" + open);
            case "dangling" -> cim.on(both, "GroundDisconnector", "E" + node, "open=" + open);
            default -> cim.on(both, way, "E" + node, "open=" + open).on(node + "g", "Ground", "G" + node, "");
        };
    }
}
