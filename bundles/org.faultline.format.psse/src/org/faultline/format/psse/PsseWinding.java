package org.faultline.format.psse;

import org.faultline.model.network.Bus;

/**
 * One winding of a transformer.
 *
 * @param kv its voltage at the tap in use
 * @param ratedKv its voltage at the main position
 * @param leadDegree by how much its bus leads the inside of the transformer
 * @param stepKv the size of a tap step, or 0 if it is not known
 * @param controlled whether a tap changer moves it
 */
record PsseWinding(Bus bus, double kv, double ratedKv, double leadDegree, double stepKv, boolean controlled) {
    static PsseWinding fixed(Bus bus, double kv) {
        return new PsseWinding(bus, kv, kv, 0, 0, false);
    }

    /** The share by which the tap in use raises its voltage. */
    double offset() {
        double share = kv / ratedKv - 1;
        return Math.abs(share) < 1e-12 ? 0 : share;
    }
}
