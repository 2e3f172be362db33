package org.faultline.format.cgmes;

import static org.faultline.format.cgmes.CgmesNetworkBuilder.FACTORY;
import static org.faultline.format.cgmes.CgmesNetworkBuilder.known;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.equipment.SwitchKind;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Correction;
import org.faultline.model.network.Line;
import org.faultline.model.network.SeriesImpedance;
import org.faultline.model.network.Switch;
import org.faultline.model.network.Transformer;

/** Reads lines, series impedances and switches. */
final class CgmesBranches {
    /** Two operators may call one voltage level 380 kV and 400 kV. */
    private static final double SAME_LEVEL = 1.15;

    private final CgmesNetworkBuilder grid;
    private final CgmesFindings log;

    CgmesBranches(CgmesNetworkBuilder grid) {
        this.grid = grid;
        log = grid.log();
    }

    void readSwitch(CimObject item) {
        if (end(item, 0) == end(item, 1)) {
            log.note(item, "has both terminals on one node and is left out");
            return;
        }
        Switch device = connect(FACTORY.createSwitch(), item);
        device.setClosed(CgmesNetworkBuilder.isClosed(item));
        device.setKind(
                switch (item.type()) {
                    case "Breaker", "DisconnectingCircuitBreaker", "Recloser" -> SwitchKind.BREAKER;
                    case "LoadBreakSwitch", "Sectionaliser" -> SwitchKind.LOAD_SWITCH;
                    case "Disconnector", "GroundDisconnector" -> SwitchKind.DISCONNECTOR;
                    case "Fuse" -> SwitchKind.FUSE;
                    default -> SwitchKind.UNKNOWN;
                });
        device.setIrKa(known(item.has("ratedCurrent") ? item.nonZero("ratedCurrent") / 1000 : permanentKa(item)));
        device.setBreakKa(known(item.nonZero("breakingCapacity") / 1000));
    }

    void readImpedance(CimObject item) {
        CimImpedance positive = total(item, "r", "x");
        CimImpedance zero =
                item.is("EquivalentBranch") ? CimImpedance.of(item, "zeroR12", "zeroX12") : total(item, "r0", "x0");
        if (item.is("EquivalentBranch")) {
            positive = equivalentBranch(item, positive);
        }
        if (item.get("PerLengthImpedance").is("PerLengthSequenceImpedance")) {
            log.note(
                    item,
                    "takes what it lacks from a PerLengthSequenceImpedance, which is taken to be per unit of its length, in km");
        }
        if (item.flag("varistorPresent", false)) {
            log.warning(item, "its varistor is left out, so the capacitor stays in the circuit at any current");
        }
        double ratio = CgmesNetworkBuilder.kilovolts(end(item, 0)) / CgmesNetworkBuilder.kilovolts(end(item, 1));
        if (positive.isZero()) {
            log.note(item, "has no impedance and becomes a switch");
            connect(FACTORY.createSwitch(), item);
            return;
        }
        if (zero.isZero() || zero.x() == 0 && positive.x() != 0) {
            if (CgmesNetworkBuilder.isInService(item)) {
                log.note(item, "its zero-sequence reactance is 0, so that impedance is taken as not known");
            }
            zero = CimImpedance.UNKNOWN;
        }
        boolean sameLevel = Math.max(ratio, 1 / ratio) < SAME_LEVEL;
        if (Math.abs(ratio - 1) > 1e-6
                && positive.x() > 0
                && !(zero.x() < 0)
                && (sameLevel || item.is("EquivalentBranch"))) {
            transformer(item, positive, zero, sameLevel);
        } else if (item.kind() == CimClassKind.LINE) {
            line(item, positive, zero);
        } else {
            SeriesImpedance series = connect(FACTORY.createSeriesImpedance(), item);
            series.setROhm(known(positive.r()));
            series.setXOhm(known(positive.x()));
            series.setR0Ohm(known(zero.r()));
            series.setX0Ohm(known(zero.x()));
        }
    }

    private CimImpedance equivalentBranch(CimObject item, CimImpedance loadFlow) {
        CimImpedance stated = CimImpedance.of(item, "positiveR12", "positiveX12");
        CimImpedance taken = stated.size() > 0 ? stated : loadFlow;
        if (Stream.of(
                        loadFlow,
                        CimImpedance.of(item, "r21", "x21"),
                        CimImpedance.of(item, "positiveR21", "positiveX21"),
                        CimImpedance.of(item, "negativeR12", "negativeX12"))
                .anyMatch(
                        other -> other.size() > 0 && other.plus(taken.times(-1)).size() > 1e-3 * taken.size())) {
            log.warning(
                    item,
                    "its impedance depends on direction, sequence or study; the positive-sequence one from terminal 1 to 2 is taken throughout");
        }
        return taken;
    }

    private void line(CimObject item, CimImpedance positive, CimImpedance zero) {
        Line line = connect(FACTORY.createLine(), item);
        double km = item.nonZero("length");
        if (Double.isNaN(km)) {
            log.note(item, "has no length; 1 km is taken, which keeps its ohms");
            km = 1;
        }
        double nanofarad = 1e9 / (2 * Math.PI * grid.network().getFrequencyHz());
        line.setLengthKm(km);
        line.setROhmPerKm(known(positive.r() / km));
        line.setXOhmPerKm(known(positive.x() / km));
        line.setR0OhmPerKm(known(zero.r() / km));
        line.setX0OhmPerKm(known(zero.x() / km));
        line.setCNfPerKm(unlessZero(total(item, "bch") * nanofarad / km));
        line.setGUsPerKm(unlessZero(total(item, "gch") * 1e6 / km));
        line.setC0NfPerKm(unlessZero(total(item, "b0ch") * nanofarad / km));
        line.setG0UsPerKm(unlessZero(total(item, "g0ch") * 1e6 / km));
        line.setEndTemperatureCelsius(known(item.nonZero("shortCircuitEndTemperature")));
        line.setIrKa(known(permanentKa(item)));
    }

    /** A branch between nominal voltages: of ratio 1 within a level, and otherwise of their ratio with ohms at its base voltage. */
    private void transformer(CimObject item, CimImpedance positive, CimImpedance zero, boolean sameLevel) {
        int high = CgmesNetworkBuilder.kilovolts(end(item, 0)) > CgmesNetworkBuilder.kilovolts(end(item, 1)) ? 0 : 1;
        Transformer transformer = grid.add(FACTORY.createTransformer(), item);
        transformer.setHvBus(end(item, high));
        transformer.setLvBus(end(item, 1 - high));
        double hvKv = CgmesNetworkBuilder.kilovolts(end(item, high));
        double baseKv = sameLevel
                ? hvKv
                : item.get("BaseVoltage").number("nominalVoltage", CgmesNetworkBuilder.kilovolts(end(item, 0)));
        double percent = CgmesTransformers.UNRATED_PERCENT / positive.size();
        transformer.setUrHvKv(known(hvKv));
        transformer.setUrLvKv(sameLevel ? known(hvKv) : end(item, 1 - high).getUnKv());
        transformer.setSrMva(known(percent / 100 * baseKv * baseKv));
        transformer.setUkrPercent(CgmesTransformers.UNRATED_PERCENT);
        transformer.setUrrPercent(known(percent * positive.r()));
        transformer.setUk0Percent(known(percent * zero.size()));
        transformer.setUr0Percent(known(percent * zero.r()));
        transformer.setVectorGroup("YNyn0");
        transformer.setCorrection(Correction.NONE);
        log.warning(
                item,
                "joins two nominal voltages, so it becomes a transformer of " + (sameLevel ? "ratio 1" : "their ratio")
                        + " with no correction factor and no capacitance");
    }

    private <T extends Branch> T connect(T branch, CimObject item) {
        branch.setFromBus(end(item, 0));
        branch.setToBus(end(item, 1));
        return grid.add(branch, item);
    }

    private Bus end(CimObject item, int index) {
        return grid.nodes().bus(item.terminals().get(index));
    }

    /** Zeros in both parts only hold the place of the type's values. */
    private static CimImpedance total(CimObject item, String r, String x) {
        CimObject type = item.get("PerLengthImpedance");
        return type.has(x) && CimImpedance.orZero(item, r, x).isZero()
                ? CimImpedance.of(type, r, x).times(item.nonZero("length"))
                : new CimImpedance(total(item, r), total(item, x));
    }

    /** The value of the whole branch, or else that of its type for its length. */
    private static double total(CimObject item, String key) {
        return item.number(key, item.get("PerLengthImpedance").number(key) * item.nonZero("length"));
    }

    /** The lowest permanent current limit at any terminal, or NaN. */
    private static double permanentKa(CimObject item) {
        return Stream.concat(
                        item.referrers("OperationalLimitSet", "Equipment").stream(),
                        item.terminals().stream()
                                .flatMap(terminal -> terminal.referrers("OperationalLimitSet", "Terminal").stream()))
                .flatMap(set -> set.referrers("CurrentLimit", "OperationalLimitSet").stream())
                .filter(limit -> Stream.of("limitType", "kind")
                        .anyMatch(key ->
                                limit.get("OperationalLimitType").text(key).equals("patl")))
                .mapToDouble(limit -> limit.number("value", limit.number("normalValue")) / 1000)
                .filter(ka -> ka > 0)
                .min()
                .orElse(Double.NaN);
    }

    private static @Nullable Double unlessZero(double value) {
        return value == 0 ? null : known(value);
    }
}
