package org.faultline.diagram;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faultline.model.Finding.Severity;

/** What a scene shows beside the network itself, by asset id. Ids that are not in the diagram are ignored. */
public final class Decorations {
    /** Which way a current's arrow points. */
    public enum Arrow {
        TO_BUS,
        FROM_BUS,
        NONE
    }

    /** A current at a terminal. */
    record Current(String text, Arrow arrow) {}

    /** A short circuit or a break, at a share of a line's length. */
    record LineEvent(double share, boolean isOpen, boolean isBeyondGap) {}

    final Map<String, List<String>> results = new HashMap<>();
    final Map<String, Map<String, Current>> currents = new HashMap<>();
    final Set<String> faults = new HashSet<>();
    final Map<String, Set<LineEvent>> lineEvents = new HashMap<>();
    final Set<List<String>> openTerminals = new HashSet<>();
    final Map<String, Integer> colours = new HashMap<>();
    final Map<String, Severity> badges = new HashMap<>();
    boolean stale;
    boolean plain;

    /** A box with a few lines of results, at a bus or an element. */
    public Decorations result(String id, List<String> lines) {
        results.put(id, List.copyOf(lines));
        return this;
    }

    /** A current beside a terminal, named as by {@link org.faultline.model.Terminal#name}. */
    public Decorations current(String elementId, String terminal, String text, Arrow arrow) {
        currents.computeIfAbsent(elementId, id -> new HashMap<>()).put(terminal, new Current(text, arrow));
        return this;
    }

    /** Shows all results and currents as out of date: grey and struck through, in the same places. */
    public Decorations stale(boolean outOfDate) {
        stale = outOfDate;
        return this;
    }

    /** A lightning mark at a bus, or at the middle of a line. */
    public Decorations fault(String id) {
        faults.add(id);
        return this;
    }

    /** A lightning mark at a share of a line's length. With a gap there, it lies beyond that or else towards the from bus. */
    public Decorations fault(String lineId, double share, boolean isBeyondGap) {
        return add(lineId, new LineEvent(share, false, isBeyondGap));
    }

    /** A gap at a share of a line's length. */
    public Decorations gap(String lineId, double share) {
        return add(lineId, new LineEvent(share, true, false));
    }

    /** A gap in the lead of a terminal. */
    public Decorations gap(String elementId, String terminal) {
        openTerminals.add(List.of(elementId, terminal));
        return this;
    }

    private Decorations add(String lineId, LineEvent event) {
        lineEvents.computeIfAbsent(lineId, id -> new LinkedHashSet<>()).add(event);
        return this;
    }

    /** Paints an asset in 0xRRGGBB instead of its voltage's colour. */
    public Decorations colour(String id, int rgb) {
        colours.put(id, rgb & 0xFFFFFF);
        return this;
    }

    /** Paints what is live in one neutral colour, unless it has a {@link #colour} of its own. */
    public Decorations plain() {
        plain = true;
        return this;
    }

    /** A badge for an error or a warning; an error wins, and anything milder is not shown. */
    public Decorations badge(String id, Severity severity) {
        if (severity == Severity.ERROR || severity == Severity.WARNING && !badges.containsKey(id)) {
            badges.put(id, severity);
        }
        return this;
    }
}
