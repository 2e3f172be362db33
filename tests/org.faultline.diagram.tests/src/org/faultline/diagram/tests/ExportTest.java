package org.faultline.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.faultline.diagram.Box;
import org.faultline.diagram.Colours;
import org.faultline.diagram.Scene;
import org.faultline.diagram.export.PdfExport;
import org.faultline.diagram.export.PngExport;
import org.faultline.diagram.export.SvgExport;
import org.faultline.model.network.Feeder;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** Exports hold the drawing, and whatever a user typed stays text. */
class ExportTest {
    private static final String MARKUP = "</text><script>a&b\"</script>]]>";
    private static final String OPERATORS = ") Tj ET \\ (";

    private final Bench bench = new Bench();

    private Scene scene(String... names) {
        bench.diagram.setName(MARKUP + "\u0000");
        for (int i = 0; i < names.length; i++) {
            bench.draw(bench.bus(names[i], 20), 300, 100 * i, 100);
        }
        return Scene.of(bench.diagram);
    }

    @Test
    void svgKeepsHostileNamesAsText() throws Exception {
        var out = new ByteArrayOutputStream();
        SvgExport.write(scene(MARKUP, "a\u0001b\ud800c\nΩ"), out);
        Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(out.toByteArray()));
        assertEquals(0, svg.getElementsByTagName("script").getLength());
        assertEquals(MARKUP, svg.getElementsByTagName("title").item(0).getTextContent());
        assertEquals(MARKUP, svg.getElementsByTagName("text").item(0).getTextContent());
        assertEquals("a b c Ω", svg.getElementsByTagName("text").item(2).getTextContent());
        assertEquals(2, svg.getElementsByTagName("polygon").getLength());
    }

    @Test
    void pdfPrintsGreekAndAccentsAndReplacesWhatItCannot() throws IOException {
        var out = new ByteArrayOutputStream();
        PdfExport.write(scene("5 Ω κ Žilina Süd", OPERATORS, "变电站 \uD840\uDC00 Ａ"), out);
        try (PDDocument pdf = Loader.loadPDF(out.toByteArray())) {
            String text = Normalizer.normalize(new PDFTextStripper().getText(pdf), Normalizer.Form.NFC);
            for (String expected : List.of("5 Ω κ Žilina Süd", OPERATORS, "??? ? A")) {
                assertTrue(text.contains(expected), text);
            }
            assertFalse(
                    pdf.getPage(0).getResources().getXObjectNames().iterator().hasNext(), "holds no image");
        }
    }

    @Test
    void pngHasTheBusbarWhereTheSceneHasIt() throws IOException {
        bench.add(Feeder.class, "Grid", bench.bus("A", 110));
        bench.draw(bench.network.getBuses().get(0), -500, 70, 200);
        Scene scene = scene("B");
        var out = new ByteArrayOutputStream();
        PngExport.write(scene, 2, out);
        var image = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
        Box page = scene.bounds().grown(20);
        assertEquals(2 * page.width(), image.getWidth(), 1.5);
        assertEquals(
                Colours.ofVoltage(110.0),
                image.getRGB((int) (2 * (-400 - page.left())), (int) (2 * (70 - page.top()))) & 0xFFFFFF);
        assertEquals(Colours.PAPER, image.getRGB(0, 0) & 0xFFFFFF);
    }

    @Test
    void emptyAndVastDiagramsCanBeWritten() throws IOException {
        var out = new ByteArrayOutputStream();
        PngExport.write(scene(), 1, out);
        assertEquals(
                40, ImageIO.read(new ByteArrayInputStream(out.toByteArray())).getWidth());
        bench.draw(bench.bus("Long", 20), 0, 0, 2_000_000);
        out.reset();
        PngExport.write(scene(), 2, out);
        assertTrue(ImageIO.read(new ByteArrayInputStream(out.toByteArray())).getWidth() <= 30_000);
    }
}
