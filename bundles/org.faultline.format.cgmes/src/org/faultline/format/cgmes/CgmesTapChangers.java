package org.faultline.format.cgmes;

import static org.faultline.format.cgmes.CgmesNetworkBuilder.known;

import java.util.Comparator;
import java.util.List;
import org.faultline.model.network.PowerTransformer;

/** Reads the tap changers of a transformer into the one that the model has, so that the ratio in use is kept. */
final class CgmesTapChangers {
    private static final double NEGLIGIBLE = 1e-9;

    /** By how much two statements of one voltage may differ. */
    private static final double ROUNDING = 1e-3;

    /** The factor on the rated voltage of a winding. */
    private record Ratio(double size, double degree) {
        Ratio times(Ratio other, int power) {
            return new Ratio(size * Math.pow(other.size, power), degree + power * other.degree);
        }

        boolean isOne() {
            return Math.abs(size - 1) + Math.abs(degree) < NEGLIGIBLE;
        }
    }

    private record Changer(CimObject data, CgmesTransformerEnd end) {
        double position() {
            return data.referrer("SvTapStep", "TapChanger")
                    .number("position", data.number("step", data.number("normalStep", neutral())));
        }

        double neutral() {
            return data.number("neutralStep", 0);
        }

        boolean isOffNeutral() {
            return position() != neutral();
        }

        List<CimObject> table() {
            String table = data.is("RatioTapChanger") ? "RatioTapChangerTable" : "PhaseTapChangerTable";
            return data.get(table).referrers(table + "Point", table);
        }

        Ratio at(double position) {
            for (CimObject point : table()) {
                if (point.number("step") == Math.rint(position)) {
                    return new Ratio(point.number("ratio", 1), point.number("angle", 0));
                }
            }
            double steps = position - neutral();
            double rise = steps
                    * data.number(data.is("RatioTapChanger") ? "stepVoltageIncrement" : "voltageStepIncrement")
                    / 100;
            double angle = Math.toRadians(data.number("windingConnectionAngle"));
            return switch (data.type()) {
                case "RatioTapChanger" -> new Ratio(1 + rise, 0);
                case "PhaseTapChangerLinear" -> new Ratio(1, steps * data.number("stepPhaseShiftIncrement"));
                case "PhaseTapChangerSymmetrical" -> new Ratio(1, Math.toDegrees(2 * Math.atan(rise / 2)));
                default -> new Ratio(
                        Math.hypot(1 + rise * Math.cos(angle), rise * Math.sin(angle)),
                        Math.toDegrees(Math.atan2(rise * Math.sin(angle), 1 + rise * Math.cos(angle))));
            };
        }
    }

    private final CgmesNetworkBuilder grid;
    private final PowerTransformer transformer;
    private final CimObject item;
    private final List<CgmesTransformerEnd> ends;

    CgmesTapChangers(
            CgmesNetworkBuilder grid, PowerTransformer transformer, CimObject item, List<CgmesTransformerEnd> ends) {
        this.grid = grid;
        this.transformer = transformer;
        this.item = item;
        this.ends = ends;
    }

    void read() {
        List<Changer> changers = ends.stream()
                .flatMap(end -> end.data().referrers("TransformerEnd").stream()
                        .filter(data -> data.kind() == CimClassKind.PART)
                        .map(data -> new Changer(data, end)))
                .sorted(Comparator.comparing((Changer changer) -> !changer.isOffNeutral())
                        .thenComparing(changer -> !changer.data().is("RatioTapChanger")))
                .toList();
        if (changers.isEmpty()) {
            return;
        }
        transformer.setOnLoadTapChanger(
                changers.stream().anyMatch(changer -> changer.data().flag("ltcFlag", false)));
        Changer main = changers.get(0);
        Ratio inUse = main.at(main.position());
        for (Changer other : changers.subList(1, changers.size())) {
            Ratio ratio = other.at(other.position());
            if (other.end() == main.end() || ends.size() == 2 || ratio.isOne()) {
                inUse = inUse.times(ratio, other.end() == main.end() ? 1 : -1);
                grid.log()
                        .note(
                                item,
                                "has several tap changers, which become one that gives their ratio at the present positions");
            } else {
                grid.log()
                        .warning(
                                item,
                                "has tap changers on several windings; a load flow takes all but one in their main positions");
            }
        }
        if (!main.isOffNeutral() && !inUse.isOne() && inUse.size() > 0) {
            grid.log()
                    .warning(
                            item,
                            "its tap table gives another ratio than the rated one in the main position; the rated one is taken");
        }
        if (changers.stream()
                .anyMatch(changer -> Math.abs(changer.data().nonZero("neutralU")
                                        / changer.end().ratedKv()
                                - 1)
                        > ROUNDING)) {
            grid.log().warning(item, "has a tap changer whose neutralU is not the ratedU of its end; ratedU is taken");
        }
        if (changers.stream().anyMatch(CgmesTapChangers::changesImpedance)) {
            grid.log()
                    .warning(
                            item,
                            "its impedance varies with the tap position; that of its ends is taken at every position");
        }
        steps(
                main,
                main.isOffNeutral() ? inUse : main.at(main.neutral() + 1),
                main.isOffNeutral() ? main.position() - main.neutral() : 1);
        boolean inPhase = inUse.degree() == 0;
        changers.forEach(changer -> control(changer, changer == main && inPhase));
    }

    private static boolean changesImpedance(Changer changer) {
        return changer.data().number("xMax")
                        > changer.data().number("xMin", changer.end().data().number("x"))
                || changer.table().stream()
                        .anyMatch(point -> !CimImpedance.orZero(point, "r", "x").isZero());
    }

    /** Sets equal steps, of which this many give the ratio. */
    private void steps(Changer main, Ratio ratio, double count) {
        if (!Double.isFinite(ratio.size() + ratio.degree())) {
            grid.log()
                    .warning(
                            item,
                            "has a tap changer with no step size or table entry; a load flow takes the rated ratio");
            return;
        }
        transformer.setTapWinding(main.end().winding());
        transformer.setTapNeutral(main.neutral());
        transformer.setTapMin(known(main.data().number("lowStep")));
        transformer.setTapMax(known(main.data().number("highStep")));
        transformer.setTapPosition(main.position());
        if (ratio.degree() == 0) {
            transformer.setTapStepPercent(known(100 * (ratio.size() - 1) / count));
        } else if (ratio.size() == 1) {
            transformer.setIdealPhaseShifter(true);
            transformer.setTapStepDegree(known(ratio.degree() / count));
        } else {
            double along = (ratio.size() * Math.cos(Math.toRadians(ratio.degree())) - 1) / count;
            double across = ratio.size() * Math.sin(Math.toRadians(ratio.degree())) / count;
            transformer.setTapStepPercent(known(100 * Math.hypot(along, across)));
            transformer.setTapStepDegree(known(Math.toDegrees(Math.atan2(across, along))));
        }
        if (!main.table().isEmpty()) {
            grid.log().note(item, "its tap table becomes equal steps, which are exact at the present position");
        }
    }

    private void control(Changer changer, boolean mayMove) {
        CimObject control = changer.data().get("TapChangerControl");
        if (!changer.data().flag("controlEnabled", false) || !control.flag("enabled", true) || control.isAbsent()) {
            return;
        }
        double targetKv = CgmesNetworkBuilder.targetKv(changer.data(), control);
        for (CgmesTransformerEnd end : ends) {
            if (mayMove && targetKv > 0 && grid.controls(control, end.bus())) {
                transformer.setControlledWinding(end.winding());
                transformer.setTargetPu(known(targetKv / CgmesNetworkBuilder.kilovolts(end.bus())));
                transformer.setBandPercent(known(100
                        * control.nonZero("targetDeadband")
                        * CgmesNetworkBuilder.toKilo(control)
                        / CgmesNetworkBuilder.kilovolts(end.bus())));
                return;
            }
        }
        grid.log()
                .note(item, "its control of a flow or of another bus's voltage is left out; the tap stays where it is");
    }
}
