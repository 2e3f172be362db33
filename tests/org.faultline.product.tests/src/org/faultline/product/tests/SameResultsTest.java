package org.faultline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faultline.product.tests.Installation.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Neither the number of cores nor the locale changes what a process writes. CSV and JSON hold every bit of a number. */
class SameResultsTest {
    private static final String TIME = "\\d{4}-\\d\\d-\\d\\d[ T]\\d\\d:\\d\\d[:.\\d]*";
    private static final String RAW =
            """
            0,100,33,0,0,50


            1,'IRIS',110.5,3
            2,'mill',110.5
            0
            0
            0
            1,'I',0,0,,,1.0,0,100,0.01,0.2
            0
            1,2,'i',0.01,0.1
            0
            Q
            """;
    private static final String MRID = "17086487-56ba-4979-b8de-064025a6b4da";
    private static final String CIM =
            """
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#">
            <cim:BaseVoltage rdf:ID="_V"><cim:BaseVoltage.nominalVoltage>10.5</cim:BaseVoltage.nominalVoltage></cim:BaseVoltage>
            <cim:TopologicalNode rdf:ID="_I"><cim:TopologicalNode.BaseVoltage rdf:resource="#_V"/></cim:TopologicalNode>
            <cim:ExternalNetworkInjection rdf:ID="_MRID"><cim:IdentifiedObject.name>Infeed</cim:IdentifiedObject.name>
            <cim:ExternalNetworkInjection.maxInitialSymShCCurrent>1234.5</cim:ExternalNetworkInjection.maxInitialSymShCCurrent>
            </cim:ExternalNetworkInjection>
            <cim:Terminal rdf:ID="_T"><cim:Terminal.ConductingEquipment rdf:resource="#_MRID"/>
            <cim:Terminal.TopologicalNode rdf:resource="#_I"/></cim:Terminal>
            </rdf:RDF>
            """
                    .replace("MRID", MRID);

    private static Installation product;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        product = Installation.unpack(folder);
        Files.writeString(folder.resolve("GRID.RAW"), RAW);
        Files.writeString(folder.resolve("CIM.XML"), CIM);
    }

    @Test
    void onAnyNumberOfCores() throws IOException {
        Mesh.write(product.folder().resolve("large.faultline"), 5000);
        Mesh.write(product.folder().resolve("medium.faultline"), 600);
        Mesh.write(product.folder().resolve("small.faultline"), 150);
        assertAllSame(
                Stream.of(1, 2, 7)
                        .map(cores -> "-XX:ActiveProcessorCount=" + cores)
                        .toList(),
                """
                calc large.faultline --fault all --output @/iec.csv
                calc large.faultline --quantities ikss,ip --format json --output @/peak.json
                calc medium.faultline --fault all --kappa b --output @/kappa.csv
                calc medium.faultline --fault k1 --table branches --at B5 --at B77 --output @/branches.csv
                calc medium.faultline --method g74 --fault all --output @/g74.csv
                calc medium.faultline --method duty --table checks --output @/duty.csv
                calc medium.faultline --method duty --currents g74 --table checks --output @/duty-g74.csv
                calc medium.faultline --method sweep --over all --fault k1 --output @/updates.csv
                calc small.faultline --method sweep --over all --quantity ip_ka --table cases --output @/cases.csv
                calc small.faultline --method headroom --at B1 --at B20 --at B51 --at B99 --at B149 --output @/headroom.csv
                """);
    }

    @Test
    void inGermanAndTurkish() throws IOException {
        assertAllSame(
                Stream.of("en -Duser.country=GB", "de -Duser.country=DE", "tr -Duser.country=TR")
                        .map("-Duser.language="::concat)
                        .toList(),
                """
                calc ~/iec-test-network.faultline --fault ALL --quantities IKSS,IP,IB --format csv
                calc ~/iec-wind-plant.faultline --scenario full-converter --table sources --format json
                calc ~/gb-132-33-11kv.faultline --study g74 --format json
                calc ~/gb-132-33-11kv.faultline --study duty --format csv
                calc ~/gb-132-33-11kv.faultline --study compare
                calc ~/gb-132-33-11kv.faultline --method loadflow --table sources --format csv
                calc ~/gb-132-33-11kv.faultline --method sweep --over all --quantity IP_KA --format json
                calc ~/gb-132-33-11kv.faultline --method headroom --scenario split-11kv --type converter --format csv
                calc ~/nahman-sample-1.faultline --study thermal --format csv
                calc ~/iec-earth-annex-a.faultline --study double-earth --format csv
                calc ~/iec-earth-annex-b.faultline --study towers --format json
                calc GRID.RAW --format csv
                calc CIM.XML --format csv
                explain ~/iec-test-network.faultline --at 1 --format json
                check ~/gb-132-33-11kv.faultline --format json
                convert ~/gb-132-33-11kv.faultline @/grid.xlsx
                convert @/grid.xlsx @/tables
                convert @/tables @/GRID.FAULTLINE
                convert ~/iec-earth-annex-b.faultline @/earth.xlsx
                convert ~/iec-test-network.faultline @/pandapower.json
                convert @/pandapower.json @/pandapower.faultline
                convert GRID.RAW @/psse.faultline
                convert CIM.XML @/cgmes.faultline
                report ~/gb-132-33-11kv.faultline --study duty --output @/report.html
                report ~/iec-earth-annex-b.faultline --study profile --output @/report.xlsx
                script ~/scripts/build-feeder.groovy 3 @/feeder.faultline
                """
                        .replace("~", "'my tools'/faultline/examples"));
    }

    @Test
    void peopleSeeTheNameBesideAnMridAndProgramsTheIdAlone() throws IOException {
        Outcome outcome = product.run(product.batch("", List.of("calc CIM.XML", "check CIM.XML --format csv")));
        assertTrue(outcome.err().contains(MRID + " (Infeed).rxMax: "), outcome.err());
        assertTrue(outcome.out().contains(MRID + ",rxMax,"), outcome.out());
        assertFalse(outcome.out().contains("(Infeed)"));
    }

    /** Runs the lines once with each of the options. An @ in them is the folder that takes the files. */
    private static void assertAllSame(List<String> javaOptions, String lines) throws IOException {
        Map<String, String> first = Map.of();
        for (String options : javaOptions) {
            Path folder = Files.createDirectory(product.folder().resolve("results"));
            Outcome outcome = product.run(
                    product.batch(options, lines.replace("@", "results").lines().toList()));
            assertEquals(0, outcome.status(), outcome.err());
            Map<String, String> contents = Contents.of(folder);
            contents.replaceAll((name, text) -> text.replaceAll(TIME, ""));
            contents.put("standard output", outcome.out());
            Files.move(folder, product.folder().resolve(options));
            first = first.isEmpty() ? contents : first;
            assertEquals(List.of(), Contents.differences(first, contents), options);
        }
    }
}
