package org.faultline.diagram.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** DejaVu Sans Condensed, embedded in one PDF. It has Latin, Greek and Cyrillic letters. Close it after the PDF is saved. */
public final class PdfFonts implements Closeable {
    private record Face(TrueTypeFont file, PDType0Font font, CmapLookup glyphs) {}

    private final Face regular;
    private final Face bold;
    private final Set<String> missing = new TreeSet<>();

    public PdfFonts(PDDocument document) throws IOException {
        regular = load(document, "DejaVuSansCondensed.ttf");
        bold = load(document, "DejaVuSansCondensed-Bold.ttf");
    }

    public PDType0Font font(boolean isBold) {
        return face(isBold).font();
    }

    /** The text with each character that the font lacks as its plain equivalent or, with none, as a question mark. */
    public String printable(String text, boolean isBold) {
        CmapLookup glyphs = face(isBold).glyphs();
        var shown = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (glyphs.getGlyphId(c) != 0) {
                shown.appendCodePoint(c);
                return;
            }
            String plain = Character.isISOControl(c)
                    ? " "
                    : Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD)
                            .replaceAll("\\p{M}", "");
            boolean isKnown = plain.codePoints().allMatch(part -> glyphs.getGlyphId(part) != 0);
            shown.append(isKnown ? plain : "?");
            if (!isKnown) {
                missing.add(Character.toString(c));
            }
        });
        return shown.toString();
    }

    /** The characters that have become question marks. */
    public List<String> missing() {
        return List.copyOf(missing);
    }

    public double width(String text, double size, boolean isBold) throws IOException {
        Face face = face(isBold);
        long units = 0;
        for (int c : printable(text, isBold).codePoints().toArray()) {
            units += face.file().getAdvanceWidth(face.glyphs().getGlyphId(c));
        }
        return size * units / face.file().getUnitsPerEm();
    }

    @Override
    public void close() throws IOException {
        regular.file().close();
        bold.file().close();
    }

    private Face face(boolean isBold) {
        return isBold ? bold : regular;
    }

    private static Face load(PDDocument document, String name) throws IOException {
        try (InputStream in = PdfFonts.class.getResourceAsStream("/fonts/" + name)) {
            TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in));
            file.setEnableGsub(false);
            return new Face(file, PDType0Font.load(document, file, true), file.getUnicodeCmapLookup());
        }
    }
}
