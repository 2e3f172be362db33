package org.faultline.ui.entry;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Draws the standard's symbols, such as {@code U^b_Qmin/U_nQ} or {@code x"d}, with real subscripts and superscripts. */
final class SymbolTypesetter {
    private static final Pattern TERM = Pattern.compile("([^_^\"'(]*[\"']?)(?:\\^([^_]*))?_?(.*)");
    private static final int DROP = 3;

    private SymbolTypesetter() {}

    /** A control that shows a symbol. */
    static Control label(Composite parent, String symbol) {
        var canvas = new Canvas(parent, SWT.NO_FOCUS);
        var gc = new GC(canvas);
        var size = new Point(width(gc, symbol) + 1, gc.getFontMetrics().getHeight() + 2 * DROP);
        gc.dispose();
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).hint(size).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> {
            event.gc.setForeground(EntryStyle.QUIET);
            draw(event.gc, symbol, 0, DROP);
        });
        return canvas;
    }

    static int width(GC gc, String symbol) {
        return walk(gc, symbol, 0, 0, false);
    }

    /** Returns where the symbol ends. */
    static int draw(GC gc, String symbol, int x, int y) {
        return walk(gc, symbol, x, y, true);
    }

    private static int walk(GC gc, String symbol, int left, int y, boolean drawing) {
        Font font = gc.getFont();
        int height = gc.getFontMetrics().getHeight();
        int x = left;
        for (String term : symbol.split("(?=/)")) {
            Matcher parts = TERM.matcher(term);
            if (parts.matches()) {
                x += put(gc, parts.group(1).replace('"', '″').replace('\'', '′'), x, y, drawing);
                gc.setFont(small());
                int low = y + height - gc.getFontMetrics().getHeight() + DROP - 1;
                x += Math.max(
                        put(gc, Objects.toString(parts.group(2), ""), x, y - DROP, drawing),
                        put(gc, parts.group(3), x, low, drawing));
                gc.setFont(font);
            }
        }
        return x;
    }

    private static int put(GC gc, String text, int x, int y, boolean drawing) {
        if (drawing) {
            gc.drawString(text, x, y, true);
        }
        return gc.stringExtent(text).x;
    }

    private static Font small() {
        var fonts = JFaceResources.getFontRegistry();
        String key = SymbolTypesetter.class.getName();
        if (!fonts.hasValueFor(key)) {
            fonts.put(
                    key,
                    JFaceResources.getDefaultFontDescriptor().increaseHeight(-2).getFontData());
        }
        return fonts.get(key);
    }
}
