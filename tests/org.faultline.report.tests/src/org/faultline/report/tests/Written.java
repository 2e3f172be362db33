package org.faultline.report.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Report;
import org.faultline.study.Request;
import org.w3c.dom.NodeList;

/** Writes reports, and reads their text back as a browser, a PDF viewer or a spreadsheet would. */
final class Written {
    private Written() {}

    static Path example(String name) {
        return Path.of(System.getProperty("faultline.root"), "examples", name + ".faultline");
    }

    static Network read(String name) throws DataException {
        return new NetworkFile(example(name)).read(new Findings());
    }

    static Report report(String method, Request request) throws DataException {
        Calculator calculator = Calculator.named(method);
        return new Report(calculator, request, calculator.run(request));
    }

    static Path write(Report report, Path folder, String ending) throws DataException {
        Path file = folder.resolve("report." + ending);
        report.write(file, new Findings());
        return file;
    }

    /** With all white space as single spaces. */
    static String text(Path file) throws Exception {
        String name = file.toString();
        String text = name.endsWith(".pdf")
                ? String.join(" ", pages(file))
                : name.endsWith(".xlsx")
                        ? String.join(" ", elements(file, "sharedStrings", "t")) + " "
                                + String.join(" ", elements(file, "worksheets/sheet", "v"))
                        : Files.readString(file)
                                .replaceAll("(?s)<style>.*</style>|<[^>]*>", " ")
                                .replace("&lt;", "<")
                                .replace("&gt;", ">")
                                .replace("&amp;", "&");
        return text.replaceAll("[\\s\\u00A0]+", " ");
    }

    static List<String> pages(Path pdf) throws IOException {
        try (var document = Loader.loadPDF(pdf.toFile())) {
            List<String> pages = new ArrayList<>();
            var stripper = new PDFTextStripper();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document));
            }
            return pages;
        }
    }

    /** The texts of all elements with a tag, in the parts of a workbook whose names hold a word. */
    static List<String> elements(Path workbook, String part, String tag) throws Exception {
        List<String> texts = new ArrayList<>();
        try (var zip = new ZipFile(workbook.toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(each -> each.getName().contains(part)).toList()) {
                NodeList found = DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(zip.getInputStream(entry))
                        .getElementsByTagName(tag);
                IntStream.range(0, found.getLength())
                        .forEach(index -> texts.add(found.item(index).getTextContent()));
            }
        }
        return texts;
    }
}
