package org.faultline.model.check;

import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.base.Attachments;
import org.faultline.model.base.CurrentTable;
import org.faultline.model.base.TapImpedanceFields;
import org.faultline.model.network.Asset;
import org.faultline.model.network.ConverterTables;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.model.network.Element;
import org.faultline.model.network.ImpedanceTolerance;
import org.faultline.model.network.Plant;
import org.faultline.model.network.PowerTransformer;

/** Checks a transformer's impedances across its tap range, and a converter's tables. */
record CharacteristicRules(Findings findings) {
    /** Real impedances change by less across half a tap range. */
    private static final double LIKELY_TAP_RATIO = 2;

    private static final double LIKELY_CURRENT_PU = 3;

    void check(Asset asset) {
        if (asset instanceof PowerTransformer transformer) {
            for (TapImpedanceFields pair : TapImpedanceFields.of(transformer)) {
                checkEnd(transformer, pair.main(), pair.atLowest(), "tapMin", transformer.getTapMin(), -1);
                checkEnd(transformer, pair.main(), pair.atHighest(), "tapMax", transformer.getTapMax(), 1);
            }
            ImpedanceTolerance tolerance = Attachments.find(transformer, ImpedanceTolerance.class);
            Double percent = tolerance == null ? null : tolerance.getUkTolerancePercent();
            if (percent != null && percent > 0 && percent <= 0.2) {
                doubt(
                        transformer,
                        "ukTolerancePercent",
                        "is " + Numbers.exact(percent) + " %, which looks like a value in p.u.");
            }
        }
        ConverterTables tables = Attachments.find(asset, ConverterTables.class);
        if (tables != null && asset instanceof Plant plant) {
            checkTable(plant, "subtransientTable", tables.getSubtransientTable());
            checkTable(plant, "transientTable", tables.getTransientTable());
            if (plant instanceof DoublyFedUnit && tables.getSubtransientTable() != null) {
                doubt(plant, "subtransientTable", "is not used, since a doubly fed unit is a machine in that period");
            }
        }
    }

    /** @param side −1 for the end below the main position, and 1 for that above */
    private void checkEnd(
            PowerTransformer transformer, Field main, Field end, String name, @Nullable Double position, int side) {
        if (!(end.get(transformer) instanceof Double percent)) {
            return;
        }
        Double neutral = transformer.getTapNeutral();
        if (position == null || neutral == null) {
            Validation.refuse(findings, transformer, end.name(), "needs " + name + " and tapNeutral");
        } else if (side * (position - neutral) < 0) {
            Validation.refuse(
                    findings,
                    transformer,
                    end.name(),
                    "needs " + name + (side < 0 ? " below" : " above") + " tapNeutral");
        } else if (main.get(transformer) instanceof Double atMain && atMain > 0 && percent > 0) {
            if (position.equals(neutral) && Math.abs(percent - atMain) > 1e-9 * atMain) {
                Validation.refuse(
                        findings,
                        transformer,
                        end.name(),
                        "differs from " + main.name() + ", although " + name + " is the main position");
            } else if (Math.max(percent / atMain, atMain / percent) > LIKELY_TAP_RATIO) {
                doubt(
                        transformer,
                        end.name(),
                        "is " + Numbers.exact(percent) + " %, far from the " + Numbers.exact(atMain)
                                + " % of the main position");
            }
        }
    }

    private void checkTable(Plant plant, String attribute, @Nullable String text) {
        if (text == null) {
            return;
        }
        try {
            CurrentTable table = CurrentTable.parse(text);
            String largest = "reaches " + Numbers.rounded(table.largestPu(), 3) + " p.u., ";
            Double sourcePu = plant instanceof ConverterUnit unit ? unit.getIskPu() : null;
            if (table.largestPu() > LIKELY_CURRENT_PU) {
                doubt(plant, attribute, largest + "which is more than converters give; is it in kA?");
            } else if (sourcePu != null && table.largestPu() > 1.01 * sourcePu) {
                doubt(plant, attribute, largest + "but IEC 60909-0 takes the lower iskPu");
            }
            if (DoubleStream.of(0, 0.25, 0.5).map(table::reactivePu).sum() < 0) {
                doubt(
                        plant,
                        attribute,
                        "draws reactive current at low voltage; current that supports the voltage is positive");
            }
        } catch (IllegalArgumentException e) {
            Validation.refuse(findings, plant, attribute, String.valueOf(e.getMessage()));
        }
    }

    private void doubt(Element element, String attribute, String message) {
        new Plausibility(findings).doubt(element, attribute, message);
    }
}
