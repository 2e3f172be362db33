package org.faultline.format.cgmes.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.faultline.model.network.Coupling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Couplings between P, from A to C, and R, from C to A, each of 20 km and 24 Ω, against hand conversion. */
class MutualCouplingTest {
    private static final String ALONG = "First_Terminal=#P.1 Second_Terminal=#R.1 ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            P.1 | R.1 | 3  | 12  | 0 20 0 20  | 0.15 | 0.6 |    |    |    |    |
            P.1 | R.2 | 3  | 12  | 0 20 0 20  | 0.15 | 0.6 |    |    | 20 | 0  |
            P.2 | R.1 | 3  | 12  | 0 0 0 0    | 0.15 | 0.6 |    |    | 20 | 0  |
            P.2 | R.2 | 3  | 12  | 20 0 20 0  | 0.15 | 0.6 |    |    |    |    |
            P.1 | R.1 | -3 | -12 | 0 20 20 0  | 0.15 | 0.6 |    |    | 20 | 0  |
            P.1 | R.1 | 1  | 4   | 5 10 15 20.1 | 0.2 | 0.8 | 5 | 10 | 15 |    |
            P.1 | R.2 | 1  | 4   | 0 5 12 18  | 0.2  | 0.8 |    | 5  | 18 | 12 | counted from terminal 1
            P.1 | R.1 | 3  | 12  | 0 20 20 0  | 0.15 | 0.6 |    |    |    |    | its distances say that the lines run against
            P.1 | R.1 | 3  | 12  | 0 100 0 100 | 0.15 | 0.6 |   |    |    |    | the whole line is taken
            """)
    void isConvertedToValuesPerKmInBothVersions(String line) throws Exception {
        List<String> row = Stream.of(line.split("\\|", -1)).map(String::strip).toList();
        String attributes = String.format("First_Terminal=#%s Second_Terminal=#%s r0=%s x0=%s ", row.toArray())
                + String.format(
                        "distance11=%s distance12=%s distance21=%s distance22=%s",
                        (Object[]) row.get(4).split(" "));
        String expected = String.format(
                "firstLine=P secondLine=R inService=true r0OhmPerKm=%s x0OhmPerKm=%s firstStartKm=%s firstEndKm=%s secondStartKm=%s secondEndKm=%s",
                row.subList(5, 11).toArray());
        for (Cim cim : List.of(lines(Cim.V2), lines(Cim.V3).in("SC"))) {
            Model model = cim.add("MutualCoupling", "M", attributes).read(folder);
            model.assertHas("M", "Coupling", expected);
            if (row.get(11).isEmpty()) {
                assertFalse(model.findings().contains("MutualCoupling"), model.findings());
            } else {
                model.assertSays(row.get(11));
            }
        }
    }

    @Test
    void whatCannotBeKeptIsNamed() throws Exception {
        Model model = lines(Cim.V2)
                .on("A C", "SeriesCompensator", "S", "r=0 x=2")
                .add("MutualCoupling", "loose", "x0=1")
                .add("MutualCoupling", "series", "First_Terminal=#P.1 Second_Terminal=#S.1 x0=1")
                .add("MutualCoupling", "empty", ALONG)
                .add("MutualCoupling", "own", "First_Terminal=#P.1 Second_Terminal=#P.2 x0=1")
                .read(folder);
        assertTrue(model.network().getElements().stream().noneMatch(Coupling.class::isInstance));
        model.assertSays("warning: MutualCoupling 'loose', 'series': is left out");
        model.assertSays("warning: MutualCoupling 'empty': has no impedance");
        model.assertSays("warning: MutualCoupling 'own': couples a line to itself");
    }

    @Test
    void oneThatIsImpossibleOrRepeatedIsOutOfService() throws Exception {
        Model model = lines(Cim.V2)
                .add("MutualCoupling", "strong", ALONG + "x0=24")
                .add("MutualCoupling", "good", ALONG + "x0=23 b0ch=1e-6")
                .add("MutualCoupling", "again", "First_Terminal=#R.1 Second_Terminal=#P.1 x0=23")
                .read(folder);
        model.assertHas("strong", "Coupling", "inService=false x0OhmPerKm=1.2");
        model.assertHas("good", "Coupling", "inService=true x0OhmPerKm=1.15");
        model.assertHas("again", "Coupling", "inService=false");
        model.assertSays("warning: MutualCoupling 'strong': has a reactance");
        model.assertSays("warning: MutualCoupling 'good': its mutual admittance");
        model.assertSays("warning: MutualCoupling 'again': overlaps");
    }

    /** 18 Ω is below 24 Ω, but above the 24 Ω/√2 that a chain of two allows. */
    @Test
    void aGroupThatIsImpossibleIsOutOfService() throws Exception {
        Model model = lines(Cim.V2)
                .on("A C", "ACLineSegment", "U", "length=20 r=2 x=8 r0=6 x0=24")
                .add("MutualCoupling", "M", "First_Terminal=#P.1 Second_Terminal=#R.2 x0=18")
                .add("MutualCoupling", "N", "First_Terminal=#P.1 Second_Terminal=#U.1 x0=18")
                .read(folder);
        model.assertHas("M", "Coupling", "inService=false");
        model.assertHas("N", "Coupling", "inService=false");
        model.assertSays("warning: MutualCoupling 'M', 'N': is one of a group");
        assertTrue(model.ikssKa("C", "k3") > 0);
    }

    @Test
    void distancesOnALineWithNoLengthKeepTheImpedance() throws Exception {
        Model model = lines(Cim.V2)
                .on("A C", "ACLineSegment", "U", "r=2 x=8 r0=6 x0=24")
                .add("MutualCoupling", "M", "First_Terminal=#P.1 Second_Terminal=#U.1 x0=12 distance21=0 distance22=20")
                .read(folder);
        model.assertHas("M", "Coupling", "inService=true x0OhmPerKm=12 secondEndKm=");
        model.assertSays("the whole line is taken");
    }

    private static Cim lines(String version) {
        return new Cim(version, "TopologicalNode")
                .withFeeder()
                .node("C", 110)
                .on("A C", "ACLineSegment", "P", "length=20 r=2 x=8 r0=6 x0=24")
                .on("C A", "ACLineSegment", "R", "length=20 r=2 x=8 r0=6 x0=24");
    }
}
