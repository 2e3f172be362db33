package org.faultline.benchmark;

import java.util.List;
import java.util.Random;
import org.faultline.model.network.Bus;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.Element;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;

/**
 * A made-up 20 kV network of any size. One busbar has 2,000 feeders, each a random tree; ten ties join them, and every
 * twentieth bus has a converter. The converters add up to 50 MVA whatever the size.
 */
final class Distribution {
    private static final int FEEDERS = 2000;
    private static final int TIES = 10;
    private static final int BUSES_PER_CONVERTER = 20;

    /** A new bus hangs on one of this many newest buses of its feeder, so the trees grow deeper as they grow. */
    private static final int NEWEST = 4;

    private final Network network = NetworkFactory.eINSTANCE.createNetwork();
    private final Random random = new Random(1);

    private Distribution() {}

    static Network of(int busCount) {
        return new Distribution().build(busCount);
    }

    private Network build(int busCount) {
        network.setFrequencyHz(50.0);
        Bus hub = bus();
        Feeder grid = add(NetworkFactory.eINSTANCE.createFeeder());
        grid.setBus(hub);
        grid.setIkssMaxKa(16.0);
        grid.setRxMax(0.1);
        grid.setX0x1Max(3.0);
        grid.setR0x0Max(0.2);
        List<Bus> buses = network.getBuses();
        for (int index = 1; index < busCount; index++) {
            int parent = index - FEEDERS * (1 + random.nextInt(NEWEST));
            line(buses.get(index <= FEEDERS ? 0 : parent > 0 ? parent : index - FEEDERS), bus());
            if (index % BUSES_PER_CONVERTER == 0) {
                converter(buses.get(1 + random.nextInt(index)), 50.0 * BUSES_PER_CONVERTER / busCount);
            }
        }
        for (int tie = 0; tie < TIES; tie++) {
            line(buses.get(busCount - 1 - 2 * tie), buses.get(busCount - 2 - 2 * tie));
        }
        return network;
    }

    private Bus bus() {
        Bus bus = NetworkFactory.eINSTANCE.createBus();
        bus.setId("bus-" + network.getBuses().size());
        bus.setUnKv(20.0);
        network.getBuses().add(bus);
        return bus;
    }

    private void line(Bus from, Bus to) {
        Line line = add(NetworkFactory.eINSTANCE.createLine());
        line.setFromBus(from);
        line.setToBus(to);
        line.setLengthKm((20 + random.nextInt(300)) / 1000.0);
        line.setROhmPerKm(0.206);
        line.setXOhmPerKm(0.116);
        line.setR0r1(4.0);
        line.setX0x1(3.5);
    }

    private void converter(Bus bus, double mva) {
        ConverterUnit unit = add(NetworkFactory.eINSTANCE.createConverterUnit());
        unit.setBus(bus);
        unit.setSrMva(mva);
        unit.setUrKv(20.0);
        unit.setIskPu(1.2);
        unit.setIsk2Pu(1.0);
        unit.setIsk1Pu(1.0);
    }

    private <T extends Element> T add(T element) {
        element.setId("element-" + network.getElements().size());
        network.getElements().add(element);
        return element;
    }
}
