package org.faultline.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.Terminal;
import org.faultline.model.equipment.LineKind;
import org.faultline.model.equipment.SwitchKind;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Load;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Reactor;
import org.faultline.model.network.SeriesImpedance;
import org.faultline.model.network.Shunt;
import org.faultline.model.network.Switch;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.study.kind.ContributedKind;
import org.faultline.study.kind.SymbolStroke;

/** The symbol of each kind of element, after IEC 60617. Unturned, it lies around the origin with its first terminal up. */
public final class Symbols {
    /** Where a lead meets a symbol, and the direction in which it leaves. */
    public record Port(Xy at, Xy outward) {
        /** This port of a symbol that is turned and then moved to a position. */
        public Port placed(Xy position, int quarters) {
            return new Port(position.step(at.turned(quarters), 1), outward.turned(quarters));
        }
    }

    private static final Xy UP = new Xy(0, -1);
    private static final int[] PORT_TURNS = {0, 2, 1, 3};

    private Symbols() {}

    /** The unturned port of a terminal, counted as in {@link Terminal#of}. */
    public static Port port(Element element, int terminal) {
        int reach = 20;
        if (element instanceof PowerTransformer) {
            reach = terminal == 2 ? 40 : 30;
        } else if (element instanceof Switch || element instanceof Load) {
            reach = 10;
        }
        Xy outward = UP.turned(PORT_TURNS[terminal % PORT_TURNS.length]);
        return new Port(new Xy(0, 0).step(outward, reach), outward);
    }

    /** The room that a symbol takes when it is turned about the origin. */
    public static Box body(Element element, int quarters) {
        List<Primitive> out = new ArrayList<>();
        draw(element, new Pen(out, new Xy(0, 0), quarters, Colours.INK), terminal -> Colours.INK);
        return bounds(out);
    }

    /** The icon of a bus or a concrete class of element, in a square from the origin. */
    public static List<Primitive> icon(EClass type, int size, int colour) {
        Asset sample = (Asset) EcoreUtil.create(type);
        if (sample instanceof Switch device) {
            device.setKind(SwitchKind.BREAKER);
            device.setClosed(false);
        } else if (sample instanceof Shunt shunt) {
            shunt.setQMvar(-1.0);
        }
        return icon(sample, size, colour);
    }

    /** The icon of one asset, which shows its kind and, for a switch, its state. Details that would blur are left out. */
    public static List<Primitive> icon(Asset asset, int size, int colour) {
        List<Primitive> out = new ArrayList<>();
        drawIcon(asset, new Pen(out, new Xy(0, 0), 0, 1, colour, 0));
        Box box = bounds(out);
        double width = Math.max(1, size / 20.0);
        double scale = (size - 1 - width) / Math.max(box.width(), box.height());
        out.clear();
        // The axis runs through the middle of a pixel, so that upright strokes are sharp.
        Xy origin = new Xy(size / 2.0, size / 2.0).step(box.centre(), -scale);
        drawIcon(asset, new Pen(out, new Xy(Math.ceil(origin.x() - 0.01) - 0.5, origin.y()), 0, scale, colour, width));
        return List.copyOf(out);
    }

    /** Whether an element has a symbol of its own, and not the placeholder. */
    public static boolean isKnown(Element element) {
        return drawKnown(element, new Pen(new ArrayList<>(), new Xy(0, 0), 0, Colours.INK), terminal -> Colours.INK);
    }

    /** @param colours by terminal */
    static void draw(Element element, Pen pen, IntUnaryOperator colours) {
        if (!drawKnown(element, pen, colours)) {
            pen.rectangle(-20, -20, 20, 20);
            pen.upright().arc(0, -5, 6, 180, 450).line(0, 1, 0, 5).dot(0, 10, 1.5);
        }
    }

    static Box bounds(List<Primitive> primitives) {
        return primitives.stream().map(Primitive::bounds).reduce(Box::union).orElseThrow();
    }

    private static void drawIcon(Asset asset, Pen pen) {
        if (asset instanceof Line line) {
            pen.line(-14, -14, 0, -14).line(0, 14, 14, 14);
            if (line.getKind() == LineKind.CABLE) {
                pen.line(-7, -14, -7, -8)
                        .line(-7, -2, -7, 0, -3, 0)
                        .line(3, 0, 7, 0, 7, 2)
                        .line(7, 8, 7, 14);
            } else {
                pen.line(-7, -14, -7, 0, 7, 0, 7, 14);
            }
        } else if (asset instanceof Coupling) {
            pen.line(-14, -14, -14, 14).line(14, -14, 14, 14).line(-9, 0, 9, 0);
            pen.line(-4, -5, -9, 0, -4, 5).line(4, -5, 9, 0, 4, 5);
        } else if (asset instanceof PowerTransformer) {
            pen.circle(0, -9, 14).circle(0, 9, 14);
            if (asset instanceof ThreeWindingTransformer) {
                pen.circle(16, 0, 14);
            }
        } else if (asset instanceof Switch device) {
            drawSwitch(device, pen, pen);
            pen.line(0, -15, 0, -10).line(0, 10, 0, 15);
        } else if (asset instanceof Element element) {
            draw(element, pen, terminal -> pen.colour());
        } else {
            pen.solid(-15, -2, 15, -2, 15, 2, -15, 2)
                    .line(0, -11, 0, 0)
                    .line(-9, 0, -9, 11)
                    .line(9, 0, 9, 11);
        }
    }

    private static boolean drawKnown(Element element, Pen pen, IntUnaryOperator colours) {
        if (element instanceof PowerTransformer transformer) {
            TransformerSymbol.draw(transformer, pen, colours);
        } else if (element instanceof Switch device) {
            drawSwitch(device, pen.in(colours.applyAsInt(0)), pen.in(colours.applyAsInt(1)));
        } else if (element instanceof Line) {
            pen.line(0, -20, 0, 20);
        } else if (element instanceof Reactor) {
            pen.line(0, -20, 0, -11).arc(0, 0, 11, -90, 180).line(-11, 0, 0, 0, 0, 20);
        } else if (element instanceof SeriesImpedance) {
            pen.line(0, -20, 0, -14).rectangle(-6, -14, 6, 14).line(0, 14, 0, 20);
        } else {
            return InjectionSymbols.draw(element, pen) || drawContributed(element, pen);
        }
        return true;
    }

    private static boolean drawContributed(Element element, Pen pen) {
        List<SymbolStroke> strokes =
                ContributedKind.of(element).map(ContributedKind::symbol).orElse(List.of());
        for (SymbolStroke stroke : strokes) {
            double[] values = stroke.values();
            switch (stroke.form()) {
                case LINE -> pen.line(values);
                case OUTLINE -> pen.outline(values);
                case SOLID -> pen.solid(values);
                case CIRCLE -> pen.circle(values[0], values[1], values[2]);
                default -> pen.arc(values[0], values[1], values[2], values[3], values[4]);
            }
        }
        return !strokes.isEmpty();
    }

    /** The fixed contact faces the first terminal. The blade of an open switch stands well clear of it. */
    private static void drawSwitch(Switch device, Pen fixed, Pen blade) {
        boolean closed = Energisation.conducts(device);
        if (device.getKind() == SwitchKind.FUSE && closed) {
            fixed.line(0, -10, 0, 10).rectangle(-4, -8, 4, 8);
            return;
        }
        fixed.line(0, -10, 0, -7);
        switch (device.getKind()) {
            case BREAKER -> fixed.line(-3, -10, 3, -4).line(-3, -4, 3, -10);
            case DISCONNECTOR -> fixed.line(-4, -7, 4, -7);
            case LOAD_SWITCH -> fixed.line(-4, -7, 4, -7).circle(0, -4.5, 2.5);
            case FUSE -> blade.outline(-4.2, 7, 0.4, 3.6, -6, -4.9, -10.6, -1.5);
            default -> fixed.dot(0, -7, 2);
        }
        blade.line(0, 10, 0, 8, closed ? 0 : -10, closed ? -7 : -5.5).dot(0, 8, 2);
    }
}
