package org.faultline.diagram.layout;

import java.util.ArrayList;
import java.util.List;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;

/** The piece of a terminal's lead between two cells in neighbouring layers. */
final class Strand {
    final Cell upper;
    final Cell lower;
    final Element element;
    final int terminal;
    final Bus bus;
    final Slot top = new Slot();
    final Slot bottom = new Slot();
    /** Where it steps sideways, from the top down. */
    final List<Tracks.Jog> jogs = new ArrayList<>();

    Strand(Cell upper, Cell lower, Element element, int terminal, Bus bus) {
        this.upper = upper;
        this.lower = lower;
        this.element = element;
        this.terminal = terminal;
        this.bus = bus;
    }
}
