package org.faultline.earth.layout;

import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.numerics.Complex;

/** What brings a current 3·I(0) into a station from outside its grid. */
public interface StationInlet {
    /** A feeder or an equivalent whose star points are in other stations, and the reduction factor of the lines to them. */
    record Remote(Injection element, int port, Complex reduction) implements StationInlet {}

    Element element();

    /** The element's terminal in the station. */
    int port();

    /** The share of its current that returns through the soil. */
    Complex reduction();
}
