package org.faultline.diagram;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.diagram.SceneItem.Note;
import org.faultline.diagram.SceneItem.Wire;
import org.faultline.model.diagram.AssetShape;
import org.faultline.model.network.Asset;

/** An item while it is being drawn. */
final class SceneItemBuilder {
    final Asset asset;
    final @Nullable AssetShape shape;
    final List<Wire> wires = new ArrayList<>();
    final List<Primitive> figure = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();
    Xy anchor;
    Box body;
    List<Xy> bar = List.of();
    boolean live;
    /** How many of a bus's elements the diagram leaves out. */
    int hidden;

    SceneItemBuilder(Asset asset, @Nullable AssetShape shape, Xy anchor) {
        this.asset = asset;
        this.shape = shape;
        this.anchor = anchor;
        body = Box.of(anchor, anchor);
    }

    SceneItem item() {
        return new SceneItem(
                asset, shape, anchor, body, bar, List.copyOf(wires), List.copyOf(figure), List.copyOf(notes));
    }
}
