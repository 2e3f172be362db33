package org.faultline.g74.plant;

import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.ContributedSource;
import org.faultline.circuit.device.SeriesDevice;
import org.faultline.circuit.device.TransformerSpread;
import org.faultline.circuit.machine.ControlledData;
import org.faultline.circuit.machine.InductionData;
import org.faultline.circuit.machine.SourceEarthPath;
import org.faultline.circuit.machine.SynchronousData;
import org.faultline.g74.plant.G74Source.Model;
import org.faultline.loadflow.OperatingCase;
import org.faultline.model.Finding.Severity;
import org.faultline.model.equipment.SupportPlate;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Load;
import org.faultline.model.network.MachineRole;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Plant;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.kind.ContributedKind;
import org.faultline.study.kind.ContributedKind.Role;

/** Models each kind of source from its data, with no voltage factor and no impedance correction. */
public record G74SourceModels(Topology topology, G74Conventions conventions) {

    private static final Formula MACHINE = new Formula("Z", "Ω", "policy, 11.7", "({R_G Ω} + j{X Ω})/{n}");
    private static final Formula DOUBLY_FED =
            new Formula("Z\"", "Ω", "policy, 11.8", "({R/X} + j)·{x\"}·{U_r kV}²/({S_r MVA}·{n})");
    private static final Formula RATED = new Formula("I_r", "kA", "rating", "{n}·{S_r MVA}/(√3·{U_r kV})");

    /** How the network runs before the faults. */
    public OperatingCase operation() {
        return new OperatingCase(
                conventions.maximum(),
                TransformerSpread.forCurrents(conventions.maximum(), conventions.overAllTaps()),
                placement -> isLeftOut(placement) && generates(placement));
    }

    /** Whether an element is plant on which minimum currents do not count. It is the plant of IEC 60909-0, 7.1.2. */
    public boolean isLeftOut(Placement placement) {
        Element element = placement.element();
        if (conventions.maximum()) {
            return false;
        }
        if (ContributedKind.has(element, Role.SOURCE)) {
            var source = new ContributedSource(placement, topology, false, DataReader.silent());
            return source.isCurrentSource()
                    ? source.minimumKa(DataReader.silent()).isEmpty()
                    : source.diesAway();
        }
        if (element instanceof SynchronousMachine machine) {
            return machine.getRole() == MachineRole.MOTOR && !machine.isSlack();
        }
        return element instanceof ControlledUnit unit ? !unit.isInMinimumCase() : element instanceof Plant;
    }

    /** Generating plant that is left out is switched off. Motors and drives keep running, as loads. */
    private boolean generates(Placement placement) {
        if (!ContributedKind.has(placement.element(), Role.SOURCE)) {
            return placement.element() instanceof ControlledUnit
                    || placement.element() instanceof AsynchronousGenerator;
        }
        Complex mva =
                new ContributedSource(placement, topology, false, DataReader.silent()).powerMva(DataReader.silent());
        return mva != null && mva.re() >= 0;
    }

    /** The model of an element, or null if it feeds nothing. */
    public @Nullable G74Source of(Placement placement, DataReader data) {
        if (isLeftOut(placement)) {
            data.trace().remark("It feeds nothing in the minimum case.");
            return null;
        }
        Element element = placement.element();
        double unKv = topology.unKv(placement.node(0));
        if (element instanceof Feeder || element instanceof Equivalent) {
            return network(placement, unKv, data);
        }
        if (ContributedKind.has(element, Role.SOURCE)) {
            return contributed(new ContributedSource(placement, topology, conventions.maximum(), data), unKv, data);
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
        Complex ohm = element instanceof Load load && conventions.maximum()
                ? GeneralLoad.ohm(load, unKv, conventions, data)
                : null;
        return ohm == null ? null : new G74Source(placement, Model.behind(ohm), Model.ABSENT, any -> ohm, any -> null);
    }

    private G74Source contributed(ContributedSource source, double unKv, DataReader data) {
        Model first = source.isCurrentSource()
                ? Model.converter(
                        conventions.maximum()
                                ? new ContributedSupport(source, unKv, data)
                                : new AssuredSupport(
                                        new ContributedSupport(source, unKv, data),
                                        source.minimumKa(data).orElse(0)))
                : Model.behind(source.ohm(data));
        Model later = source.isCurrentSource() ? first : new Model(source.transientOhm(data), null);
        if (source.decays(data) && !source.weakens(data)) {
            source.say(
                    conventions.maximum() ? Severity.INFO : Severity.WARNING,
                    "decays in IEC 60909-0 only, so its break current errs high",
                    data);
        }
        return new G74Source(
                source.placement(), first, later, source.impedances()::negativeOhm, source.impedances()::zeroOhm);
    }

    private G74Source network(Placement placement, double unKv, DataReader data) {
        Element element = placement.element();
        FeederLevels levels =
                element instanceof Feeder feeder ? FeederLevels.of(feeder, unKv, conventions.maximum(), data) : null;
        Complex first = levels == null ? SeriesDevice.givenOhm(element, data) : levels.subtransientOhm();
        return new G74Source(
                placement,
                Model.behind(first),
                Model.behind(levels == null ? first : levels.transientOhm()),
                any -> first,
                zeroData -> SourceEarthPath.ofNetwork(element, conventions.maximum(), first, zeroData));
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
        Map<Period, VoltageSupport> laws = new ConverterLaws(plant, ratedKa, urKv, conventions, data).read();
        Complex ohm = plant instanceof DoublyFedUnit unit ? doublyFedOhm(unit, urKv, srMva, data) : null;
        return new G74Source(
                placement,
                new Model(ohm, laws.get(Period.SUBTRANSIENT)),
                new Model(null, laws.get(Period.TRANSIENT)),
                later -> plant instanceof ControlledUnit unit
                        ? ControlledData.negativeOhm(unit, urKv, srMva, ohm, topology, later)
                        : null,
                later -> ohm == null
                        ? null
                        : SourceEarthPath.ofMachine(plant, 1, urKv * urKv / srMva, ohm.re() * count, later));
    }

    private Complex doublyFedOhm(DoublyFedUnit unit, double urKv, double srMva, DataReader data) {
        if (unit.getXssPu() == null) {
            data.notGiven(unit, "xssPu", "its impedance is taken from peakCurrentKa");
            return ControlledData.doublyFedOhm(unit, urKv, topology, data);
        }
        double xPu = unit.getXssPu();
        double rx = data.orDefault(unit, "rx", unit.getRx(), 0.1, "IEC 60909-0, 6.8.3");
        Complex ohm = new Complex(rx, 1).times(xPu * urKv * urKv / (srMva * unit.getCount()));
        return data.trace().step(DOUBLY_FED, ohm, rx, xPu, urKv, srMva, unit.getCount());
    }
}
