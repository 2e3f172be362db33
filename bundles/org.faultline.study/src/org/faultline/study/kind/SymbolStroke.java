package org.faultline.study.kind;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.faultline.model.Numbers;

/**
 * A part of a contributed symbol.
 *
 * @param values x and y of each point; for a circle x, y and radius; for an arc also its two angles
 */
public record SymbolStroke(Form form, double[] values) {
    /** By the name of its element in plugin.xml. */
    public enum Form {
        LINE,
        OUTLINE,
        SOLID,
        CIRCLE,
        ARC
    }

    /** A symbol lies within this distance of its centre, each way. */
    private static final double REACH = 20;

    private static final double MOST_DEGREES = 720;

    /** The strokes of a contribution. There are none if one of them is wrong. */
    static List<SymbolStroke> read(IConfigurationElement kind, Consumer<String> problems) {
        List<SymbolStroke> strokes = new ArrayList<>();
        for (IConfigurationElement child : kind.getChildren()) {
            try {
                strokes.add(of(child));
            } catch (IllegalArgumentException e) {
                problems.accept("<" + child.getName() + ">: " + e.getMessage());
                return List.of();
            }
        }
        return List.copyOf(strokes);
    }

    private static SymbolStroke of(IConfigurationElement child) {
        Form form = Stream.of(Form.values())
                .filter(known -> known.name().equalsIgnoreCase(child.getName()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("it is not line, outline, solid, circle or arc"));
        if (form == Form.CIRCLE || form == Form.ARC) {
            double[] values = Stream.of("x", "y", "radius", "from", "to")
                    .limit(form == Form.ARC ? 5 : 3)
                    .mapToDouble(name -> Numbers.parse(text(child, name)))
                    .toArray();
            require(values[2] > 0, "its radius must be above 0");
            requireInside(Math.max(Math.abs(values[0]), Math.abs(values[1])) + values[2]);
            require(
                    form == Form.CIRCLE || values[3] != values[4] && Math.abs(values[4] - values[3]) <= MOST_DEGREES,
                    "its angles must differ, by two turns at most");
            return new SymbolStroke(form, values);
        }
        double[] values = Stream.of(text(child, "points").strip().split("[\\s,]+"))
                .mapToDouble(Numbers::parse)
                .toArray();
        require(values.length >= 4 && values.length % 2 == 0, "it needs x and y of at least two points");
        require(
                IntStream.range(2, values.length).anyMatch(i -> values[i] != values[i % 2]),
                "its points are all the same");
        DoubleStream.of(values).map(Math::abs).forEach(SymbolStroke::requireInside);
        return new SymbolStroke(form, values);
    }

    private static String text(IConfigurationElement child, String name) {
        String text = Objects.requireNonNullElse(child.getAttribute(name), "");
        require(!text.isBlank(), name + " is missing");
        return text;
    }

    private static void requireInside(double distance) {
        require(distance <= REACH, "it must lie between -20 and 20");
    }

    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException(complaint);
        }
    }
}
