package org.faultline.earth.tests;

import static org.faultline.earth.tests.Sample.DOUBLE;
import static org.faultline.earth.tests.Sample.POTENTIAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.study.Calculator;
import org.faultline.study.Derivation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each row has a derivation, whose working ends at the table's numbers, to the six digits that it shows. */
class DerivationTest {
    @ParameterizedTest
    @CsvSource({"0, standard", "1, standard", "0, explicit", "1, explicit", "2, auto"})
    void potentials(int seed, String solution) throws DataException {
        Sample sample = RandomGrid.of(seed);
        String all = Stream.<Asset>concat(sample.all(Bus.class).stream(), sample.all(Line.class).stream())
                .map(Asset::getId)
                .collect(Collectors.joining(","));
        compare(
                sample,
                POTENTIAL,
                "steps=3 solution=" + solution + " at=" + all,
                "ikss_e_ka",
                "ue_kv",
                "ze_ohm",
                "ie_ka");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "b", "c", "d"})
    void annexes(String letter) throws DataException {
        Sample sample = Sample.annex(letter);
        compare(sample, POTENTIAL, "at=A,B,AB@0.02,AB@0.5", "ikss_e_ka", "ue_kv", "ue_from_kv", "ue_to_kv");
        compare(sample, DOUBLE, "at=A,B,AB@0.5", "ikee_ka", "ipee_ka", "it_ka", "ue_kv", "ue_second_kv");
    }

    private static void compare(Sample sample, String method, String settings, String... columns) throws DataException {
        List<Row> rows = Row.all(sample.run(method, settings).table());
        List<Derivation> derivations =
                Calculator.named(method).explain(sample.request(settings)).derivations();
        assertEquals(rows.size(), derivations.size());
        for (Row row : rows) {
            Derivation derivation = derivations.get(row.index());
            List<Derivation.Step> working = derivation.sections().stream()
                    .filter(section -> !section.title().equals("Results"))
                    .flatMap(section -> section.steps().stream())
                    .toList();
            working.forEach(
                    step -> assertFalse((step.substituted() + step.value()).matches(".*(\\{|NaN).*"), step::toString));
            for (String column : columns) {
                double value = row.number(column);
                assertTrue(
                        Double.isNaN(value)
                                || working.stream()
                                        .anyMatch(step ->
                                                Math.abs(Steps.value(step).abs() - value) <= 1e-5 * value),
                        () -> column + " of " + derivation.title());
            }
        }
    }
}
