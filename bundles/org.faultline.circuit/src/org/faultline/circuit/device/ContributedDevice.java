package org.faultline.circuit.device;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.study.EquipmentModel;
import org.faultline.study.Trace;
import org.faultline.study.kind.ContributedKind.Role;

/** A series element or a shunt from another bundle. Its impedance in a fault may differ from that in operation. */
public final class ContributedDevice implements Device {
    private final ContributedImpedances impedances;
    private final boolean isShunt;
    private final @Nullable Complex operatingOhm;
    private final @Nullable Complex faultOhm;

    /** Each impedance reports to its own data, so that a method lists only what it needs. */
    private ContributedDevice(ContributedImpedances impedances, DataReader operating, DataReader fault) {
        this.impedances = impedances;
        isShunt = impedances.kind().role() == Role.SHUNT;
        operatingOhm = impedances.operatingOhm(operating);
        faultOhm = impedances.positiveOhm(fault);
    }

    /** For a load flow. */
    public static ContributedDevice inOperation(
            Placement placement, Topology topology, boolean maximum, DataReader data) {
        return new ContributedDevice(
                new ContributedImpedances(placement, topology, maximum), data, DataReader.silent());
    }

    /**
     * For a fault.
     *
     * @param withoutShunts the method, in words, if it leaves out shunts but for the zero sequence; else empty
     */
    public static ContributedDevice inFault(
            Placement placement, Topology topology, boolean maximum, String withoutShunts, DataReader data) {
        var impedances = new ContributedImpedances(placement, topology, maximum);
        boolean isLeftOut = !withoutShunts.isEmpty() && impedances.kind().role() == Role.SHUNT;
        var device = new ContributedDevice(
                impedances, isLeftOut ? new DataReader(data.findings(), Trace.NONE) : DataReader.silent(), data);
        Element element = placement.element();
        Complex operating = device.operatingOhm;
        Complex fault = device.faultOhm;
        if (fault != null && Double.isNaN(fault.re())
                || isLeftOut && operating != null && Double.isNaN(operating.re())) {
            return device;
        }
        if (isLeftOut && device.changesInFault()) {
            data.findings()
                    .error(
                            element,
                            "",
                            "is a shunt whose impedance changes in a fault (" + impedances.kind() + "), which "
                                    + withoutShunts + " cannot model; use g74 with shunts on");
        } else if (isLeftOut && fault != null) {
            say(element, "is a shunt, which " + withoutShunts + " leaves out but for the zero sequence", data);
        } else if (device.changesInFault()) {
            say(element, "takes its fault impedance for every fault, however small its current", data);
        }
        return device;
    }

    @Override
    public Placement placement() {
        return impedances.placement();
    }

    @Override
    public List<Complex> seriesImpedances(int port) {
        return isShunt ? List.of() : List.of(Objects.requireNonNull(faultOhm));
    }

    @Override
    public void addPositive(Frequency frequency, List<Link> links) {
        if (!isShunt) {
            add(faultOhm, frequency, links);
        }
    }

    @Override
    public void addOperating(List<Link> links) {
        add(operatingOhm, Frequency.RATED, links);
    }

    /** For a series element whose impedance rises in a fault, the admittance that it loses by that. Else zero. */
    public Complex limitedSiemens() {
        Complex operating = operatingOhm;
        Complex fault = faultOhm;
        return !isShunt && operating != null && fault != null && fault.abs() > operating.abs()
                ? operating.inverse().minus(fault.inverse())
                : Complex.ZERO;
    }

    /** The current from which it takes its fault impedance, or NaN if that is not known. */
    public double triggerKa() {
        return impedances
                .answer(
                        EquipmentModel::triggerKa,
                        DataReader.silent(),
                        any -> OptionalDouble.empty(),
                        DataReader.silent())
                .orElse(OptionalDouble.empty())
                .orElse(Double.NaN);
    }

    @Override
    public boolean changesInFault() {
        return !Objects.equals(operatingOhm, faultOhm);
    }

    @Override
    public void addDuringFault(List<Link> links) {
        add(faultOhm, Frequency.RATED, links);
    }

    @Override
    public void addZero(Frequency frequency, DataReader data, List<Link> links) {
        add(impedances.zeroOhm(data), frequency, links);
    }

    private void add(@Nullable Complex ohm, Frequency frequency, List<Link> links) {
        if (ohm == null) {
            return;
        }
        if (!isShunt) {
            links.add(Link.series(placement(), 0, 1, frequency.seriesAdmittance(ohm)));
        } else if (!(ohm.im() < 0)) {
            links.add(Link.shunt(placement(), 0, frequency.admittance(ohm)));
        } else if (frequency.hasShuntCapacitance()) {
            // A capacitance to earth has more reactance at a lower frequency, as a line's has.
            links.add(Link.shunt(
                    placement(),
                    0,
                    new Frequency(frequency.ratio(), Frequency.Capacitance.IN_SERIES).seriesAdmittance(ohm)));
        }
    }

    private static void say(Element element, String message, DataReader data) {
        data.findings().info(element, "", message);
        data.trace().remark("It " + message + ".");
    }
}
