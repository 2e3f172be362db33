package org.faultline.report.html;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.diagram.export.SvgExport;
import org.faultline.model.Findings;
import org.faultline.report.content.ReportBlock;
import org.faultline.report.content.ReportBlock.Tone;
import org.faultline.report.content.ReportContents;
import org.faultline.report.content.ReportSection;
import org.faultline.study.Column;
import org.faultline.study.Report;
import org.faultline.study.ReportWriter;
import org.faultline.study.text.ReadableTable;

/** A report as one web page that loads nothing and runs nothing. */
public final class HtmlReport implements ReportWriter {
    /** A table with more columns scrolls by itself. */
    private static final int MOST_COLUMNS = 12;

    /** A wider picture scrolls, since it could not be read if it were fitted to the page. */
    private static final int WIDEST_FITTED = 2000;

    @Override
    public void write(Report report, OutputStream stream, Findings findings) throws IOException {
        ReportContents contents = ReportContents.of(report, findings);
        var out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write(
                """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                """);
        out.write(element("title", "", contents.title()) + "\n<style>\n" + style() + "</style>\n</head>\n<body>\n");
        out.write(element("h1", "", contents.title()) + "\n");
        writeBlocks(contents.front(), out);
        List<ReportSection> sections = contents.sections();
        out.write("<nav>");
        for (int i = 0; i < sections.size(); i++) {
            out.write("<a href=\"#section-" + (i + 1) + "\">"
                    + escaped(sections.get(i).title()) + "</a>");
        }
        out.write("</nav>\n");
        for (int i = 0; i < sections.size(); i++) {
            out.write("<h2 id=\"section-" + (i + 1) + "\">" + (i + 1) + " "
                    + escaped(sections.get(i).title()) + "</h2>\n");
            writeBlocks(sections.get(i).blocks(), out);
        }
        out.write("</body>\n</html>\n");
        out.flush();
    }

    private static String style() throws IOException {
        try (InputStream in = HtmlReport.class.getResourceAsStream("report.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    + Stream.of(Tone.values())
                            .map(tone -> "." + tone.name().toLowerCase(Locale.ROOT) + " { color: #"
                                    + HexFormat.of().toHexDigits(tone.colour(), 6) + "; }\n")
                            .collect(Collectors.joining());
        }
    }

    private static void writeBlocks(List<ReportBlock> blocks, Writer out) throws IOException {
        for (ReportBlock block : blocks) {
            if (block instanceof ReportBlock.Heading heading) {
                out.write(element(heading.isMinor() ? "h4" : "h3", "", heading.text()));
            } else if (block instanceof ReportBlock.Paragraph paragraph) {
                out.write(element("p", classOf(paragraph.tone()), paragraph.text()));
            } else if (block instanceof ReportBlock.Facts facts) {
                out.write(table(
                        "facts",
                        facts.lines().entrySet().stream()
                                .map(line -> element("th", "", line.getKey()) + element("td", "", line.getValue()))));
            } else if (block instanceof ReportBlock.Signatures signatures) {
                Stream<String> head = Stream.of("<th></th>"
                        + ReportBlock.Signatures.HEADINGS.stream()
                                .map(text -> element("th", "", text))
                                .collect(Collectors.joining()));
                out.write(table(
                        "signatures",
                        Stream.concat(
                                head,
                                signatures.roles().stream()
                                        .map(role -> element("th", "", role)
                                                + "<td></td>".repeat(ReportBlock.Signatures.HEADINGS.size())))));
            } else if (block instanceof ReportBlock.Figure figure) {
                out.write(open("figure", figure.scene().bounds().width() > WIDEST_FITTED ? "large" : "")
                        + SvgExport.text(figure.scene()) + element("figcaption", "", figure.caption()) + "</figure>");
            } else if (block instanceof ReportBlock.Working working) {
                out.write(table("working", working.lines().stream().map(HtmlReport::cells))
                        .replaceFirst(">", "><colgroup><col><col><col></colgroup>"));
            } else {
                writeGrid((ReportBlock.Grid) block, out);
            }
            out.write('\n');
        }
    }

    private static void writeGrid(ReportBlock.Grid grid, Writer out) throws IOException {
        ReadableTable cells = grid.cells();
        int count = cells.columns().size();
        out.write(open("div", count > MOST_COLUMNS ? "wide" : "") + "<table class=\"grid\">\n<thead><tr>");
        for (int index = 0; index < count; index++) {
            Column column = cells.columns().get(index);
            out.write(open("th", cells.isNumber(index) ? "n" : "") + escaped(column.label())
                    + (column.unit().isEmpty() ? "" : " " + element("small", "", column.unit())) + "</th>");
        }
        out.write("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < cells.table().rowCount(); row++) {
            out.write(open("tr", classOf(grid.tone(row))));
            for (int column = 0; column < count; column++) {
                out.write(element("td", cells.isNumber(column) ? "n" : "", cells.text(row, column)));
            }
            out.write("</tr>\n");
        }
        out.write("</tbody></table></div>");
        for (var footnote : cells.footnotes().entrySet()) {
            out.write(element("p", "footnote", footnote.getValue() + " " + footnote.getKey()));
        }
    }

    private static String cells(ReportBlock.Working.Line line) {
        String tone = classOf(line.isDefault() ? Tone.DOUBT : Tone.QUIET);
        List<String> sides = line.sides();
        if (sides.isEmpty()) {
            return "<td colspan=\"3\" class=\"" + tone + "\">" + escaped(line.source()) + "</td>";
        }
        String working = sides.subList(0, sides.size() - 1).stream()
                .map(side -> "= " + escaped(side) + "<br>")
                .collect(Collectors.joining());
        return element("th", "", line.symbol()) + "<td>" + working + "= "
                + element("strong", "", sides.get(sides.size() - 1)) + "</td>" + element("td", tone, line.source());
    }

    private static String table(String style, Stream<String> rows) {
        return rows.map(row -> "<tr>" + row + "</tr>\n")
                .collect(Collectors.joining("", open("table", style) + "\n", "</table>"));
    }

    private static String classOf(Tone tone) {
        return tone == Tone.PLAIN ? "" : tone.name().toLowerCase(Locale.ROOT);
    }

    private static String open(String tag, String style) {
        return style.isEmpty() ? "<" + tag + ">" : "<" + tag + " class=\"" + style + "\">";
    }

    private static String element(String tag, String style, String text) {
        return open(tag, style) + escaped(text) + "</" + tag + ">";
    }

    private static String escaped(String text) {
        var safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                default -> safe.append(Character.isISOControl(c) && c != '\n' ? ' ' : c);
            }
        }
        return safe.toString();
    }
}
