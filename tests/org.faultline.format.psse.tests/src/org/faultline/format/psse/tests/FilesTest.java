package org.faultline.format.psse.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding the two files, their revisions, and the free format. */
class FilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"blanks", "tabs", "quotes", "comments", "crlf", "cr", "exponents", "windows-1252", "UTF-16"})
    void readsTheSameHoweverItIsTyped(String way) throws Exception {
        Sample sample = Sample.whole(folder);
        List<String> expected = Sample.contents(sample.read());
        String text = sample.rawText();
        text = switch (way) {
            case "blanks" -> text.replace(",", "  ");
            case "tabs" -> text.replace(",", "\t, ");
            case "quotes" -> text.replace('\'', '"');
            case "comments" -> text.replace("\n0 /", " / it's, a comment\n\n@! I, 'NAME'\n0 /");
            case "crlf" -> text.replace("\n", "\r\n") + "\u001a";
            case "cr" -> text.replace('\n', '\r');
            case "exponents" -> text.replace("0.002", "2D-3").replace("0.01,", ".1E-01,");
            default -> text;
        };
        Files.writeString(folder.resolve("case.raw"), text, Charset.forName(way.contains("-") ? way : "UTF-8"));
        assertEquals(expected, Sample.contents(read("case.raw")));
    }

    @Test
    void findsThePartnerInAnyLetterCaseAndGzipped() throws Exception {
        Sample sample = Sample.whole(folder);
        List<String> expected = Sample.contents(sample.read());
        Files.delete(folder.resolve("case.seq"));
        try (var out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("CASE.SEQ.gz")))) {
            out.write(sample.seqText().getBytes(StandardCharsets.UTF_8));
        }
        assertEquals(expected, Sample.contents(read("case.raw")));
        assertEquals(expected, Sample.contents(read("CASE.SEQ.gz")));
        Files.writeString(folder.resolve("Case.seq"), sample.seqText());
        assertRefused("case.raw", "move one away");
        Files.delete(folder.resolve("case.raw"));
        assertRefused("Case.seq", "beside it as Case.raw");
    }

    @Test
    void withoutSeqGivesBalancedFaultsAndRefusesEarthFaults() throws Exception {
        Sample sample = Sample.fed(folder);
        // K_G = 1.1/(1 + 0.2·sin φ) on 20 Ω.
        double ohm = 20 * 1.1 / (1 + 0.2 * Math.sqrt(1 - 0.85 * 0.85));
        assertEquals(110 / Math.sqrt(3) / ohm, sample.fault("k3", "NORTH").number(0, "ikss_ka"), 1e-9);
        sample.assertSaid("there is no case.seq");
        assertTrue(assertThrows(DataException.class, () -> sample.fault("k1", "1"))
                .getMessage()
                .contains("x0Pu"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,100,31|gives revision 31",
                "0,100,36|gives revision 36",
                "0,100|gives no revision",
                "1,100,33|only changes",
                "GIF89a|does not start as"
            })
    void refusesOtherFiles(String heading, String words) throws Exception {
        Files.writeString(folder.resolve("case.raw"), heading + "\n\n\nQ");
        assertRefused("case.raw", words);
    }

    @Test
    void refusesAnOldSeqFile() throws Exception {
        Sample.fed(folder).read();
        Files.writeString(folder.resolve("case.seq"), "0, 32\nQ");
        assertRefused("case.raw", "case.seq, line 1 gives revision 32");
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 34, 35})
    void everyRevisionGivesTheSameNetwork(int revision) throws Exception {
        assertEquals(
                Sample.contents(inRevision(33).read()),
                Sample.contents(inRevision(revision).read()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,34\n", "@! IC, REV\n0,35\n0\n", "0,35\nRPTFORMAT, 1\n0\n"})
    void laterSeqRevisionsGiveTheSameNetwork(String heading) throws Exception {
        Sample sample = Sample.whole(folder);
        List<String> expected = Sample.contents(sample.read());
        Files.writeString(folder.resolve("case.seq"), sample.seqText().replace("0,33\n", heading));
        assertEquals(expected, Sample.contents(read("case.raw")));
    }

    @Test
    void givesAllErrorsWithTheirPlace() {
        Sample sample = new Sample(folder, 33)
                .raw("bus", "2,'TWICE',20")
                .raw("load", "9,'1'", "2,'1',1,1,1,1O")
                .raw("branch", "1,1,'1,0,1");
        String message = assertThrows(DataException.class, sample::read).getMessage();
        for (String words : List.of(
                "line 7: bus 2 has a record already",
                "line 9: I (field 1) is '9'",
                "line 10: PL (field 6) is '1O'",
                "line 14: a quote is not closed")) {
            assertTrue(message.contains("case.raw, " + words), message);
        }
    }

    @Test
    void refusesAFileCutShortOrWithAnEndlessLine() throws Exception {
        String text = Sample.whole(folder).rawText();
        Files.writeString(folder.resolve("case.raw"), text.substring(0, text.indexOf("102,100")));
        assertRefused("case.raw", "ends within the transformer data");
        Files.writeString(folder.resolve("case.raw"), "0".repeat(100_001));
        assertRefused("case.raw", "longer than 100000 characters");
    }

    @Test
    void reportsWhatItLeavesOutAndReadsOn() throws Exception {
        Sample sample = new Sample(folder, 34)
                .raw("dc", "'A',1", "1,2", "2,2")
                .raw("vsc", "'B',1", "1", "2")
                .raw("table", "1" + ",1,1,0".repeat(6), "0,0,0")
                .raw("mtdc", "'C',1,1,1", "1", "1", "1")
                .raw("facts", "'D',1")
                .raw("gne", "'E','M',1,1,11,0,0", "0", "0", "0")
                .raw("induction", "3,'1',1,1,2,1,1,1,1,2,2,10,2,1")
                .seq("mutual", "1,2,'1',1,2,'2',0,0.1")
                .seq("shunt", "2,'1',0,-5")
                .seq("branch", "7,8,'1',0,1");
        assertEquals(6, sample.get("induction-3-1", Motor.class).getLockedRotorRatio(), 1e-12);
        List.of(
                        "two-terminal DC lines",
                        "VSC DC lines",
                        "multi-terminal DC lines",
                        "FACTS devices",
                        "GNE devices",
                        "impedance correction",
                        "mutual-1-2-1-1-2-2",
                        "admittance of shunts",
                        "line-7-8-1")
                .forEach(sample::assertSaid);
    }

    private Sample inRevision(int revision) {
        String ratings = revision >= 34 ? ",0".repeat(11) : ",0,0";
        String node = revision >= 35 ? "0," : "";
        return new Sample(folder, revision)
                .raw("system", "GENERAL, THRSHZ=0.0001, PQBRAK=0.7")
                .raw("bus", "4,,100,2")
                .raw(
                        "gen",
                        "4,'1',30,0,9,-9,1.02,0," + node + "50,0.01,0.2,0,0,1,1,100,40,0," + node
                                + "1,1,0,0,0,0,0,0,2,0.8")
                .raw(
                        "branch",
                        "1,-4,'a',0.01,0.1,0.02," + (revision >= 34 ? "''," : "") + "90" + ratings
                                + ",0,0.1,0,0.2,0,1,12")
                .raw(
                        "trafo",
                        "1,2,0,'1'",
                        "0,0.25",
                        "1.02,0,0,40" + ratings + ",1,2," + node + "1.1,0.9,1.1,0.9,21,0",
                        "1")
                .raw(
                        "switched",
                        revision >= 35 ? "3,'1',1,0,0,1.1,0.9,0,0,100,'',1.5" : "3,1,0,0,1.1,0.9,0,100,'',1.5");
    }

    private Network read(String name) throws DataException {
        return new NetworkFile(folder.resolve(name)).read(new Findings());
    }

    private void assertRefused(String name, String words) {
        String message = assertThrows(DataException.class, () -> read(name)).getMessage();
        assertTrue(message.contains(words), message);
    }
}
