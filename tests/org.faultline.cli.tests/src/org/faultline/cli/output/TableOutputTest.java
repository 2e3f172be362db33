package org.faultline.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.text.ColumnDecimals;
import org.faultline.study.text.Csv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as text and as CSV. */
class TableOutputTest {
    private record Row(String id, String name, double value, String note) {}

    private static Table table(Row... rows) {
        return Table.of(new TableType("t", ""), "Title", List.of(rows))
                .text(Column.of("id", "Bus", ""), Row::id)
                .text(Column.of("name", "Name", ""), Row::name)
                .number(Column.of("i_ka", "I", "kA"), Row::value)
                .number(Column.detail("twice_ka", "2I", "kA"), row -> 2 * row.value())
                .text(Column.of("note", "Note", ""), Row::note)
                .build();
    }

    private static String text(Table table) throws IOException {
        var out = new StringWriter();
        TextTable.write(table, false, out);
        return out.toString();
    }

    @Test
    void alignsColumnsAndMovesLongNotesBelow() throws IOException {
        String why = "no source reaches this bus, so no current flows";
        assertEquals(
                """
                Bus  Name            I  Note
                                    kA
                ---  ---------  ------  ------
                A    東京       12.346  meshed
                B    a\\u001b\\n       -  [1]
                C               -7.000  [1]

                [1] no source reaches this bus, so no current flows
                """,
                text(table(
                        new Row("A", "東京", 12.3456, "meshed"),
                        new Row("B", "a\u001b\n", Double.NaN, why),
                        new Row("C", "", -7, why))));
    }

    @Test
    void dropsTextColumnsThatSayNothing() throws IOException {
        assertEquals("Bus   I\n     kA\n---  --\nA     1\n", text(table(new Row("A", "A", 1, ""))));
        assertEquals("(no rows)\n", text(table()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            40.64471 31.78312 9.99996    | 40.645 31.783 10.000
            380 110 0.4                  | 380.0 110.0 0.4
            26751.51 6055.43 2.34567     | 26751.51 6055.43 2.35
            5.123456 6.123456 0.00123456 | 5.12346 6.12346 0.00123
            20.12345 30.12345 0.00001234 | 20.123 30.123 1.23e-5
            1e-17 -2e-17 3e-17 12.34567  | 1.00e-17 -2.00e-17 3.00e-17 12.346
            0 -0.0 NaN                   | 0 0 -
            1.23456e300 1 1              | 1.2346e300 1 1
            1e15 0.4 0.4                 | 1.0000e15 0.4 0.4
            5.339099 2.28e-7 1.09e-11    | 5.3391 2.28e-7 1.09e-11
            0.000512346 0.000612346      | 0.00051235 0.00061235
            """)
    void numbersShareTheirDecimalsAndNoneShowsAsZero(String values, String expected) {
        double[] numbers =
                Stream.of(values.split(" ")).mapToDouble(Double::parseDouble).toArray();
        assertEquals(
                expected,
                DoubleStream.of(numbers)
                        .mapToObj(new ColumnDecimals(numbers)::text)
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void everyNumberShownIsWithinHalfAPercent() {
        var random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            int span = 1 + random.nextInt(20);
            double[] numbers = random.doubles(5, -span, span)
                    .map(power -> Math.pow(10, power))
                    .toArray();
            var decimals = new ColumnDecimals(numbers);
            for (double number : numbers) {
                assertEquals(number, Double.parseDouble(decimals.text(number)), 0.00503 * number);
            }
        }
    }

    @Test
    void csvIsExactQuotedAndSafeInASpreadsheet() throws IOException {
        var out = new StringWriter();
        Csv.write(
                table(
                        new Row("-5", "a,\"b\"\nc", -1.0 / 3, "=1+1"),
                        new Row("-Q1", "@x", Double.NaN, "\tx"),
                        new Row("+1.5", "+1+1", 1e-5, "")),
                out);
        assertEquals(
                """
                id,name,i_ka,twice_ka,note\r
                -5,"a,""b""
                c",-0.3333333333333333,-0.6666666666666666,'=1+1\r
                '-Q1,'@x,,,'\tx\r
                +1.5,'+1+1,0.00001,0.00002,\r
                """,
                out.toString());
    }
}
