package org.faultline.format.pandapower;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.faultline.model.DataException;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, only findings or a {@link DataException} come out. */
class MutationTest {
    private static final String[] CELLS =
            ("null NaN Infinity -Infinity 0 -0.0 1 -1 2 7 0.5 1e308 1e-320 1e999 true false"
                            + " 2147483648 9223372036854775807 99999999999999999999 [] [1] {} \"\" \"1\" \"b\" \"t3\" \"YNa\""
                            + " \"Dyn99\" \"async\" \"motor\" \"\\u0000\" \"\\ud800\"")
                    .split(" ");

    @Test
    void everyCellMayHoldAnything() throws DataException {
        Sample sample = Sample.everything();
        for (Map<String, String> row : sample.rows()) {
            for (Map.Entry<String, String> cell : row.entrySet()) {
                String sound = cell.getValue();
                for (String value : CELLS) {
                    cell.setValue(value);
                    sample.read().refusals();
                }
                cell.setValue(sound);
            }
        }
    }

    @Test
    void manyCellsMayBeWrongAtOnce() throws DataException {
        var random = new Random(60909);
        for (int run = 0; run < 400; run++) {
            Sample sample = Sample.everything();
            for (Map<String, String> row : sample.rows()) {
                row.replaceAll((column, sound) -> random.nextInt(6) == 0 ? CELLS[random.nextInt(CELLS.length)] : sound);
            }
            sample.read().refusals();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-32"})
    void bytesMayBeChangedOrLost(String encoding) {
        var random = new Random(60909);
        byte[] sound = Sample.everything().json().getBytes(Charset.forName(encoding));
        byte[] syntax = "{}[],:\"\\-.e019 ".getBytes(StandardCharsets.US_ASCII);
        int runs = 2000;
        int refused = 0;
        for (int run = 0; run < runs; run++) {
            byte[] file = sound.clone();
            int at = random.nextInt(file.length);
            switch (run % 4) {
                case 0 -> file[at] = (byte) random.nextInt(256);
                case 1 -> file[at] = syntax[random.nextInt(syntax.length)];
                case 2 -> file = Arrays.copyOf(file, at);
                default -> {
                    int lost = Math.min(1 + random.nextInt(40), file.length - at);
                    System.arraycopy(sound, at + lost, file, at, file.length - at - lost);
                    file = Arrays.copyOf(file, file.length - lost);
                }
            }
            try {
                Reading.of(file).refusals();
            } catch (DataException e) {
                assertFalse(e.getMessage().matches("(?s).*(Source:|Feature|Exception|\n).*"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > runs / 4 && refused < runs, refused + " refused");
    }

    /** The network is sound but for the changes, so that many runs get as far as results. */
    @Test
    void whatIsReadCanBeCalculatedAndWritten() throws IOException, DataException {
        int runs = Integer.getInteger("faultline.fuzz", 300);
        int calculated = 0;
        for (int seed = 0; seed < runs; seed++) {
            var random = new Random(seed);
            Sample sample = Sample.calculable();
            List<Map<String, String>> rows = sample.rows();
            for (int change = random.nextInt(3); change >= 0; change--) {
                Map<String, String> row = rows.get(random.nextInt(rows.size()));
                List<String> columns = List.copyOf(row.keySet());
                String column = columns.get(random.nextInt(columns.size()));
                switch (random.nextInt(5)) {
                    case 0 -> row.remove(column);
                    case 1 -> row.replace(
                            column, row.replace(columns.get(random.nextInt(columns.size())), row.get(column)));
                    default -> row.put(column, CELLS[random.nextInt(CELLS.length)]);
                }
            }
            Network network = sample.read().network();
            try {
                Written.of(network).read();
                Calculator.named("iec60909").run(new Request(network).with("fault", "all"));
                Calculator.named("loadflow").run(new Request(network));
                calculated++;
            } catch (DataException e) {
                assertFalse(e.getMessage().isBlank(), "seed " + seed);
            }
        }
        assertTrue(calculated > runs / 20 && calculated < runs, calculated + " calculated");
    }
}
