package org.faultline.model.check;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.Terminal;
import org.faultline.model.base.StandIns;
import org.faultline.model.base.UnitTransformers;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Switch;

/** Checks what elements are connected to. */
final class ConnectionRules {
    private final Network network;
    private final Findings findings;

    ConnectionRules(Network network, Findings findings) {
        this.network = network;
        this.findings = findings;
    }

    void check(Element element) {
        if (element instanceof Switch bay && bay.getToElement() != null) {
            checkBaySwitch(bay);
            return;
        }
        List<Terminal> terminals = Terminal.of(element.eClass());
        for (int i = 0; i < terminals.size(); i++) {
            Terminal terminal = terminals.get(i);
            Bus bus = terminal.bus(element);
            if (bus == null) {
                Validation.refuse(findings, element, terminal.reference().getName(), "is missing");
            } else if (bus.eInternalContainer() != network) {
                findings.error(element, terminal.reference().getName(), "is a bus that is not in the network");
            }
            for (int j = 0; j < i; j++) {
                if (bus != null && bus == terminals.get(j).bus(element)) {
                    findings.warning(
                            element,
                            terminal.reference().getName(),
                            "is the same bus as " + terminals.get(j).reference().getName());
                }
            }
        }
        if (element instanceof Branch branch) {
            checkOneVoltage(branch);
        }
        PowerTransformer transformer = UnitTransformers.of(element);
        if (transformer != null && transformer.eContainer() != network) {
            findings.error(
                    element, UnitTransformers.fieldOf(element).name(), "is a transformer that is not in the network");
        }
    }

    private void checkBaySwitch(Switch bay) {
        Element element = bay.getToElement();
        Bus bus = bay.getFromBus();
        if (bus == null) {
            findings.error(bay, "fromBus", "is missing");
        } else if (element.eContainer() != network) {
            findings.error(bay, "toElement", "is an element that is not in the network");
        } else if (element instanceof Switch) {
            findings.error(bay, "toElement", "is another switch; put a bus between the two");
        } else if (!StandIns.is(element)
                && Terminal.of(element.eClass()).stream()
                        .map(terminal -> terminal.bus(element))
                        .allMatch(other -> other != null && other != bus)) {
            findings.error(bay, "toElement", "'" + element.getId() + "' is not connected to bus '" + bus.getId() + "'");
        }
        if (isGiven(bay.getROhm()) || isGiven(bay.getXOhm())) {
            Validation.refuse(
                    findings, bay, isGiven(bay.getROhm()) ? "rOhm" : "xOhm", "needs a switch between two buses");
        }
    }

    private void checkOneVoltage(Branch branch) {
        Bus from = branch.getFromBus();
        Bus to = branch.getToBus();
        if (from == null || to == null || !isGiven(from.getUnKv()) || !isGiven(to.getUnKv())) {
            return;
        }
        double fromKv = from.getUnKv();
        double toKv = to.getUnKv();
        if (Math.abs(fromKv - toKv) > 1e-6 * fromKv) {
            String message = "joins " + Numbers.exact(fromKv) + " kV (bus '" + from.getId() + "') to "
                    + Numbers.exact(toKv) + " kV (bus '" + to.getId() + "')";
            if (branch instanceof Switch open && !open.isClosed()) {
                findings.warning(branch, "toBus", message);
            } else {
                Validation.refuse(findings, branch, "toBus", message);
            }
        }
    }

    private static boolean isGiven(@Nullable Double value) {
        return value != null && value > 0;
    }
}
