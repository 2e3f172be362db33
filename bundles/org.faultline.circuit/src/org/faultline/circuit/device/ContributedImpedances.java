package org.faultline.circuit.device;

import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Data;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.Field;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.study.ElementData;
import org.faultline.study.EquipmentModel;
import org.faultline.study.Impedance;
import org.faultline.study.Trace;
import org.faultline.study.kind.ContributedKind;
import org.faultline.study.kind.ContributedKind.Role;
import org.faultline.study.text.Steps;

/** Asks another bundle for an element's impedances, and refuses those that cannot be calculated. Null is no path. */
public final class ContributedImpedances {
    /** Below this an admittance swamps all others, as for the built-in kinds. */
    private static final double LEAST_OHM = 1e-15;

    private final Placement placement;
    private final Topology topology;
    private final boolean maximum;
    private final ContributedKind kind;

    /** The element must be of a contributed kind. */
    public ContributedImpedances(Placement placement, Topology topology, boolean maximum) {
        this.placement = placement;
        this.topology = topology;
        this.maximum = maximum;
        kind = ContributedKind.of(placement.element()).orElseThrow();
    }

    public @Nullable Complex positiveOhm(Data data) {
        return ask("Z(1)", EquipmentModel::positive, kind.role() == Role.SHUNT, data);
    }

    /** For a source, which always has one. */
    public Complex sourceOhm(Data data) {
        return Objects.requireNonNull(positiveOhm(data));
    }

    public @Nullable Complex negativeOhm(Data data) {
        return ask("Z(2)", EquipmentModel::negative, true, data);
    }

    public @Nullable Complex zeroOhm(Data data) {
        return ask("Z(0)", EquipmentModel::zero, kind.role() != Role.SERIES, data);
    }

    @Nullable
    Complex operatingOhm(Data data) {
        return ask("Z_op", EquipmentModel::operating, kind.role() == Role.SHUNT, data);
    }

    Placement placement() {
        return placement;
    }

    ContributedKind kind() {
        return kind;
    }

    private @Nullable Complex ask(
            String symbol, BiFunction<EquipmentModel, ElementData, Impedance> question, boolean mayBeOpen, Data data) {
        var reading = new Reading(data);
        Optional<Impedance> given =
                kind.ask(model -> question.apply(model, reading), problem -> reading.error("", problem));
        if (given.isEmpty() || reading.failed) {
            return Complex.NAN;
        }
        Impedance answer = given.get();
        if (answer == Impedance.OPEN && mayBeOpen) {
            data.trace().given(symbol, answer, "Ω", "no path, from " + kind);
            return null;
        }
        var ohm = new Complex(answer.rOhm(), answer.xOhm());
        if (Double.isFinite(ohm.abs()) && ohm.abs() >= LEAST_OHM) {
            return data.trace().given(symbol, ohm, "Ω", "from " + kind);
        }
        // Without a voltage or a frequency the fault is the network's, and validation has said so.
        if (!Double.isNaN(reading.unKv() + reading.frequencyHz())) {
            reading.error(
                    "",
                    kind + " gives " + symbol + " = " + Steps.inWords(answer.toString())
                            + " Ω, but it must be finite and not zero");
        }
        return Complex.NAN;
    }

    /** One question's view of the element. */
    private final class Reading implements ElementData {
        private final Data data;
        private boolean failed;

        Reading(Data data) {
            this.data = data;
        }

        @Override
        public Element element() {
            return placement.element();
        }

        @Override
        public double unKv() {
            return topology.unKv(placement.node(0));
        }

        @Override
        public double frequencyHz() {
            return Objects.requireNonNullElse(topology.network().getFrequencyHz(), Double.NaN);
        }

        @Override
        public boolean isMaximum() {
            return maximum;
        }

        @Override
        public double required(String attribute) {
            Double value = valueOf(attribute);
            failed |= value == null;
            return data.required(element(), attribute, value);
        }

        @Override
        public double orDefault(String attribute, double fallback, String source) {
            return data.orDefault(element(), attribute, valueOf(attribute), fallback, source);
        }

        @Override
        public void error(String attribute, String message) {
            failed = true;
            data.findings().error(element(), attribute, message);
        }

        @Override
        public Trace trace() {
            return data.trace();
        }

        private @Nullable Double valueOf(String attribute) {
            Field field = Field.named(element().eClass(), attribute);
            if (!field.isNumber()) {
                throw new IllegalArgumentException(attribute + " is not a number attribute");
            }
            return field.get(element()) instanceof Number number ? Double.valueOf(number.doubleValue()) : null;
        }
    }
}
