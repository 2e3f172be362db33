package org.faultline.ui.shell;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.faultline.diagram.Primitive;
import org.faultline.diagram.Symbols;

/** The symbol of each kind of bus or element as an icon, drawn anew for each scale of the screen. */
public final class KindIcons {
    private static final int INK = 0x2B3A48;

    /** SWT takes whole numbers for circles, so all is drawn this much larger and then scaled down. */
    private static final int FINE = 16;

    private KindIcons() {}

    /** A shared image of 16 pixels, which the caller must not dispose of. */
    public static Image image(EClass kind) {
        var registry = JFaceResources.getImageRegistry();
        String key = EcoreUtil.getURI(kind).toString();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor(kind, 16));
        }
        return registry.get(key);
    }

    public static ImageDescriptor descriptor(EClass kind, int size) {
        List<Primitive> primitives = Symbols.icon(kind, size, INK);
        return ImageDescriptor.createFromImageDataProvider(zoom -> {
            // On a scaled GTK screen a transparent image's data come back cropped, so this draws on white.
            var image = new Image(Display.getCurrent(), size, size);
            var gc = new GC(image);
            try {
                new Drawer(primitives).drawOn(gc);
                return inkOf(image.getImageData(zoom));
            } finally {
                gc.dispose();
                image.dispose();
            }
        });
    }

    /** Turns a drawing in ink on white into ink on nothing. */
    private static ImageData inkOf(ImageData drawn) {
        var ink = new ImageData(drawn.width, drawn.height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        for (int y = 0; y < drawn.height; y++) {
            for (int x = 0; x < drawn.width; x++) {
                int darkness = 255 - drawn.palette.getRGB(drawn.getPixel(x, y)).red;
                ink.setPixel(x, y, INK);
                ink.setAlpha(x, y, Math.min(255, 255 * darkness / (255 - (INK >> 16))));
            }
        }
        return ink;
    }

    private record Drawer(List<Primitive> primitives) {
        void drawOn(GC gc) {
            var transform = new Transform(gc.getDevice());
            transform.scale(1f / FINE, 1f / FINE);
            gc.setTransform(transform);
            gc.setAntialias(SWT.ON);
            gc.setLineCap(SWT.CAP_ROUND);
            gc.setLineJoin(SWT.JOIN_ROUND);
            for (Primitive primitive : primitives) {
                if (primitive instanceof Primitive.Poly poly) {
                    int[] points = poly.points().stream()
                            .flatMapToInt(point -> IntStream.of(fine(point.x()), fine(point.y())))
                            .toArray();
                    paint(
                            gc,
                            poly.fill(),
                            () -> gc.fillPolygon(points),
                            poly.stroke(),
                            poly.width(),
                            poly.closed() ? () -> gc.drawPolygon(points) : () -> gc.drawPolyline(points));
                } else if (primitive instanceof Primitive.Circle circle) {
                    int x = fine(circle.centre().x() - circle.radius());
                    int y = fine(circle.centre().y() - circle.radius());
                    int across = fine(2 * circle.radius());
                    paint(
                            gc,
                            circle.fill(),
                            () -> gc.fillOval(x, y, across, across),
                            circle.stroke(),
                            circle.width(),
                            () -> gc.drawOval(x, y, across, across));
                } else if (primitive instanceof Primitive.Text text) {
                    write(gc, text);
                }
            }
            transform.dispose();
        }

        private static void paint(GC gc, int fill, Runnable filling, int stroke, double width, Runnable stroking) {
            if (fill != Primitive.NONE) {
                gc.setBackground(colour(fill));
                filling.run();
            }
            if (stroke != Primitive.NONE) {
                gc.setForeground(colour(stroke));
                gc.setLineWidth(fine(width));
                stroking.run();
            }
        }

        private static void write(GC gc, Primitive.Text text) {
            Font font = FontDescriptor.createFrom(JFaceResources.getDefaultFont())
                    .setStyle(SWT.BOLD)
                    .setHeight(fine(0.75 * text.size()))
                    .createFont(gc.getDevice());
            gc.setFont(font);
            gc.setForeground(colour(text.colour()));
            Point extent = gc.stringExtent(text.text());
            int left = fine(text.at().x()) - (int) (text.anchor().share() * extent.x);
            gc.drawString(
                    text.text(), left, fine(text.at().y()) - gc.getFontMetrics().getAscent(), true);
            gc.setFont(null);
            font.dispose();
        }

        private static int fine(double value) {
            return (int) Math.round(FINE * value);
        }

        private static Color colour(int rgb) {
            return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
        }
    }
}
