package org.faultline.g74.plant;

import java.util.function.DoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.ContributedSource;
import org.faultline.circuit.device.SeriesDevice;
import org.faultline.circuit.machine.ControlledData;
import org.faultline.circuit.machine.InductionData;
import org.faultline.circuit.machine.SourceEarthPath;
import org.faultline.circuit.machine.SynchronousData;
import org.faultline.g74.plant.G74Source.Model;
import org.faultline.model.Finding.Severity;
import org.faultline.model.equipment.SupportPlate;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Load;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Plant;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.kind.ContributedKind;
import org.faultline.study.kind.ContributedKind.Role;

/** Models each kind of source from its data, with no voltage factor and no impedance correction. */
public record G74SourceModels(Topology topology, G74Conventions conventions) {
    private static final String OURS = "Faultline's default; the study can change it";
    private static final String FEEDER = "{U_Q p.u.}·{U_n kV}²/{S MVA}·({R/X} + j)/√(1 + {R/X}²)";
    private static final Formula FEEDER_OHM = new Formula("Z_Q", "Ω", "gives its level at its set point", FEEDER);
    private static final Formula LEVEL = new Formula("S", "MVA", "3.6", "√3·{U_n kV}·{I kA}");
    private static final Formula MACHINE = new Formula("Z", "Ω", "policy, 11.7", "({R_G Ω} + j{X Ω})/{n}");
    private static final Formula DOUBLY_FED =
            new Formula("Z\"", "Ω", "policy, 11.8", "({R/X} + j)·{x\"}·{U_r kV}²/({S_r MVA}·{n})");
    private static final Formula RATED = new Formula("I_r", "kA", "rating", "{n}·{S_r MVA}/(√3·{U_r kV})");

    /** The model of an element, or null if it feeds nothing. */
    public @Nullable G74Source of(Placement placement, DataReader data) {
        Element element = placement.element();
        double unKv = topology.unKv(placement.node(0));
        if (element instanceof Feeder || element instanceof Equivalent) {
            return network(placement, unKv, data);
        }
        if (ContributedKind.has(element, Role.SOURCE)) {
            return contributed(new ContributedSource(placement, topology, true, data), unKv, data);
        }
        if (element instanceof SynchronousMachine machine) {
            return synchronous(placement, machine, data);
        }
        if (element instanceof Motor || element instanceof AsynchronousGenerator) {
            return induction(placement, (Plant) element, data);
        }
        if (element instanceof SupportPlate) {
            return controlled(placement, (Plant) element, data);
        }
        Complex ohm = element instanceof Load load ? GeneralLoad.ohm(load, unKv, conventions, data) : null;
        return ohm == null ? null : new G74Source(placement, Model.behind(ohm), Model.ABSENT, any -> ohm, any -> null);
    }

    private static G74Source contributed(ContributedSource source, double unKv, DataReader data) {
        Model first = source.isCurrentSource()
                ? Model.converter(new ContributedSupport(source, unKv, data))
                : Model.behind(source.ohm(data));
        Model later = source.isCurrentSource() ? first : new Model(source.transientOhm(data), null);
        if (source.decays(data) && !source.weakens(data)) {
            source.say(Severity.INFO, "decays in IEC 60909-0 only, so its break current errs high", data);
        }
        return new G74Source(
                source.placement(), first, later, source.impedances()::negativeOhm, source.impedances()::zeroOhm);
    }

    private static G74Source network(Placement placement, double unKv, DataReader data) {
        Element element = placement.element();
        Complex first;
        Complex later;
        if (element instanceof Feeder feeder) {
            double mva = feeder.getSkssMaxMva() != null
                    ? feeder.getSkssMaxMva()
                    : levelMva(
                            unKv,
                            data.required(feeder, "ikssMaxKa", feeder.getIkssMaxKa(), "give it, or skssMaxMva"),
                            data);
            double rx = data.orDefault(feeder, "rxMax", feeder.getRxMax(), 0.1, "IEC 60909-0, 6.2");
            first = feederOhm("Z\"", feeder, unKv, mva, rx, data);
            later = feeder.getSktMaxMva() != null
                    ? feederOhm("Z'", feeder, unKv, feeder.getSktMaxMva(), rx, data)
                    : feeder.getIktMaxKa() != null
                            ? feederOhm("Z'", feeder, unKv, levelMva(unKv, feeder.getIktMaxKa(), data), rx, data)
                            : first;
        } else {
            first = SeriesDevice.givenOhm(element, data);
            later = first;
        }
        return new G74Source(
                placement,
                Model.behind(first),
                Model.behind(later),
                any -> first,
                zeroData -> SourceEarthPath.ofNetwork(element, true, first, zeroData));
    }

    private static double levelMva(double unKv, double ka, DataReader data) {
        return data.trace().step(LEVEL, Math.sqrt(3) * unKv * ka, unKv, ka);
    }

    private static Complex feederOhm(
            String symbol, Feeder feeder, double unKv, double mva, double rx, DataReader data) {
        double vmPu = feeder.getVmPu() == null ? 1 : feeder.getVmPu();
        return data.trace()
                .step(FEEDER_OHM.named(symbol), Device.ofRatio(vmPu * unKv * unKv / mva, rx), vmPu, unKv, mva, rx);
    }

    private G74Source synchronous(Placement placement, SynchronousMachine machine, DataReader data) {
        SynchronousData plate = SynchronousData.of(machine, topology.frequencyHz(), data);
        if (machine.getXdtPu() == null) {
            data.notGiven(machine, "xdtPu", "x\"d is taken: its current does not decay, which errs high");
        }
        double xdtPu = machine.getXdtPu() == null ? plate.xdssPu() : machine.getXdtPu();
        double r = plate.statorOhm();
        return new G74Source(
                placement,
                Model.behind(machineOhm("Z\"", new Complex(r, plate.xdssPu() * plate.baseOhm()), machine, data)),
                Model.behind(machineOhm("Z'", new Complex(r, xdtPu * plate.baseOhm()), machine, data)),
                later -> machineOhm("Z(2)", plate.negativeOhm(later), machine, later),
                later -> SourceEarthPath.ofMachine(machine, 1, plate.baseOhm(), r, later));
    }

    private static Complex machineOhm(String symbol, Complex own, Plant plant, DataReader data) {
        Complex ohm = own.times(1.0 / plant.getCount());
        return data.trace().isOn()
                ? data.trace().step(MACHINE.named(symbol), ohm, own.re(), own.im(), plant.getCount())
                : ohm;
    }

    /** Policy, 11.6 and 11.9.1.10: gone from the transient network, but not from the negative sequence. */
    private static G74Source induction(Placement placement, Plant plant, DataReader data) {
        InductionData plate = InductionData.of(plant, data);
        return new G74Source(
                placement,
                Model.behind(plate.ohm()),
                Model.ABSENT,
                any -> plate.ohm(),
                later -> SourceEarthPath.ofMachine(
                        plant, 1, plate.baseOhm(), plate.ohm().re() * plant.getCount(), later));
    }

    /** Policy, 11.8. A doubly fed machine is an induction machine at first, and a converter afterwards. */
    private G74Source controlled(Placement placement, Plant plant, DataReader data) {
        var plate = (SupportPlate) plant;
        double urKv = data.required(plant, "urKv", plate.getUrKv());
        double srMva = data.required(plant, "srMva", plate.getSrMva());
        int count = plant.getCount();
        double ratedKa = data.trace().step(RATED, count * srMva / (Math.sqrt(3) * urKv), count, srMva, urKv);
        double k = data.orDefault(plant, "kFactor", plate.getKFactor(), conventions.converterK(), OURS);
        Double given = plate.getTransientLimitPu();
        double limitPu = plant instanceof DoublyFedUnit && given != null
                ? given
                : data.orDefault(plant, "limitPu", plate.getLimitPu(), conventions.converterLimitPu(), OURS);
        if (plate.getLimitPu() == null
                && plant instanceof ConverterUnit unit
                && DataReader.orZero(unit.getIskPu()) > limitPu) {
            data.findings()
                    .warning(
                            plant,
                            "limitPu",
                            "is not given, and the default lies below the maker's source current iskPu");
        }
        DoubleFunction<Model> converter = limit -> Model.converter(
                new ReactivePriority(ratedKa, urKv / Math.sqrt(3), k, DataReader.orZero(plate.getDeadbandPu()), limit));
        Complex ohm = plant instanceof DoublyFedUnit unit ? doublyFedOhm(unit, urKv, srMva, data) : null;
        return new G74Source(
                placement,
                ohm == null ? converter.apply(limitPu) : Model.behind(ohm),
                converter.apply(given == null ? limitPu : given),
                later -> plant instanceof ControlledUnit unit
                        ? ControlledData.negativeOhm(unit, urKv, srMva, ohm, later)
                        : null,
                later -> ohm == null
                        ? null
                        : SourceEarthPath.ofMachine(plant, 1, urKv * urKv / srMva, ohm.re() * count, later));
    }

    private static Complex doublyFedOhm(DoublyFedUnit unit, double urKv, double srMva, DataReader data) {
        if (unit.getXssPu() == null) {
            return ControlledData.doublyFedOhm(unit, urKv, data);
        }
        double xPu = unit.getXssPu();
        double rx = data.orDefault(unit, "rx", unit.getRx(), 0.1, "IEC 60909-0, 6.8.3");
        Complex ohm = new Complex(rx, 1).times(xPu * urKv * urKv / (srMva * unit.getCount()));
        return data.trace().step(DOUBLY_FED, ohm, rx, xPu, urKv, srMva, unit.getCount());
    }
}
