package org.faultline.report.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.faultline.diagram.Box;
import org.faultline.diagram.Scene;
import org.faultline.diagram.Xy;
import org.faultline.diagram.export.PdfExport;
import org.faultline.diagram.export.PdfFonts;

/** The pages of a PDF, filled from the top down. Lengths are in points, and x counts from the left margin. */
final class PdfPages implements Closeable {
    static final double MARGIN = 48;
    static final double FOOTER = 12;

    private static final PdfTextStyle FOOT = new PdfTextStyle(7, false, 0x606060);

    private final PDDocument document;
    private final PdfFonts fonts;
    private final PDDocumentOutline outline = new PDDocumentOutline();
    private PDPage page;
    private PDPageContentStream stream;
    private double y;

    PdfPages(PDDocument document, PdfFonts fonts) throws IOException {
        this.document = document;
        this.fonts = fonts;
        document.getDocumentCatalog().setDocumentOutline(outline);
        page = new PDPage(PDRectangle.A4);
        document.addPage(page);
        stream = new PDPageContentStream(document, page);
        y = top();
    }

    /** Between the margins. */
    double width() {
        return page.getMediaBox().getWidth() - 2 * MARGIN;
    }

    /** What is left of the page. */
    double room() {
        return y - MARGIN - FOOTER;
    }

    boolean isAtTop() {
        return y == top();
    }

    void turn(PDRectangle size) throws IOException {
        if (!isAtTop()) {
            stream.close();
            page = new PDPage();
            document.addPage(page);
            stream = new PDPageContentStream(document, page);
        }
        page.setMediaBox(size);
        y = top();
    }

    /** Goes on to an upright A4 page unless this is one with that much room. It gives whether it did. */
    boolean need(double height) throws IOException {
        boolean turns = room() < height && !isAtTop() || page.getMediaBox().getWidth() != PDRectangle.A4.getWidth();
        if (turns) {
            turn(PDRectangle.A4);
        }
        return turns;
    }

    void advance(double height) {
        y -= height;
    }

    /** Leaves a gap, unless the page is still empty. */
    void skip(double height) {
        y -= isAtTop() ? 0 : height;
    }

    void bookmark(String title) {
        var place = new PDPageXYZDestination();
        place.setPage(page);
        place.setTop((int) y);
        var item = new PDOutlineItem();
        item.setTitle(title);
        item.setDestination(place);
        outline.addLast(item);
    }

    /** Sets one line whose top is {@code down} below the present place. */
    void text(String text, double x, double down, PdfTextStyle style) throws IOException {
        if (!text.isEmpty()) {
            colour(style.colour());
            stream.beginText();
            stream.setFont(fonts.font(style.isBold()), (float) style.size());
            stream.newLineAtOffset((float) (MARGIN + x), (float) (y - down - 0.96 * style.size()));
            stream.showText(fonts.printable(text, style.isBold()));
            stream.endText();
        }
    }

    /** Fills a box whose top and bottom count down from the present place. */
    void fill(Box box, int colour) throws IOException {
        colour(colour);
        stream.addRect(
                (float) (MARGIN + box.left()), (float) (y - box.bottom()), (float) box.width(), (float) box.height());
        stream.fill();
    }

    void picture(Scene scene, double x, double scale) throws IOException {
        PdfExport.paint(scene, stream, fonts, new Xy(MARGIN + x, y), scale);
    }

    double measure(String text, PdfTextStyle style) throws IOException {
        return fonts.width(text, style.size(), style.isBold());
    }

    /** Breaks a text at its line breaks and spaces, and within a word that is too long. */
    List<String> wrap(String text, double width, PdfTextStyle style) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\\R", -1)) {
            int start = 0;
            int afterSpace = 0;
            double used = 0;
            for (int at = 0; at < paragraph.length(); ) {
                int next = paragraph.offsetByCodePoints(at, 1);
                boolean isSpace = paragraph.charAt(at) == ' ';
                used += measure(paragraph.substring(at, next), style);
                if (used > width + 0.01 && at > start && !isSpace) {
                    int end = afterSpace > start ? afterSpace : at;
                    lines.add(paragraph.substring(start, end).stripTrailing());
                    start = end;
                    used = measure(paragraph.substring(start, next), style);
                }
                afterSpace = isSpace ? next : afterSpace;
                at = next;
            }
            lines.add(paragraph.substring(start));
        }
        return lines;
    }

    /** Ends the last page, and gives each its number beside a line that says what it belongs to. */
    void addFooters(String text) throws IOException {
        int number = 0;
        for (PDPage each : document.getPages()) {
            stream.close();
            page = each;
            stream = new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true);
            y = MARGIN - 6;
            String count = "Page " + ++number + " of " + document.getNumberOfPages();
            double countWidth = measure(count, FOOT);
            List<String> lines = wrap(text, width() - countWidth - 24, FOOT);
            text(lines.get(0) + (lines.size() > 1 ? " …" : ""), 0, 0, FOOT);
            text(count, width() - countWidth, 0, FOOT);
        }
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    private double top() {
        return page.getMediaBox().getHeight() - MARGIN;
    }

    private void colour(int rgb) throws IOException {
        stream.setNonStrokingColor((rgb >> 16 & 0xFF) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f);
    }
}
