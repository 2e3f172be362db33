package org.faultline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.faultline.study.text.ProductVersion;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The calc and explain commands. */
class CalcTest {
    @TempDir
    Path folder;

    private Path network;

    @BeforeEach
    void writeNetwork() throws IOException {
        network = Networks.twoBuses(folder);
    }

    private Run ohm(String command, Object... options) {
        return Run.of(Stream.concat(Stream.of(command, network, "--method", "ohm"), Stream.of(options))
                .toArray());
    }

    private List<String> rows(Object... options) {
        List<String> lines = ohm(
                        "calc",
                        Stream.concat(Stream.of("--format", "csv"), Stream.of(options))
                                .toArray())
                .lines();
        return lines.subList(1, lines.size());
    }

    private String studyRow(Object... words) {
        return Run.of(Stream.concat(Stream.of("calc", network, "--format", "csv", "--study"), Stream.of(words))
                        .toArray())
                .lines()
                .get(1);
    }

    @Test
    void calculatesEveryBusWithTheDefaults() {
        assertEquals(new Run(0, "id,i_ka,un_kv\r\nA,10,20\r\n'=E1.B,5,10\r\n", ""), ohm("calc", "--format", "csv"));
    }

    @Test
    void valuesMayStartWithADash() {
        assertEquals(List.of("A,8.5,20"), rows("--offset", "-1.5", "--at", "Süd"));
        assertEquals(List.of("A,8.5,20"), rows("--offset=-1.5", "--at=A"));
        assertEquals(List.of("'=E1.B,5,10", "A,10,20"), rows("--at", "--wide", "--at", "A"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--", "-h", "--help", "", "\"A\"", "${sys:user.dir}", "--z=1"})
    void valuesArriveAsGiven(String value) {
        ohm("calc", "--at", value).failed(1, "no bus has the id or name '" + value + "'");
    }

    @Test
    void anAtSignDoesNotNameAFileOfArguments() throws IOException {
        Path file = Files.writeString(folder.resolve("more"), "--wide");
        ohm("calc", "@" + file).failed(2, "unexpected argument '@");
    }

    @Test
    void setFollowsTheScenarioAndLeavesTheFileAlone() throws IOException {
        String before = Files.readString(network);
        assertEquals("A,15,30", rows("--scenario", "raised").get(0));
        assertEquals(
                "A,20,40", rows("--set", "A.unKv=40", "--scenario", "raised").get(0));
        assertEquals(before, Files.readString(network));
    }

    @Test
    void idsAndValuesMayHoldDotsAndEqualsSigns() {
        assertEquals(
                "'=E1.B,x.y=1",
                rows("--set", "=E1.B.zone=x.y=1", "--table", "zones").get(1));
    }

    @Test
    void anEmptyValueUnsets() {
        ohm("calc", "--set", "A.unKv=").failed(1, "error: A.unKv: is missing");
    }

    @Test
    void optionsOverrideAStudy() {
        assertEquals("A,6,30", studyRow("saved"));
        assertEquals("A,3,30", studyRow("saved", "--z", "10"));
        assertEquals("A,1.2,6", studyRow("saved", "--scenario", "lowered"));
        assertEquals("'=E1.B,2,10", studyRow("saved", "--at", "=E1.B"));
        assertEquals("A,5,20", studyRow("bad value", "--z", "4"));
    }

    @Test
    void anotherMethodSaysWhichSavedSettingsItLeavesOut() {
        Run run = ohm("calc", "--study", "bad method");
        assertEquals(0, run.status());
        assertTrue(run.err().contains("warning: study 'bad method': depth is not used"), run.err());
    }

    @Test
    void aBadStudyIsBadInputButABadOptionIsWrongUsage() {
        Run.of("calc", network, "--study", "bad value").failed(1, "study 'bad value': z: is -1");
        Run.of("calc", network, "--study", "bad method").failed(1, "study 'bad method': method: 'gone'");
        Run.of("calc", network, "--study", "other").failed(1, "no study 'other'", "saved, bad value");
        Run.of("calc", network, "--study", "saved", "--z", "0").failed(2, "--z: is 0");
        Run.of("calc", "--bogus", network, "--study", "saved").failed(2, "unknown option '--bogus'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            --z 0                 | 2 | --z: is 0 but must be above 0
            --z 1,5               | 2 | use a decimal point
            --z NaN               | 2 | is not a number
            --z 1 --z 2           | 2 | --z: is given more than once
            --z                   | 2 | --z: needs a value
            --output              | 2 | --output: needs a value
            --ofset 1             | 2 | did you mean '--offset'?
            --form csv            | 2 | unknown option '--form'
            --bogus               | 2 | unknown option '--bogus'
            -x                    | 2 | unknown option '-x'
            --wide=false          | 2 | --wide: takes no value
            -- --wide             | 2 | unexpected argument '--wide'
            --format xml          | 2 | not one of table, csv, json
            --table none          | 2 | not one of currents, zones
            --set A.unKv          | 2 | ID.attribute=value
            --set A=1.5           | 2 | ID.attribute=value
            --scenario a --scenario b | 2 | more than once
            extra                 | 2 | unexpected argument 'extra'
            --table currents --table zones --format csv | 2 | CSV holds one table
            --at C                | 1 | no bus has the id or name 'C'
            --scenario none       | 1 | no scenario 'none'
            --set C.unKv=1        | 1 | 'C'
            --set A.unKV2=1       | 1 | did you mean 'unKv'?
            --set A.unKv=high     | 1 | A.unKv: 'high' is not a number
            """)
    void refuses(String options, int status, String message) {
        ohm("calc", (Object[]) options.split(" ")).failed(status, message);
    }

    @Test
    void usageIsCheckedBeforeTheFileIsRead() {
        Run.of("calc", "none.faultline", "--method", "ohm", "--z", "0").failed(2, "--z");
        Run.of("calc", "none.faultline", "--method", "ohm").failed(1, "cannot read none.faultline: no such file");
        Run.of("calc", "none.faultline", "--method", "gone").failed(2, "--method: 'gone'");
        Run.of("calc", "--method", "ohm").failed(2, "NETWORK is missing");
    }

    @Test
    void listsFaultsOfReadingChangingValidationAndTheMethodTogether() throws IOException {
        Networks.write(
                folder,
                """
                <buses id="A" unKv="twenty"/>
                <buses id="B" unKv="-1"/>
                <buses id="C" unKv="10" zone="error"/>
                """);
        ohm("calc", "--set", "D.unKv=1", "--at", "E").failed(1, "'twenty'", "'D'", "B.unKv", "C.zone", "'E'");
    }

    @Test
    void theOutputsNameGivesTheFormat() throws IOException {
        Path csv = folder.resolve("r.CSV");
        assertEquals(new Run(0, "", ""), ohm("calc", "--output", csv));
        assertTrue(Files.readString(csv).startsWith("id,i_ka"));
        ohm("calc", "--output", folder.resolve("r.json"));
        assertTrue(Files.readString(folder.resolve("r.json")).startsWith("{"));
        ohm("calc", "--output", csv, "--format", "table");
        assertTrue(Files.readString(csv).startsWith("Currents"));
    }

    @Test
    void aFailedRunKeepsTheEarlierOutput() throws IOException {
        Path output = Files.writeString(folder.resolve("r.csv"), "earlier");
        ohm("calc", "--output", output, "--at", "C").failed(1);
        assertEquals("earlier", Files.readString(output));
        ohm("calc", "--output", folder.resolve("none/r.csv")).failed(1, "cannot write", "no such file or folder");
    }

    @Test
    void neverWritesOverTheNetwork() throws IOException {
        String before = Files.readString(network);
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), network);
        ohm("calc", "--output", link).failed(2, "is the network itself");
        ohm("explain", "--at", "A", "--output", network).failed(2, "is the network itself");
        Run.of("check", network, "--output", network).failed(2, "is the network itself");
        Run.of("convert", network, network).failed(2, "is the network itself");
        assertEquals(before, Files.readString(network));
    }

    @Test
    void aTableSaysWhichStateItShows() {
        assertEquals(
                """
                Currents
                Study: saved
                Scenario: raised
                Changed: A.unKv=21

                Bus    I  Un
                      kA  kV
                ---  ---  --
                A    4.2  21
                """,
                Run.of("calc", network, "--study", "saved", "--set", "A.unKv=21", "--wide")
                        .out());
    }

    @Test
    void jsonHasItsDocumentedShape() {
        Run run = ohm("calc", "--format", "json", "--z", "8", "--set", "A.inService=no", "--set", "A.zone=note");
        assertEquals(
                """
                {
                  "product":"Faultline",
                  "version":"%s",
                  "formatVersion":1,
                  "network":"%s",
                  "method":"ohm",
                  "study":null,
                  "scenario":null,
                  "changes":[
                    "A.inService=no",
                    "A.zone=note"],
                  "settings":{"at":[],"z":8,"offset":0,"sign":"plus","parts":[
                    "u",
                    "i"]},
                  "tables":[
                    {"id":"currents","title":"Currents","columns":[
                      {"id":"id","label":"Bus","unit":""},
                      {"id":"i_ka","label":"I","unit":"kA"},
                      {"id":"un_kv","label":"Un","unit":"kV"}],"rows":[
                      {"id":"A","i_ka":null,"un_kv":20},
                      {"id":"=E1.B","i_ka":1.25,"un_kv":10}]}],
                  "findings":[
                    {"severity":"note","id":"A","attribute":"zone","message":"is assumed"}]
                }
                """
                        .formatted(ProductVersion.version(), network),
                run.out());
    }

    @Test
    void quietHidesNotesButNotWarnings() {
        Run run = ohm("calc", "--set", "A.zone=note", "--set", "=E1.B.zone=warning", "--quiet");
        assertEquals("warning: =E1.B.zone: is doubtful\n", run.err());
    }

    @Test
    void outputIsTheSameInEveryLocale() {
        Object[] options = {"--z", "0.003", "--sign", "MINUS", "--wide"};
        Run expected = ohm("calc", options);
        assertTrue(expected.out().contains("-6666.7"), expected.out());
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(expected, ohm("calc", options));
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void explainsThePlaceOfAnOptionOrAStudy() {
        assertTrue(ohm("explain", "--at", "A").out().contains("I = U/Z = 20 kV/2 Ω = 10 kA"));
        assertTrue(Run.of("explain", network, "--study", "saved").out().contains("30 kV/5 Ω = 6 kA"));
        ohm("explain").failed(2, "--at is missing");
        Run.of("explain", "none.faultline", "--method", "ohm").failed(2, "--at is missing");
        ohm("explain", "--at", "A", "--output", folder.resolve("r.csv")).failed(2, "'csv' is not one of table, json");
    }

    @Test
    void explainsInJson() {
        String json =
                ohm("explain", "--at", "A", "--z", "3", "--format", "json").out();
        assertTrue(
                json.contains(
                        """
                {"kind":"calculated","symbol":"I","formula":"U/Z","substituted":"20 kV/3 Ω","value":"6.66667",\
                "number":6.666666666666667,"unit":"kA","source":"Ohm (1)"}"""),
                json);
    }
}
