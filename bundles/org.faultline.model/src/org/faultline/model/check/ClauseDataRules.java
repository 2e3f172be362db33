package org.faultline.model.check;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Bus;
import org.faultline.model.network.CapacitorBypass;
import org.faultline.model.network.Generator;
import org.faultline.model.network.HighestVoltage;
import org.faultline.model.network.MachineDecay;
import org.faultline.model.network.SeriesImpedance;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.ThreeWindingUnit;

/** Checks the attachments that hold data for single clauses of IEC 60909-0. */
final class ClauseDataRules {
    private static final double LIKELY_UM_PU = 2;

    private ClauseDataRules() {}

    static void check(Asset asset, Findings findings) {
        for (Attachment attachment : asset.getAttachments()) {
            if (attachment instanceof HighestVoltage highest && asset instanceof Bus bus) {
                checkHighest(bus, highest.getUmKv(), bus.getUnKv(), findings);
            } else if (attachment instanceof MachineDecay decay) {
                checkDecay(asset, decay, findings);
            } else if (attachment instanceof ThreeWindingUnit unit
                    && asset instanceof Generator generator
                    && unit.getThreeWindingUnitTransformer() != null
                    && generator.getUnitTransformer() != null) {
                Validation.refuse(
                        findings, asset, "threeWindingUnitTransformer", "is given beside unitTransformer; keep one");
            } else if (attachment instanceof CapacitorBypass bypass
                    && bypass.getBypassKa() != null
                    && asset instanceof SeriesImpedance series
                    && series.getXOhm() != null
                    && series.getXOhm() >= 0) {
                Validation.refuse(findings, asset, "bypassKa", "needs a capacitor, which has a negative xOhm");
            }
        }
    }

    private static void checkHighest(Bus bus, @Nullable Double umKv, @Nullable Double unKv, Findings findings) {
        if (umKv == null || unKv == null) {
            return;
        }
        if (umKv < unKv) {
            findings.error(bus, "umKv", "is below unKv");
        } else if (umKv > LIKELY_UM_PU * unKv && unKv > 1) {
            findings.warning(bus, "umKv", "is more than twice unKv; is it in volts?");
        }
    }

    private static void checkDecay(Asset machine, MachineDecay decay, Findings findings) {
        if (decay.getLambdaMax() != null
                && decay.getLambdaMin() != null
                && decay.getLambdaMax() < decay.getLambdaMin()) {
            Validation.refuse(findings, machine, "lambdaMax", "is below lambdaMin");
        }
        if (machine instanceof SynchronousMachine plate && plate.getXdssPu() != null && plate.getXdtPu() != null) {
            // Within 0.1 s a current falls little below its transient value.
            double least = 0.5 * plate.getXdssPu() / plate.getXdtPu();
            for (String name : List.of("mu20Ms", "mu50Ms", "mu100Ms")) {
                if (Field.named(decay.eClass(), name).get(decay) instanceof Double mu && mu < least) {
                    findings.warning(
                            machine, name, "is less than half of x\"d/x'd; is it a share of the initial current?");
                }
            }
        }
    }
}
