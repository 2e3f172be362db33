package org.faultline.format.pandapower.write;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.PhaseShifts;
import org.faultline.format.pandapower.json.PandapowerConventions;
import org.faultline.model.Findings;
import org.faultline.model.Terminal;
import org.faultline.model.VectorGroup;
import org.faultline.model.VectorGroup.Coil;
import org.faultline.model.VectorGroup.Connection;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Transformer;

/** Writes a transformer's vector group, which pandapower takes without clock numbers, its shifts and its neutral. */
final class WindingCells {
    private static final double DEGREES_PER_HOUR = 30;

    private final ExportedAsset item;
    private final ExportedRow entry;
    private final PowerTransformer transformer;
    private final List<String> sides;
    private final @Nullable VectorGroup group;

    WindingCells(ExportedAsset item, ExportedRow entry) {
        this.item = item;
        this.entry = entry;
        transformer = (PowerTransformer) item.asset();
        sides = Terminal.of(transformer.eClass()).stream().map(Terminal::name).toList();
        group = PandapowerConventions.vectorGroup(
                Objects.requireNonNullElse(transformer.getVectorGroup(), ""), sides.size());
    }

    /** Whether one winding is an earthed star, and the other a star that is not. */
    boolean hasLoneStar() {
        VectorGroup known = group;
        return known != null
                && known.windings().stream().allMatch(coil -> coil.connection() == Connection.STAR)
                && known.windings().stream().filter(Coil::earthed).count() == 1;
    }

    /** Whether no zero-sequence current can pass between two windings. */
    boolean isIdle(int first, int second) {
        VectorGroup known = group;
        return known != null
                && !known.auto()
                && (known.windings().stream().noneMatch(Coil::earthed)
                        || IntStream.of(first, second)
                                .mapToObj(known.windings()::get)
                                .anyMatch(coil -> !coil.earthed() && coil.connection() != Connection.DELTA));
    }

    void fill(boolean inUnit) {
        VectorGroup known = group;
        for (int winding = 1; winding < sides.size(); winding++) {
            shift(winding, known);
        }
        if (known == null) {
            return;
        }
        item.take("vectorGroup");
        List<Coil> coils = known.windings();
        entry.text(
                "vector_group",
                PandapowerConventions.letters(coils.get(0)).toUpperCase(Locale.ROOT)
                        + coils.stream()
                                .skip(1)
                                .map(PandapowerConventions::letters)
                                .collect(Collectors.joining()));
        if (known.auto()) {
            item.warn(
                    "vectorGroup",
                    "is an autotransformer's but is written as separate windings, which is the same only if solidly earthed");
        }
        IntStream.range(0, coils.size())
                .filter(winding -> coils.get(winding).earthed())
                .findFirst()
                .ifPresent(winding -> neutral(sides.get(winding), inUnit));
    }

    private void shift(int winding, @Nullable VectorGroup known) {
        String attribute = sides.get(winding) + "ShiftDegree";
        double ofClock =
                known == null ? 0 : DEGREES_PER_HOUR * PhaseShifts.clockOf(transformer, winding, new Findings());
        boolean hasClock = known != null && known.windings().get(winding).clock() != VectorGroup.NO_CLOCK;
        double degrees = hasClock && !item.has(attribute) ? ofClock : item.or(attribute, ofClock);
        if (hasClock && Math.abs(Math.IEEEremainder(degrees - ofClock, 360)) > 1e-6) {
            item.warn("vectorGroup", "loses its clock number, which differs from the phase shift");
        }
        entry.number(sides.size() == 2 ? "shift_degree" : "shift_" + sides.get(winding) + "_degree", degrees);
    }

    /** The file has one neutral impedance: that of the highest earthed winding, shared by parallel units. */
    private void neutral(String side, boolean inUnit) {
        int units = transformer instanceof Transformer two ? two.getParallel() : 1;
        for (String part : List.of("R", "X")) {
            String attribute = side + "Neutral" + part + "Ohm";
            double ohm = item.number(attribute) / units;
            String column = part.toLowerCase(Locale.ROOT) + "n_ohm";
            entry.optional(column, ohm);
            if (ohm > 0 && !(inUnit && part.equals("X"))) {
                item.warn(
                        attribute, "is written as " + column + ", but pandapower 3.3 calculates as if solidly earthed");
            }
        }
    }
}
