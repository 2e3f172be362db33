package org.faultline.diagram.layout;

import java.util.ArrayList;
import java.util.List;
import org.faultline.model.Terminal;
import org.faultline.model.network.Asset;

/** A place in a layer: a busbar in an odd one, a symbol in an even one, or a lead that passes through either. */
final class LayerCell {
    /** What a cell holds. */
    enum Kind {
        BUSBAR,
        /** An element whose buses are all below it. */
        STANDING,
        /** An element whose buses are all above it. */
        HANGING,
        /** An element with one bus above it and the others below. */
        THROUGH,
        PASSING
    }

    final Kind kind;
    final Asset asset;
    final int layer;
    final List<LeadStrand> above = new ArrayList<>();
    final List<LeadStrand> below = new ArrayList<>();
    /** The first and last place across the page: the ends of a busbar, or the outer leads of a symbol. */
    final SharedAbscissa first = new SharedAbscissa();

    final SharedAbscissa last = new SharedAbscissa();
    /** The place in its layer, from the left. */
    int order;
    /** How many of a bus's elements are left out. */
    int hidden;

    LayerCell(Kind kind, Asset asset, int layer) {
        this.kind = kind;
        this.asset = asset;
        this.layer = layer;
    }

    /** The turns that point an element's terminals at their buses. */
    int rotation() {
        int terminal = (kind == Kind.STANDING ? below : above).get(0).terminal;
        if (isTie()) {
            return terminal == 0 ? 3 : 1;
        }
        return kind == Kind.HANGING && above.size() > 1
                ? 0
                : Math.floorMod(turnsUp(terminal) + (kind == Kind.STANDING ? 2 : 0), 4);
    }

    /** The turns after which a terminal points up. */
    static int turnsUp(int terminal) {
        return new int[] {0, 2, 3, 1}[terminal % 4];
    }

    /** Whether it is a branch that lies across, below two buses of one row. */
    boolean isTie() {
        return kind == Kind.HANGING && above.size() == 2 && terminals() == 2;
    }

    /** Whether it is an element with a terminal whose bus is not laid out. */
    boolean hasStub() {
        return kind != Kind.BUSBAR && kind != Kind.PASSING && above.size() + below.size() < terminals();
    }

    int terminals() {
        return Terminal.of(asset.eClass()).size();
    }
}
