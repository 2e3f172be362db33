package org.faultline.format.pandapower;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.equipment.UnitPlate;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.Demand;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.model.network.Load;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Plant;

/** Reads the table {@code sgen}, where {@code generator_type} adds a machine and {@code current_source} a converter. */
final class StaticGenerators {
    private final PandapowerNetworkBuilder grid;

    StaticGenerators(PandapowerNetworkBuilder grid) {
        this.grid = grid;
    }

    void read(PandapowerRow row) {
        boolean oldMotor = row.hint("type").equals("motor");
        boolean currentSource = row.flag("current_source", "iskPu", !oldMotor);
        switch (row.word("generator_type", "")) {
            case "async" -> machine(row, asynchronous(row), currentSource);
            case "async_doubly_fed" -> machine(row, doublyFed(row), currentSource);
            case "", "current_source" -> {
                if (currentSource) {
                    plant(row, converter(row));
                } else {
                    load(row);
                }
                report(row, currentSource, oldMotor);
            }
            default -> {
                row.refuse("generator_type", "", "current_source, async or async_doubly_fed");
                load(row);
            }
        }
        if (row.departs("reactive_capability_curve", 0)) {
            row.omit(UnreadData.CAPABILITY_CURVES);
        }
    }

    private static void report(PandapowerRow row, boolean currentSource, boolean oldMotor) {
        if (oldMotor) {
            row.warning(
                    "",
                    "has the type 'motor' but is read as "
                            + (currentSource ? "a converter" : "a load without fault current")
                            + ", as in pandapower 3; move it to table 'motor' to count it as one");
        } else if (!currentSource) {
            row.info("", "is read as a negative load without fault current, since 'current_source' is false");
        }
    }

    private void machine(PandapowerRow row, Plant machine, boolean currentSource) {
        plant(row, machine);
        if (currentSource && row.isFilled("k")) {
            ConverterUnit converter = converter(row);
            grid.connectPart(row, "converter", converter);
            rate(row, converter);
            row.warning(
                    "",
                    "is both a machine and a current source, so it counts twice, as in pandapower; set 'current_source'"
                            + " to false or take " + converter.getId() + " out of service");
        }
    }

    private void plant(PandapowerRow row, Plant plant) {
        grid.connect(row, plant);
        rate(row, plant);
        plant.setPMw(row.scaled("p_mw", "scaling", "pMw"));
        plant.setQMvar(row.scaled("q_mvar", "scaling", "qMvar"));
    }

    private void load(PandapowerRow row) {
        Load load = NetworkFactory.eINSTANCE.createLoad();
        grid.connect(row, load);
        load.setDemand(Demand.STATIC);
        load.setPMw(negated(row.scaled("p_mw", "scaling", "pMw")));
        load.setQMvar(negated(row.scaled("q_mvar", "scaling", "qMvar")));
    }

    private static void rate(PandapowerRow row, Plant plant) {
        row.copy(plant, "sn_mva", "srMva");
        ((UnitPlate) plant).setUrKv(PandapowerNetworkBuilder.voltageKv(plant.getBus()));
    }

    private static AsynchronousGenerator asynchronous(PandapowerRow row) {
        AsynchronousGenerator generator = NetworkFactory.eINSTANCE.createAsynchronousGenerator();
        row.copy(generator, "lrc_pu", "lockedRotorRatio");
        row.copy(generator, "rx", "rx");
        return generator;
    }

    private static DoublyFedUnit doublyFed(PandapowerRow row) {
        DoublyFedUnit unit = NetworkFactory.eINSTANCE.createDoublyFedUnit();
        row.copy(unit, "max_ik_ka", "peakCurrentKa");
        row.copy(unit, "kappa", "kappa");
        row.copy(unit, "rx", "rx");
        return unit;
    }

    private static ConverterUnit converter(PandapowerRow row) {
        ConverterUnit unit = NetworkFactory.eINSTANCE.createConverterUnit();
        Double k = row.number("k", "iskPu");
        unit.setIskPu(k);
        unit.setIsk2Pu(k);
        unit.setIsk1Pu(k);
        if (row.isFilled("current_angle_degree")) {
            row.info("iskPu", "column 'current_angle_degree' is left out, since IEC 60909-0 adds magnitudes");
        }
        return unit;
    }

    private static @Nullable Double negated(@Nullable Double power) {
        return power == null ? null : 0 - power;
    }
}
