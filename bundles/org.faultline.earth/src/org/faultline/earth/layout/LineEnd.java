package org.faultline.earth.layout;

import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;

/**
 * Where a line enters a station.
 *
 * @param port 0 at the line's from bus, 1 at its to bus
 * @param corridor the line's own, or that of the line on whose towers it hangs
 * @param side the end of that corridor
 */
public record LineEnd(Line line, int port, Corridor corridor, int side) implements StationInlet {
    @Override
    public Element element() {
        return line;
    }

    @Override
    public Complex reduction() {
        return corridor.reduction();
    }

    public Bus bus() {
        return port == 0 ? line.getFromBus() : line.getToBus();
    }

    public LineEnd opposite() {
        return new LineEnd(line, 1 - port, corridor, 1 - side);
    }

    /** The end at the line's from bus. */
    public LineEnd fromEnd() {
        return port == 0 ? this : opposite();
    }
}
