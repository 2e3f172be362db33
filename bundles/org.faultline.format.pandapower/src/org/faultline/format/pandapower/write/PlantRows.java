package org.faultline.format.pandapower.write;

import java.util.List;
import java.util.Objects;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.machine.InductionData;
import org.faultline.circuit.machine.SynchronousData;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.model.network.Drive;
import org.faultline.model.network.MachineRole;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Plant;
import org.faultline.model.network.SynchronousMachine;

/** Writes the tables {@code gen}, {@code motor} and {@code sgen}. Several equal units become one of their joint power. */
final class PlantRows {
    /** From this rated power on, R_Gf of a high-voltage generator is lower (IEC 60909-0, 6.6.1). */
    private static final double LARGE_MVA = 100;

    private final ExportedTables book;
    private final double frequencyHz;

    PlantRows(ExportedTables book, double frequencyHz) {
        this.book = book;
        this.frequencyHz = frequencyHz;
    }

    /** Returns false if the kind is unknown. */
    boolean add(ExportedAsset item, Plant plant) {
        if (plant instanceof SynchronousMachine machine) {
            generator(item, machine);
        } else if (plant instanceof Motor || plant instanceof Drive) {
            motor(item, plant);
        } else if (plant instanceof AsynchronousGenerator
                || plant instanceof DoublyFedUnit
                || plant instanceof ConverterUnit) {
            staticGenerator(item, plant);
        } else {
            return false;
        }
        item.converted("one unit of the joint power", "count");
        return true;
    }

    private void generator(ExportedAsset item, SynchronousMachine machine) {
        int count = machine.getCount();
        double sign = machine.getRole() == MachineRole.MOTOR ? -1 : 1;
        SynchronousData data = SynchronousData.of(machine, frequencyHz, ExportedAsset.quiet());
        item.take("slack");
        double unitMva = item.number("srMva");
        if (item.number("urKv") > 1 && unitMva < LARGE_MVA && count * unitMva >= LARGE_MVA) {
            item.take("count");
            item.warn("count", "is converted to one unit of 100 MVA or more, whose lower R_Gf raises peak currents");
        }
        ExportedRow entry = book.add("gen", item)
                .number("sn_mva", count * unitMva)
                .optional("vn_kv", item.number("urKv"))
                .optional("xdss_pu", item.number("xdssPu"))
                .optional("rdss_ohm", item.orDerived("rgOhm", data::statorOhm, "taS") / count)
                .optional("cos_phi", item.number("cosPhi"))
                .optional("pg_percent", item.number("pgPercent"))
                .number("p_mw", 0 + sign * count * item.or("pMw", 0))
                .number("scaling", 1)
                .flag("slack", machine.isSlack())
                .number("slack_weight", 0)
                .flag("reactive_capability_curve", false);
        if (item.has("vmPu") || machine.isSlack()) {
            entry.number("vm_pu", item.or("vmPu", 1))
                    .number("min_q_mvar", count * item.number("qMinMvar"))
                    .number("max_q_mvar", count * item.number("qMaxMvar"));
        } else {
            item.warn(
                    "vmPu",
                    "is not given, so 1 is written with both reactive limits at qMvar, which holds only if they are enforced");
            double qMvar = 0 + sign * count * item.orZero("qMvar");
            entry.number("vm_pu", 1).number("min_q_mvar", qMvar).number("max_q_mvar", qMvar);
        }
        ExportedRow unit = book.entryOf(machine.getUnitTransformer());
        if (unit != null && unit.table().equals("trafo")) {
            item.take("unitTransformer");
            entry.link("power_station_trafo", unit);
        }
        double baseOhm = data.baseOhm() / count;
        ownColumn(item, entry, "r2_ohm", "r2Pu", baseOhm);
        ownColumn(item, entry, "x2_ohm", "x2Pu", baseOhm);
        if (item.has("xqssPu") && Double.isFinite(baseOhm)) {
            item.take("xqssPu");
            item.warn("xqssPu", "is converted to x2_ohm, which pandapower 3.3 does not evaluate");
            entry.optional("x2_ohm", data.negativeOhm(ExportedAsset.quiet()).im() / count);
        }
        if (machine.isEarthed()
                && item.has("x0Pu")
                && DataReader.orZero(machine.getNeutralROhm()) + DataReader.orZero(machine.getNeutralXOhm()) == 0) {
            item.take("earthed", "neutralROhm", "neutralXOhm");
            ownColumn(item, entry, "r0_ohm", "r0Pu", baseOhm);
            ownColumn(item, entry, "x0_ohm", "x0Pu", baseOhm);
        }
    }

    /** Fills a column that only Faultline reads. */
    private static void ownColumn(
            ExportedAsset item, ExportedRow entry, String column, String attribute, double factor) {
        if (item.has(attribute) && Double.isFinite(factor)) {
            item.warn(attribute, "is written as " + column + ", which pandapower 3.3 does not evaluate");
            entry.optional(column, factor * item.number(attribute));
        }
    }

    private void motor(ExportedAsset item, Plant plant) {
        int count = plant.getCount();
        InductionData data = InductionData.of(plant, ExportedAsset.quiet());
        ExportedRow entry =
                book.add("motor", item).number("vn_kv", item.number("urKv")).number("scaling", 1);
        double shaftMw;
        if (plant instanceof Motor motor) {
            shaftMw = rating(item, motor, entry, data);
        } else {
            item.warn("", "is written as a motor, which also feeds unbalanced faults and breaking currents");
            shaftMw = item.number("srMva");
            entry.number("cos_phi_n", 1)
                    .number("efficiency_n_percent", 100)
                    .number("lrc_pu", 3)
                    .number("rx", 0.1);
        }
        entry.number("pn_mech_mw", count * shaftMw);
        double pMw = item.or("pMw", 0);
        double qMvar = DataReader.orZero(plant.getQMvar());
        boolean lagging = pMw != 0 && qMvar / pMw >= 0;
        if (lagging || qMvar == 0) {
            item.take("qMvar");
        }
        entry.number("loading_percent", 100 * pMw / shaftMw)
                .number("efficiency_percent", 100)
                .number("cos_phi", lagging ? Math.abs(pMw) / Math.hypot(pMw, qMvar) : 1);
    }

    /** Returns the shaft power of one motor, as it is written. */
    private static double rating(ExportedAsset item, Motor motor, ExportedRow entry, InductionData data) {
        double shaftMw = item.number("prMw");
        if (motor.getIrKa() == null) {
            entry.number("cos_phi_n", item.number("cosPhi"))
                    .number("efficiency_n_percent", item.number("efficiencyPercent"));
        } else {
            item.converted("a power factor at 100 % efficiency", "irKa");
            if (!(shaftMw <= data.srMva())) {
                item.warn("prMw", "is not given or too high, so the rated apparent power is written");
                shaftMw = data.srMva();
            }
            entry.number("cos_phi_n", shaftMw / data.srMva()).number("efficiency_n_percent", 100);
        }
        entry.number(
                        "lrc_pu",
                        item.or("lockedRotorRatio", data.baseOhm() / (data.ohm().abs() * motor.getCount())))
                .number("rx", item.or("rx", data.ohm().re() / data.ohm().im()));
        // The breaking current depends on the power per pair of poles, which this keeps.
        entry.optional("pole_pairs", motor.getCount() * item.number("polePairs"));
        return shaftMw;
    }

    /** pandapower rates it at the voltage of its bus, so the rating is referred to that. */
    private void staticGenerator(ExportedAsset item, Plant plant) {
        ExportedRow entry = InjectionRows.power(book.add("sgen", item), item, plant.getCount())
                .flag("current_source", plant instanceof ConverterUnit);
        double unKv = ExportedTables.unKv(plant.getBus());
        double ratio = unKv / item.or("urKv", unKv);
        if (Math.abs(ratio - 1) > 0) {
            item.note("urKv", "is converted to the voltage of the bus, at the same impedance or current");
        }
        double mva = plant.getCount() * item.number("srMva") * ratio;
        if (plant instanceof AsynchronousGenerator) {
            entry.text("generator_type", "async")
                    .number("sn_mva", mva * ratio)
                    .number("lrc_pu", item.number("lockedRotorRatio"))
                    .number("rx", item.or("rx", 0.1));
        } else if (plant instanceof DoublyFedUnit) {
            entry.text("generator_type", "async_doubly_fed")
                    .number("sn_mva", mva)
                    .number("max_ik_ka", plant.getCount() * item.number("peakCurrentKa") * ratio)
                    .number("kappa", item.or("kappa", 1.7))
                    .number("rx", item.or("rx", 0.1));
        } else {
            entry.text("generator_type", "current_source").number("sn_mva", mva).optional("k", item.number("iskPu"));
            for (String attribute : List.of("isk2Pu", "isk1Pu")) {
                item.take(attribute);
                if (!Objects.equals(item.peek(attribute), item.peek("iskPu"))) {
                    item.warn(attribute, "is replaced by iskPu, since pandapower has one current for all faults");
                }
            }
        }
    }
}
