package org.faultline.g74.plant;

import java.util.EnumMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.model.Field;
import org.faultline.model.Numbers;
import org.faultline.model.base.Attachments;
import org.faultline.model.base.CurrentTable;
import org.faultline.model.equipment.SupportPlate;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.ConverterTables;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.model.network.Plant;

/** Reads a converter's current against its voltage for each period (policy, 11.8): its table, or else a line with a limit. */
record ConverterLaws(Plant plant, double ratedKa, double urKv, G74Conventions conventions, DataReader data) {
    private static final String OURS = "Faultline's default; the study can change it";

    /** The law of each period in which the plant is a converter. */
    Map<Period, VoltageSupport> read() {
        var plate = (SupportPlate) plant;
        boolean isDoublyFed = plant instanceof DoublyFedUnit;
        ConverterTables given = Attachments.find(plant, ConverterTables.class);
        CurrentTable first =
                given == null || isDoublyFed ? null : table("subtransientTable", given.getSubtransientTable());
        CurrentTable later = given == null || given.getTransientTable() == null
                ? first
                : table("transientTable", given.getTransientTable());
        boolean hasLine = later == null || first == null && !isDoublyFed;
        Double transientPu = plate.getTransientLimitPu();
        boolean needsLimit = !isDoublyFed && needsLimit(first) || transientPu == null && needsLimit(later);
        double k = hasLine
                ? data.orDefault(plant, "kFactor", plate.getKFactor(), conventions.converterK(), OURS)
                : Double.NaN;
        double limitPu = needsLimit
                ? data.orDefault(plant, "limitPu", plate.getLimitPu(), conventions.converterLimitPu(), OURS)
                : Double.NaN;
        if (!hasLine) {
            data.unused(plant, "kFactor", plate.getKFactor(), "its table is taken");
            data.unused(plant, "deadbandPu", plate.getDeadbandPu(), "its table is taken");
        } else if (plate.getLimitPu() == null
                && plant instanceof ConverterUnit unit
                && DataReader.orZero(unit.getIskPu()) > limitPu) {
            data.findings()
                    .warning(
                            plant,
                            "limitPu",
                            "is not given, and the default lies below the maker's source current iskPu");
        }
        if (transientPu == null && needsLimit(later)) {
            data.notGiven(plant, "transientLimitPu", "the subtransient limit is taken");
        } else if (transientPu != null && isDoublyFed) {
            data.unused(
                    plant,
                    "limitPu",
                    plate.getLimitPu(),
                    "it is a machine at first, and transientLimitPu holds afterwards");
        }
        sayIfOverruled("limitPu", plate.getLimitPu(), isDoublyFed ? later : first);
        sayIfOverruled("transientLimitPu", transientPu, later);
        Map<Period, VoltageSupport> laws = new EnumMap<>(Period.class);
        if (!isDoublyFed) {
            laws.put(Period.SUBTRANSIENT, law(first, k, limitPu));
        }
        laws.put(Period.TRANSIENT, law(later, k, transientPu == null ? limitPu : transientPu));
        return laws;
    }

    private VoltageSupport law(@Nullable CurrentTable table, double k, double limitPu) {
        double ratedKv = urKv / Math.sqrt(3);
        VoltageSupport law = table == null
                ? new ReactivePriority(
                        ratedKa, ratedKv, k, DataReader.orZero(((SupportPlate) plant).getDeadbandPu()), limitPu)
                : new TabulatedSupport(ratedKa, ratedKv, table, limitPu);
        return conventions.maximum() || !(plant instanceof ControlledUnit unit)
                ? law
                : new AssuredSupport(
                        law,
                        ratedKa
                                * data.required(
                                        unit,
                                        "ikMinPu",
                                        unit.getIkMinPu(),
                                        "minimum currents need it, since inMinimumCase is set"));
    }

    private static boolean needsLimit(@Nullable CurrentTable table) {
        return table == null || !table.hasActive();
    }

    private void sayIfOverruled(String attribute, @Nullable Double limitPu, @Nullable CurrentTable table) {
        if (limitPu != null && table != null && table.largestPu() > 1.01 * limitPu) {
            data.findings()
                    .warning(
                            plant,
                            attribute,
                            "lies below the " + Numbers.rounded(table.largestPu(), 3)
                                    + " p.u. of its table, which is taken");
        }
    }

    private @Nullable CurrentTable table(String attribute, @Nullable String text) {
        if (text == null) {
            return null;
        }
        data.trace().given(Field.named(plant.eClass(), attribute).label(), text, "", "data");
        try {
            CurrentTable table = CurrentTable.parse(text);
            if (table.rises()) {
                data.findings()
                        .warning(
                                plant,
                                attribute,
                                "has a current that rises with the voltage, so a fault that leaves a voltage near that rise may have a second solution with another current");
            }
            return table;
        } catch (IllegalArgumentException e) {
            data.findings().error(plant, attribute, String.valueOf(e.getMessage()));
            return null;
        }
    }
}
