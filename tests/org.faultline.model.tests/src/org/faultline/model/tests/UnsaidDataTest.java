package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.network.Network;
import org.faultline.model.tests.TypicalPlant.Given;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each number that is given moves a result or is named as unused, and each that is left out moves none or is named as missing. */
class UnsaidDataTest {
    private static final Map<String, List<String>> RUNS = Map.of(
            "plant",
            List.of(
                    "iec60909 fault=k3 table=buses,sources",
                    "iec60909 fault=all",
                    "loadflow table=buses,branches",
                    "iec60909 fault=all case=min",
                    "g74 fault=all table=buses,traction",
                    "thermal at=S",
                    "iec60909 at=S3 tmin=0.02",
                    "iec60909 at=S3 tmin=0.05",
                    "iec60909 at=S3 tmin=0.25",
                    "duty table=checks fault=k3",
                    "duty table=checks fault=k1",
                    "duty currents=g74 at=H table=checks"),
            "earthing",
            List.of("earth-potential at=A,B,W1@0.5,W2@0.5,W3@0.5,C1@0.5", "iec60909 fault=k1"));

    /** The numbers of a run's tables, and all that it says. */
    private record Outcome(double[] numbers, List<Finding> findings) {
        boolean differsFrom(Outcome other) {
            return numbers.length != other.numbers.length
                    || IntStream.range(0, numbers.length)
                            .anyMatch(i -> Double.isNaN(numbers[i]) != Double.isNaN(other.numbers[i])
                                    || Math.abs(numbers[i] - other.numbers[i]) > 1e-9 * (1 + Math.abs(numbers[i])));
        }

        /** Whether a finding about the number's owner, or about the whole network, names it. */
        boolean names(Given number) {
            return findings.stream()
                    .anyMatch(finding -> List.of(finding.text().split("\\W+"))
                                    .contains(number.field().name())
                            && (finding.id().isEmpty() || number.place().startsWith(finding.id() + ".")));
        }

        boolean isRefused() {
            return numbers.length == 0;
        }
    }

    @Test
    void everyGivenNumberCountsOrIsNamed() throws Exception {
        Set<String> idle = new TreeSet<>();
        for (String name : TypicalPlant.NAMES) {
            idle.addAll(idleNumbers(TypicalPlant.read(name), RUNS.get(name), ""));
        }
        TypicalPlant.assertListed("idle-numbers", idle);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            plant    | Q1  | earthed=false
            plant    | EQ  | earthed=false
            plant    | OH2 | rOhmPerKm=0.06 xOhmPerKm=0.3
            plant    | C1  | conductorK= sheathMm2= sheathK=
            plant    | M   | shortTimeWithstandKa= shortTimeS=
            plant    | T2  | vectorGroup=Dyn5 hvNeutralROhm= hvNeutralXOhm=
            plant    | T2  | vectorGroup=Yyn0 hvNeutralROhm= hvNeutralXOhm=
            plant    | T2  | vectorGroup=Yd5 hvNeutralROhm= hvNeutralXOhm=
            plant    | T2  | zm0Percent= idealPhaseShifter=true bandPercent=2
            plant    | T3  | vectorGroup=Dyn5 x0x1=1 r0r1=1
            plant    | T3  | x0x1=1 r0r1=1
            plant    | T4  | vectorGroup=Yyn0d11
            plant    | G3  | earthed=false neutralROhm= neutralXOhm= vmPu=1
            plant    | P1  | vmPu= qMvar=1 ikMinPu=0.5
            plant    | W1  | limitPu=1.5 transientLimitPu=1.1
            plant    | N1  | demand=static
            plant    | B2  | kind=fuse
            earthing | W1  | returnPath=earthWire reductionFactor=0.6
            earthing | W1  | returnPath=none spanM= footingOhm=
            earthing | W2  | wireRadiusMm=5 sheathRadiusMm=20
            earthing | C1  | returnPath=threeCoreCable spanM=300 footingOhm=10
            earthing | C1  | reductionFactor=0.2
            earthing | Q   | reductionFactor=
            """)
    void aNumberThatOtherDataSetAsideIsNamed(String name, String id, String settings) throws Exception {
        Network network = TypicalPlant.changed(TypicalPlant.read(name), (" " + settings).replace(" ", " " + id + "."));
        Set<String> idle = idleNumbers(network, RUNS.get(name), id + ".");
        idle.removeAll(TypicalPlant.exceptions("idle-numbers"));
        assertEquals(Set.of(), idle);
    }

    @Test
    void everyDefaultThatMovesAResultIsNamedByThatRun() throws Exception {
        Set<String> unsaid = new TreeSet<>();
        for (String name : TypicalPlant.NAMES) {
            Network network = TypicalPlant.read(name);
            List<String> runs = RUNS.get(name);
            List<Outcome> base = runs.stream().map(words -> run(network, words)).toList();
            for (Given number : TypicalPlant.numbersOf(network)) {
                for (int i = 0; i < runs.size(); i++) {
                    String words = runs.get(i);
                    Outcome outcome = number.with(null, () -> run(network, words));
                    if (outcome.differsFrom(base.get(i))) {
                        if (!outcome.isRefused() && !outcome.names(number)) {
                            unsaid.add(number.field().name());
                        }
                        break;
                    }
                }
            }
        }
        TypicalPlant.assertListed("unsaid-defaults", unsaid);
    }

    private static Set<String> idleNumbers(Network network, List<String> runs, String prefix) {
        List<Outcome> base = runs.stream().map(words -> run(network, words)).toList();
        base.forEach(outcome ->
                assertEquals("", outcome.isRefused() ? outcome.findings().toString() : ""));
        Set<String> idle = new TreeSet<>();
        for (Given number : TypicalPlant.numbersOf(network)) {
            if (!number.place().startsWith(prefix)) {
                continue;
            }
            double step = number.field().get(number.owner()) instanceof Integer ? 1 : 0.03 * number.value();
            IntPredicate moves = i -> DoubleStream.of(-step, step)
                    .anyMatch(by -> number.with(number.value() + by, () -> run(network, runs.get(i)))
                            .differsFrom(base.get(i)));
            int[] named = IntStream.range(0, runs.size())
                    .filter(i -> isSetAside(base.get(i), number))
                    .limit(1)
                    .toArray();
            assertFalse(IntStream.of(named).anyMatch(moves), number.place() + " is said to be unused");
            if (named.length == 0 && IntStream.range(0, runs.size()).noneMatch(moves)) {
                idle.add(number.place());
            }
        }
        return idle;
    }

    private static boolean isSetAside(Outcome outcome, Given number) {
        return new Outcome(
                        outcome.numbers(),
                        outcome.findings().stream()
                                .filter(finding -> finding.message().matches(".*(not used|no effect).*"))
                                .map(finding -> new Finding(
                                        finding.severity(),
                                        finding.id(),
                                        finding.attribute(),
                                        finding.message().replaceFirst("since .*", "")))
                                .toList())
                .names(number);
    }

    private static Outcome run(Network network, String words) {

        try {
            Result result = TypicalPlant.run(network, words);
            DoubleStream.Builder numbers = DoubleStream.builder();
            for (Table table : result.tables()) {
                IntStream.range(0, table.columns().size())
                        .filter(table::isNumber)
                        .forEach(column -> IntStream.range(0, table.rowCount())
                                .forEach(row -> numbers.add(table.number(row, column))));
            }
            return new Outcome(numbers.build().toArray(), result.findings());
        } catch (DataException e) {
            return new Outcome(new double[0], e.findings());
        }
    }
}
