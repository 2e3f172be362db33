package org.faultline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.study.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The check and convert commands. */
class CheckAndConvertTest {
    @TempDir
    Path folder;

    @Test
    void checkListsEveryFindingAndCountsThem() throws IOException {
        Path network = Networks.write(
                folder,
                IntStream.range(0, 20)
                        .mapToObj(i -> "<buses id=\"B" + i + "\" unKv=\"20\" zone=\"warning\"/>")
                        .collect(Collectors.joining()));
        Run run = Run.of("check", network);
        List<String> lines = run.lines();
        assertEquals(
                20,
                lines.stream()
                        .filter(line -> line.endsWith("zone: is doubtful"))
                        .count());
        assertTrue(lines.get(lines.size() - 1).startsWith(network + ": 0 errors, "), run.out());
        assertEquals("", run.err());
    }

    @Test
    void checkFailsOnErrorsAndSaysSoOnStandardError() throws IOException {
        Path network = Networks.twoBuses(folder);
        Run run = Run.of("check", network, "--set", "A.unKv=-1", "--set", "=E1.B.zone=error");
        assertEquals(1, run.status());
        assertTrue(run.out().contains("error: A.unKv: is -1"), run.out());
        assertTrue(run.out().contains("error: =E1.B.zone: is needed"), run.out());
        assertTrue(run.err().matches("error: .*my net.faultline: \\d+ errors, .*\n"), run.err());
        Run.of("check", folder.resolve("none.faultline")).failed(1, "no such file");
    }

    @Test
    void checkWritesCsvAndJson() throws IOException {
        Path network = Networks.write(folder, "<buses id=\"A\" unKv=\"20\" zone=\"note\"/>");
        List<String> csv = Run.of("check", network, "--format", "csv").lines();
        assertEquals("severity,id,attribute,message", csv.get(0));
        assertTrue(csv.contains("note,A,zone,is assumed"), csv.toString());
        assertTrue(Run.of("check", network, "--format", "json").out().contains("\"message\":\"is assumed\""));
    }

    @Test
    void convertWritesTheChangedNetworkEvenIfAMethodLacksData() throws IOException, DataException {
        Path out = folder.resolve("out.faultline.gz");
        Run run = Run.of("convert", Networks.twoBuses(folder), out, "--scenario", "raised", "--set", "A.zone=error");
        assertEquals(new Run(0, "", ""), run);
        Bus bus = new NetworkFile(out).read(new Findings()).getBuses().get(0);
        assertEquals(30.0, bus.getUnKv());
        assertEquals("error", bus.getZone());
    }

    @Test
    void convertWritesNothingOnErrors() throws IOException {
        Path network = Networks.twoBuses(folder);
        Path out = folder.resolve("out.faultline");
        Run.of("convert", network, out, "--set", "A.unKv=-1", "--scenario", "none")
                .failed(1, "A.unKv", "'none'");
        assertFalse(Files.exists(out));
        Run.of("convert", network, folder.resolve("out.doc")).failed(1, "must end in");
        Run.of("convert", network).failed(2, "OUT is missing");
    }

    @Test
    void noOutputReplacesAFolderNetworkOrOneOfItsFiles() throws IOException {
        Path tables = folder.resolve("tables");
        Path buses = tables.resolve("Bus.csv");
        Run.of("convert", Networks.write(folder, "<buses id='A' unKv='20'/>"), tables)
                .lines();
        String before = Files.readString(buses);
        for (Path input : List.of(tables, tables.resolve("Network.csv"))) {
            Run.of("check", input, "--output", buses).failed(2, "is the network itself");
            Run.of("convert", input, tables, "--set", "A.unKv=10").failed(2, "is the network itself");
            Run.of("convert", input, tables.resolve("copy.faultline")).lines();
        }
        assertEquals(before, Files.readString(buses));
    }
}
