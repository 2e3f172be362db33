package org.faultline.report.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.faultline.diagram.Box;
import org.faultline.diagram.Primitive;
import org.faultline.diagram.export.PdfExport;
import org.faultline.diagram.export.PdfFonts;
import org.faultline.diagram.export.SvgExport;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.report.content.ReportBlock;
import org.faultline.report.content.ReportBlock.Tone;
import org.faultline.report.content.ReportContents;
import org.faultline.report.content.ReportSection;
import org.faultline.study.Report;
import org.faultline.study.ReportWriter;
import org.faultline.study.text.ProductVersion;

/** A report on A4 pages. A diagram that could not be read at that size gets a larger page. */
public final class PdfReport implements ReportWriter {
    private static final int ACCENT = 0x24537A;
    private static final PdfTextStyle TITLE = new PdfTextStyle(16, true, Tone.PLAIN.colour());
    private static final PdfTextStyle SECTION = new PdfTextStyle(12, true, ACCENT);
    private static final PdfTextStyle BODY = new PdfTextStyle(9, false, Tone.PLAIN.colour());
    private static final PdfTextStyle SMALL = new PdfTextStyle(7.5, false, Tone.PLAIN.colour());
    private static final double LABEL_WIDTH = 110;
    private static final double CAPTION_ROOM = 30;
    private static final double HEADING_ROOM = 40;

    /** Below this many points for each unit, a diagram's labels are too small to read. */
    private static final double LEAST_SCALE = 0.45;

    private static final int MOST_MISSING_NAMED = 10;

    @Override
    public void write(Report report, OutputStream out, Findings findings) throws IOException {
        ReportContents contents = ReportContents.of(report, findings);
        try (var document = new PDDocument();
                var fonts = new PdfFonts(document)) {
            document.getDocumentInformation().setTitle(contents.title());
            document.getDocumentInformation().setCreator("Faultline " + ProductVersion.version());
            try (var pages = new PdfPages(document, fonts)) {
                paragraph(contents.title().replaceAll("(?<=\\d) (?=%|m?s\\b)", "\u00A0"), TITLE, pages);
                pages.advance(6);
                set(contents.front(), pages);
                int number = 0;
                for (ReportSection section : contents.sections()) {
                    heading(++number + " " + section.title(), section.blocks().get(0), pages);
                    set(section.blocks(), pages);
                }
                String network = report.request().network().getName();
                pages.addFooters((network == null ? "" : network + " · ") + contents.title());
            }
            document.save(out);
            if (!fonts.missing().isEmpty()) {
                findings.add(
                        Finding.Severity.WARNING,
                        "the PDF's font lacks "
                                + fonts.missing().stream()
                                        .limit(MOST_MISSING_NAMED)
                                        .collect(Collectors.joining(" "))
                                + ", which it shows as ?; a web page or a workbook shows every character");
            }
        }
    }

    /** A heading stays with a figure that follows it. */
    private static void heading(String title, ReportBlock first, PdfPages pages) throws IOException {
        pages.skip(16);
        if (first instanceof ReportBlock.Figure figure && isForOwnPage(figure)) {
            pages.turn(ownPage(figure));
        } else {
            pages.need(HEADING_ROOM
                    + (first instanceof ReportBlock.Figure figure
                            ? size(figure).height() * scaleOn(PDRectangle.A4, figure) + CAPTION_ROOM
                            : 90));
        }
        pages.bookmark(title);
        pages.text(title, PdfRow.PADDING, 0, SECTION);
        pages.advance(SECTION.leading() + 2);
        pages.fill(new Box(0, 0, pages.width(), 1), ACCENT);
        pages.advance(6);
    }

    private static void set(List<ReportBlock> blocks, PdfPages pages) throws IOException {
        for (ReportBlock block : blocks) {
            if (block instanceof ReportBlock.Heading heading) {
                pages.skip(heading.isMinor() ? 3 : 8);
                pages.need(heading.isMinor() ? 60 : 110);
                paragraph(heading.text(), heading.isMinor() ? SMALL.bold(true).in(ACCENT) : BODY.bold(true), pages);
            } else if (block instanceof ReportBlock.Paragraph text) {
                paragraph(
                        text.text(),
                        BODY.in(text.tone().colour()).bold(text.tone() == Tone.BAD || text.tone() == Tone.GOOD),
                        pages);
            } else if (block instanceof ReportBlock.Facts facts) {
                for (var line : facts.lines().entrySet()) {
                    new PdfRow(pages)
                            .cell(LABEL_WIDTH, false)
                            .text(line.getKey(), BODY.in(Tone.QUIET.colour()))
                            .cell(pages.width() - LABEL_WIDTH, false)
                            .text(line.getValue(), BODY)
                            .set(Primitive.NONE);
                }
            } else if (block instanceof ReportBlock.Signatures signatures) {
                signatures(signatures, pages);
            } else if (block instanceof ReportBlock.Figure figure) {
                figure(figure, pages);
            } else if (block instanceof ReportBlock.Working working) {
                for (ReportBlock.Working.Line line : working.lines()) {
                    step(line, pages);
                }
            } else {
                new PdfTable(pages, (ReportBlock.Grid) block).set();
                pages.advance(4);
            }
        }
    }

    private static void paragraph(String text, PdfTextStyle style, PdfPages pages) throws IOException {
        pages.need(0);
        new PdfRow(pages).cell(pages.width(), false).text(text, style).set(Primitive.NONE);
    }

    private static void signatures(ReportBlock.Signatures signatures, PdfPages pages) throws IOException {
        PdfTextStyle quiet = BODY.in(Tone.QUIET.colour());
        List<String> headings = ReportBlock.Signatures.HEADINGS;
        double width = (pages.width() - LABEL_WIDTH) / headings.size();
        pages.need(110);
        pages.advance(8);
        for (int column = 0; column < headings.size(); column++) {
            pages.text(headings.get(column), LABEL_WIDTH + column * width + PdfRow.PADDING, 0, quiet);
        }
        pages.advance(BODY.leading());
        for (String role : signatures.roles()) {
            pages.text(role, PdfRow.PADDING, 10, quiet);
            pages.advance(22);
            for (int column = 0; column < headings.size(); column++) {
                pages.fill(
                        Box.sized(LABEL_WIDTH + column * width + PdfRow.PADDING, 0, width - 12, 0.5),
                        Tone.QUIET.colour());
            }
        }
    }

    private static void step(ReportBlock.Working.Line line, PdfPages pages) throws IOException {
        PdfTextStyle source = SMALL.in((line.isDefault() ? Tone.DOUBT : Tone.QUIET).colour());
        var row = new PdfRow(pages);
        List<String> sides = line.sides();
        if (sides.isEmpty()) {
            row.cell(pages.width(), false);
        } else {
            row.cell(0.15 * pages.width(), false).text(line.symbol(), SMALL).cell(0.62 * pages.width(), false);
            for (int side = 0; side < sides.size(); side++) {
                row.text("= " + sides.get(side), SMALL.bold(side == sides.size() - 1));
            }
            row.cell(0.23 * pages.width(), false);
        }
        row.text(line.source(), source).set(0xE8E8E8);
    }

    private static void figure(ReportBlock.Figure figure, PdfPages pages) throws IOException {
        PDRectangle page = isForOwnPage(figure) ? ownPage(figure) : PDRectangle.A4;
        double scale = scaleOn(page, figure);
        double height = size(figure).height() * scale;
        if (page == PDRectangle.A4) {
            pages.need(height + CAPTION_ROOM);
        } else if (pages.room() < height + CAPTION_ROOM
                || Math.abs(pages.width() + 2 * PdfPages.MARGIN - page.getWidth()) > 1) {
            pages.turn(page);
        }
        pages.picture(figure.scene(), (pages.width() - size(figure).width() * scale) / 2, scale);
        pages.advance(height);
        for (String line : pages.wrap(figure.caption(), pages.width(), SMALL)) {
            pages.text(line, (pages.width() - pages.measure(line, SMALL)) / 2, 0, SMALL.in(Tone.QUIET.colour()));
            pages.advance(SMALL.leading());
        }
        pages.advance(6);
    }

    private static Box size(ReportBlock.Figure figure) {
        return figure.scene().bounds().grown(SvgExport.MARGIN);
    }

    private static boolean isForOwnPage(ReportBlock.Figure figure) {
        return scaleOn(PDRectangle.A4, figure) < LEAST_SCALE;
    }

    /** The smallest A size, turned as the figure is, on which it can be read. */
    private static PDRectangle ownPage(ReportBlock.Figure figure) {
        boolean isWide = size(figure).width() > size(figure).height();
        float shorter = PDRectangle.A4.getWidth();
        float longer = PDRectangle.A4.getHeight();
        while (true) {
            var page = isWide ? new PDRectangle(longer, shorter) : new PDRectangle(shorter, longer);
            if (scaleOn(page, figure) >= LEAST_SCALE || 2 * shorter > PdfExport.LONGEST_SIDE) {
                return page;
            }
            float doubled = 2 * shorter;
            shorter = longer;
            longer = doubled;
        }
    }

    private static double scaleOn(PDRectangle page, ReportBlock.Figure figure) {
        double width = page.getWidth() - 2 * PdfPages.MARGIN;
        double height = page.getHeight() - 2 * PdfPages.MARGIN - PdfPages.FOOTER - CAPTION_ROOM - HEADING_ROOM;
        Box size = size(figure);
        return Math.min(PdfExport.POINTS_PER_UNIT, Math.min(width / size.width(), height / size.height()));
    }
}
