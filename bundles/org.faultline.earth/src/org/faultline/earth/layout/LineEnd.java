package org.faultline.earth.layout;

import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Location;

/**
 * Where a line enters a station, or a tower at which it is parted.
 *
 * @param port 0 on the side of the line's from bus, 1 on that of its to bus
 */
public record LineEnd(LineSection section, int port) implements StationInlet {

    public Line line() {
        return section.line();
    }

    public Corridor corridor() {
        return section.corridor();
    }

    /** The end of the corridor. */
    public int side() {
        return section.isReversed() ? 1 - port : port;
    }

    @Override
    public Element element() {
        return line();
    }

    @Override
    public Complex reduction() {
        return corridor().reduction();
    }

    public Bus bus() {
        return port == 0 ? section.fromBus() : section.toBus();
    }

    /** Whether the line ends here, and does not just pass a tower. */
    public boolean isTerminal() {
        return section.onLine(port) == port;
    }

    public Location location() {
        return new Location(line(), section.onLine(port));
    }

    public LineEnd opposite() {
        return new LineEnd(section, 1 - port);
    }

    /** The end on the side of the line's from bus. */
    public LineEnd fromEnd() {
        return port == 0 ? this : opposite();
    }
}
