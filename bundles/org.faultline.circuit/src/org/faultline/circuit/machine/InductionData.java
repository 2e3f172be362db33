package org.faultline.circuit.machine;

import java.util.List;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.model.equipment.UnitPlate;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.Generator;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Plant;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;

/**
 * What the plate of an asynchronous machine or a reversible drive says.
 *
 * @param srMva of one machine
 * @param ohm the locked-rotor impedance of all its machines together
 */
public record InductionData(double urKv, double srMva, Complex ohm) {
    private static final Formula FROM_POWER = new Formula("S_rM", "MVA", "6.10", "{P_rM MW}/({η_rM}·{cosφ_rM})");
    private static final Formula FROM_CURRENT = new Formula("S_rM", "MVA", "6.10", "√3·{U_rM kV}·{I_rM kA}");
    private static final String TEMPLATE = "{U_r kV}²/({I_LR/I_r}·{S_r MVA}·{n})·({R/X} + j)/√(1 + {R/X}²)";
    private static final Formula MOTOR = new Formula("Z_M", "Ω", "6.10, (30) and (31)", TEMPLATE);
    private static final Formula GENERATOR = new Formula("Z_G", "Ω", "6.8.2, (25) and (26)", TEMPLATE);

    /** IEC 60909-0, 6.8.2, (25) and (26); 6.10, (30) and (31); 6.11. */
    public static InductionData of(Plant plant, DataReader data) {
        double urKv;
        double srMva;
        double lockedRotorRatio;
        double rx;
        if (plant instanceof Motor motor) {
            urKv = data.required(motor, "urKv", motor.getUrKv());
            srMva = ratingMva(motor, urKv, data);
            lockedRotorRatio = isLowVoltageGroup(motor)
                    ? data.orDefault(motor, "lockedRotorRatio", motor.getLockedRotorRatio(), 5, "IEC 60909-0, 7.1.3")
                    : data.required(motor, "lockedRotorRatio", motor.getLockedRotorRatio());
            rx = ratioRx(motor, data);
            if (motor.isGroup() && !isLowVoltage(motor)) {
                data.unused(motor, List.of("group"), "the values for a group are those of low voltage");
            }
        } else {
            var plate = (UnitPlate) plant;
            urKv = data.required(plant, "urKv", plate.getUrKv());
            srMva = data.required(plant, "srMva", plate.getSrMva());
            if (plant instanceof AsynchronousGenerator generator) {
                lockedRotorRatio = data.required(generator, "lockedRotorRatio", generator.getLockedRotorRatio());
                rx = data.orDefault(generator, "rx", generator.getRx(), 0.1, "IEC 60909-0, 6.8.2");
            } else {
                lockedRotorRatio = data.trace().given("I_LR/I_r", 3.0, "", "6.11");
                rx = data.trace().given("R/X", 0.1, "", "6.11");
            }
        }
        int count = plant.getCount();
        Complex ohm = Device.ofRatio(urKv * urKv / (lockedRotorRatio * srMva * count), rx);
        data.trace()
                .step(plant instanceof Generator ? GENERATOR : MOTOR, ohm, urKv, lockedRotorRatio, srMva, count, rx);
        return new InductionData(urKv, srMva, ohm);
    }

    public double baseOhm() {
        return urKv * urKv / srMva;
    }

    public static boolean isLowVoltageGroup(Motor motor) {
        return motor.isGroup() && isLowVoltage(motor);
    }

    /** NaN if it is not known. */
    public static double megawattsPerPolePair(Motor motor) {
        return motor.getPrMw() == null || motor.getPolePairs() == null
                ? Double.NaN
                : motor.getPrMw() / motor.getPolePairs();
    }

    private static boolean isLowVoltage(Motor motor) {
        return motor.getUrKv() != null && motor.getUrKv() <= 1;
    }

    private static double ratingMva(Motor motor, double urKv, DataReader data) {
        if (motor.getIrKa() != null) {
            double ka = motor.getIrKa();
            return data.trace().step(FROM_CURRENT, Math.sqrt(3) * urKv * ka, urKv, ka);
        }
        String hint = "give it, or irKa";
        double mw = data.required(motor, "prMw", motor.getPrMw(), hint);
        double efficiency = data.required(motor, "efficiencyPercent", motor.getEfficiencyPercent(), hint) / 100;
        double cosPhi = data.required(motor, "cosPhi", motor.getCosPhi(), hint);
        return data.trace().step(FROM_POWER, mw / (efficiency * cosPhi), mw, efficiency, cosPhi);
    }

    /** IEC 60909-0, 6.10. With the pairs of poles unknown, a large motor gets the lower ratio, which errs high. */
    private static double ratioRx(Motor motor, DataReader data) {
        if (isLowVoltageGroup(motor)) {
            return data.orDefault(motor, "rx", motor.getRx(), 0.42, "IEC 60909-0, 6.10");
        }
        if (isLowVoltage(motor)) {
            return data.required(
                    motor, "rx", motor.getRx(), "IEC 60909-0 has a default only for a group with its cables");
        }
        boolean small = megawattsPerPolePair(motor) < 1 || motor.getPrMw() != null && motor.getPrMw() < 1;
        return data.orDefault(motor, "rx", motor.getRx(), small ? 0.15 : 0.1, "IEC 60909-0, 6.10");
    }
}
