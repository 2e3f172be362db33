package org.faultline.format.psse.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.faultline.study.Table;

/** A case on 100 MVA at 50 Hz: buses 1, 2 and 3 of 100, 20 and 10 kV, whose base impedances are 100, 4 and 1 Ω. */
final class Sample {
    static final List<String> RAW = List.of(
            "system",
            "bus",
            "load",
            "shunt",
            "gen",
            "branch",
            "switch",
            "trafo",
            "area",
            "dc",
            "vsc",
            "table",
            "mtdc",
            "sections",
            "zone",
            "transfer",
            "owner",
            "facts",
            "switched",
            "gne",
            "induction");
    static final List<String> SEQ =
            List.of("gen", "load", "branch", "mutual", "trafo", "switched", "shunt", "induction");

    final Findings findings = new Findings();
    private final Path folder;
    private final int revision;
    private final Map<String, String> raw = new HashMap<>();
    private final Map<String, String> seq = new HashMap<>();

    Sample(Path folder, int revision) {
        this.folder = folder;
        this.revision = revision;
        raw("bus", "1,'NORTH',100,3", "2,'MILL',20", "3,'YARD',10");
    }

    /** With a machine of 0.2 p.u. at bus 1 that is not earthed. */
    static Sample fed(Path folder) {
        return new Sample(folder, 33).raw("gen", "1,'1',0,0,,,1.0,0,100,0,0.2");
    }

    /** Some of everything. */
    static Sample whole(Path folder) {
        return new Sample(folder, 33)
                .raw("bus", "4,'SÜD',100,2", "5,'TAP',0")
                .raw("load", "2,'1',1,1,1,10,3,2,1,1,-1")
                .raw("shunt", "2,'1',1,0,2")
                .raw(
                        "gen",
                        "1,'1',0,0,99,-99,1.0,0,100,0.002,0.2",
                        "4,'1',20,0,99,-99,1.0,0,50,0.002,0.2,0.003,0.1,1.05")
                .raw("branch", "1,4,'1',0.01,0.1,0.02,90,0,0,0,0.01,0,0,1,1,12", "4,5,'1',0,0.0001", "4,1,'2',0.01,0.1")
                .raw(
                        "trafo",
                        "1,2,0,'1',2,3,2,20000,0.005,2,'T1',1",
                        "100000,0.1,40",
                        "102,100,30,40,0,0,1,2,110,90,1.1,0.9,21,0",
                        "20,20")
                .raw("trafo", "4,2,3,'1'", "0.01,0.3,40,0.01,0.2,40,0.01,0.6,40", "1", "1,0,-30", "1")
                .raw("dc", "'DC',1", "1,2", "4,2")
                .raw("switched", "3,1,0,1,1.1,0.9,0,100,'',1.5")
                .raw("induction", "3,'1',1,1,2,1,1,1,1,2,2,10,2,1.5,1,1,1,1,1,0.01,0.1,3,0.01,0.1")
                .seq(
                        "gen",
                        "1,'1',0.002,0.2,0.3,1.8,0.002,0.2,0.002,0.1,1,0,0.1",
                        "4,'1',0.002,0.2,0.3,1.8,0.002,0.2,0,0")
                .seq("branch", "1,4,'1',0.03,0.3,0.01", "1,4,'2',0.03,0.3")
                .seq("mutual", "1,4,'1',4,5,'1',0,0.01", "1,4,'1',1,4,'2',0.01,0.05,0.2,0.8,0.1,0.9")
                .seq(
                        "trafo",
                        "1,2,0,'1',2,3,13,0,0,0.002,0.09,10,0",
                        "4,2,3,'1',1,1,113,0,0,0,0.3,0,0,0,-0.05,0,0,0,0.2");
    }

    Sample raw(String section, String... lines) {
        raw.merge(section, String.join("\n", lines) + "\n", String::concat);
        return this;
    }

    Sample seq(String section, String... lines) {
        seq.merge(section, String.join("\n", lines) + "\n", String::concat);
        return this;
    }

    String rawText() {
        return "0,100," + revision + ",0,0,50\nA title\n\n"
                + text(
                        RAW.stream()
                                .filter(name -> (revision >= 34 || !name.matches("system|switch"))
                                        && (revision >= 33 || !name.equals("induction")))
                                .toList(),
                        raw);
    }

    String seqText() {
        return "0," + revision + "\n" + text(SEQ, seq);
    }

    Network read() throws IOException, DataException {
        Files.deleteIfExists(folder.resolve("case.seq"));
        if (!seq.isEmpty()) {
            Files.writeString(folder.resolve("case.seq"), seqText());
        }
        return new NetworkFile(Files.writeString(folder.resolve("case.raw"), rawText())).read(findings);
    }

    <T extends Asset> T get(String id, Class<T> kind) throws IOException, DataException {
        return new Assets(read()).find(id, kind, "asset");
    }

    Table fault(String fault, String bus) throws IOException, DataException {
        return Calculator.named("iec60909")
                .run(new Request(read()).with("fault", fault).with("at", bus))
                .table();
    }

    /** A column of the load flow at a bus from 1 to 3. */
    double flow(int bus, String column) throws IOException, DataException {
        return Calculator.named("loadflow").run(new Request(read())).table().number(bus - 1, column);
    }

    void assertSaid(String words) {
        assertTrue(
                findings.list().stream().anyMatch(finding -> finding.text().contains(words)),
                findings.list()::toString);
    }

    /** Every attribute that is set, with numbers to ten digits. */
    static List<String> contents(Network network) {
        List<String> lines = new ArrayList<>();
        Assets.all(network).forEach(asset -> Field.of(asset.eClass()).stream()
                .filter(field -> asset.eIsSet(field.feature()))
                .forEach(field -> lines.add(asset.getId() + "." + field.name() + "="
                        + (field.get(asset) instanceof Double number
                                ? Numbers.rounded(number, 10)
                                : field.text(asset)))));
        return lines;
    }

    private static String text(List<String> sections, Map<String, String> records) {
        return sections.stream()
                        .map(name -> records.getOrDefault(name, "") + "0 / end of " + name + "\n")
                        .collect(Collectors.joining())
                + "Q\n";
    }
}
