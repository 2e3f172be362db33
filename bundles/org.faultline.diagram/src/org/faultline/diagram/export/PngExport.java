package org.faultline.diagram.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.faultline.diagram.Box;
import org.faultline.diagram.Scene;

/** Writes a scene as PNG by rendering its PDF, so that it needs no installed font. */
public final class PngExport {
    private static final double MOST_PIXELS = 32e6;
    private static final double LONGEST_SIDE = 30_000;

    private PngExport() {}

    /**
     * @param scale pixels for each diagram unit; it is lowered if the image would exceed 32 megapixels
     * @return the characters that its font lacks, which are shown as question marks
     */
    public static List<String> write(Scene scene, double scale, OutputStream out) throws IOException {
        // Java 2D would otherwise connect to the display, and fail where there is a name for one but no server.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        Box box = scene.bounds().grown(SvgExport.MARGIN);
        double most = Math.min(
                Math.sqrt(MOST_PIXELS / (box.width() * box.height())),
                LONGEST_SIDE / Math.max(box.width(), box.height()));
        var pdf = new ByteArrayOutputStream();
        List<String> missing = PdfExport.write(scene, pdf);
        try (PDDocument document = Loader.loadPDF(pdf.toByteArray());
                var image = new MemoryCacheImageOutputStream(out)) {
            double pixelsPerPoint = Math.min(scale, most)
                    * box.width()
                    / document.getPage(0).getMediaBox().getWidth();
            ImageIO.write(new PDFRenderer(document).renderImage(0, (float) pixelsPerPoint), "png", image);
        }
        return missing;
    }
}
