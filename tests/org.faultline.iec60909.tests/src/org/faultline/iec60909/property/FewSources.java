package org.faultline.iec60909.property;

import java.util.ArrayList;
import java.util.List;
import org.faultline.model.equipment.Excitation;
import org.faultline.model.network.Bus;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.Plant;
import org.faultline.model.network.SynchronousMachine;

/**
 * Makes a small radial network with one to three sources of any kind. Many of its faults are single-fed or multiple single-fed, which
 * is where the standard changes its formulas. Every fourth seed gives a {@link RandomNetwork} instead.
 */
final class FewSources {
    static final int KINDS = 7;

    private FewSources() {}

    static Network of(int seed) {
        if (seed % 4 == 3) {
            Network network = RandomNetwork.of(
                    seed,
                    RandomNetwork.Feature.CONVERTERS,
                    RandomNetwork.Feature.MULTIPLES,
                    RandomNetwork.Feature.RARITIES);
            // The load flow of G74 needs the first feeder.
            var feeder = (Feeder) network.getElements().stream()
                    .filter(Feeder.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            feeder.getBus().setInService(true);
            InvarianceTest.bays(network, feeder).forEach(bay -> bay.setClosed(true));
            return network;
        }
        var parts = new Parts(seed);
        List<Bus> buses = new ArrayList<>(List.of(parts.bus(20)));
        for (int more = 1 + parts.below(3); more > 0; more--) {
            Bus bus = parts.bus(20);
            Line line = parts.line(parts.oneOf(buses), bus);
            line.setROhmPerKm(parts.chance(0.3) ? 2 : line.getROhmPerKm());
            line.setParallel(parts.chance(0.2) ? 2 : 1);
            buses.add(bus);
        }
        Bus low = parts.bus(0.4);
        parts.line(parts.transformer(parts.oneOf(buses), low, "Dyn5").getLvBus(), parts.bus(0.4));
        if (parts.chance(0.5)) {
            parts.feeder(buses.get(0));
        } else {
            var holding = (SynchronousMachine) source(parts, buses.get(0), 0);
            holding.setSlack(true);
            holding.setVmPu(1.0);
            holding.setEarthed(true);
        }
        buses.add(low);
        for (int more = parts.below(3); more > 0; more--) {
            source(parts, parts.oneOf(buses), parts.below(KINDS));
        }
        return parts.network;
    }

    /** Adds a source with no earthed star point. */
    static Injection source(Parts parts, Bus bus, int kind) {
        if (kind == KINDS - 1) {
            Feeder feeder = parts.feeder(bus);
            feeder.setEarthed(false);
            return feeder;
        }
        Plant plant =
                switch (kind) {
                    case 0, 1 -> parts.generator(bus);
                    case 2 -> parts.motor(bus);
                    case 3 -> parts.converter(bus);
                    case 4 -> parts.doublyFed(bus);
                    default -> parts.drive(bus);
                };
        plant.setCount(parts.chance(0.3) ? 2 + parts.below(6) : 1);
        if (plant instanceof ControlledUnit unit) {
            unit.setIkMinPu(parts.between(0.2, 0.4));
            unit.setInMinimumCase(parts.chance(0.7));
        }
        if (plant instanceof SynchronousMachine machine && kind == 1) {
            machine.setExcitation(parts.oneOf(List.of(Excitation.COMPOUND, Excitation.STATIC_TERMINAL_FED)));
            machine.setIkpPu(machine.getExcitation() == Excitation.COMPOUND ? parts.between(2, 3) : null);
        }
        return plant;
    }
}
