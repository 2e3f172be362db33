package org.faultline.format.pandapower.write;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.equipment.Winding;
import org.faultline.model.network.PowerTransformer;

/** Writes a transformer's tap changer, and its voltage control as a row of the table {@code controller}. */
final class TapRows {
    /** The band of a voltage control that has none, in steps. */
    private static final double BAND_STEPS = 1.5;

    private final ExportedTables book;
    private final boolean controlled;

    TapRows(ExportedTables book, boolean controlled) {
        this.book = book;
        this.controlled = controlled;
    }

    void add(ExportedAsset item, PowerTransformer transformer, ExportedRow entry) {
        boolean tapped = transformer.getTapWinding() != Winding.UNKNOWN;
        double neutral = item.number("tapNeutral");
        item.take("tapWinding", "onLoadTapChanger", "tapPosition");
        if (tapped) {
            item.take("idealPhaseShifter");
        }
        entry.flag("oltc", transformer.isOnLoadTapChanger())
                .text("tap_side", tapped ? transformer.getTapWinding().getLiteral() : null)
                .text("tap_changer_type", !tapped ? null : transformer.isIdealPhaseShifter() ? "Ideal" : "Ratio")
                .number("tap_neutral", neutral)
                .number("tap_min", item.number("tapMin"))
                .number("tap_max", item.number("tapMax"))
                .number("tap_step_percent", item.number("tapStepPercent"))
                .number("tap_step_degree", item.number("tapStepDegree"))
                .number("tap_pos", Objects.requireNonNullElse(transformer.getTapPosition(), neutral))
                .number("id_characteristic_table", Double.NaN)
                .flag("tap_dependency_table", false);
        if (tapped
                && Stream.of("controlledWinding", "targetPu", "tapMin", "tapMax", "tapStepPercent")
                        .allMatch(item::has)) {
            controller(item, transformer, entry);
        }
    }

    private void controller(ExportedAsset item, PowerTransformer transformer, ExportedRow entry) {
        item.take("controlledWinding");
        double targetPu = item.number("targetPu");
        double halfBandPu = item.or("bandPercent", BAND_STEPS * Math.abs(item.number("tapStepPercent"))) / 200;
        ExportedRow controller = book.add("controller", "controller-" + book.size("controller"));
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("index", controller);
        fields.put("element", entry.table());
        fields.put("element_index", entry);
        fields.put("side", transformer.getControlledWinding().getLiteral());
        fields.put("vm_lower_pu", targetPu - halfBandPu);
        fields.put("vm_upper_pu", targetPu + halfBandPu);
        fields.put("vm_delta_pu", halfBandPu);
        fields.put("tol", 1e-3);
        fields.put("_read_write_flag", "single_index");
        Stream.of("_vm_set_pu", "hunting_limit", "trafobus").forEach(name -> fields.put(name, null));
        controller
                .put(
                        "object",
                        ExportedTable.OBJECT,
                        new EnvelopeWriter.Instance(
                                "pandapower.control.controller.trafo.DiscreteTapControl", "DiscreteTapControl", fields))
                .flag("in_service", true)
                .number("order", 0)
                .put("level", ExportedTable.OBJECT, 0)
                .flag("initial_run", true)
                .put("recycle", ExportedTable.OBJECT, false);
        if (controlled) {
            item.warn(
                    "controlledWinding",
                    "is written as a controller, which acts only with run_control=True, or here with tapControl");
        }
    }
}
