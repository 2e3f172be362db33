package org.faultline.format.cgmes.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.faultline.model.DataException;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged files give results or findings, and never another exception. */
class FuzzTest {
    private static final int SEEDS = Integer.getInteger("faultline.seeds", 300);
    private static final List<String> VALUES =
            List.of("0", "-1", "1e308", "-1e308", "1e-320", "1e999", "NaN", "", "true", "2147483648", "0.5", "x");
    private static final List<String> CLASSES = List.of(
            "Ground",
            "GroundDisconnector",
            "GroundingImpedance",
            "EquivalentBranch",
            "EquivalentInjection",
            "EnergySource",
            "PowerTransformer",
            "Terminal",
            "PhaseTapChangerAsymmetrical",
            "PowerElectronicsConnection",
            "NonlinearShuntCompensator",
            "Diagram",
            "Bay");

    @Test
    void onlyDataExceptions(@TempDir Path folder) throws Exception {
        Map<String, String> texts = Samples.station().texts();
        int calculated = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            var random = new SplittableRandom(seed);
            for (var text : texts.entrySet()) {
                boolean damage = text.getKey().equals("EQ.xml") || random.nextInt(4) == 0;
                Files.write(
                        folder.resolve(text.getKey()),
                        damage
                                ? damaged(text.getValue(), random)
                                : text.getValue().getBytes(StandardCharsets.UTF_8));
            }
            try {
                Model model = Model.of(folder);
                for (String method : List.of("iec60909", "loadflow", "g74")) {
                    Calculator.named(method).run(new Request(model.network()));
                }
                model.ikssKa("A", "k1");
                calculated++;
            } catch (DataException e) {
                assertFalse(e.getMessage().isBlank(), "seed " + seed);
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + e, e);
            }
        }
        assertTrue(calculated > 0, "some damage must get as far as a result");
    }

    private static byte[] damaged(String text, SplittableRandom random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int at = random.nextInt(lines.size());
            String other = lines.get(random.nextInt(lines.size()));
            switch (random.nextInt(12)) {
                case 0, 1 -> lines.remove(at);
                case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
                case 3 -> lines.add(at, other);
                case 4, 5 -> lines.set(
                        at, lines.get(at).replaceFirst("_[^\"]+", other.replaceFirst("^[^_]*(_[^\"]+)?.*", "$1")));
                case 6 -> {
                    String tag = "cim:" + other.replaceFirst("^</?cim:(\\w+).*", "$1");
                    String replacement = "cim:" + CLASSES.get(random.nextInt(CLASSES.size()));
                    lines.replaceAll(line -> line.replace(tag, replacement));
                }
                default -> lines.set(
                        at,
                        lines.get(at).replaceFirst(">[^<]+<", ">" + VALUES.get(random.nextInt(VALUES.size())) + "<"));
            }
        }
        byte[] bytes = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
        if (random.nextInt(10) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return random.nextInt(20) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }
}
