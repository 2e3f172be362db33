package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.faultline.engine.table.FaultSettings;
import org.faultline.model.Findings;
import org.faultline.study.Location;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/**
 * The fault locations of a request, each with the study that serves it. Lines are cut only in a network of their own, so
 * that a bus's results do not depend on what else is asked for.
 */
public final class IecRun {
    private final IecOptions options;
    private final List<IecStudy> studies = new ArrayList<>(2);

    /** For each location its index among those at buses or, as a complement, among those on lines. */
    private final int[] indices;

    /**
     * Adds what is wrong, missing or assumed to the findings, and solves nothing yet.
     *
     * @param corrected false to leave out the impedance correction factors
     */
    public IecRun(Request request, IecOptions options, boolean corrected, Findings findings) {
        this.options = options;
        List<Location> locations = FaultSettings.locations(request, findings);
        indices = new int[locations.size()];
        List<Location> onLines = new ArrayList<>();
        for (int i = 0; i < indices.length; i++) {
            Location location = locations.get(i);
            indices[i] = location.isOnLine() ? ~onLines.size() : i - onLines.size();
            if (location.isOnLine()) {
                onLines.add(location);
                FaultSettings.announceCircuits(location, findings);
            }
        }
        List<Location> atBuses = onLines.isEmpty()
                ? locations
                : locations.stream().filter(location -> !location.isOnLine()).toList();
        if (!atBuses.isEmpty() || onLines.isEmpty()) {
            studies.add(new IecStudy(request, options, atBuses, corrected, findings));
        }
        if (!onLines.isEmpty()) {
            studies.add(new IecStudy(request, options, onLines, corrected, findings));
        }
    }

    public List<IecStudy> studies() {
        return Collections.unmodifiableList(studies);
    }

    public IecOptions options() {
        return options;
    }

    public boolean hasPlacesOnLines() {
        return IntStream.of(indices).anyMatch(index -> index < 0);
    }

    /** How many faults are asked for. They are counted by place, and then by kind. */
    public int faultCount() {
        return indices.length * options.faults().size();
    }

    public IecFault fault(int number, Trace trace) {
        int index = indices[number / options.faults().size()];
        IecStudy study = studies.get(index < 0 ? studies.size() - 1 : 0);
        return study.fault(
                study.site(index < 0 ? ~index : index),
                options.faults().get(number % options.faults().size()),
                trace);
    }
}
