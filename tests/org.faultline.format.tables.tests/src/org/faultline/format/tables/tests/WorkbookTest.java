package org.faultline.format.tables.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What only a workbook's cells can hold: formats, formulas and errors. */
class WorkbookTest {
    @TempDir
    Path folder;

    static Stream<Arguments> fourPerCent() {
        return Stream.of(
                        Packed.number("4", 0),
                        Packed.number("0.04", Packed.PER_CENT),
                        Packed.number("4", Packed.WITH_WORD),
                        Packed.texts(" 4,0 "),
                        "<c><f>2*2</f><v>4</v></c>",
                        "<c t='str'><f>\"4\"</f><v>4</v></c>")
                .map(Arguments::of);
    }

    @ParameterizedTest
    @MethodSource("fourPerCent")
    void aNumberIsReadHoweverItIsStored(String cell) throws Exception {
        assertEquals("4", read(transformer("<c t='s'><v>0</v></c>", cell)).value("T1", "ukrPercent"));
    }

    static Stream<Arguments> unusable() {
        return Stream.of(
                Arguments.of(Packed.number("45413", Packed.DATE), "date"),
                Arguments.of(Packed.number("45413", Packed.OWN_DATE), "date"),
                Arguments.of("<c t='d'><v>2024-05-01</v></c>", "date"),
                Arguments.of("<c><f>2*2</f></c>", "no stored value"),
                Arguments.of("<c><f>2*2</f><v/></c>", "no stored value"),
                Arguments.of("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "#DIV/0!"),
                Arguments.of("<c t='s'><v>9</v></c>", "missing"));
    }

    @ParameterizedTest
    @MethodSource("unusable")
    void aCellWithoutAUsableValueIsAnErrorAsIdAndAsNumber(String cell, String cause) throws Exception {
        Reading reading = read(transformer(cell, cell));
        reading.assertSays("error", "sheet 'Transformers', row 2, column A", cause);
        reading.assertSays("error", "sheet 'Transformers', row 2, column B", cause);
    }

    @Test
    void aZeroThatOnlyStandsInForAResultIsAnError() throws Exception {
        Map<String, String> parts = transformer(Packed.texts("T"), "<c><f>2*2</f><v>0</v></c>");
        assertEquals("0", read(parts).value("T", "ukrPercent"));
        parts.compute(
                "xl/workbook.xml", (name, xml) -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));
        read(parts).assertSays("error", "no stored value");
    }

    @Test
    void idsThatAreNumbersAreTakenAsShown() throws Exception {
        Reading reading = read(Packed.parts(
                "Bus",
                Packed.texts("id"),
                Packed.number("7.0", 0),
                Packed.number("7", Packed.THREE_DIGITS),
                Packed.texts("1E3"),
                Packed.number("1000", Packed.SCIENTIFIC)));
        assertEquals(
                List.of("7", "007", "1E3"),
                reading.network().getBuses().stream().limit(3).map(Bus::getId).toList());
        reading.assertSays("error", "row 5", "into the number 1000");
    }

    @Test
    void textThatMayHaveEitherMarkIsAnError() throws Exception {
        read(transformer(Packed.texts("T"), Packed.texts("4,125"))).assertSays("error", "row 2, column B", "ambiguous");
    }

    @Test
    void aValueMergedOverRowsIsAnError() throws Exception {
        Map<String, String> parts = transformer(Packed.texts("T"), Packed.number("4", 0));
        parts.compute("xl/one.xml", (name, xml) -> xml.replace("</sheetData>", "</sheetData><mergeCell ref='B2:B3'/>"));
        read(parts).assertSays("error", "row 2, column B", "merged");
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                Arguments.of("<!DOCTYPE a [<!ENTITY b 'c'>]><a/>", "DOCTYPE"),
                Arguments.of("<a>".repeat(100), "nested more than"),
                Arguments.of("<a><b>", "damaged at line 1"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void unsoundXmlIsRefused(String xml, String cause) {
        Map<String, String> parts = Packed.parts("Bus");
        parts.put("xl/one.xml", xml);
        String message = assertThrows(DataException.class, () -> read(parts)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    /** Each is shown as 400 V or as 0.4 kV. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            0" V"                      | 400
            0\\ \\V                   | 400
            General" V"                | 400
            [Blue]#,##0 "V";\\-0 "V"   | 400
            0.0" kV"                   | 0.4
            0.0," kV"                  | 400
            0.0" nominal"              | 0.4
            """)
    void aUnitInTheNumberFormatCounts(String format, String stored) throws Exception {
        assertEquals("0.4", read(busIn(format, stored)).value("A", "unKv"));
    }

    @Test
    void aUnitInTheNumberFormatMustFit() throws Exception {
        read(busIn("0\" kA\"", "11")).assertSays("error", "row 2, column B", "cannot be converted to kV");
    }

    @Test
    void aNumberMergedOverColumnsIsAnError() throws Exception {
        Map<String, String> parts = Packed.parts(
                "Feeder", Packed.texts("id", "rxMax", "rxMin"), Packed.texts("Q") + Packed.number("0.3", 0));
        parts.compute("xl/one.xml", (name, xml) -> xml.replace("</sheetData>", "</sheetData><mergeCell ref='B2:C2'/>"));
        read(parts).assertSays("error", "row 2, column B", "merged");
    }

    private static Map<String, String> busIn(String format, String stored) {
        Map<String, String> parts = Packed.parts(
                "Bus", Packed.texts("id", "unKv"), Packed.texts("A") + Packed.number(stored, Packed.THREE_DIGITS));
        parts.compute("xl/styles.xml", (name, xml) -> xml.replace("'000'", "'" + format + "'"));
        return parts;
    }

    private static Map<String, String> transformer(String id, String ukr) {
        return Packed.parts("Transformers", Packed.texts("id", "ukr (%)"), id + ukr);
    }

    private Reading read(Map<String, String> parts) throws IOException, DataException {
        return Reading.of(Packed.zip(folder.resolve("grid.xlsx"), parts));
    }
}
