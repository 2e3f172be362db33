package com.example.limiter;

import org.faultline.model.Findings;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;
import org.faultline.study.Rule;

/** Warns of a limiter with a closed switch between its two buses. */
public final class BypassRule implements Rule {
    @Override
    public void check(Network network, Findings findings) {
        for (Branch limiter : Limiters.inService(network)) {
            for (Element element : network.getElements()) {
                if (element instanceof Switch bypass
                        && bypass.isInService()
                        && bypass.isClosed()
                        && isParallel(bypass, limiter)) {
                    findings.warning(limiter, "", "is bypassed by the closed switch " + bypass.getId());
                }
            }
        }
    }

    private static boolean isParallel(Branch one, Branch other) {
        return one.getFromBus() == other.getFromBus() && one.getToBus() == other.getToBus()
                || one.getFromBus() == other.getToBus() && one.getToBus() == other.getFromBus();
    }
}
