package org.faultline.iec60909.property;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Correction;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Line;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Network;
import org.faultline.model.network.Plant;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Reactor;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;

/** The impedances and factors of IEC 60909-0, clauses 6 and 7, for one case and fault location. */
record Plates(Network network, boolean maximum, Bus faulted) {
    static double number(EObject object, String attribute) {
        Object value = object.eGet(object.eClass().getEStructuralFeature(attribute));
        return value == null ? 0 : ((Number) value).doubleValue();
    }

    static Complex ohm(EObject object, String prefix) {
        return new Complex(number(object, prefix + "ROhm"), number(object, prefix + "XOhm"));
    }

    static Complex split(double modulus, double rx) {
        return new Complex(rx, 1).times(modulus / Math.hypot(rx, 1));
    }

    static Complex fromParts(double modulus, double resistive) {
        return new Complex(resistive, Math.sqrt(modulus * modulus - resistive * resistive));
    }

    double c(Bus bus) {
        if (bus.getUnKv() > 1) {
            return maximum ? 1.1 : 1;
        }
        double tolerance = Objects.equals(network.getLvTolerancePercent(), 6) ? 0.05 : 0.1;
        return maximum ? 1 + tolerance : 1 - tolerance;
    }

    /** The equivalent voltage source, line to earth. */
    double sourceKv() {
        double kv = unitMachine(machine -> machine.getBus() == faulted)
                .map(SynchronousMachine::getUrKv)
                .orElse(faulted.getUnKv());
        return c(faulted) * kv / Math.sqrt(3);
    }

    Optional<SynchronousMachine> unitMachine(Predicate<SynchronousMachine> test) {
        return network.getElements().stream()
                .filter(SynchronousMachine.class::isInstance)
                .map(SynchronousMachine.class::cast)
                .filter(machine -> machine.getUnitTransformer() != null && test.test(machine))
                .findFirst();
    }

    Complex feeder(Feeder feeder, boolean zero) {
        String level = maximum ? "Max" : "Min";
        Complex ohm = split(
                c(feeder.getBus()) * feeder.getBus().getUnKv() / Math.sqrt(3) / number(feeder, "ikss" + level + "Ka"),
                number(feeder, "rx" + level));
        return zero
                ? new Complex(number(feeder, "r0x0" + level), 1).times(ohm.im() * number(feeder, "x0x1" + level))
                : ohm;
    }

    /** One circuit of a line, a reactor or a switch. */
    Complex series(Branch branch, boolean zero) {
        if (branch instanceof Line line) {
            double heat = maximum ? 1 : 1 + 0.004 * (line.getEndTemperatureCelsius() - 20);
            return (zero
                            ? new Complex(heat * line.getR0OhmPerKm(), line.getX0OhmPerKm())
                            : new Complex(heat * line.getROhmPerKm(), line.getXOhmPerKm()))
                    .times(line.getLengthKm());
        }
        if (branch instanceof Reactor reactor) {
            double ohm = reactor.getFromBus().getUnKv() / Math.sqrt(3) / reactor.getIrKa();
            return split(ohm * reactor.getUkrPercent() / 100, reactor.getRx());
        }
        return new Complex(number(branch, "rOhm"), number(branch, "xOhm"));
    }

    static double ratedMva(Plant plant) {
        return plant instanceof Motor motor
                ? motor.getPrMw() / motor.getCosPhi() / motor.getEfficiencyPercent() * 100
                : number(plant, "srMva");
    }

    /** The rated current of all the units together. */
    static double ratedKa(Plant plant) {
        return plant.getCount() * ratedMva(plant) / Math.sqrt(3) / number(plant, "urKv");
    }

    /** One machine in sequence 1, 2 or 0, corrected. */
    Complex machine(Plant plant, int sequence) {
        double base = Math.pow(number(plant, "urKv"), 2) / ratedMva(plant);
        if (plant instanceof Motor motor) {
            return split(base / motor.getLockedRotorRatio(), motor.getRx());
        }
        var machine = (SynchronousMachine) plant;
        double[] reactances = {machine.getX0Pu(), machine.getXdssPu(), (machine.getXdssPu() + machine.getXqssPu()) / 2};
        return new Complex(machine.getRgOhm(), reactances[sequence] * base).times(factor(machine));
    }

    /** The corrected impedance between two windings, in Ω at 1 kV. */
    Complex pair(PowerTransformer transformer, int one, int other, boolean zero) {
        return perUnit(transformer, one, other, zero)
                .times(factor(transformer, one, other)
                        / number(transformer, pairName(transformer, "sr%sMva", one, other)));
    }

    String pairName(PowerTransformer transformer, String pattern, int one, int other) {
        List<String> sides = Windings.sides(transformer);
        return pattern.formatted(
                sides.size() == 2 ? "" : sides.get(Math.min(one, other)) + sides.get(Math.max(one, other)));
    }

    double factor(PowerTransformer transformer, int one, int other) {
        if (!maximum || transformer.getCorrection() == Correction.NONE) {
            return 1;
        }
        double x = perUnit(transformer, one, other, false).im();
        double c = c(Windings.buses(transformer).get(Math.max(one, other)));
        return unitMachine(machine -> machine.getUnitTransformer() == transformer)
                .map(machine -> machine.getBus() == faulted ? c / (1 - x * sine(machine)) : factor(machine))
                .orElse(0.95 * c / (1 + 0.6 * x));
    }

    private double factor(SynchronousMachine machine) {
        if (!maximum) {
            return 1;
        }
        Transformer transformer = machine.getUnitTransformer();
        double loaded = 1 + machine.getXdssPu() * sine(machine);
        if (transformer == null) {
            return machine.getBus().getUnKv() / machine.getUrKv() * c(machine.getBus()) / loaded;
        }
        if (machine.getBus() == faulted) {
            return c(faulted) / loaded;
        }
        Bus high = transformer.getHvBus();
        double ratio = high.getUnKv() / machine.getUrKv() * transformer.getUrLvKv() / transformer.getUrHvKv();
        double difference =
                Math.abs(machine.getXdssPu() - perUnit(transformer, 0, 1, false).im());
        return transformer.isOnLoadTapChanger()
                ? ratio * ratio * c(high) / (1 + difference * sine(machine))
                : ratio * c(high) / loaded;
    }

    private Complex perUnit(PowerTransformer transformer, int one, int other, boolean zero) {
        return fromParts(
                number(transformer, pairName(transformer, zero ? "uk0%sPercent" : "ukr%sPercent", one, other)) / 100,
                number(transformer, pairName(transformer, zero ? "ur0%sPercent" : "urr%sPercent", one, other)) / 100);
    }

    private static double sine(SynchronousMachine machine) {
        return Math.sin(Math.acos(machine.getCosPhi()));
    }
}
