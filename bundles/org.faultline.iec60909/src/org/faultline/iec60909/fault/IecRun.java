package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.faultline.circuit.Lazy;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.table.FaultSettings;
import org.faultline.model.Findings;
import org.faultline.model.network.Line;
import org.faultline.study.Location;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/** The fault locations of a request, each with the solver that serves it. */
public final class IecRun {
    /** A location and its solver. */
    public record Place(IecStudy solver, IecSite site) {}

    private final IecOptions options;
    private final List<IecStudy> solvers = new ArrayList<>(2);

    /** For each location its index among those at buses or, as a complement, among those on lines. */
    private final int[] indices;

    private final Lazy<List<Place>> places = new Lazy<>(
            () -> IntStream.range(0, placeCount()).mapToObj(this::place).toList());

    /**
     * Adds what is wrong, missing or assumed to the findings, and solves nothing yet. Lines are cut only in a network of
     * their own, so that a bus's results do not depend on what else is asked for.
     *
     * @param corrected false to leave out the impedance correction factors
     */
    public IecRun(Request request, IecOptions options, boolean corrected, Findings findings) {
        this.options = options;
        List<Location> locations = FaultSettings.locations(request, findings);
        indices = new int[locations.size()];
        List<Location> onLines = new ArrayList<>();
        for (int i = 0; i < indices.length; i++) {
            if (locations.get(i).isOnLine()) {
                indices[i] = ~onLines.size();
                onLines.add(locations.get(i));
                announceCircuits(locations.get(i), findings);
            } else {
                indices[i] = i - onLines.size();
            }
        }
        List<Location> atBuses = onLines.isEmpty()
                ? locations
                : locations.stream().filter(location -> !location.isOnLine()).toList();
        if (!atBuses.isEmpty() || onLines.isEmpty()) {
            solvers.add(new IecStudy(request, options, atBuses, corrected, findings));
        }
        if (!onLines.isEmpty()) {
            solvers.add(new IecStudy(request, options, onLines, corrected, findings));
        }
    }

    /** See {@link IecStudy#solveAhead}. */
    public void solveAhead() {
        solvers.forEach(IecStudy::solveAhead);
    }

    public List<IecStudy> studies() {
        return Collections.unmodifiableList(solvers);
    }

    public IecOptions options() {
        return options;
    }

    public List<Place> places() {
        return places.get();
    }

    public int placeCount() {
        return indices.length;
    }

    public boolean hasPlacesOnLines() {
        return IntStream.of(indices).anyMatch(index -> index < 0);
    }

    /** Every kind of fault asked for at every place, in the order of the places. */
    public List<IecFault> faults() {
        return faults(0, placeCount());
    }

    /** The same for a part of the places. */
    public List<IecFault> faults(int first, int end) {
        List<IecFault> faults = new ArrayList<>((end - first) * options.faults().size());
        for (int i = first; i < end; i++) {
            Place place = place(i);
            for (FaultType type : options.faults()) {
                faults.add(place.solver().fault(place.site(), type, Trace.NONE));
            }
        }
        return faults;
    }

    private static void announceCircuits(Location location, Findings findings) {
        if (location.asset() instanceof Line line && line.getParallel() > 1 && location.position() % 1 > 0) {
            findings.info(
                    line,
                    "parallel",
                    "is above 1, so a fault along it lies on all its circuits at once; write them as separate lines to fault one");
        }
    }

    private Place place(int i) {
        int index = indices[i];
        IecStudy solver = solvers.get(index < 0 ? solvers.size() - 1 : 0);
        return new Place(solver, solver.site(index < 0 ? ~index : index));
    }
}
