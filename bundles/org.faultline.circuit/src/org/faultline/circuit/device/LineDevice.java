package org.faultline.circuit.device;

import java.util.List;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.Assets;
import org.faultline.model.equipment.LineKind;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** An overhead line or cable (IEC 60909-0, 6.4). */
public final class LineDevice implements Device {
    private static final Formula RESISTANCE =
            new Formula("R'", "Ω/km", "6.4, (14)", "1000 m/km·{ρ Ω·mm²/m}/({n}·{q_n mm²})");
    private static final Formula DISTANCE = new Formula("d", "m", "6.4", "∛({d_L1L2 m}·{d_L2L3 m}·{d_L3L1 m})");
    private static final Formula BUNDLE = new Formula("r_B", "mm", "6.4", "({n}·{r mm}·({R mm})^({n} − 1))^(1/{n})");
    private static final Formula REACTANCE =
            new Formula("X'", "Ω/km", "6.4, (15)", "{f Hz}·μ_0·(1/(4·{n}) + ln({d m}/{r mm}))");
    private static final Formula HEATING = new Formula("R/R_20", "", "7.1.2, (32)", "1 + 0.004/K·({θ_e °C} − 20 °C)");
    private static final Formula IMPEDANCE = new Formula("Z_L", "Ω", "6.4", "({R' Ω/km} + j{X' Ω/km})·{l km}/{n}");
    private static final Formula ZERO = new Formula("Z(0)L", "Ω", "6.4", "({R'(0) Ω/km} + j{X'(0) Ω/km})·{l km}/{n}");
    private static final Formula EARTH = new Formula(
            "Y(0)L", "µS", "5.2 f), half at each end", "({G'(0) µS/km} + j2π·{f Hz}·{C'(0) nF/km})·{l km}·{n}");

    private static final List<String> GEOMETRY =
            List.of("radiusMm", "bundleRadiusMm", "distance12M", "distance23M", "distance31M");

    private static final double CABLE_OHM_PER_KM = 0.25;

    /** In H/km. */
    private static final double MU_0 = 4e-4 * Math.PI;

    /** An earthing switch is taken as 1 nΩ. */
    private static final Complex EARTHING_SIEMENS = Complex.real(1e9);

    private final Placement placement;
    private final Line line;
    private final double frequencyHz;
    private final double lengthKm;
    private final int parallel;
    private final double heating;
    private final double rOhmPerKm;
    private final double xOhmPerKm;

    /** @param hot whether resistances are those at the end of the short circuit, not at 20 °C */
    public LineDevice(Placement placement, double frequencyHz, boolean hot, DataReader data) {
        this.placement = placement;
        this.frequencyHz = frequencyHz;
        line = (Line) placement.element();
        lengthKm = data.required(line, "lengthKm", line.getLengthKm());
        parallel = line.getParallel();
        heating = hot ? heating(data) : 1;
        rOhmPerKm = heating * (line.getROhmPerKm() != null ? line.getROhmPerKm() : resistanceOfConductor(data));
        xOhmPerKm = line.getXOhmPerKm() != null ? line.getXOhmPerKm() : reactanceOfGeometry(data);
        data.series(line, total(IMPEDANCE, rOhmPerKm, xOhmPerKm, data.trace()));
        announceUnused(data);
    }

    @Override
    public Placement placement() {
        return placement;
    }

    @Override
    public int parallel() {
        return parallel;
    }

    @Override
    public List<Complex> seriesImpedances(int port) {
        return List.of(ohm());
    }

    @Override
    public void addPositive(Frequency frequency, List<Link> links) {
        addSections(frequency.seriesAdmittance(ohm()), links);
    }

    /** Its resistance is that at 20 °C, since only a fault heats it. */
    @Override
    public void addOperating(List<Link> links) {
        addWithCharging(total(IMPEDANCE, rOhmPerKm / heating, xOhmPerKm, Trace.NONE), links);
    }

    @Override
    public boolean changesInFault() {
        return heating != 1;
    }

    @Override
    public void addDuringFault(List<Link> links) {
        addWithCharging(ohm(), links);
    }

    /** Each section is a Π. */
    private void addWithCharging(Complex ohm, List<Link> links) {
        addSections(ohm.inverse(), links);
        Complex microsiemens = toEarth(DataReader.orZero(line.getGUsPerKm()), DataReader.orZero(line.getCNfPerKm()));
        if (microsiemens.abs() != 0) {
            addToEarth(microsiemens, links);
        }
    }

    @Override
    public void addZero(Frequency frequency, DataReader data, List<Link> links) {
        double r0 = line.getR0r1() != null
                ? line.getR0r1() * rOhmPerKm
                : heating * data.required(line, "r0OhmPerKm", line.getR0OhmPerKm(), "earth faults need it, or r0r1");
        double x0 = line.getX0x1() != null
                ? line.getX0x1() * xOhmPerKm
                : data.required(line, "x0OhmPerKm", line.getX0OhmPerKm(), "earth faults need it, or x0x1");
        addSections(frequency.seriesAdmittance(data.series(line, total(ZERO, r0, x0, data.trace()))), links);
        if (Assets.isEarthed(line)) {
            data.trace().remark("It is out of service and earthed at both ends.");
            links.add(Link.shunt(placement, 0, EARTHING_SIEMENS));
            links.add(Link.shunt(placement, 1, EARTHING_SIEMENS));
        }
        double g0 = DataReader.orZero(line.getG0UsPerKm());
        double c0 = frequency.hasShuntCapacitance() ? DataReader.orZero(line.getC0NfPerKm()) : 0;
        if (g0 > 0 || c0 > 0) {
            Complex microsiemens = toEarth(g0, c0);
            data.trace().step(EARTH, microsiemens, g0, frequencyHz, c0, lengthKm, parallel());
            addToEarth(frequency.scaled(microsiemens), links);
        }
    }

    /** Whether a line is an overhead one. One of unknown kind is, if it has more reactance than any cable. */
    public static boolean isOverhead(Line line) {
        return line.getKind() == LineKind.OVERHEAD
                || line.getKind() == LineKind.UNKNOWN
                        && (line.getXOhmPerKm() == null || line.getXOhmPerKm() > CABLE_OHM_PER_KM);
    }

    /** The charging power of a line with its own capacitance, or else with a usual one for its kind. It is for estimates alone. */
    public static double usualMvar(Line line, double unKv, double frequencyHz) {
        double nf = DataReader.orZero(line.getCNfPerKm()) > 0 ? line.getCNfPerKm() : isOverhead(line) ? 9 : 300;
        return chargingMvar(line, nf, unKv, frequencyHz);
    }

    public static double chargingMvar(Line line, double nfPerKm, double unKv, double frequencyHz) {
        return 2e-9
                * Math.PI
                * frequencyHz
                * nfPerKm
                * DataReader.orZero(line.getLengthKm())
                * line.getParallel()
                * unKv
                * unKv;
    }

    /** A given impedance comes before one from the conductors. */
    private void announceUnused(DataReader data) {
        boolean needsSection = line.getROhmPerKm() == null || line.getConductorK() != null;
        if (!needsSection) {
            data.unused(line, "crossSectionMm2", line.getCrossSectionMm2(), "rOhmPerKm is given");
        }
        if (line.getXOhmPerKm() == null) {
            return;
        }
        if (line.getRadiusMm() != null
                || line.getBundleRadiusMm() != null
                || line.getDistance12M() != null
                || line.getDistance23M() != null
                || line.getDistance31M() != null) {
            data.unused(line, GEOMETRY, "xOhmPerKm is given");
        }
        if (!needsSection && line.getBundleCount() > 1) {
            data.unused(line, List.of("bundleCount"), "rOhmPerKm and xOhmPerKm are those of the whole bundle");
        }
    }

    /** In µS. */
    private Complex toEarth(double gUsPerKm, double cNfPerKm) {
        return new Complex(gUsPerKm, 2e-3 * Math.PI * frequencyHz * cNfPerKm).times(lengthKm * parallel());
    }

    private void addToEarth(Complex microsiemens, List<Link> links) {
        Topology.forEachSection(placement, (from, to, share) -> {
            links.add(Link.shunt(placement, from, microsiemens.times(0.5e-6 * share)));
            links.add(Link.endingShunt(placement, to, microsiemens.times(0.5e-6 * share)));
        });
    }

    private void addSections(Complex siemens, List<Link> links) {
        if (placement.cuts().length == 0) {
            links.add(Link.series(placement, 0, 1, siemens));
            return;
        }
        Topology.forEachSection(
                placement, (from, to, share) -> links.add(Link.series(placement, from, to, siemens.times(1 / share))));
    }

    private Complex ohm() {
        return total(IMPEDANCE, rOhmPerKm, xOhmPerKm, Trace.NONE);
    }

    private Complex total(Formula formula, double r, double x, Trace trace) {
        Complex total = new Complex(r, x).times(lengthKm / parallel);
        return trace.isOn() ? trace.step(formula, total, r, x, lengthKm, parallel) : total;
    }

    /** IEC 60909-0, 7.1.2, (32). */
    private double heating(DataReader data) {
        double celsius = data.required(
                line, "endTemperatureCelsius", line.getEndTemperatureCelsius(), "minimum currents need it");
        return data.trace().step(HEATING, 1 + 0.004 * (celsius - 20), celsius);
    }

    /** IEC 60909-0, 6.4, (14), in Ω/km. */
    private double resistanceOfConductor(DataReader data) {
        if (line.getCrossSectionMm2() == null) {
            return data.required(line, "rOhmPerKm", null, "give it, or conductor and crossSectionMm2");
        }
        double resistivity =
                switch (line.getConductor()) {
                    case COPPER -> 1.0 / 54;
                    case ALUMINIUM -> 1.0 / 34;
                    case ALUMINIUM_ALLOY -> 1.0 / 31;
                    default -> data.required(line, "conductor", null, "give it, or rOhmPerKm");
                };
        double areaMm2 = line.getCrossSectionMm2();
        int count = line.getBundleCount();
        return data.trace().step(RESISTANCE, 1000 * resistivity / (count * areaMm2), resistivity, count, areaMm2);
    }

    /** IEC 60909-0, 6.4, (15), in Ω/km. */
    private double reactanceOfGeometry(DataReader data) {
        if (line.getRadiusMm() == null && line.getDistance12M() == null) {
            return data.required(line, "xOhmPerKm", null, "give it, or radiusMm and the three distances");
        }
        Trace trace = data.trace();
        double d12 = data.required(line, "distance12M", line.getDistance12M());
        double d23 = data.required(line, "distance23M", line.getDistance23M());
        double d31 = data.required(line, "distance31M", line.getDistance31M());
        double distanceM = trace.step(DISTANCE, Math.cbrt(d12 * d23 * d31), d12, d23, d31);
        double radiusMm = data.required(line, "radiusMm", line.getRadiusMm());
        int n = line.getBundleCount();
        if (n > 1) {
            double bundleMm = data.required(line, "bundleRadiusMm", line.getBundleRadiusMm());
            radiusMm = trace.step(BUNDLE, bundleMm * Math.pow(n * radiusMm / bundleMm, 1.0 / n), n, radiusMm, bundleMm);
        } else {
            data.unused(line, "bundleRadiusMm", line.getBundleRadiusMm(), "bundleCount is 1");
        }
        double reactance = frequencyHz * MU_0 * (0.25 / n + Math.log(1000 * distanceM / radiusMm));
        return trace.step(REACTANCE, reactance, frequencyHz, n, distanceM, radiusMm);
    }
}
