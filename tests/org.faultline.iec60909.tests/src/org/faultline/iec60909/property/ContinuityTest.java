package org.faultline.iec60909.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.equipment.Excitation;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Generator;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.study.Calculator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold in any network, for all four faults, by IEC 60909-0 for maximum and minimum currents and by G74. */
class ContinuityTest {
    private static final double VANISHING = 1e-7;

    /** As a share of the initial current. */
    private static final double SAME = 1e-3;

    private static final List<String> IEC = List.of("ikss_ka", "ip_ka", "ib_ka", "ik_ka", "idc_ka", "ith_ka");
    private static final List<String> G74 = List.of("ikss_ka", "ikt_ka", "peak_make_ka", "rms_break_ka", "dc_break_ka");

    /** A method with its settings. */
    private record Study(String method, List<String> columns, List<String> settings) {
        Map<String, Row> run(Network network, String... more) {
            return Row.run(
                            method,
                            network,
                            Stream.concat(settings.stream(), Stream.of(more)).toArray(String[]::new))
                    .stream()
                    .collect(Collectors.toMap(Row::key, row -> row));
        }
    }

    static IntStream seeds() {
        return RandomNetwork.seeds(24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aVanishingSourceChangesNothing(int seed) {
        for (int kind = 0; kind < FewSources.KINDS; kind++) {
            Network network = FewSources.of(seed);
            var parts = new Parts(seed * FewSources.KINDS + kind);
            Injection source = FewSources.source(parts, parts.oneOf(network.getBuses()), kind);
            for (String size : List.of("srMva", "prMw", "peakCurrentKa", "ikssMaxKa", "ikssMinKa", "rgOhm")) {
                EStructuralFeature feature = source.eClass().getEStructuralFeature(size);
                if (feature != null && source.eGet(feature) instanceof Double value) {
                    source.eSet(feature, size.equals("rgOhm") ? value / VANISHING : value * VANISHING);
                }
            }
            source.setId("tiny");
            network.getElements().add(source);
            // A feeder holds its bus's voltage in the load flow, however weak it is.
            expectSame(seed, network, source instanceof Feeder ? 2 : 3);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aVanishingImpedanceChangesNothing(int seed) {
        Network network = FewSources.of(seed);
        var parts = new Parts(seed);
        for (Element element : List.copyOf(network.getElements())) {
            boolean isFree = element instanceof Injection
                    && !(element instanceof Generator generator && generator.getUnitTransformer() != null)
                    && network.getElements().stream()
                            .noneMatch(other -> other instanceof Switch bay && bay.getToElement() == element);
            if (isFree && parts.chance(0.7)) {
                var source = (Injection) element;
                Bus old = source.getBus();
                Bus own = EcoreUtil.copy(old);
                own.setId(old.getId() + "-" + source.getId());
                network.getBuses().add(own);
                source.setBus(own);
                for (int link = parts.below(2); link < 2; link++) {
                    Switch tie = parts.coupler(old, own, true);
                    tie.setId(own.getId() + "-" + link);
                    tie.setROhm(VANISHING * old.getUnKv() * parts.between(0.1, 1));
                    tie.setXOhm(VANISHING * old.getUnKv() * parts.between(0.1, 1));
                    network.getElements().add(tie);
                }
            }
        }
        expectSame(seed, network, 3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aVanishingFaultImpedanceChangesNothing(int seed) {
        Network network = FewSources.of(seed);
        for (String kappa : List.of("auto", "a", "b")) {
            for (Study study : studies(seed, "kappa " + kappa).subList(0, kappa.equals("auto") ? 3 : 1)) {
                expectSame(study, study.run(network), study.run(network, (seed % 2 == 0 ? "rf " : "xf ") + VANISHING));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theWayInWhichEqualPlantIsWrittenChangesNothing(int seed) {
        Network network = InvarianceTest.repeated(FewSources.of(seed));
        for (Element element : List.copyOf(network.getElements())) {
            if (element instanceof Feeder feeder
                    && InvarianceTest.bays(network, feeder).isEmpty()
                    && seed % 2 == 0) {
                feeder.setIkssMaxKa(feeder.getIkssMaxKa() / 2);
                feeder.setIkssMinKa(feeder.getIkssMinKa() / 2);
                InvarianceTest.copyInto(network, feeder, 1);
            }
        }
        Line line = network.getElements().stream()
                .filter(element -> element instanceof Line any && InvarianceTest.isClosed(network, any))
                .map(Line.class::cast)
                .findFirst()
                .orElse(null);
        expectSame(seed, line == null ? network : InvarianceTest.split(network, line, 0.4), 3);
    }

    /** Only an exciter that is fed from the terminals gains by the voltage that a fault impedance leaves. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aFaultResistanceRaisesNoCurrent(int seed) {
        Network network = FewSources.of(seed);
        network.getElements().forEach(element -> {
            if (element instanceof SynchronousMachine machine
                    && machine.getExcitation() == Excitation.STATIC_TERMINAL_FED) {
                machine.setExcitation(Excitation.STATIC);
            }
        });
        for (Study study : studies(seed)) {
            Map<String, Row> bolted = study.run(network);
            for (double ohm : new double[] {0.001, 0.03, 0.3, 3}) {
                study.run(network, "rf " + ohm).forEach((key, row) -> {
                    if (!row.text("fault").equals("k2e")) {
                        expectAtMost(study, row, bolted.get(key), "at " + ohm + " Ω");
                    }
                });
            }
        }
    }

    /** The DC component is left out: a further source with much resistance can truly shorten it. */
    @ParameterizedTest
    @MethodSource("seeds")
    void minimumIsAtMostMaximum(int seed) {
        Network network = FewSources.of(seed);
        network.getElements().forEach(element -> {
            if (element instanceof Feeder feeder) {
                feeder.setRxMin(feeder.getRxMax());
            }
        });
        Map<String, Row> maximum = studies(seed).get(0).run(network);
        studies(seed).get(1).run(network).forEach((key, row) -> {
            List<String> columns = row.text("doubts").contains("steady-decay-left-out")
                    ? List.of("ikss_ka", "ip_ka", "ib_ka")
                    : List.of("ikss_ka", "ip_ka", "ib_ka", "ik_ka", "ith_ka");
            expectAtMost(new Study("minimum", columns, List.of()), row, maximum.get(key), "");
        });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noVoltageIsImpossibleUnlessTheRowSaysSo(int seed) {
        Network network = FewSources.of(seed);
        for (Study study : studies(seed)) {
            double highestPu = study.settings().contains("case min") ? 1.15 : 1.4;
            study.run(network, "table voltages")
                    .forEach((key, row) -> assertTrue(
                            !(row.number("u1_pu") > highestPu)
                                    || row.text("doubts").contains("converter-voltage-impossible"),
                            () -> study + " " + key + ": " + row.number("u1_pu")));
        }
    }

    private static List<Study> studies(int seed, String... more) {
        List<Study> studies = new ArrayList<>();
        for (String level : List.of("max", "min")) {
            List<String> settings = new ArrayList<>(List.of(more));
            settings.addAll(List.of(
                    "fault all",
                    "case " + level,
                    "tmin " + List.of(0.1, 0.03, 0.25).get(seed % 3)));
            studies.add(new Study(Calculator.DEFAULT_ID, IEC, settings));
        }
        studies.add(new Study("g74", G74, List.of("fault all", "case " + (seed % 5 == 4 ? "min" : "max"))));
        return studies;
    }

    /** Compares a changed network with that of the seed, in the first few studies. */
    private static void expectSame(int seed, Network changed, int count) {
        for (Study study : studies(seed).subList(0, count)) {
            expectSame(study, study.run(FewSources.of(seed)), study.run(changed));
        }
    }

    private static void expectSame(Study study, Map<String, Row> before, Map<String, Row> after) {
        before.forEach((key, row) -> {
            for (String column : Double.isNaN(row.number("ikss_ka")) ? List.<String>of() : study.columns()) {
                assertEquals(
                        row.number(column),
                        after.get(key).number(column),
                        SAME * row.number("ikss_ka"),
                        () -> study + " " + key + " " + column);
            }
        });
    }

    private static void expectAtMost(Study study, Row row, Row bound, String what) {
        for (String column : study.columns()) {
            assertTrue(
                    !(row.number(column) > bound.number(column) + SAME * bound.number("ikss_ka")),
                    () -> study + " " + row.key() + " " + column + " " + what + ": " + row.number(column) + " > "
                            + bound.number(column));
        }
    }
}
