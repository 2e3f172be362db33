package org.faultline.diagram;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;

/** A diagram as it looks at one moment. It is immutable: after any change make a new one, and compare the items. */
public final class Scene {
    private final String name;
    private final List<SceneItem> items;
    private final List<Primitive> caption = new ArrayList<>();
    private final Map<Asset, SceneItem> byAsset = new IdentityHashMap<>();

    private Scene(String name, List<SceneItem> items) {
        this.name = name;
        this.items = items;
        items.forEach(item -> byAsset.put(item.asset(), item));
    }

    /** The bare diagram, with estimated text widths. */
    public static Scene of(Diagram diagram) {
        return of(diagram, new Decorations(), TextMeasure.ESTIMATE);
    }

    /** Draws a diagram that is attached to its network. Shapes whose asset is gone, or has an earlier shape, are left out. */
    public static Scene of(Diagram diagram, Decorations decorations, TextMeasure measure) {
        return of(diagram, Diagrams.networkOf(diagram), decorations, measure);
    }

    /** Draws a diagram of a network's assets, whether or not it is attached to that network. */
    public static Scene of(Diagram diagram, Network network, Decorations decorations, TextMeasure measure) {
        List<SceneItemBuilder> sketches = new Draughtsman(diagram, network, decorations).draw();
        new Annotator(decorations, measure).annotate(sketches);
        return new Scene(
                Lettering.printable(Objects.requireNonNullElse(diagram.getName(), "")),
                sketches.stream().map(SceneItemBuilder::item).toList());
    }

    /** A text with spaces for its control characters, as a {@link Primitive.Text} needs it. */
    public static String printable(String text) {
        return Lettering.printable(text);
    }

    /** A picture with no network in it, such as a chart. */
    public static Scene of(String name, List<Primitive> primitives) {
        var scene = new Scene(Lettering.printable(name), List.of());
        scene.caption.addAll(primitives);
        return scene;
    }

    /** This scene with lines of text below it, for a page that is read by itself. Empty lines are left out. */
    public Scene captioned(List<String> lines) {
        var scene = new Scene(name, items);
        var at = new Xy(bounds().left(), bounds().bottom() + 14);
        for (String line : lines) {
            String text = Lettering.printable(line);
            if (!text.isEmpty()) {
                at = at.plus(0, 12);
                double width = TextMeasure.ESTIMATE.width(text, 9, false);
                scene.caption.add(new Primitive.Text(text, at, Primitive.Anchor.START, 9, false, Colours.INK, width));
            }
        }
        return scene;
    }

    /** The diagram's name, with no control characters. */
    public String name() {
        return name;
    }

    /** In the order of painting: elements, then buses, then bay switches. */
    public List<SceneItem> items() {
        return items;
    }

    public Optional<SceneItem> item(Asset asset) {
        return Optional.ofNullable(byAsset.get(asset));
    }

    /** The topmost item at a point. A busbar or symbol wins over a wire or a note. */
    public Optional<SceneItem> itemAt(Xy point, double tolerance) {
        return items.stream()
                .filter(item -> item.body().grown(tolerance).contains(point))
                .reduce((lower, upper) -> upper)
                .or(() -> items.stream()
                        .filter(item -> item.hits(point, tolerance))
                        .reduce((lower, upper) -> upper));
    }

    /** All that is painted; the origin if nothing is. */
    public Box bounds() {
        return Stream.concat(
                        items.stream().map(SceneItem::bounds), caption.stream().map(Primitive::bounds))
                .reduce(Box::union)
                .orElse(new Box(0, 0, 0, 0));
    }

    /** All figures and then all notes, in the order of painting. */
    public List<Primitive> primitives() {
        List<Primitive> all = new ArrayList<>();
        items.forEach(item -> all.addAll(item.figure()));
        items.forEach(item -> item.notes().forEach(note -> all.addAll(note.primitives())));
        all.addAll(caption);
        return all;
    }
}
