package org.faultline.format.tables.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, only findings or a {@link DataException} come out, also of a calculation. */
class FuzzTest {
    private static final int RUNS = Integer.getInteger("faultline.fuzz", 60);
    private static final String[] VALUES =
            "|0|-1|1e308|1e-320|1e9999|99999999999999999999|1,234|1.234|NaN|\"|'|F1|T1|true|5 %|sep=;|\u0000|Ω|2147483648|id|XFD9"
                    .split("\\|");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"csv", "a.xlsx"})
    void changedFilesAreReadOrRefused(String name) throws Exception {
        Path path = folder.resolve(name);
        new NetworkFile(path)
                .write(
                        new NetworkFile(Reading.EXAMPLES.resolve("iec-400v.faultline")).read(new Findings()),
                        new Findings());
        Map<String, String> sound = partsOf(path);
        List<String> filled = sound.keySet().stream()
                .filter(part -> sound.get(part).lines().count() > 1
                        || sound.get(part).contains("<row r=\"2\"")
                        || part.matches("xl/(_rels/)?[^/]*"))
                .toList();
        if (Files.isDirectory(path)) {
            for (String part : sound.keySet()) {
                Files.delete(path.resolve(part));
            }
            sound.keySet().retainAll(filled);
        }
        int refused = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            var random = new Random(seed * 60909L);
            Map<String, String> parts = new TreeMap<>(sound);
            for (int change = random.nextInt(2); change >= 0; change--) {
                parts.compute(filled.get(random.nextInt(filled.size())), (part, text) -> changed(text, random));
            }
            save(path, parts, random);
            try {
                Reading reading = Reading.of(path);
                Calculator.validate(reading.network(), new Findings());
                reading.findings().throwIfErrors();
                Calculator.named("iec60909").run(new Request(reading.network()));
            } catch (DataException e) {
                assertFalse(e.getMessage().contains("Exception"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > RUNS / 10 && refused < RUNS, refused + " refused");
    }

    private static String changed(String text, Random random) {
        String[] splits = text.startsWith("<")
                ? new String[] {"(?=<row|<c |<si|<xf)", "(?<=<v>|=\")|(?=</v>|\" )"}
                : new String[] {"(?<=\n)", "(?<=,)|(?=,)"};
        List<String> pieces = new ArrayList<>(List.of(text.split(splits[random.nextInt(2)])));
        int at = random.nextInt(pieces.size());
        switch (random.nextInt(8)) {
            case 0 -> pieces.remove(at);
            case 1 -> pieces.add(at, pieces.get(at));
            case 2 -> Collections.swap(pieces, at, random.nextInt(pieces.size()));
            case 3 -> pieces.subList(at, pieces.size()).clear();
            default -> pieces.set(at, VALUES[random.nextInt(VALUES.length)]);
        }
        return String.join("", pieces);
    }

    private static void save(Path path, Map<String, String> parts, Random random) throws IOException {
        Path file = Files.isDirectory(path) ? path.resolve("Line.csv") : Packed.zip(path, parts);
        if (Files.isDirectory(path)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                Files.writeString(path.resolve(part.getKey()), part.getValue());
            }
        }
        byte[] bytes = Files.readAllBytes(file);
        if (bytes.length > 0 && random.nextInt(5) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            Files.write(file, random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
        }
    }

    private static Map<String, String> partsOf(Path path) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (var files = new NetworkFile(path).parts()) {
            for (String name : files.names()) {
                try (InputStream in = files.open(name)) {
                    parts.put(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        return parts;
    }
}
