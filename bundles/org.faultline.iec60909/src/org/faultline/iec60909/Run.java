package org.faultline.iec60909;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faultline.circuit.FaultSettings;
import org.faultline.circuit.FaultType;
import org.faultline.iec60909.fault.Fault;
import org.faultline.iec60909.fault.Options;
import org.faultline.iec60909.fault.Site;
import org.faultline.iec60909.fault.Solver;
import org.faultline.model.Findings;
import org.faultline.study.Location;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/** The fault locations of a request, each with the solver that serves it. */
public final class Run {
    /** A location and its solver. */
    public record Place(Solver solver, Site site) {}

    private final Options options;
    private final List<Place> places;
    private final List<Solver> solvers = new ArrayList<>(2);

    /**
     * Adds what is wrong, missing or assumed to the findings, and solves nothing yet. Lines are cut only in a network of
     * their own, so that a bus's results do not depend on what else is asked for.
     *
     * @param corrected false to leave out the impedance correction factors
     */
    public Run(Request request, boolean corrected, Findings findings) {
        options = Parameters.options(request);
        List<Location> locations = FaultSettings.locations(request, findings);
        Place[] found = new Place[locations.size()];
        for (boolean onLine : new boolean[] {false, true}) {
            int[] indices = IntStream.range(0, found.length)
                    .filter(i -> locations.get(i).isOnLine() == onLine)
                    .toArray();
            if (indices.length > 0 || found.length == 0 && !onLine) {
                var solver = new Solver(
                        request,
                        options,
                        IntStream.of(indices).mapToObj(locations::get).toList(),
                        corrected,
                        findings);
                solvers.add(solver);
                for (int i = 0; i < indices.length; i++) {
                    found[indices[i]] = new Place(solver, solver.sites().get(i));
                }
            }
        }
        places = List.of(found);
    }

    /** See {@link Solver#solveAhead}. */
    public void solveAhead() {
        solvers.forEach(Solver::solveAhead);
    }

    public Options options() {
        return options;
    }

    public List<Place> places() {
        return places;
    }

    /** Every kind of fault asked for at every place, in the order of the places. */
    public List<Fault> faults() {
        return faults(0, places.size());
    }

    /** The same for a part of the places. */
    public List<Fault> faults(int first, int end) {
        List<Fault> faults = new ArrayList<>((end - first) * options.faults().size());
        for (Place place : places.subList(first, end)) {
            for (FaultType type : options.faults()) {
                faults.add(place.solver().fault(place.site(), type, Trace.NONE));
            }
        }
        return faults;
    }
}
