package org.faultline.iec60909.property;

import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.faultline.model.equipment.Rotor;
import org.faultline.model.equipment.UnitPlate;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.model.network.Drive;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.model.network.Element;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Plant;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Reactor;
import org.faultline.model.network.Switch;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;

/** Adds buses and elements with plausible random data to a network. */
final class Parts {
    private static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;

    final Network network = FACTORY.createNetwork();
    private final Random random;

    Parts(long seed) {
        random = new Random(new Random(seed).nextLong());
        network.setFrequencyHz(50.0);
    }

    double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    int below(int limit) {
        return random.nextInt(limit);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    <T> T oneOf(List<T> items) {
        return items.get(below(items.size()));
    }

    Bus bus(double unKv) {
        Bus bus = FACTORY.createBus();
        bus.setId("B" + network.getBuses().size());
        bus.setUnKv(unKv);
        network.getBuses().add(bus);
        return bus;
    }

    Feeder feeder(Bus bus) {
        Feeder feeder = add(FACTORY.createFeeder(), "Q", bus);
        feeder.setIkssMaxKa(between(8, 30));
        feeder.setIkssMinKa(between(3, 8));
        feeder.setRxMax(between(0.05, 0.25));
        feeder.setRxMin(between(0.05, 0.25));
        feeder.setX0x1Max(between(0.8, 3));
        feeder.setX0x1Min(between(3, 4));
        feeder.setR0x0Max(between(0.05, 0.3));
        feeder.setR0x0Min(between(0.05, 0.3));
        return feeder;
    }

    Line line(Bus from, Bus to) {
        Line line = add(FACTORY.createLine(), "L", from, to);
        line.setLengthKm(from.getUnKv() * between(0.05, 0.3));
        line.setROhmPerKm(between(0.02, 0.15));
        line.setXOhmPerKm(between(0.15, 0.4));
        line.setR0OhmPerKm(between(0.2, 0.6));
        line.setX0OhmPerKm(between(0.5, 1.4));
        line.setEndTemperatureCelsius(between(60, 200));
        return line;
    }

    Reactor reactor(Bus from, Bus to) {
        Reactor reactor = add(FACTORY.createReactor(), "R", from, to);
        reactor.setUkrPercent(between(3, 10));
        reactor.setIrKa(between(0.4, 1.6));
        reactor.setRx(between(0.01, 0.05));
        return reactor;
    }

    Switch coupler(Bus from, Bus to, boolean closed) {
        Switch coupler = add(FACTORY.createSwitch(), "S", from, to);
        coupler.setClosed(closed);
        return coupler;
    }

    Switch bay(Bus bus, Element element, boolean closed) {
        Switch bay = add(FACTORY.createSwitch(), "S");
        bay.setFromBus(bus);
        bay.setToElement(element);
        bay.setClosed(closed);
        return bay;
    }

    Transformer transformer(Bus hv, Bus lv, String group) {
        Transformer transformer = add(FACTORY.createTransformer(), "T");
        windings(transformer, hv, lv, group);
        transformer.setSrMva(rating(lv));
        transformer.setUkrPercent(between(5, 14));
        transformer.setUrrPercent(between(0.3, 1.2));
        transformer.setUk0Percent(transformer.getUkrPercent() * between(0.8, 1));
        transformer.setUr0Percent(between(0.3, 1.2));
        return transformer;
    }

    ThreeWindingTransformer transformer(Bus hv, Bus mv, Bus lv, String group) {
        ThreeWindingTransformer transformer = add(FACTORY.createThreeWindingTransformer(), "W");
        windings(transformer, hv, lv, group);
        transformer.setMvBus(mv);
        transformer.setUrMvKv(mv.getUnKv());
        double power = rating(mv);
        for (String pair : List.of("HvMv", "HvLv", "MvLv")) {
            double share = pair.equals("HvMv") ? 1 : 0.5;
            set(transformer, "sr" + pair + "Mva", power * share);
            set(transformer, "ukr" + pair + "Percent", share * between(10, 16));
            set(transformer, "urr" + pair + "Percent", share * between(0.4, 0.6));
            set(transformer, "uk0" + pair + "Percent", share * between(9, 14));
            set(transformer, "ur0" + pair + "Percent", share * between(0.4, 0.6));
        }
        return transformer;
    }

    EarthingTransformer earthing(Bus bus) {
        EarthingTransformer earthing = add(FACTORY.createEarthingTransformer(), "E", bus);
        earthing.setR0Ohm(bus.getUnKv() * between(0.02, 0.1));
        earthing.setX0Ohm(bus.getUnKv() * between(0.3, 1));
        earthing.setNeutralROhm(bus.getUnKv() * between(0, 0.5));
        return earthing;
    }

    SynchronousMachine generator(Bus bus) {
        SynchronousMachine machine = add(FACTORY.createSynchronousMachine(), "G", bus);
        machine.setSrMva(rating(bus) * between(0.3, 1));
        machine.setUrKv(bus.getUnKv());
        machine.setCosPhi(between(0.75, 0.95));
        machine.setXdssPu(between(0.1, 0.25));
        machine.setXqssPu(machine.getXdssPu() * between(1.05, 1.5));
        machine.setRgOhm(between(0.002, 0.01) * bus.getUnKv() * bus.getUnKv() / machine.getSrMva());
        machine.setX0Pu(between(0.04, 0.1));
        machine.setXdsatPu(between(1.2, 2));
        machine.setRotor(Rotor.CYLINDRICAL);
        machine.setExcitationSeries(1);
        return machine;
    }

    Motor motor(Bus bus) {
        Motor motor = add(FACTORY.createMotor(), "M", bus);
        motor.setPrMw(rating(bus) * between(0.03, 0.15));
        motor.setUrKv(bus.getUnKv() * between(0.95, 1));
        motor.setCosPhi(between(0.8, 0.9));
        motor.setEfficiencyPercent(between(90, 97));
        motor.setLockedRotorRatio(between(4, 7));
        motor.setRx(between(0.1, 0.42));
        motor.setPolePairs(1 + below(3));
        return motor;
    }

    ConverterUnit converter(Bus bus) {
        ConverterUnit unit = rated(FACTORY.createConverterUnit(), "C", bus);
        unit.setIskPu(between(1.1, 1.4));
        unit.setIsk2Pu(between(0.7, 1));
        unit.setIsk1Pu(between(0.4, 0.7));
        unit.setIkMaxPu(between(1, 1.1));
        return unit;
    }

    AsynchronousGenerator windGenerator(Transformer transformer) {
        AsynchronousGenerator generator = rated(FACTORY.createAsynchronousGenerator(), "A", transformer.getLvBus());
        generator.setLockedRotorRatio(between(4, 6));
        generator.setUnitTransformer(transformer);
        return generator;
    }

    DoublyFedUnit doublyFed(Bus bus) {
        DoublyFedUnit unit = rated(FACTORY.createDoublyFedUnit(), "D", bus);
        unit.setPeakCurrentKa(Plates.ratedKa(unit) * between(6, 9));
        unit.setIkMaxPu(between(1, 1.3));
        return unit;
    }

    Drive drive(Bus bus) {
        return rated(FACTORY.createDrive(), "V", bus);
    }

    static void set(EObject object, String attribute, Object value) {
        object.eSet(object.eClass().getEStructuralFeature(attribute), value);
    }

    private double rating(Bus bus) {
        return bus.getUnKv() * between(1.5, 3);
    }

    private <T extends Plant & UnitPlate> T rated(T unit, String prefix, Bus bus) {
        unit.setSrMva(rating(bus) * between(0.1, 0.4));
        unit.setUrKv(bus.getUnKv());
        return add(unit, prefix, bus);
    }

    private void windings(PowerTransformer transformer, Bus hv, Bus lv, String group) {
        transformer.setHvBus(hv);
        transformer.setLvBus(lv);
        transformer.setUrHvKv(hv.getUnKv());
        transformer.setUrLvKv(lv.getUnKv());
        transformer.setVectorGroup(group);
    }

    private <T extends Branch> T add(T branch, String prefix, Bus from, Bus to) {
        branch.setFromBus(from);
        branch.setToBus(to);
        return add(branch, prefix);
    }

    private <T extends Injection> T add(T injection, String prefix, Bus bus) {
        injection.setBus(bus);
        return add(injection, prefix);
    }

    private <T extends Element> T add(T element, String prefix) {
        element.setId(prefix + network.getElements().size());
        network.getElements().add(element);
        return element;
    }
}
