package org.faultline.model.check;

import org.faultline.model.Findings;
import org.faultline.model.equipment.SwitchKind;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Switch;

/** Names the values of busbars, switches and lines that serve only a rating which is not given. */
record UnusedRatings(Findings findings) {
    private static final String NO_THERMAL = "is not used, since there is no thermal rating to hold against it";

    void check(Bus bus) {
        if (bus.getFaultDurationS() != null && bus.getShortTimeWithstandKa() == null) {
            note(bus, "faultDurationS", NO_THERMAL);
        }
    }

    void check(Switch device) {
        if ((device.getBreakKa() == null || device.getKind() == SwitchKind.FUSE)
                && (device.getDcPercent() != null || device.getDcTimeConstantMs() != null)) {
            note(
                    device,
                    device.getDcPercent() == null ? "dcTimeConstantMs" : "dcPercent",
                    device.getBreakKa() == null
                            ? "is not used, since breakKa is not given"
                            : "is not used, since a fuse has no rated DC component");
        }
    }

    void check(Line line) {
        boolean hasSheath = line.getSheathMm2() != null || line.getSheathK() != null;
        if (line.getFaultDurationS() != null
                && !hasSheath
                && line.getOneSecondKa() == null
                && line.getConductorK() == null) {
            note(line, "faultDurationS", NO_THERMAL);
        }
        // Earthing data give both resistances another use.
        if (line.getArmourOhmPerKm() != null && !hasSheath && !line.eIsSet(NetworkPackage.ASSET__ATTACHMENTS)) {
            note(line, "armourOhmPerKm", "is not used without a returnPath or a sheath's rating");
        }
        if (line.getSheathOhmPerKm() != null
                && !(hasSheath && line.getArmourOhmPerKm() != null)
                && !line.eIsSet(NetworkPackage.ASSET__ATTACHMENTS)) {
            note(line, "sheathOhmPerKm", "is not used without a returnPath, or a sheath's rating with armourOhmPerKm");
        }
    }

    private void note(Asset asset, String attribute, String message) {
        if (asset.isInService()) {
            findings.info(asset, attribute, message);
        }
    }
}
