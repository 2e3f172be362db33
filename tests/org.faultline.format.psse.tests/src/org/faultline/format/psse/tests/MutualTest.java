package org.faultline.format.psse.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.model.Field;
import org.faultline.model.network.Coupling;
import org.faultline.study.Calculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mutual impedances between two lines of 100 kV, where 1 p.u. is 100 Ω, and one of 20 kV, against hand conversion. */
class MutualTest {
    private static final String TO_LENGTH = ",0.01,0.1,0,0,0,0,0,0,0,0,1,1,";

    @TempDir
    Path folder;

    /** Expected are the second line, R and X per km, and start and end on each line. Between 100 and 20 kV, 1 p.u. is 20 Ω. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            1,4,1,1,4,2,0.04,0.16                   | line-1-4-2;0.1;0.4;;;;
            1,-4,1,-1,4,2,0.04,0.16,0,1,0,1         | line-1-4-2;0.1;0.4;;;;
            4,1,1,4,1,2,0.04,0.16                   | line-1-4-2;0.1;0.4;;;;
            1,4,1,4,1,2,0.04,0.16                   | line-1-4-2;0.1;0.4;;;40;0
            1,4,1,1,4,2,-0.04,-0.16                 | line-1-4-2;0.1;0.4;;;40;0
            1,4,1,4,1,2,-0.04,-0.16                 | line-1-4-2;0.1;0.4;;;;
            1,4,1,1,4,2,0.01,0.05,0.25,0.5,0.7,1    | line-1-4-2;0.1;0.5;10;20;28;
            4,1,1,1,4,2,0.01,0.05,0,0.25,0.5,0.75   | line-1-4-2;0.1;0.5;30;;30;20
            1,4,1,5,2,1,0.05,0.2,0.5,0.75           | line-5-2-1;0.1;0.4;20;30;;
            1,4,1,2,5,1,0.05,0.2,0,0.125,0,0.5      | line-5-2-1;0.2;0.8;;5;10;5
            """)
    void isConvertedToValuesPerKm(String record, String expected) throws Exception {
        Sample sample = lines().seq("mutual", record);
        assertEquals(
                List.of(expected),
                couplings(sample).stream().map(MutualTest::values).toList());
        assertTrue(couplings(sample).get(0).isInService());
        assertFalse(sample.findings.list().toString().contains("mutual"), sample.findings.list()::toString);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            1,4,1,1,4,9,0,0.1 | is not in the RAW file | mutual-1-4-1-1-4-9 (case.seq
            1,4,1,1,4,S,0,0.1 | or is no line          | mutual-1-4-1-1-4-S (case.seq
            1,4,1,4,1,1,0,0.1 | to itself              | mutual-1-4-1-4-1-1
            """)
    void oneThatCannotBeKeptIsNamed(String record, String cause, String name) throws Exception {
        Sample sample = lines().raw("branch", "1,4,'S',0,0.00001").seq("mutual", record);
        assertEquals(List.of(), couplings(sample));
        sample.assertSaid(cause);
        sample.assertSaid(name);
    }

    /** Half of each line has an X(0) of 0.15 p.u. */
    @Test
    void oneThatIsImpossibleOrRepeatedIsOutOfServiceAndTheNetworkStaysValid() throws Exception {
        Sample sample = lines().seq(
                        "mutual",
                        "1,4,1,1,4,2,0,0.15,0,0.5,0,0.5",
                        "1,4,1,1,4,2,0,0.149,0.5,1,0.5,1",
                        "1,4,2,1,4,1,0,0.01,0.9,1,0.9,1");
        assertEquals(
                List.of("mutual-1-4-1-1-4-2 false", "mutual-1-4-1-1-4-2-2 true", "mutual-1-4-2-1-4-1 false"),
                couplings(sample).stream()
                        .map(coupling -> coupling.getId() + " " + coupling.isInService())
                        .toList());
        sample.assertSaid("make impossible");
        sample.assertSaid("overlaps an earlier coupling");
        Calculator.validate(sample.read(), sample.findings);
        assertFalse(sample.findings.hasErrors(), sample.findings.list()::toString);
    }

    /**
     * With X(0) = 0.3, a chain of two couplings needs XM below 0.3/√2, and a third of 0.22 would mend it. The status is the third
     * line's.
     */
    @ParameterizedTest
    @CsvSource({
        "1, 0.21, 0, true true",
        "1, 0.22, 0, false false",
        "1, 0.22, 0.22, true true true",
        "1, 0.22, 0.3, false false false",
        "1, 0.1, 0.3, true true false",
        "0, 0.22, 0, true false",
        "0, 0.1, 0.3, true true false"
    })
    void aGroupThatIsImpossibleIsOutOfService(int status, double xm, double third, String states) throws Exception {
        Sample sample = lines().raw("branch", "1,4,3,0.01,0.1,0,0,0,0,0,0,0,0," + status + ",1,40")
                .seq("branch", "1,4,3,0.03,0.3")
                .seq("mutual", "1,4,1,1,4,2,0," + xm, "1,4,1,1,4,3,0," + xm, "1,4,2,1,4,3,0," + third);
        assertEquals(
                states,
                couplings(sample).stream()
                        .map(coupling -> "" + coupling.isInService())
                        .collect(Collectors.joining(" ")));
        for (Coupling coupling : couplings(sample)) {
            assertEquals(
                    !coupling.isInService(),
                    sample.findings.list().stream()
                            .anyMatch(finding -> finding.text().contains("impossible")
                                    && finding.text().contains(coupling.getId())));
        }
        Calculator.validate(sample.read(), sample.findings);
        assertFalse(sample.findings.hasErrors(), sample.findings.list()::toString);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            1,4,1,1,4,2,0,0.16,0,1,1,0  | true
            1,4,1,1,4,2,0,0.16,1,0,0,1  | true
            4,1,1,4,1,2,0,0.16,0,1,1,0  | true
            1,4,1,4,1,2,0,0.16,0,1,1,0  | true
            1,4,1,1,4,2,0,0.16,1,0,1,0  | false
            1,4,1,1,4,2,0,-0.16,0,1,1,0 | false
            1,4,1,4,1,2,0,-0.16,0,1,1,0 | false
            1,4,1,4,1,2,0,-0.16,0,1,0,1 | false
            """)
    void factorsThatContradictTheDirectionAreNamed(String record, boolean warns) throws Exception {
        Sample sample = lines().seq("mutual", record);
        String id = couplings(sample).get(0).getId();
        assertEquals(
                warns,
                sample.findings.list().stream()
                        .anyMatch(finding -> finding.text().contains("run against each other")
                                && finding.text().contains(id)));
    }

    @Test
    void aStretchOffTheLineKeepsItsImpedance() throws Exception {
        Sample sample = lines().seq("mutual", "1,4,1,1,4,2,0.04,0.16,0,100,0,0");
        assertEquals("line-1-4-2;0.1;0.4;;;;", values(couplings(sample).get(0)));
        sample.assertSaid("the whole line is taken");
    }

    @Test
    void linesWithNoLengthsGiveNoWarningOfUnequalStretches() throws Exception {
        Sample sample = new Sample(folder, 33)
                .raw("bus", "4,,100")
                .raw("branch", "1,4,1,0.01,0.1", "1,4,2,0.01,0.1")
                .seq("mutual", "1,4,1,1,4,2,0,0.05,0,0.5");
        assertEquals("line-1-4-2;0;10;;0.5;;", values(couplings(sample).get(0)));
        Calculator.validate(sample.read(), sample.findings);
        assertFalse(sample.findings.list().toString().contains("mutual"), sample.findings.list()::toString);
    }

    private Sample lines() {
        return new Sample(folder, 33)
                .raw("bus", "4,,100", "5,,20")
                .raw("branch", "1,4,1" + TO_LENGTH + 40, "1,-4,2" + TO_LENGTH + 40, "5,2,1" + TO_LENGTH + 10)
                .seq("branch", "1,4,1,0.03,0.3", "4,1,2,0.03,0.3", "2,5,1,1,3");
    }

    private static List<Coupling> couplings(Sample sample) throws Exception {
        return sample.read().getElements().stream()
                .filter(Coupling.class::isInstance)
                .map(Coupling.class::cast)
                .toList();
    }

    private static String values(Coupling coupling) {
        assertEquals("line-1-4-1", coupling.getFirstLine().getId());
        return Stream.of(
                        "secondLine",
                        "r0OhmPerKm",
                        "x0OhmPerKm",
                        "firstStartKm",
                        "firstEndKm",
                        "secondStartKm",
                        "secondEndKm")
                .map(name -> Field.named(coupling.eClass(), name).text(coupling))
                .collect(Collectors.joining(";"));
    }
}
