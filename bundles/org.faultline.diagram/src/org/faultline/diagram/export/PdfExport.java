package org.faultline.diagram.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.faultline.diagram.Box;
import org.faultline.diagram.Primitive;
import org.faultline.diagram.Primitive.Circle;
import org.faultline.diagram.Primitive.Poly;
import org.faultline.diagram.Primitive.Text;
import org.faultline.diagram.Scene;
import org.faultline.diagram.Xy;

/** Writes a scene as a vector PDF of one page that fits the drawing, with searchable text in Liberation Sans. */
public final class PdfExport {
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final double POINTS_PER_UNIT = 0.75;
    /** The longest side of a page that readers accept, in points. */
    private static final double LONGEST_SIDE = 14_400;
    /** How far the control points of a quarter circle lie from its ends, in radii. */
    private static final double KAPPA = 0.5522847498;

    private static final int ROUND = 1;

    private final PDPageContentStream page;
    private final PDType0Font font;
    private final CmapLookup glyphs;

    private PdfExport(PDPageContentStream page, PDType0Font font, CmapLookup glyphs) {
        this.page = page;
        this.font = font;
        this.glyphs = glyphs;
    }

    /** A character that the font lacks is written as its plain equivalent or, with none, as a question mark. */
    public static void write(Scene scene, OutputStream out) throws IOException {
        Box box = scene.bounds().grown(SvgExport.MARGIN);
        float scale = (float) Math.min(POINTS_PER_UNIT, LONGEST_SIDE / Math.max(box.width(), box.height()));
        try (var document = new PDDocument();
                InputStream in = PDDocument.class.getResourceAsStream(FONT);
                var bytes = new RandomAccessReadBuffer(in);
                TrueTypeFont face = new TTFParser().parse(bytes)) {
            face.setEnableGsub(false);
            document.getDocumentInformation().setTitle(scene.name());
            var sheet = new PDPage(new PDRectangle((float) box.width() * scale, (float) box.height() * scale));
            document.addPage(sheet);
            try (var page = new PDPageContentStream(document, sheet)) {
                page.transform(
                        new Matrix(scale, 0, 0, -scale, (float) -box.left() * scale, (float) box.bottom() * scale));
                new PdfExport(page, PDType0Font.load(document, face, true), face.getUnicodeCmapLookup()).paint(scene);
            }
            document.save(out);
        }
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

    /** The font has no bold face, so bold text is outlined as well as filled. */
    private void text(Text text) throws IOException {
        String shown = text.text().codePoints().mapToObj(this::printable).collect(Collectors.joining());
        double width = font.getStringWidth(shown) / 1000 * text.size();
        style(text.colour(), text.size() / 25, false, text.colour());
        page.beginText();
        page.setFont(font, (float) text.size());
        page.setRenderingMode(text.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        page.setTextMatrix(
                new Matrix(1, 0, 0, -1, (float) (text.at().x() - text.anchor().share() * width), (float)
                        text.at().y()));
        page.showText(shown);
        page.endText();
    }

    private String printable(int codePoint) {
        String character = Character.toString(codePoint);
        if (glyphs.getGlyphId(codePoint) != 0) {
            return character;
        }
        String plain = Normalizer.normalize(character, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        return plain.codePoints().allMatch(c -> glyphs.getGlyphId(c) != 0) ? plain : "?";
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
