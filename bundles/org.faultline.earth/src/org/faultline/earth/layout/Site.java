package org.faultline.earth.layout;

import java.util.ArrayList;
import java.util.List;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;

/**
 * Buses that share an earth grid, before any earthing data are checked.
 *
 * @param lines those in service that lead to other sites
 * @param inner the lines and series impedances in service that have both ends in it
 * @param plant its elements in service, but for lines and switches
 */
record Site(List<Bus> buses, List<Line> lines, List<Branch> inner, List<Element> plant) {
    Site() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    Bus head() {
        return buses.stream().filter(Site::hasGrid).findFirst().orElse(buses.get(0));
    }

    boolean hasGrid() {
        return hasGrid(head());
    }

    private static boolean hasGrid(Bus bus) {
        return Station.dataOf(bus).getGridOhm() != null;
    }
}
