package org.faultline.diagram.layout;

import java.util.ArrayList;
import java.util.List;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;

/** The piece of a terminal's lead between two cells in neighbouring layers. */
final class LeadStrand {
    final LayerCell upper;
    final LayerCell lower;
    final Element element;
    final int terminal;
    final Bus bus;
    final SharedAbscissa top = new SharedAbscissa();
    final SharedAbscissa bottom = new SharedAbscissa();
    /** Where it steps sideways, from the top down. */
    final List<LeadTracks.Jog> jogs = new ArrayList<>();

    LeadStrand(LayerCell upper, LayerCell lower, Element element, int terminal, Bus bus) {
        this.upper = upper;
        this.lower = lower;
        this.element = element;
        this.terminal = terminal;
        this.bus = bus;
    }
}
