package org.faultline.g74.tests.independent;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.faultline.g74.tests.independent.Conductors.End;
import org.faultline.g74.tests.independent.Conductors.Faulted;
import org.faultline.g74.tests.independent.Conductors.Link;
import org.faultline.model.equipment.SupportPlate;
import org.faultline.model.network.Bus;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.model.network.Drive;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.model.network.Element;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.model.network.Load;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Network;
import org.faultline.model.network.Plant;
import org.faultline.model.network.Shunt;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.Transformer;

/**
 * A network conductor by conductor, with real sources behind their impedances and no superposition. Only the pre-fault
 * voltages and powers come from the product, from its load flow.
 */
final class ThreePhaseModel {
    private static final double ROOT3 = Math.sqrt(3);
    /** Fixes the voltage to earth of a section that has no earth. */
    private static final Phasor LEAK_SIEMENS = new Phasor(1e-9, 0);

    final Conductors circuit = new Conductors();
    private final List<Controller> controllers = new ArrayList<>();
    private final Map<String, Entry> flow;
    private final boolean subtransient;
    private final double omega;

    /** A converter's current against its positive-sequence voltage, with priority for reactive current. */
    private record Controller(Link link, SupportPlate plate, Phasor beforeKv, Phasor beforeKa, double limitPu) {
        Phasor currentKa(Phasor retainedKv) {
            double ratedKa = plate.getSrMva() / (ROOT3 * plate.getUrKv());
            Phasor direction = beforeKv.times(1 / beforeKv.abs());
            Phasor before = beforeKa.times(direction.conjugate()).times(1 / ratedKa);
            double dip = (beforeKv.abs() - retainedKv.abs()) * ROOT3 / plate.getUrKv() - plate.getDeadbandPu();
            double reactive = Math.min(limitPu, -before.im() + plate.getKFactor() * Math.max(0, dip));
            double room = Math.sqrt(limitPu * limitPu - reactive * reactive);
            double active = Math.max(-room, Math.min(room, before.re()));
            return new Phasor(active, -reactive).times(direction).times(ratedKa);
        }
    }

    ThreePhaseModel(Network network, boolean subtransient) {
        this.subtransient = subtransient;
        omega = 2 * Math.PI * network.getFrequencyHz();
        flow = Entry.byKey(Entry.run("loadflow", network, "table buses sources"));
        network.getBuses().forEach(bus -> shunt("", bus, Phasor.ZERO, Phasor.ZERO, LEAK_SIEMENS));
        network.getElements().forEach(this::add);
    }

    /** The fault, after damped iteration of the converters. */
    Faulted fault(String bus, String fault, Phasor faultOhm) {
        Faulted faulted = circuit.new Faulted(bus, fault, faultOhm);
        controllers.forEach(unit -> unit.link.setSource(unit.beforeKa.balanced()));
        for (int round = 0; round < 5000; round++) {
            faulted.solve();
            double worstKa = 0;
            for (Controller unit : controllers) {
                Phasor now = unit.link.source()[0];
                Phasor change = unit.currentKa(Phases.positive(faulted.acrossKv(unit.link)))
                        .minus(now);
                worstKa = Math.max(worstKa, change.abs());
                unit.link.setSource(
                        now.plus(change.times(round < 40 ? 0.6 : 0.05)).balanced());
            }
            if (worstKa < 1e-9) {
                return faulted;
            }
        }
        throw new AssertionError("The model's converters do not settle for " + fault + " at " + bus);
    }

    Phasor beforeKv(Bus bus) {
        Entry row = flow.get("buses " + bus.getId());
        return Phasor.polar(row.number("vm_pu") * bus.getUnKv() / ROOT3, row.number("va_degree"));
    }

    private void add(Element element) {
        if (element instanceof Line line) {
            line(line);
        } else if (element instanceof Transformer transformer) {
            TransformerBank.add(circuit, transformer);
        } else if (element instanceof Feeder feeder) {
            feeder(feeder);
        } else if (element instanceof SynchronousMachine machine) {
            generator(machine);
        } else if (element instanceof Motor motor) {
            motor(motor);
        } else if (element instanceof Load load) {
            load(load);
        } else if (element instanceof Shunt bank) {
            Phasor y = new Phasor(bank.getPMw(), -bank.getQMvar())
                    .times(Math.pow(bank.getBus().getUnKv(), -2));
            shunt(bank.getId(), bank.getBus(), y, y, Phasor.ZERO);
        } else if (element instanceof EarthingTransformer unit) {
            Phasor z0 = new Phasor(unit.getR0Ohm() + 3 * unit.getNeutralROhm(), unit.getX0Ohm());
            shunt(unit.getId(), unit.getBus(), Phasor.ZERO, Phasor.ZERO, z0.inverse());
        } else {
            converter((Plant) element, (SupportPlate) element);
        }
    }

    private void line(Line line) {
        double km = line.getLengthKm();
        Phasor y =
                new Phasor(line.getROhmPerKm(), line.getXOhmPerKm()).times(km).inverse();
        Phasor y0 =
                new Phasor(line.getR0OhmPerKm(), line.getX0OhmPerKm()).times(km).inverse();
        circuit.add(
                line.getId(),
                Phases.cyclic(y, y, y0),
                End.star(line.getFromBus().getId(), 1),
                End.star(line.getToBus().getId(), -1));
        if (line.getCNfPerKm() != null) {
            var half = new Phasor(0, omega * 1e-9 * km / 2);
            for (Bus bus : List.of(line.getFromBus(), line.getToBus())) {
                Phasor charging = half.times(line.getCNfPerKm());
                shunt(line.getId(), bus, charging, charging, half.times(line.getC0NfPerKm()));
            }
        }
    }

    private void feeder(Feeder feeder) {
        double kv = feeder.getVmPu() * feeder.getBus().getUnKv() / ROOT3;
        Phasor z = Phasor.impedance(kv / feeder.getIkssMaxKa(), feeder.getRxMax());
        Phasor z0 = new Phasor(feeder.getR0x0Max(), 1).times(z.im() * feeder.getX0x1Max());
        boolean decayed = !subtransient && feeder.getIktMaxKa() != null;
        Phasor z1 = decayed ? z.times(feeder.getIkssMaxKa() / feeder.getIktMaxKa()) : z;
        source(feeder, z1, z, z0.inverse(), solvedKa(feeder));
    }

    private void generator(SynchronousMachine machine) {
        double baseOhm = Math.pow(machine.getUrKv(), 2) / machine.getSrMva();
        var z1 = new Phasor(machine.getRgOhm(), baseOhm * (subtransient ? machine.getXdssPu() : machine.getXdtPu()));
        Phasor y0 = machine.isEarthed()
                ? new Phasor(baseOhm * machine.getR0Pu() + 3 * machine.getNeutralROhm(), baseOhm * machine.getX0Pu())
                        .inverse()
                : Phasor.ZERO;
        source(machine, z1, new Phasor(machine.getRgOhm(), baseOhm * machine.getX2Pu()), y0, solvedKa(machine));
    }

    /** Once its flux has gone, a motor is a load like any other in the positive sequence. */
    private void motor(Motor motor) {
        double mva = motor.getPrMw() / (motor.getCosPhi() * motor.getEfficiencyPercent() / 100);
        Phasor z = Phasor.impedance(Math.pow(motor.getUrKv(), 2) / mva / motor.getLockedRotorRatio(), motor.getRx());
        Phasor drawnKa = currentKa(motor.getBus(), motor.getPMw(), motor.getQMvar());
        if (subtransient) {
            source(motor, z, z, Phasor.ZERO, drawnKa.times(-1));
        } else {
            shunt(
                    motor.getId(),
                    motor.getBus(),
                    drawnKa.times(beforeKv(motor.getBus()).inverse()),
                    z.inverse(),
                    Phasor.ZERO);
        }
    }

    /** Policy 11.6, beside the load's own admittance. */
    private void load(Load load) {
        Bus bus = load.getBus();
        Phasor y = currentKa(bus, load.getPMw(), load.getQMvar())
                .times(beforeKv(bus).inverse());
        shunt(load.getId(), bus, y, y, Phasor.ZERO);
        double ratio =
                switch (load.getDemand()) {
                    case STATIC, BATTERY_IMPORT -> 0;
                    case HV -> 2.6;
                    default -> bus.getUnKv() >= 22 ? 1 : 1.1;
                };
        if (ratio > 0) {
            double mva = load.getPeakMva() == null ? Math.hypot(load.getPMw(), load.getQMvar()) : load.getPeakMva();
            Phasor z = Phasor.impedance(Math.pow(bus.getUnKv(), 2) / (ratio * mva), 1 / 2.76);
            if (subtransient) {
                source(load, z, z, Phasor.ZERO, Phasor.ZERO);
            } else {
                shunt(load.getId(), bus, Phasor.ZERO, z.inverse(), Phasor.ZERO);
            }
        }
    }

    private void converter(Plant plant, SupportPlate plate) {
        double baseOhm = Math.pow(plate.getUrKv(), 2) / plate.getSrMva();
        Phasor fedKa =
                currentKa(plant.getBus(), plant.getPMw(), plant.getQMvar()).times(plant instanceof Drive ? -1 : 1);
        Phasor y2 = Phasor.ZERO;
        if (plant instanceof DoublyFedUnit unit) {
            Phasor z = new Phasor(unit.getRx(), 1).times(unit.getXssPu() * baseOhm);
            if (subtransient) {
                source(unit, z, z, Phasor.ZERO, fedKa);
                return;
            }
            y2 = z.inverse();
        } else if (plant instanceof ConverterUnit unit && unit.getX2Pu() != null) {
            y2 = new Phasor(unit.getR2Pu(), unit.getX2Pu()).times(baseOhm).inverse();
        }
        Link link = shunt(plant.getId(), plant.getBus(), Phasor.ZERO, y2, Phasor.ZERO);
        double limitPu = subtransient ? plate.getLimitPu() : plate.getTransientLimitPu();
        controllers.add(new Controller(link, plate, beforeKv(plant.getBus()), fedKa, limitPu));
    }

    private void source(Injection element, Phasor z1, Phasor z2, Phasor y0, Phasor fedKa) {
        Phasor internalKv = beforeKv(element.getBus()).plus(z1.times(fedKa));
        Link link = shunt(element.getId(), element.getBus(), z1.inverse(), z2.inverse(), y0);
        link.setSource(Phases.times(link.admittance(), internalKv.balanced()));
    }

    private Link shunt(String id, Bus bus, Phasor y1, Phasor y2, Phasor y0) {
        return circuit.add(id, Phases.cyclic(y1, y2, y0), End.star(bus.getId(), 1));
    }

    private Phasor solvedKa(Injection element) {
        Entry row = flow.get("sources " + element.getId());
        return currentKa(element.getBus(), row.number("p_mw"), row.number("q_mvar"));
    }

    private Phasor currentKa(Bus bus, double mw, double mvar) {
        return new Phasor(mw, mvar).times(beforeKv(bus).times(3).inverse()).conjugate();
    }
}
