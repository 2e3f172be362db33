package org.faultline.format.tables.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CSV files as people save and type them. */
class CsvTest {
    @TempDir
    Path folder;

    /** IEC 60909-0 by hand: ZQ from 250 MVA, KT = 0.95·1.1/(1 + 0.6·xT), and 60 m of cable. */
    @Test
    void theExampleGivesTheCurrentsOfAHandCalculation() throws Exception {
        double xq = 1.1 * 0.42 * 0.42 / 250 / Math.sqrt(1.01);
        double xt = Math.sqrt(0.05 * 0.05 - 0.01 * 0.01);
        double base = 0.42 * 0.42 * 0.95 * 1.1 / (1 + 0.6 * xt);
        double r = 0.1 * xq + 0.01 * base;
        double x = xq + xt * base;
        Network network = new NetworkFile(Reading.EXAMPLES.resolve("lv-board")).read(new Findings());
        Table table = Calculator.named("iec60909").run(new Request(network)).table();
        assertEquals(0.44 / Math.sqrt(3) / Math.hypot(r, x), table.number(1, "ikss_ka"), 1e-9);
        assertEquals(0.44 / Math.sqrt(3) / Math.hypot(r + 0.012, x + 0.0048), table.number(2, "ikss_ka"), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,fromBus,toBus,lengthKm\nL,A,B,1.5",
                "id;fromBus;toBus;lengthKm\r\nL;A;B;1,5\r\n",
                "id\tfromBus\ttoBus\tlengthKm\rL\tA\tB\t1,5\r",
                "sep=;\nid;fromBus;toBus;lengthKm\nL;A;B;1,5",
                "Cables, east, west; 2024\n\n;;;\n ID ; From Bus ;TO_BUS; length_km \n\n L ; A ;B; 1,5 \n;;;",
                "Length [m],to,from,id\n1500,South,North,L",
                "id,fromBus,toBus,Length / m\nL,A,B,1\u00A0500",
                "id,fromBus,toBus,length_m\nL,A,B,\"1,500.0\"",
                "id;fromBus;toBus;Length in m\nL;A;B;1.500,0",
                "id,fromBus,toBus,lengthKm (m)\nL,A,B,1'500",
                "id,fromBus,toBus,Length\n,,,[m]\nL,A,B,1.5E3",
                "id,fromBus,toBus,lengthKm\n# a remark\nL,A,B,1500 m",
                "id,fromBus,toBus,lengthKm\nL,A,B,1.500",
                "id;fromBus;toBus;lengthKm;rOhmPerKm\nL;A;B;1,500;0,2",
                "id;fromBus;toBus;Length (m);rOhmPerKm\nL;A;B;1.500;0,2",
                "id,fromBus,toBus,Length\uFF08m\uFF09\nL,A,B,\uFF11500",
                "name,fromBus,toBus,lengthKm,\nL,A,B,+1.5,"
            })
    void eachSpellingGivesTheSameLine(String text) throws Exception {
        Reading reading = Reading.ofCsv(folder, "lines.CSV", text);
        assertEquals(
                List.of("A", "B", "1.5"),
                List.of(reading.value("L", "fromBus"), reading.value("L", "toBus"), reading.value("L", "lengthKm")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            Load | P (kW) | \u2212250 | pMw | -0.25
            Line | Rated current [A] | 315 | irKa | 0.315
            Line | R / mΩ/m | 0,193 | rOhmPerKm | 0.193
            Line | c (µF/km) | 0.3 | cNfPerKm | 300
            Line | X0/X1 | 3 | x0x1 | 3
            Line | Kind | CABLE | kind | cable
            Line | In service | No | inService | false
            Line | span_m | 300 | spanM | 300
            Transformer | ukrPercent | 4,5 % | ukrPercent | 4.5
            Transformer | ukr (p.u.) | 0.06 | ukrPercent | 6
            Synchronous machines | xdssPu (%) | 14 | xdssPu | 0.14
            asynchronous_motors | Rated voltage (V) | 400 | urKv | 0.4
            Switches | closed | FALSCH | closed | false
            """)
    void headingsAndUnitsAreUnderstood(String file, String heading, String cell, String attribute, String expected)
            throws Exception {
        String value = Reading.ofCsv(folder, file + ".csv", "id;" + heading + "\nE;" + cell)
                .value("E", attribute);
        assertEquals(expected, value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            id;lengthKm~L;1,234 | row 2, column B | may be 1.234 or 1234
            id;lengthKm~L;1.234 | row 2, column B | ambiguous
            id,lengthKm~L,"1,234" | row 2, column B | ambiguous
            id,lengthKm,rOhmPerKm~L,1.234,"0,5" | row 2, column B | ambiguous
            id;lengthKm~K;0,5~L;0.5~~M;1,234 | row 5, column B | ambiguous
            id,lengthKm,rOhmPerKm~L,1,5, | row 2 | needs quotes
            id,lengthKm~L,1,5 | row 2 | needs quotes
            id;lengthKm~L;12,34,5 | row 2, column B | not a number
            id;lengthKm~L;1 5 | row 2, column B | not a number
            id;lengthKm~L;01. Mai | row 2, column B | is a date
            id;lengthKm~L;1.5.2024 | row 2, column B | is a date
            id;lengthKm~L;5 % | row 2, column B | cannot be converted to km
            id;lengthKm~L;1e999 | row 2, column B | too large
            id;parallel~L;1,5 | row 2, column B | whole number
            id;Length (furlong)~L;1 | row 1, column B | 'furlong' is unknown
            id;r_ohm~L;1 | row 1, column B | cannot be converted to Ω/km
            id;r (MΩ/km)~L;1 | row 1, column B | cannot be converted
            id;Length (m)~;km~L;1 | row 1, column B | another unit
            id;lengthKm;Length (m)~L;1;1000 | row 1, column C | again, after column B
            id;fromBus~L;Nort | row 2, column B | did you mean 'North'
            id;lengthKm~;1 | row 2, column A | no id
            id;lengthKm~A;1 | row 2, column A | already used in Bus.csv, row 2
            lengthKm~1 | row 1 | no column 'id'
            L;A;B;1 | Line.csv | no header row
            """)
    void whatIsUnclearIsAnErrorWithItsPlace(String text, String place, String cause) throws Exception {
        Reading.ofCsv(folder, "Line.csv", text.replace('~', '\n')).assertSays("error", "Line.csv", place, cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void eachEncodingIsRead(String encoding) throws Exception {
        Files.writeString(folder.resolve("Busses.csv"), "id;name\n007;Süd €\n1.0;\n1E3;", Charset.forName(encoding));
        Reading reading = Reading.of(folder);
        assertEquals(
                encoding.endsWith("1252"), reading.findings().list().toString().contains("read as windows-1252"));
        assertEquals("Süd €", reading.value("007", "name"));
        assertEquals(
                List.of("007", "1.0", "1E3"),
                reading.network().getBuses().stream().map(Bus::getId).toList());
    }

    @Test
    void whatIsLeftOutOrAssumedIsSaid() throws Exception {
        Files.writeString(folder.resolve("Trasformer.csv"), "id\nT");
        Reading reading =
                Reading.ofCsv(folder, "Line.csv", "id,Length,rOhmPerKn,,xOhmPerKm\n02-Jan,\"1,234\",3,x,0.1\nTotal,1");
        reading.assertSays("warning", "row 3", "row of totals");
        reading.assertSays("warning", "Trasformer.csv", "did you mean 'Transformer'");
        reading.assertSays("warning", "column C", "did you mean 'rOhmPerKm'");
        reading.assertSays("warning", "column B", "taken in km");
        reading.assertSays("warning", "row 2, column B", "taken as 1234");
        reading.assertSays("warning", "column D", "no heading");
        reading.assertSays("warning", "row 2", "looks like a date");
        reading.assertSays("warning", "row 3", "taken as empty");
    }

    @Test
    void theFrequencyIsNotAssumed() throws Exception {
        Reading reading = Reading.ofCsv(folder, "Network.csv", "name\nN");
        assertNull(reading.network().getFrequencyHz());
        reading.assertSays("warning", "no frequency");
    }

    @Test
    void aNameMustBeUniqueToBeReferredTo() throws Exception {
        Files.writeString(folder.resolve("Load.csv"), "id,bus\nD,Twin");
        Reading.ofCsv(folder, "Bus.csv", "id,name\nA,Twin\nB,Twin").assertSays("error", "Load.csv, row 2", "ids A, B");
    }

    @Test
    void aReferenceNeedsOnlyToLookLikeItsTarget() throws Exception {
        Files.writeString(folder.resolve("Load.csv"), "id,bus\nD,Su\u0308d\u00A01");
        assertEquals("Süd 1", Reading.ofCsv(folder, "Bus.csv", "id\nSüd 1").value("D", "bus"));
    }

    @Test
    void anEmptyFileIsRemarkedOn() throws Exception {
        Reading.ofCsv(folder, "Motor.csv", "").assertSays("warning", "Motor.csv", "is empty");
    }

    @Test
    void twoFilesOfOneKindAreRefused() throws Exception {
        Reading.ofCsv(folder, "buses.csv", "id\nC").assertSays("error", "buses.csv", "Bus.csv");
    }

    @Test
    void valuesThatExcludeEachOtherReachValidation() throws Exception {
        Reading reading = Reading.ofCsv(folder, "Feeder.csv", "id,bus,ikssMaxKa,skssMaxMva\nQ,A,10,500");
        Calculator.validate(reading.network(), reading.findings());
        reading.assertSays("error", "give only one");
    }

    @Test
    void manyErrorsInAColumnAreCounted() throws Exception {
        String rows = IntStream.range(0, 80).mapToObj(i -> "\nL" + i + ",long").collect(Collectors.joining());
        Reading.ofCsv(folder, "Line.csv", "id,lengthKm" + rows).assertSays("error", "column B", "and 30 more");
    }

    @Test
    void aZipIsReadLikeAFolder() throws Exception {
        Path zip = Packed.zip(
                folder.resolve("grid.zip"),
                Map.of("grid/Bus.csv", "id,unKv\nA,20", "grid/old/Bus.csv", "id,unKv\nA,10"));
        Reading reading = Reading.of(zip);
        assertEquals("20", reading.value("A", "unKv"));
        reading.assertSays("warning", "deeper folders");
    }

    @ParameterizedTest
    @CsvSource({"10, is not closed", "5000000, the limit"})
    void anOpenQuoteIsRefusedWithItsRow(int length, String cause) {
        String message = assertThrows(
                        DataException.class, () -> Reading.ofCsv(folder, "Line.csv", "id\n\"" + "x".repeat(length)))
                .getMessage();
        assertTrue(message.contains("Line.csv, row 2") && message.contains(cause), message);
    }

    @Test
    void rowsAboveTheHeaderThatLookLikeDataGetAWarning() throws Exception {
        Reading.ofCsv(folder, "Line.csv", "Cables\nC1,A,B,2\nid,fromBus,toBus,lengthKm\nL1,A,B,2")
                .assertSays("warning", "Line.csv, row 2", "above the header");
    }

    @Test
    void aRowThatIsCommentedOutGetsAWarning() throws Exception {
        Reading reading = Reading.ofCsv(folder, "Line.csv", "id,fromBus,toBus\n#L1,A,B");
        assertEquals("B", reading.value("#L1", "toBus"));
        reading.assertSays("warning", "Line.csv, row 2", "starts with #");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Motors.txt", "Motor.tsv", "motor.xlsx"})
    void aKindInAnotherSortOfFileGetsAWarning(String name) throws Exception {
        Files.writeString(folder.resolve("Bus.txt"), "");
        Files.writeString(folder.resolve("notes.txt"), "");
        Reading reading = Reading.ofCsv(folder, name, "id\tbus\nM\tA");
        reading.assertSays("warning", name, "left out");
        assertEquals(1, reading.findings().list().size());
    }
}
