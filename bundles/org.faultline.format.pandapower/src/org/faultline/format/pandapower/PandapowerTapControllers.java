package org.faultline.format.pandapower;

import java.util.List;
import java.util.Map;
import org.faultline.format.pandapower.json.JsonValues;
import org.faultline.format.pandapower.json.PandapowerEnvelope;
import org.faultline.format.pandapower.json.PandasFrame;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.equipment.Winding;
import org.faultline.model.network.PowerTransformer;

/** Reads the discrete tap controllers in the table {@code controller}. */
final class PandapowerTapControllers {
    static final String TABLE = "controller";

    private PandapowerTapControllers() {}

    /** Returns whether that leaves out no controller that is in service. */
    static boolean read(PandapowerEnvelope envelope, PandapowerNetworkBuilder grid) {
        try {
            PandasFrame frame = envelope.table(TABLE);
            int object = frame.columns().indexOf("object");
            int inService = frame.columns().indexOf("in_service");
            boolean complete = true;
            for (Object row : frame.data()) {
                complete &= Math.min(object, inService) >= 0
                        && row instanceof List<?> cells
                        && cells.size() == frame.columns().size()
                        && (Boolean.FALSE.equals(cells.get(inService))
                                || tapControl(
                                        PandapowerEnvelope.fields(cells.get(object), "DiscreteTapControl"), grid));
            }
            return complete;
        } catch (DataException e) {
            return false;
        }
    }

    /** Older files name the transformer by {@code trafotable} and {@code tid}. */
    private static boolean tapControl(Map<String, Object> fields, PandapowerNetworkBuilder grid) {
        Object table = fields.getOrDefault("element", fields.getOrDefault("trafotable", ""));
        Long index = JsonValues.whole(fields.getOrDefault("element_index", fields.getOrDefault("tid", "")));
        Winding winding = Winding.get(String.valueOf(fields.get("side")));
        if (index == null
                || winding == null
                || !(grid.asset(table.toString(), index) instanceof PowerTransformer transformer)
                || transformer.getControlledWinding() != Winding.UNKNOWN
                || !(fields.get("vm_lower_pu") instanceof Number lower)
                || !(fields.get("vm_upper_pu") instanceof Number upper)) {
            return false;
        }
        double targetPu = (lower.doubleValue() + upper.doubleValue()) / 2;
        double bandPercent = 100 * (upper.doubleValue() - lower.doubleValue());
        if (!Field.named(transformer.eClass(), "targetPu").range().contains(targetPu)
                || !Field.named(transformer.eClass(), "bandPercent").range().contains(bandPercent)) {
            return false;
        }
        transformer.setControlledWinding(winding);
        transformer.setTargetPu(targetPu);
        transformer.setBandPercent(bandPercent);
        return true;
    }
}
