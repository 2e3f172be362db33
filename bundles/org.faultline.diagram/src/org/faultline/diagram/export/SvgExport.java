package org.faultline.diagram.export;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;
import org.faultline.diagram.Box;
import org.faultline.diagram.Primitive;
import org.faultline.diagram.Primitive.Circle;
import org.faultline.diagram.Primitive.Poly;
import org.faultline.diagram.Primitive.Text;
import org.faultline.diagram.Scene;

/** Writes a scene as SVG, for a file or for use inside an HTML page. */
public final class SvgExport {
    /** White space around the drawing, in all formats. */
    public static final double MARGIN = 20;

    private SvgExport() {}

    /** One {@code svg} element with no XML declaration, script or style sheet. As a file it must be saved in UTF-8. */
    public static String text(Scene scene) {
        Box page = scene.bounds().grown(MARGIN);
        String size = attribute("width", page.width()) + attribute("height", page.height());
        var svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"" + size);
        svg.append(" viewBox=\"" + number(page.left()) + " " + number(page.top()) + " " + number(page.width()) + " "
                + number(page.height()) + "\"");
        svg.append(
                " font-family=\"Arial, 'Liberation Sans', Helvetica, sans-serif\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
        svg.append("<title>" + escaped(scene.name()) + "</title>\n");
        svg.append("<rect" + attribute("x", page.left()) + attribute("y", page.top()) + size + " fill=\"#ffffff\"/>\n");
        scene.primitives().forEach(primitive -> svg.append(element(primitive)).append('\n'));
        return svg.append("</svg>\n").toString();
    }

    public static void write(Scene scene, OutputStream out) throws IOException {
        out.write(text(scene).getBytes(StandardCharsets.UTF_8));
    }

    private static String element(Primitive primitive) {
        if (primitive instanceof Poly poly) {
            return (poly.closed() ? "<polygon" : "<polyline") + " points=\""
                    + poly.points().stream()
                            .map(point -> number(point.x()) + "," + number(point.y()))
                            .collect(Collectors.joining(" "))
                    + "\"" + paint(poly.fill(), poly.stroke(), poly.width())
                    + (poly.dashed() ? " stroke-dasharray=\"" + Poly.DASH + " " + Poly.GAP + "\"/>" : "/>");
        }
        if (primitive instanceof Circle circle) {
            return "<circle" + attribute("cx", circle.centre().x())
                    + attribute("cy", circle.centre().y()) + attribute("r", circle.radius())
                    + paint(circle.fill(), circle.stroke(), circle.width()) + "/>";
        }
        var text = (Text) primitive;
        return "<text" + attribute("x", text.at().x())
                + attribute("y", text.at().y()) + attribute("font-size", text.size())
                + " text-anchor=\"" + text.anchor().name().toLowerCase(Locale.ROOT) + "\""
                + (text.bold() ? " font-weight=\"bold\"" : "") + paint(text.colour(), Primitive.NONE, 0) + ">"
                + escaped(text.text()) + "</text>";
    }

    private static String paint(int fill, int stroke, double width) {
        return " fill=\"" + colour(fill) + "\""
                + (stroke == Primitive.NONE
                        ? ""
                        : " stroke=\"" + colour(stroke) + "\"" + attribute("stroke-width", width));
    }

    private static String colour(int rgb) {
        return rgb == Primitive.NONE ? "none" : "#" + HexFormat.of().toHexDigits(rgb, 6);
    }

    private static String attribute(String name, double value) {
        return " " + name + "=\"" + number(value) + "\"";
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
