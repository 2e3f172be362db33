package org.faultline.report.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.study.Calculator;
import org.faultline.study.Report;
import org.faultline.study.Request;
import org.faultline.study.TableType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a report holds, in each of its formats. */
class ReportTest {
    private static final List<String> AWKWARD =
            List.of("<b>", "=1+1", "a,\"b\"", "</svg><script>x</script>", "Ωμέγα Žilina Жук", "&amp;", "$1 \\n");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"html", "pdf"})
    void aSetOfFaultsHasItsBoxesAndItsDerivation(String ending) throws Exception {
        var request = new Request(Written.read("double-circuit")).with("fallen", "West@0.4:L1, re=20", "East@0.5:L2");
        Report report = Written.report("simultaneous", request).explainingIfAble(List.of(), new Findings());
        String text = Written.text(Written.write(report, folder, ending));
        for (String expected : List.of("@0.4 L1 open: ", "re=20;", "round the break at West@0.4")) {
            assertTrue(text.contains(expected), expected);
        }
    }

    /** 16.228 kA at bus 4 is the value of IEC TR 60909-4. */
    @ParameterizedTest
    @ValueSource(strings = {"html", "pdf", "xlsx"})
    void hasAllThatAReaderNeedsToSignIt(String ending) throws Exception {
        Path source = Written.example("iec-test-network");
        Report report = Written.report("iec60909", new Request(Written.read("iec-test-network")).with("tmin", "0.05"))
                .withSource(source)
                .withFact("Prepared by", "Planning")
                .withFindings(List.of(new Finding(Finding.Severity.INFO, "Q1", "rxMax", "was assumed")))
                .explaining(List.of("4"));
        String text = Written.text(Written.write(report, folder, ending));
        String checksum =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(source)));
        for (String expected : List.of(
                "IEC TR 60909-4 test network",
                checksum,
                "Faultline ",
                "Planning",
                "Approved",
                "0.05 s",
                "16.22",
                "Single-line diagram",
                "was assumed",
                "short circuit at 4",
                "6.3.3",
                "Three-winding transformer (4)",
                "YNy0d5")) {
            assertTrue(text.contains(expected), expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "pdf", "xlsx"})
    void startsWithTheViolations(String ending) throws Exception {
        Report report = Written.report("duty", new Request(Written.read("gb-132-33-11kv")).with("currents", "g74"));
        String text = Written.text(Written.write(report, folder, ending));
        String summary = text.substring(text.indexOf("Violations: a rating or limit is exceeded at 1 of"));
        assertTrue(summary.indexOf("CB-Town") < summary.indexOf("CB-Wind"));
        assertTrue(summary.indexOf("CB-Wind") < summary.indexOf("Range of the results"));
    }

    @Test
    void doesNotCallAResultCleanThatWasNotJudged() throws Exception {
        Network network = Written.read("gb-132-33-11kv");
        String plain = Written.text(Written.write(Written.report("g74", new Request(network)), folder, "html"));
        assertTrue(plain.contains("not judged against any rating or limit"));
        assertFalse(plain.contains("No violation"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "pdf", "xlsx"})
    void keepsNamesAsText(String ending) throws Exception {
        Network network = Written.read("iec-test-network");
        IntStream.range(0, AWKWARD.size())
                .forEach(index -> network.getBuses().get(index).setName(AWKWARD.get(index)));
        network.setName("<i>net");
        Path file = Written.write(
                Written.report("iec60909", new Request(network))
                        .titled("=SUM(A1) <u>")
                        .explaining(List.of("1")),
                folder,
                ending);
        String text = Written.text(file);
        Stream.concat(AWKWARD.stream(), Stream.of("<i>net", "=SUM(A1) <u>"))
                .forEach(name -> assertTrue(text.contains(name), name));
        if (ending.equals("html")) {
            assertFalse(Pattern.compile("<(b|i|u|script|link|img)\\b| src=|href=\"[^#]|url\\(")
                    .matcher(Files.readString(file))
                    .find());
        } else if (ending.equals("xlsx")) {
            assertEquals(List.of(), Written.elements(file, "worksheets/sheet", "f"));
        }
    }

    @Test
    void aWorkbookKeepsTextThatLooksLikeItsOwnCodes() throws Exception {
        Network network = Written.read("iec-400v");
        network.getBuses().get(0).setName("a_x0041_\u0001");
        Path file = Written.write(Written.report("iec60909", new Request(network)), folder, "xlsx");
        assertTrue(Written.elements(file, "sharedStrings", "t").contains("a_x005F_x0041__x0001_"));
    }

    @Test
    void aPdfSaysWhichCharactersItCannotShow() throws Exception {
        Network network = Written.read("iec-400v");
        network.getBuses().get(0).setName("变");
        var findings = new Findings();
        Written.report("iec60909", new Request(network)).write(folder.resolve("a.pdf"), findings);
        assertTrue(findings.list().get(0).message().contains("lacks 变"));
    }

    @Test
    void aLongTableRepeatsItsHeaderAndLosesNoRow() throws Exception {
        Report report =
                Written.report("earth-potential", new Request(Written.read("iec-earth-annex-b")).with("at", "BC"));
        List<String> pages = Written.pages(Written.write(report, folder, "pdf")).stream()
                .filter(page ->
                        Pattern.compile("(?m)^BC@\\S+ 132 ").matcher(page).find())
                .toList();
        assertTrue(pages.size() > 3);
        pages.forEach(page -> assertTrue(page.contains("Distance") && page.matches("(?s).*Page \\d+ of \\d+.*")));
        // 100 km in spans of 400 m, with both ends.
        assertEquals(
                251,
                Pattern.compile("(?m)^BC@\\S+ 132 ")
                        .matcher(String.join("\n", pages))
                        .results()
                        .count());
    }

    @Test
    void aTextLongerThanAPageIsPrintedWhole() throws Exception {
        Network network = Written.read("iec-400v");
        network.getBuses().get(0).setDescription("word ".repeat(3000) + "x".repeat(500) + " end");
        String text = Written.text(Written.write(Written.report("iec60909", new Request(network)), folder, "pdf"));
        assertEquals(3000, Pattern.compile("\\bword\\b").matcher(text).results().count());
    }

    @Test
    void everyTableOfEveryMethodCanBeReported() throws Exception {
        Map<String, String> examples = Map.of(
                "double-earth",
                "iec-earth-annex-a",
                "earth-potential",
                "iec-earth-annex-d",
                "thermal",
                "nahman-sample-1");
        for (String method : List.of(
                "iec60909", "loadflow", "g74", "duty", "compare", "thermal", "double-earth", "earth-potential")) {
            String[] tables = Calculator.named(method).tables().stream()
                    .map(TableType::id)
                    .toArray(String[]::new);
            Network network = Written.read(examples.getOrDefault(method, "gb-132-33-11kv"));
            var request = new Request(network).with(Request.TABLE, tables);
            Report report = Written.report(
                    method, Set.of("iec60909", "g74").contains(method) ? request.with("at", "BSP") : request);
            for (String ending : List.of("html", "pdf", "xlsx")) {
                String text = Written.text(Written.write(
                        report.with(Report.Part.DIAGRAMS, ending.equals("html"))
                                .with(Report.Part.CHARTS, !ending.equals("xlsx")),
                        folder,
                        ending));
                report.result()
                        .tables()
                        .forEach(table -> assertTrue(text.contains(table.title()), table.title() + " in " + ending));
                assertFalse(text.contains("NaN"), method);
            }
        }
    }

    @Test
    void theChecksumOfTheDataFollowsAChange() throws Exception {
        Network network = Written.read("iec-400v");
        Map<String, String> before = Written.report("iec60909", new Request(network))
                .withSource(Written.example("iec-400v"))
                .titleBlock();
        assertEquals(before.get("SHA-256 of the file"), before.get("SHA-256 of the data"));
        network.getBuses().get(0).setZone("North");
        assertNotEquals(
                before.get("SHA-256 of the data"),
                Written.report("iec60909", new Request(network)).titleBlock().get("SHA-256 of the data"));
    }

    @Test
    void aNetworkWithoutADiagramGetsOne() throws Exception {
        Network network = Written.read("iec-400v");
        network.getAttachments().clear();
        assertTrue(Written.text(Written.write(Written.report("iec60909", new Request(network)), folder, "html"))
                .contains("laid out automatically"));
    }

    @Test
    void anUnknownEndingIsRefusedAndTheFileStays() throws Exception {
        Path file = Files.writeString(folder.resolve("report.doc"), "mine");
        Report report = Written.report("iec60909", new Request(Written.read("iec-400v")));
        assertTrue(assertThrows(DataException.class, () -> report.write(file, new Findings()))
                .getMessage()
                .contains(".pdf"));
        assertEquals("mine", Files.readString(file));
    }

    @Test
    void theInputListsCouplingsAndEarthedLines() throws Exception {
        Network network = Written.read("iec-400v");
        Coupling coupling = NetworkFactory.eINSTANCE.createCoupling();
        coupling.setId("Trench");
        network.getElements().add(coupling);
        var changes = new Changes(network, new Findings());
        Map.of("firstLine", "L1", "secondLine", "L2", "x0OhmPerKm", "0.0123")
                .forEach((name, value) -> changes.set("Trench", name, value));
        changes.set("L2", "earthed", "true");
        String text = Written.text(Written.write(Written.report("iec60909", new Request(network)), folder, "html"));
        for (String expected : List.of("Coupling (1)", "Second line", "0.0123", "Out and earthed")) {
            assertTrue(text.contains(expected), expected);
        }
    }
}
