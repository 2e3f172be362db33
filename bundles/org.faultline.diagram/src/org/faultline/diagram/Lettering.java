package org.faultline.diagram;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.diagram.Primitive.Anchor;
import org.faultline.model.Field;
import org.faultline.model.equipment.UnitPlate;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Plant;
import org.faultline.model.network.Switch;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.TractionTransformer;
import org.faultline.model.network.Transformer;

/** A few lines of text, measured and ready to be set anywhere. */
final class Lettering {
    private static final int LONGEST = 40;

    private record Entry(String text, double size, boolean bold, int colour, double width) {}

    private final TextMeasure measure;
    private final List<Entry> entries = new ArrayList<>();
    private double width;
    private double height;

    Lettering(TextMeasure measure) {
        this.measure = measure;
    }

    /** The label of an asset: its name, with its voltage or rating below. */
    static Lettering label(Asset asset, boolean live, int hidden, TextMeasure measure) {
        boolean bus = asset instanceof Bus;
        int faint = live ? Colours.FAINT : Colours.STALE;
        return new Lettering(measure)
                .add(
                        Diagrams.nameOf(asset),
                        bus ? 11 : asset instanceof Switch ? 9 : 10,
                        bus,
                        live ? Colours.INK : Colours.STALE)
                .add(rating(asset), 9, false, faint)
                .add(hidden == 0 ? "" : "+" + hidden + " not shown", 9, false, faint);
    }

    /** Replaces what no file or font can hold: control characters, line breaks and broken surrogates. */
    static String printable(String text) {
        var clean = new StringBuilder();
        text.codePoints()
                .forEach(c -> clean.appendCodePoint(
                        Character.isISOControl(c) || c >= 0xD800 && c <= 0xDFFF || c == 0xFFFE || c == 0xFFFF
                                ? ' '
                                : c));
        return clean.toString().strip();
    }

    /** Adds a line, unless it is empty. A very long one loses its middle, since a value stands at the end. */
    Lettering add(String line, double size, boolean bold, int colour) {
        String text = printable(line);
        if (text.codePointCount(0, text.length()) > LONGEST) {
            text = text.substring(0, text.offsetByCodePoints(0, LONGEST / 2 - 1)) + "…"
                    + text.substring(text.offsetByCodePoints(text.length(), -LONGEST / 2));
        }
        if (!text.isEmpty()) {
            var entry = new Entry(text, size, bold, colour, measure.width(text, size, bold));
            entries.add(entry);
            width = Math.max(width, entry.width());
            height += size * Primitive.Text.HEIGHT;
        }
        return this;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    List<Primitive> set(Box box, Anchor anchor, boolean struck) {
        List<Primitive> out = new ArrayList<>();
        double top = box.top();
        for (Entry entry : entries) {
            var at = new Xy(box.left() + anchor.share() * box.width(), top + entry.size() * Primitive.Text.ASCENT);
            var text = new Primitive.Text(
                    entry.text(), at, anchor, entry.size(), entry.bold(), entry.colour(), entry.width());
            out.add(text);
            if (struck) {
                new Pen(out, new Xy(text.bounds().left(), at.y() - 0.3 * entry.size()), 0, entry.colour())
                        .thin()
                        .line(0, 0, entry.width(), 0);
            }
            top += entry.size() * Primitive.Text.HEIGHT;
        }
        return List.copyOf(out);
    }

    private static String rating(Asset asset) {
        if (asset instanceof Bus bus) {
            return quantity(1, bus.getUnKv(), "kV");
        } else if (asset instanceof Line line) {
            Double km = line.getLengthKm();
            return km != null && km < 1
                    ? quantity(line.getParallel(), km * 1000, "m")
                    : quantity(line.getParallel(), km, "km");
        } else if (asset instanceof Transformer transformer) {
            return power(transformer.getParallel(), transformer.getSrMva(), "VA");
        } else if (asset instanceof ThreeWindingTransformer transformer) {
            return power(1, transformer.getSrHvMvMva(), "VA");
        } else if (asset instanceof TractionTransformer transformer) {
            return power(1, transformer.getSrMva(), "VA");
        } else if (asset instanceof SynchronousMachine machine) {
            return power(machine.getCount(), machine.getSrMva(), "VA");
        } else if (asset instanceof Motor motor) {
            return power(motor.getCount(), motor.getPrMw(), "W");
        } else if (asset instanceof Plant plant && asset instanceof UnitPlate plate) {
            return power(plant.getCount(), plate.getSrMva(), "VA");
        }
        return asset instanceof Element element && !Symbols.isKnown(element) ? Field.labelOf(asset.eClass()) : "";
    }

    private static String power(int count, @Nullable Double mega, String unit) {
        return mega != null && mega < 1 ? quantity(count, mega * 1000, "k" + unit) : quantity(count, mega, "M" + unit);
    }

    private static String quantity(int count, @Nullable Double value, String unit) {
        String times = count > 1 ? count + " × " : "";
        if (value == null || !Double.isFinite(value)) {
            return times;
        }
        return times
                + new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString() + " " + unit;
    }
}
