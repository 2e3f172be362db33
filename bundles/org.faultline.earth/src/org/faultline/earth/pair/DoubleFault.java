package org.faultline.earth.pair;

import java.util.List;
import org.faultline.earth.potential.EarthRise;
import org.faultline.study.Notes;

/**
 * The results of a double earth fault. What does not exist is NaN, and the notes say why.
 *
 * @param initialKa I"kEE, and by 5.2, (12), IbEE and IkEE
 * @param rises at the first and at the second place
 */
public record DoubleFault(
        FaultPair pair, double initialKa, double kappa, double peakKa, List<EarthRise> rises, Notes notes) {

    /** With a remark on its potential, if the second place was chosen for its current. */
    public DoubleFault asHighestCurrent() {
        return Double.isFinite(rises.get(0).kv().abs())
                ? new DoubleFault(
                        pair,
                        initialKa,
                        kappa,
                        peakKa,
                        rises,
                        notes.with(
                                "the second fault is that of the highest current; the table rises has that of the highest potential"))
                : this;
    }
}
