package org.faultline.format.tables.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Workbooks written as XML, so that a test says exactly what a cell holds. */
final class Packed {
    static final int PER_CENT = 1;
    static final int DATE = 2;
    static final int OWN_DATE = 3;
    static final int THREE_DIGITS = 4;
    static final int SCIENTIFIC = 5;
    static final int WITH_WORD = 6;

    private Packed() {}

    /** The parts of a workbook with one sheet. */
    static Map<String, String> parts(String sheet, String... rows) {
        return new TreeMap<>(Map.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheets><sheet name='" + sheet + "' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                """
                <Relationships><Relationship Id='a' Type='x/worksheet' Target='/xl/one.xml'/>
                <Relationship Id='b' Type='x/styles' Target='styles.xml'/>
                <Relationship Id='c' Type='x/sharedStrings' Target='texts.xml'/></Relationships>""",
                "xl/styles.xml",
                """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-809]dd\\-mmm'/>
                <numFmt numFmtId='165' formatCode='000'/><numFmt numFmtId='166' formatCode='[Red]0.0"% dry"'/></numFmts>
                <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='10'/>
                <xf numFmtId='16'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='11'/><xf numFmtId='166'/>
                </cellXfs></styleSheet>""",
                "xl/texts.xml",
                "<sst><si><r><t>T</t></r><r><t>_x0031_</t></r><rPh><t>sound</t></rPh></si></sst>",
                "xl/one.xml",
                "<worksheet><sheetData><row>" + String.join("</row><row>", rows) + "</row></sheetData></worksheet>"));
    }

    static String texts(String... texts) {
        return Stream.of(texts)
                .map(text -> "<c t='inlineStr'><is><t>" + text + "</t></is></c>")
                .collect(Collectors.joining());
    }

    static String number(String stored, int style) {
        return "<c s='" + style + "'><v>" + stored + "</v></c>";
    }

    static Path zip(Path file, Map<String, String> parts) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
