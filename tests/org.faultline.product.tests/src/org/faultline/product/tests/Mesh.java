package org.faultline.product.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Writes a seeded, meshed 33 kV network with generators, motors, converters, loads and rated switches. */
final class Mesh {
    private final StringBuilder text = new StringBuilder();
    private int count;

    private Mesh() {}

    static void write(Path file, int buses) throws IOException {
        var mesh = new Mesh();
        var random = new Random(buses);
        for (int bus = 0; bus < buses; bus++) {
            mesh.text.append("<buses id='B" + bus + "' unKv='33' limitK3Ka='80' limitK1Ka='80'/>\n");
        }
        for (int bus = 0; bus < buses; bus++) {
            mesh.addAt(bus, random);
        }
        Files.writeString(
                file,
                "<network:Network formatVersion='1' frequencyHz='50' xmlns:network='urn:faultline:network'"
                        + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>\n" + mesh.text
                        + "</network:Network>");
    }

    private void addAt(int bus, Random random) {
        String at = "bus='B" + bus + "' ";
        for (int i = 0; bus > 0 && i < (bus % 3 == 0 ? 2 : 1); i++) {
            String ends = "fromBus='B" + bus + "' toBus='B" + Math.max(0, bus - 1 - random.nextInt(12)) + "' ";
            add(
                    "Line",
                    ends + "lengthKm='" + (1 + 4 * random.nextDouble())
                            + "' rOhmPerKm='0.1' xOhmPerKm='0.3' r0r1='3' x0x1='3'");
            if (bus % 10 == 0) {
                add(
                        "Switch",
                        "fromBus='B" + bus + "' toElement='E" + count + "' kind='breaker' breakKa='80' closed='"
                                + (i == 0) + "'");
            }
        }
        if (bus % 100 == 0) {
            add("Feeder", at + "ikssMaxKa='10' rxMax='0.1' x0x1Max='1' r0x0Max='0.1'");
        } else if (bus % 17 == 0) {
            add(
                    "SynchronousMachine",
                    at + "srMva='10' urKv='33' cosPhi='0.8' xdssPu='0.15' xdtPu='0.25' xdPu='2' xdsatPu='1.8'"
                            + " tdssS='0.03' tdtS='0.8' taS='0.1' rotor='cylindrical' excitationSeries='1' pMw='1' qMvar='0'");
        } else if (bus % 19 == 0) {
            add(
                    "Motor",
                    at + "prMw='1' urKv='33' cosPhi='0.85' efficiencyPercent='95' lockedRotorRatio='5' polePairs='2'");
        } else if (bus % 47 == 0) {
            add("ConverterUnit", at + "srMva='2' urKv='33' iskPu='1.2' isk2Pu='1.2' isk1Pu='1.2' ikMaxPu='1.2'");
        } else if (bus % 5 == 0) {
            add("Load", at + "pMw='0.3' qMvar='0.1'");
        }
    }

    private void add(String kind, String attributes) {
        text.append("<elements xsi:type='network:" + kind + "' id='E" + ++count + "' " + attributes + "/>\n");
    }
}
