package org.faultline.diagram.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.faultline.diagram.Box;
import org.faultline.diagram.Primitive;
import org.faultline.diagram.Primitive.Circle;
import org.faultline.diagram.Primitive.Poly;
import org.faultline.diagram.Primitive.Text;
import org.faultline.diagram.Scene;
import org.faultline.diagram.Xy;

/** Writes a scene as a vector PDF of one page that fits the drawing, with searchable text. */
public final class PdfExport {
    /** The size of a scene on paper, unless it must shrink. */
    public static final double POINTS_PER_UNIT = 0.75;
    /** The longest side of a page that readers accept, in points. */
    public static final double LONGEST_SIDE = 14_400;
    /** How far the control points of a quarter circle lie from its ends, in radii. */
    private static final double KAPPA = 0.5522847498;

    private static final int ROUND = 1;

    private final PDPageContentStream page;
    private final PdfFonts fonts;

    private PdfExport(PDPageContentStream page, PdfFonts fonts) {
        this.page = page;
        this.fonts = fonts;
    }

    /** @return the characters that its font lacks, which are shown as question marks */
    public static List<String> write(Scene scene, OutputStream out) throws IOException {
        Box box = scene.bounds().grown(SvgExport.MARGIN);
        double scale = Math.min(POINTS_PER_UNIT, LONGEST_SIDE / Math.max(box.width(), box.height()));
        try (var document = new PDDocument();
                var fonts = new PdfFonts(document)) {
            document.getDocumentInformation().setTitle(scene.name());
            var sheet = new PDPage(new PDRectangle((float) (box.width() * scale), (float) (box.height() * scale)));
            document.addPage(sheet);
            try (var page = new PDPageContentStream(document, sheet)) {
                paint(scene, page, fonts, new Xy(0, box.height() * scale), scale);
            }
            document.save(out);
            return fonts.missing();
        }
    }

    /**
     * Paints a scene with its margin on a page.
     *
     * @param corner where its top left goes, in points from the page's bottom left
     * @param scale points for each unit of the scene
     */
    public static void paint(Scene scene, PDPageContentStream page, PdfFonts fonts, Xy corner, double scale)
            throws IOException {
        Box box = scene.bounds().grown(SvgExport.MARGIN);
        page.saveGraphicsState();
        page.transform(
                new Matrix((float) scale, 0, 0, (float) -scale, (float) (corner.x() - box.left() * scale), (float)
                        (corner.y() + box.top() * scale)));
        new PdfExport(page, fonts).paint(scene);
        page.restoreGraphicsState();
    }

    private void paint(Scene scene) throws IOException {
        page.setLineCapStyle(ROUND);
        page.setLineJoinStyle(ROUND);
        for (Primitive primitive : scene.primitives()) {
            if (primitive instanceof Poly poly) {
                poly(poly);
            } else if (primitive instanceof Circle circle) {
                circle(circle);
            } else {
                text((Text) primitive);
            }
        }
    }

    private void poly(Poly poly) throws IOException {
        style(poly.stroke(), poly.width(), poly.dashed(), poly.fill());
        List<Xy> points = poly.points();
        page.moveTo((float) points.get(0).x(), (float) points.get(0).y());
        for (Xy point : points.subList(1, points.size())) {
            page.lineTo((float) point.x(), (float) point.y());
        }
        if (poly.closed()) {
            page.closePath();
        }
        finish(poly.stroke(), poly.fill());
    }

    private void circle(Circle circle) throws IOException {
        style(circle.stroke(), circle.width(), false, circle.fill());
        double radius = circle.radius();
        page.moveTo(
                (float) (circle.centre().x() + radius), (float) circle.centre().y());
        for (int quarter = 0; quarter < 4; quarter++) {
            Xy a = circle.centre().step(new Xy(1, KAPPA).turned(quarter), radius);
            Xy b = circle.centre().step(new Xy(KAPPA, 1).turned(quarter), radius);
            Xy end = circle.centre().step(new Xy(0, 1).turned(quarter), radius);
            page.curveTo((float) a.x(), (float) a.y(), (float) b.x(), (float) b.y(), (float) end.x(), (float) end.y());
        }
        page.closePath();
        finish(circle.stroke(), circle.fill());
    }

    /** A text that is wider than it was measured is squeezed, so that it stays in its box. */
    private void text(Text text) throws IOException {
        double natural = fonts.width(text.text(), text.size(), text.bold());
        double width = Math.min(natural, text.width());
        style(Primitive.NONE, 0, false, text.colour());
        page.beginText();
        page.setFont(fonts.font(text.bold()), (float) text.size());
        page.setTextMatrix(new Matrix(
                natural > width ? (float) (width / natural) : 1,
                0,
                0,
                -1,
                (float) (text.at().x() - text.anchor().share() * width),
                (float) text.at().y()));
        page.showText(fonts.printable(text.text(), text.bold()));
        page.endText();
    }

    private void style(int stroke, double width, boolean dashed, int fill) throws IOException {
        if (stroke != Primitive.NONE) {
            page.setStrokingColor(share(stroke >> 16), share(stroke >> 8), share(stroke));
            page.setLineWidth((float) width);
            page.setLineDashPattern(dashed ? new float[] {Poly.DASH, Poly.GAP} : new float[0], 0);
        }
        if (fill != Primitive.NONE) {
            page.setNonStrokingColor(share(fill >> 16), share(fill >> 8), share(fill));
        }
    }

    private void finish(int stroke, int fill) throws IOException {
        if (fill == Primitive.NONE) {
            page.stroke();
        } else if (stroke == Primitive.NONE) {
            page.fill();
        } else {
            page.fillAndStroke();
        }
    }

    private static float share(int channel) {
        return (channel & 0xFF) / 255f;
    }
}
