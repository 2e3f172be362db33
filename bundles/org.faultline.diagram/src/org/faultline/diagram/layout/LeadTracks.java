package org.faultline.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.faultline.diagram.Diagrams;

/** Gives the sideways steps between two layers their heights, so that no two leads run along each other. */
final class LeadTracks {
    /** A sideways step on a track, counted from the top. */
    record Jog(int from, int to, int track) {}

    private record Need(LeadStrand strand, int from, int to) {}

    private LeadTracks() {}

    /** Fills in the jogs of the strands, and returns the number of tracks. */
    static int assign(List<LeadStrand> strands) {
        List<Need> needs = new ArrayList<>();
        Set<Integer> taken = new HashSet<>();
        for (LeadStrand strand : strands) {
            taken.add(strand.top.x());
            taken.add(strand.bottom.x());
            if (strand.top.x() != strand.bottom.x()) {
                needs.add(new Need(strand, strand.top.x(), strand.bottom.x()));
            }
        }
        // Of steps that go the same way, the foremost turns first; then they do not cross.
        needs.sort(Comparator.<Need, Boolean>comparing(need -> need.to() > need.from())
                .thenComparingInt(need -> need.to() > need.from() ? -need.from() : need.from()));
        List<Jog> placed = new ArrayList<>();
        while (!needs.isEmpty()) {
            Set<Integer> comingDown = needs.stream().map(Need::from).collect(Collectors.toSet());
            Need need = needs.stream()
                    .filter(next -> !comingDown.contains(next.to()))
                    .findFirst()
                    .orElse(needs.get(0));
            needs.remove(need);
            int to = need.to();
            if (comingDown.contains(to)) {
                // Each waits for another to clear its column, so this one steps aside first.
                to = need.from();
                while (!taken.add(to)) {
                    to += Integer.signum(need.to() - need.from()) * Diagrams.GRID;
                }
                needs.add(new Need(need.strand(), to, need.to()));
            }
            int left = Math.min(need.from(), to);
            int right = Math.max(need.from(), to);
            int track = placed.stream()
                    .filter(jog -> Math.min(jog.from(), jog.to()) <= right && Math.max(jog.from(), jog.to()) >= left)
                    .mapToInt(jog -> jog.track() + 1)
                    .max()
                    .orElse(0);
            var jog = new Jog(need.from(), to, track);
            placed.add(jog);
            need.strand().jogs.add(jog);
        }
        return placed.stream().mapToInt(jog -> jog.track() + 1).max().orElse(0);
    }
}
