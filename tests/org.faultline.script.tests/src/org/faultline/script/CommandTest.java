package org.faultline.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mistakes, exit statuses and encodings. */
class CommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            net['A'].unKvv                               | did you mean 'unKv'?
            net['A'].unKvv = 1                           | did you mean 'unKv'?
            net['A'].with { unKvv = 1 }                  | did you mean 'unKv'?
            net.buses.unKvv                              | did you mean 'unKv'?
            net.frequencyHs = 60                         | did you mean 'frequencyHz'?
            net['Bord']                                  | did you mean 'Board'?
            net.add('Lyne', id: 'L')                      | did you mean 'Line'?
            net.add('Bus', id: 'A')                      | the id 'A' is taken
            net.add('Bus', unKv: 1)                      | needs an id
            net.add('Feeder', ikssMaxKa: 1, skssMaxMva: 2) | cannot be given together with ikssMaxKa
            net['A'].unKv = Double.NaN                   | is not a number
            net['A'].id = 'C'                            | cannot be changed
            def z = net['Z']; net.remove('B'); z.xOhm = 1 | Z has been removed
            net.apply('none')                            | there is no scenario 'none'
            net.run('iec6090')                           | did you mean 'iec60909'?
            net.run(falt: 'k1')                          | did you mean 'fault'?
            net.run(at: [])                              | the list is empty
            net.run(tmin: null)                          | not null
            net.run()['A'].ikss_kaa                      | did you mean 'ikss_ka'?
            net.run()['A'].ikss_ka = 1                   | cannot be changed
            net.run()[1]                                 | write ['1'] for the row with that id
            net.run().violaton                           | did you mean 'violation'?
            net.run().violation                          | not judged
            net.run().table('branches')                  | was not calculated
            net.run(table: 'branches', at: 'B')['Z']     | such as terminal
            net.run().report('r.html', titel: 'T')       | did you mean 'title'?
            net['B'].inService = false; net.run()['B'].number('ikss_ka') | B.ikss_ka: has no value;
            net.safe('n.faultline')                       | did you mean 'save'?
            opem('n.faultline')                           | did you mean 'open'?
            open('none.faultline')                       | no such file
            def x = = 1                                  | Unexpected input
            new Nothing()                                | unable to resolve class Nothing
            [1].each { it / 0 }                          | Division by zero
            assert 1 > 2                                 | failed: assert 1 > 2
            def f() { f() }; f()                         | nest too deeply
            exit 256                                     | from 0 to 255
            @Grab('a:b:1') import java.util.List         | @Grab is not available
            @Grab('a:b:1') def x = 1                     | @Grab is not available
            """)
    void aMistakeIsOneLineWithItsPlaceAndCause(String line, String cause) throws IOException {
        Ran ran = Ran.script(folder, Ran.NETWORK + line + "\nprintln 'went on'\n");
        assertEquals(1, ran.status(), ran.toString());
        assertEquals("", ran.out());
        assertEquals(1, ran.errors().size(), ran.toString());
        String error = ran.errors().get(0);
        assertTrue(error.contains("my net.groovy, line 2: ") && error.contains(cause), error);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "try { exit 7 } catch (e) {}",
                "[7].each { System.exit(it) }",
                "import static java.lang.System.exit as quit; quit(7)",
                "Runtime.runtime.halt(7)",
                "Runtime.getRuntime().exit(7)",
                "[7].each(System.&exit)",
                "class A { @groovy.transform.CompileStatic static void end() { System.exit(7) } }; A.end()"
            })
    void anExitEndsOnlyTheScript(String line) throws IOException {
        PrintStream before = System.out;
        assertEquals(new Ran(7, "", List.of()), Ran.script(folder, line + "\nprintln 'went on'"));
        assertSame(before, System.out);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
    void theEncodingAndTheLocaleChangeNothing(String encoding, boolean hasMark) throws IOException {
        String text = (hasMark ? "\uFEFF" : "") + "printf 'Süd %.1f ', 1.5\r\nSystem.out.print(args)";
        Path file = Files.writeString(folder.resolve("s.groovy"), text, Charset.forName(encoding));
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            assertEquals("Süd 1.5 [--help, Ω]", Ran.command(file, "--help", "Ω").good());
            assertEquals(Locale.GERMANY, Locale.getDefault());
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"class A { static void main(String[] args) {} }", "void main() {}"})
    void aProgramThatWouldMissItsArgumentsIsRefused(String text) throws IOException {
        assertTrue(Ran.script(folder, text).errors().get(0).contains("needs statements"));
    }

    @Test
    void aMissingFileAndWrongUsageHaveTheirOwnStatus() {
        assertEquals(1, Ran.command(folder.resolve("none.groovy")).status());
        assertEquals(1, Ran.command(folder).status());
        assertEquals(2, Ran.command().status());
        assertEquals(2, Ran.command("--fast", "s.groovy").status());
        assertTrue(Ran.command("--help").good().startsWith("Usage: faultline script"));
    }

    @Test
    void aMissingResultThatPassesALimitIsWarnedOfOnce() throws IOException {
        Ran ran = Ran.script(
                folder,
                Ran.NETWORK
                        + """
                net['Z'].inService = false
                def result = net.run()
                println(result['A'].ikss_ka < 13.1)
                2.times { def ka = result['B'].ikss_ka; println(13.1 >= ka) }
                @groovy.transform.CompileStatic boolean below(double a, int b) { a < b }
                println below(1.5, 1)
                """);
        assertEquals("true\ntrue\ntrue\nfalse\n", ran.good());
        List<String> warnings = ran.findings().stream()
                .filter(line -> line.contains("null is compared"))
                .toList();
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains("line 5"), warnings.get(0));
    }
}
