package org.faultline.format.psse.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged files give findings or a refusal, also when what is read is calculated. */
class FuzzTest {
    private static final int SEEDS = Integer.getInteger("faultline.seeds", 300);
    private static final List<String> ODD = List.of(
            "",
            "0",
            "-1",
            "1",
            "2",
            "3",
            "4",
            "5",
            "9",
            "17",
            "21",
            "511",
            "1e308",
            "-1e308",
            "1e-320",
            "1e-30",
            "1e30",
            "NaN",
            "2147483648",
            "999999999",
            "'",
            "Q",
            "/",
            "0.5");

    @TempDir
    Path folder;

    @Test
    void onlyDataExceptionsComeOut() throws Exception {
        Sample sample = Sample.whole(folder);
        int calculated = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            var random = new Random(seed * 7919L);
            boolean inRaw = random.nextInt(3) > 0;
            Files.writeString(
                    folder.resolve("case.raw"),
                    inRaw ? mutated(sample.rawText(), random) : sample.rawText(),
                    StandardCharsets.ISO_8859_1);
            Files.writeString(
                    folder.resolve("case.seq"),
                    inRaw ? sample.seqText() : mutated(sample.seqText(), random),
                    StandardCharsets.ISO_8859_1);
            for (String method : List.of("iec60909", "loadflow")) {
                calculated += assertDoesNotThrow(() -> calculates(method), "seed " + seed) ? 1 : 0;
            }
        }
        assertTrue(calculated > SEEDS / 10, "too few files were fit to calculate");
    }

    private boolean calculates(String method) {
        try {
            var request = new Request(new NetworkFile(folder.resolve("case.raw")).read(new Findings()));
            return Calculator.named(method)
                            .run(method.equals("loadflow") ? request : request.with("fault", "all"))
                            .table()
                            .rowCount()
                    > 0;
        } catch (DataException e) {
            return false;
        }
    }

    private static String mutated(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        for (int count = random.nextInt(3); count >= 0; count--) {
            int at = random.nextInt(lines.size());
            List<String> fields = new ArrayList<>(List.of(lines.get(at).split(",", -1)));
            int field = random.nextInt(fields.size());
            int kind = random.nextInt(12);
            switch (kind) {
                case 0 -> fields.remove(field);
                case 1 -> Collections.swap(fields, field, random.nextInt(fields.size()));
                case 2 -> fields.set(field, fields.get(field) + (char) random.nextInt(256));
                default -> fields.set(field, ODD.get(random.nextInt(ODD.size())));
            }
            if (kind == 3) {
                lines.remove(at);
            } else if (kind == 4) {
                Collections.swap(lines, at, random.nextInt(lines.size()));
            } else if (fields.size() > 1 || kind == 5) {
                lines.set(at, String.join(",", fields));
            }
        }
        String result = String.join("\n", lines);
        return random.nextInt(15) == 0 ? result.substring(0, random.nextInt(result.length())) : result;
    }
}
