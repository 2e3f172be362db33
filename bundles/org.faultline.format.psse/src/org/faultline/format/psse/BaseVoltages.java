package org.faultline.format.psse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;

/** Finds a voltage for each bus whose base voltage is 0, from the buses that branches join it to. */
final class BaseVoltages {
    static final double FALLBACK_KV = 100;

    private final Path raw;
    private final Map<Integer, Double> known = new HashMap<>();

    BaseVoltages(Path raw) {
        this.raw = raw;
    }

    double kvOf(int bus) {
        if (known.isEmpty()) {
            search();
        }
        return known.getOrDefault(bus, FALLBACK_KV);
    }

    String explain(int bus) {
        return known.containsKey(bus)
                ? "BASKV is 0, so the voltage of the buses that branches join it to is taken"
                : "BASKV is 0, so " + Numbers.exact(FALLBACK_KV)
                        + " kV is taken. Results in MVA and per unit hold, but those in kA and Ω do not; give BASKV in the file";
    }

    /** Few files need it, so it is a pass of its own. Its errors are those of the main pass. */
    private void search() {
        known.put(0, FALLBACK_KV);
        Map<Integer, List<Integer>> neighbours = new HashMap<>();
        Deque<Integer> waiting = new ArrayDeque<>();
        try (var lines = new FreeFormatLines(raw, new Findings())) {
            new RawFile(lines).walk((section, rows) -> {
                PsseRecord row = rows.get(0);
                if (section == RawSection.BUS && row.base(2, "BASKV", 0) > 0) {
                    known.put(row.busNumber(0, "I"), row.base(2, "BASKV", 0));
                    waiting.add(row.busNumber(0, "I"));
                } else if (section == RawSection.BRANCH || section == RawSection.SWITCH) {
                    for (int end = 0; end < 2; end++) {
                        neighbours
                                .computeIfAbsent(row.busNumber(end, "I"), bus -> new ArrayList<>())
                                .add(row.busNumber(1 - end, "J"));
                    }
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (DataException e) {
            throw new UncheckedIOException(new IOException("it changed while it was read", e));
        }
        while (!waiting.isEmpty()) {
            int bus = waiting.remove();
            for (int next : neighbours.getOrDefault(bus, List.of())) {
                if (!known.containsKey(next)) {
                    known.put(next, known.get(bus));
                    waiting.add(next);
                }
            }
        }
    }
}
