package org.faultline.earth.tests;

/** Conductors with earth return at 50 Hz in soil of 100 Ω·m, in Ω/km (IEC 60909-3, clauses 7 and 8). */
final class Carson {
    private static final double X_E = 0.02 * Math.PI;
    private static final double DEPTH_M = 1.851 / Math.sqrt(100 * Math.PI * 4e-7 * Math.PI / 100);

    /** A cable with round cores in a triangle; all lengths in m. */
    record Cable(
            boolean isSingleCore, double coreM, double coreOhm, double spacingM, double sheathM, double sheathOhm) {
        Phasor positive() {
            Phasor own = inner().plus(reactance(spacingM / coreM));
            Phasor loop = reactance(spacingM / sheathM);
            return isSingleCore ? own.minus(loop.times(loop).over(loop.plus(Phasor.real(sheathOhm)))) : own;
        }

        Phasor zeroWithEarth() {
            Phasor mutual = isSingleCore ? coupling(mean(sheathM)).times(3) : coupling(sheathM);
            Phasor shielded = mutual.times(mutual)
                    .over(mutual.plus(Phasor.real(sheathOhm)))
                    .times(isSingleCore ? 1 : 3);
            return inner().plus(coupling(mean(coreM)).times(3)).minus(shielded);
        }

        Phasor zeroInSheath() {
            Phasor loop =
                    reactance(sheathM / (isSingleCore ? coreM : mean(coreM))).plus(Phasor.real(sheathOhm));
            return inner().plus(loop.times(isSingleCore ? 1 : 3));
        }

        private Phasor inner() {
            return new Phasor(coreOhm, X_E / 4);
        }

        private double mean(double radiusM) {
            return Math.cbrt(radiusM * spacingM * spacingM);
        }
    }

    static final Cable ANNEX_C = new Cable(false, 0.00691, 0.206, 0.02238, 0.0236, 0.714);
    static final Cable ANNEX_D = new Cable(true, 0.0156, 0.0283, 0.0901, 0.0398, 0.379);

    private Carson() {}

    static Phasor coupling(double distanceM) {
        return Phasor.real(X_E * Math.PI / 4).plus(reactance(DEPTH_M / distanceM));
    }

    private static Phasor reactance(double ratio) {
        return new Phasor(0, X_E * Math.log(ratio));
    }
}
