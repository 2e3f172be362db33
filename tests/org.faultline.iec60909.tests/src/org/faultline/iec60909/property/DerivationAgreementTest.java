package org.faultline.iec60909.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.Column;
import org.faultline.study.Derivation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The numbers of a derivation are those of the table, at its end and in the section of each quantity. */
class DerivationAgreementTest {
    private static final Map<String, String> COLUMNS = Map.of(
            "i_p", "ip_ka",
            "I_b", "ib_ka",
            "I_k", "ik_ka",
            "i_DC", "idc_ka",
            "I_basyn", "ibasyn_ka",
            "I_th", "ith_ka",
            "∫i²dt", "joule_ka2s",
            "S\"k", "skss_mva",
            "κ", "kappa");
    private static final Map<String, String> SECTIONS = Map.of(
            "Peak",
            "i_p",
            "Symmetrical breaking",
            "I_b",
            "DC",
            "i_DC",
            "Asymmetrical",
            "I_basyn",
            "Steady-state",
            "I_k",
            "Joule",
            "I_th");

    static IntStream seeds() {
        return RandomNetwork.seeds(12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void derivationsAgreeWithTheTable(int seed) throws DataException {
        Network network = seed % 6 == 0
                ? RandomNetwork.of(7000 + seed, RandomNetwork.Feature.values())
                : RandomNetwork.of(7000 + seed, RandomNetwork.Feature.OFF_NOMINAL, RandomNetwork.Feature.RARITIES);
        String places = Stream.<Asset>concat(
                        network.getBuses().stream(),
                        network.getElements().stream().filter(Line.class::isInstance))
                .map(asset -> asset.getId() + (asset instanceof Line ? "@0.6" : ""))
                .collect(Collectors.joining(" "));
        check(network, InvarianceTest.settings(seed, "at " + places));
    }

    static void check(Network network, String... settings) throws DataException {
        List<Row> rows = Row.run(network, settings);
        List<Derivation> derivations = Calculator.named(Calculator.DEFAULT_ID)
                .explain(Row.request(network, settings))
                .derivations();
        assertEquals(rows.size(), derivations.size());
        for (int i = 0; i < rows.size(); i++) {
            List<Derivation.Section> sections = derivations.get(i).sections();
            checkResults(rows.get(i), sections.get(sections.size() - 1));
            if (!Double.isNaN(rows.get(i).number("ikss_ka"))) {
                checkWorking(rows.get(i), sections);
            }
        }
    }

    private static void checkResults(Row row, Derivation.Section results) {
        for (Column column : row.table().columns()) {
            if (List.of("kA", "MVA").contains(column.unit()) && !column.id().equals("ikss_converters_ka")) {
                row.expect(column.id(), last(results, column.label()));
            }
        }
    }

    private static void checkWorking(Row row, List<Derivation.Section> sections) {
        Derivation.Section initial = section(sections, "Initial");
        row.expect(
                "ikss_ka",
                Stream.of("I\"k", "I\"k2", "I\"k1", "I\"k2EL2", "I\"k2EL3")
                        .mapToDouble(symbol -> last(initial, symbol))
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow());
        SECTIONS.forEach((title, symbol) -> {
            List<Derivation.Step> steps = section(sections, title).steps();
            assertEquals(symbol, steps.get(steps.size() - 1).symbol(), row.key());
            row.expect(COLUMNS.get(symbol), steps.get(steps.size() - 1).number());
        });
        Map.of("Initial", "S\"k", "Peak", "κ", "DC", "i_DC", "Joule", "∫i²dt")
                .forEach((title, symbol) -> row.expect(COLUMNS.get(symbol), last(section(sections, title), symbol)));
        for (Derivation.Section section : sections) {
            for (Derivation.Step step : section.steps()) {
                assertFalse((step.substituted() + step.value()).contains("NaN"), () -> row.key() + " " + step);
            }
        }
    }

    private static Derivation.Section section(List<Derivation.Section> sections, String start) {
        return sections.stream()
                .filter(section -> section.title().startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    private static double last(Derivation.Section section, String symbol) {
        return section.steps().stream()
                .filter(step -> step.symbol().equals(symbol))
                .mapToDouble(Derivation.Step::number)
                .reduce(Double.NaN, (earlier, later) -> later);
    }
}
