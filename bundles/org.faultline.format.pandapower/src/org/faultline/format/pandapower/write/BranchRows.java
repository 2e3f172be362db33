package org.faultline.format.pandapower.write;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.LineDevice;
import org.faultline.circuit.device.SeriesDevice;
import org.faultline.format.pandapower.json.PandapowerConventions;
import org.faultline.model.Assets;
import org.faultline.model.equipment.LineKind;
import org.faultline.model.equipment.SwitchKind;
import org.faultline.model.equipment.Winding;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Correction;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Reactor;
import org.faultline.model.network.SeriesImpedance;
import org.faultline.model.network.Switch;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;

/** Writes the tables {@code line}, {@code impedance} and {@code switch}. */
final class BranchRows {
    /** The power to which impedances in ohms are referred. */
    private static final double BASE_MVA = 100;

    private static final Map<String, String> SWITCHED = Map.of("line", "l", "trafo", "t", "trafo3w", "t3");
    private static final Map<SwitchKind, String> SWITCH_TYPES =
            Map.of(SwitchKind.BREAKER, "CB", SwitchKind.LOAD_SWITCH, "LBS", SwitchKind.DISCONNECTOR, "DS");

    private final ExportedTables book;
    private final double frequencyHz;

    BranchRows(ExportedTables book, double frequencyHz) {
        this.book = book;
        this.frequencyHz = frequencyHz;
    }

    /** Returns false if the kind is unknown. */
    boolean add(ExportedAsset item, Branch branch) {
        if (branch instanceof Line line) {
            line(item, line);
        } else if (branch instanceof Switch device) {
            switchgear(item, device);
        } else if (branch instanceof SeriesImpedance) {
            inOhms(
                    item,
                    branch,
                    new Complex(item.number("rOhm"), item.number("xOhm")),
                    new Complex(item.number("r0Ohm"), item.number("x0Ohm")));
        } else if (branch instanceof Reactor) {
            Complex ohm = new SeriesDevice(
                            placed(branch), ExportedTables.unKv(branch.getFromBus()), ExportedAsset.quiet())
                    .seriesImpedances(0)
                    .get(0);
            item.or("rx", 0);
            item.take("ukrPercent", "irKa", "urKv");
            item.note("", "is converted to an impedance, which has no rated current");
            inOhms(item, branch, ohm, ohm);
        } else {
            return false;
        }
        return true;
    }

    /** Puts back a transformer that was read from an impedance between two voltage levels, if it still is no more. */
    boolean addAsImpedance(ExportedAsset item, PowerTransformer transformer) {
        boolean plain = transformer instanceof Transformer two
                && ExportedTables.cameFrom("impedance", two)
                && two.getParallel() == 1
                && two.getCorrection() == Correction.NONE
                && two.getTapWinding() == Winding.UNKNOWN
                && Objects.equals(two.getUrHvKv(), ExportedTables.unKv(two.getHvBus()))
                && Objects.equals(two.getUrLvKv(), ExportedTables.unKv(two.getLvBus()))
                && DataReader.orZero(two.getLvShiftDegree()) == 0
                && Objects.requireNonNullElse(two.getVectorGroup(), "YNyn0").equals("YNyn0")
                && item.has("urrPercent");
        if (plain) {
            item.take("correction", "urHvKv", "urLvKv", "lvShiftDegree", "vectorGroup");
            impedance(
                    item,
                    "hvBus",
                    "lvBus",
                    item.number("srMva"),
                    perUnit(item, "ukrPercent", "urrPercent"),
                    perUnit(item, "uk0Percent", "ur0Percent"));
        }
        return plain;
    }

    private static Complex perUnit(ExportedAsset item, String whole, String resistive) {
        double z = item.number(whole) / 100;
        double r = item.number(resistive) / 100;
        return new Complex(r, Math.sqrt(z * z - r * r));
    }

    private void line(ExportedAsset item, Line line) {
        ExportedRow entry = book.add("line", item);
        item.take("earthed");
        if (Assets.isEarthed(line)) {
            item.warn("earthed", "is left out; the line is only out of service");
        }
        book.connect(entry, "from_bus", item, "fromBus");
        book.connect(entry, "to_bus", item, "toBus");
        double r =
                item.orDerived("rOhmPerKm", () -> ohmPerKm(line).re(), "conductor", "crossSectionMm2", "bundleCount");
        double x = item.orDerived(
                "xOhmPerKm",
                () -> ohmPerKm(line).im(),
                "radiusMm",
                "bundleCount",
                "bundleRadiusMm",
                "distance12M",
                "distance23M",
                "distance31M");
        double r0 =
                item.orDerived("r0OhmPerKm", () -> r * Objects.requireNonNullElse(line.getR0r1(), Double.NaN), "r0r1");
        double x0 =
                item.orDerived("x0OhmPerKm", () -> x * Objects.requireNonNullElse(line.getX0x1(), Double.NaN), "x0x1");
        item.take("parallel", "kind");
        entry.text("std_type", item.text("typeName"))
                .number("length_km", item.number("lengthKm"))
                .number("r_ohm_per_km", r)
                .number("x_ohm_per_km", x)
                .number("c_nf_per_km", item.orZero("cNfPerKm"))
                .number("g_us_per_km", item.orZero("gUsPerKm"))
                .number("max_i_ka", item.number("irKa"))
                .number("df", 1)
                .whole("parallel", line.getParallel())
                .text(
                        "type",
                        line.getKind() == LineKind.UNKNOWN ? null : line.getKind() == LineKind.CABLE ? "cs" : "ol")
                .text("geo", null)
                .optional("r0_ohm_per_km", r0)
                .optional("x0_ohm_per_km", x0)
                .optional("endtemp_degree", item.number("endTemperatureCelsius"));
        if (!Double.isNaN(x0)) {
            entry.number("c0_nf_per_km", item.orZero("c0NfPerKm")).number("g0_us_per_km", item.orZero("g0UsPerKm"));
        }
    }

    private Complex ohmPerKm(Line line) {
        Complex ohm = new LineDevice(placed(line), frequencyHz, false, ExportedAsset.quiet())
                .seriesImpedances(0)
                .get(0);
        return ohm.times(line.getParallel() / Objects.requireNonNullElse(line.getLengthKm(), Double.NaN));
    }

    private static Placement placed(Element element) {
        return new Placement(0, element, new int[] {0, 1}, new double[0]);
    }

    private ExportedRow inOhms(ExportedAsset item, Branch branch, Complex ohm, Complex zeroOhm) {
        double siemens = BASE_MVA / Math.pow(ExportedTables.unKv(branch.getFromBus()), 2);
        return impedance(item, "fromBus", "toBus", BASE_MVA, ohm.times(siemens), zeroOhm.times(siemens));
    }

    private ExportedRow impedance(ExportedAsset item, String from, String to, double mva, Complex pu, Complex zeroPu) {
        ExportedRow entry = book.add("impedance", item).number("sn_mva", mva);
        book.connect(entry, "from_bus", item, from);
        book.connect(entry, "to_bus", item, to);
        for (String way : List.of("ft", "tf")) {
            entry.number("r" + way + "_pu", pu.re())
                    .number("x" + way + "_pu", pu.im())
                    .optional("r" + way + "0_pu", zeroPu.re())
                    .optional("x" + way + "0_pu", zeroPu.im());
        }
        for (String shunt : List.of("gf", "bf", "gt", "bt")) {
            entry.number(shunt + "_pu", 0).number(shunt + "0_pu", 0);
        }
        return entry;
    }

    private void switchgear(ExportedAsset item, Switch device) {
        boolean closed = Topology.isClosed(device);
        Element element = device.getToElement();
        ExportedRow target = book.entryOf(element);
        if (element != null && (target == null || !SWITCHED.containsKey(target.table()))) {
            leaveOut(item, closed ? null : target);
            return;
        }
        item.take("closed");
        if (!device.isInService()) {
            item.note("inService", "is converted to an open switch");
        }
        Complex ohm = element == null ? new Complex(item.orZero("rOhm"), item.orZero("xOhm")) : Complex.ZERO;
        if (Math.abs(ohm.re() - PandapowerConventions.SWITCH_RX * ohm.im()) > 1e-9 * ohm.abs()) {
            item.note("", "is converted to an impedance, since pandapower's switches have R/X = 2");
            inOhms(item, device, ohm, ohm).flag("in_service", closed);
            return;
        }
        ExportedRow entry = book.add("switch", item)
                .flag("closed", closed)
                .number("z_ohm", ohm.abs())
                .number("in_ka", item.number("irKa"))
                .text("type", SWITCH_TYPES.get(device.getKind()));
        if (SWITCH_TYPES.containsKey(device.getKind())) {
            item.take("kind");
        }
        book.connect(entry, "bus", item, "fromBus");
        if (target == null) {
            book.connect(entry.text("et", "b"), "element", item, "toBus");
        } else {
            item.take("toElement");
            entry.text("et", SWITCHED.get(target.table())).link("element", target);
        }
    }

    /** @param cutOff the row of the element that the switch disconnects, if it is open */
    private static void leaveOut(ExportedAsset item, @Nullable ExportedRow cutOff) {
        item.asset().eClass().getEAllStructuralFeatures().forEach(feature -> item.take(feature.getName()));
        String why = "is left out, since pandapower has bay switches only at lines and transformers";
        item.warn("", cutOff == null ? why : why + "; it is open, so its element is written out of service");
        if (cutOff != null) {
            cutOff.flag("in_service", false);
        }
    }
}
