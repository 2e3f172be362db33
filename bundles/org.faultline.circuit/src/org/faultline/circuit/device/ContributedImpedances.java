package org.faultline.circuit.device;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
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
import org.faultline.study.text.StepText;

/** Asks another bundle for an element's impedances, and refuses those that cannot be calculated. Null is no path. */
public record ContributedImpedances(Placement placement, Topology topology, boolean maximum, ContributedKind kind) {
    /** Below this an admittance swamps all others, as for the built-in kinds. */
    private static final double LEAST_OHM = 1e-15;

    private static final Impedance UNKNOWN = Impedance.ofOhm(Double.NaN, Double.NaN);

    /** The element must be of a contributed kind. */
    public ContributedImpedances(Placement placement, Topology topology, boolean maximum) {
        this(
                placement,
                topology,
                maximum,
                ContributedKind.of(placement.element()).orElseThrow());
    }

    public @Nullable Complex positiveOhm(DataReader data) {
        return ask("Z(1)", EquipmentModel::positive, kind.role() == Role.SHUNT, data);
    }

    public @Nullable Complex negativeOhm(DataReader data) {
        return ask("Z(2)", EquipmentModel::negative, true, data);
    }

    public @Nullable Complex zeroOhm(DataReader data) {
        return ask("Z(0)", EquipmentModel::zero, kind.role() != Role.SERIES, data);
    }

    @Nullable
    Complex operatingOhm(DataReader data) {
        return ask("Z_op", EquipmentModel::operating, kind.role() == Role.SHUNT, data);
    }

    double unKv() {
        return topology.unKv(placement.node(0));
    }

    /** Without a voltage or a frequency a bad answer is the network's fault, and validation has said so. */
    void refuse(String words, DataReader data) {
        if (!Double.isNaN(unKv()) && topology.network().getFrequencyHz() != null) {
            data.findings().error(placement.element(), "", kind + " " + words);
        }
    }

    /**
     * The model's answer, unless it fails. That is an error.
     *
     * @param reading takes what the model says of its data
     * @param incomplete makes the answer from one that rests on missing or refused data
     */
    <T> Optional<T> answer(
            BiFunction<EquipmentModel, ElementData, T> question,
            DataReader reading,
            UnaryOperator<T> incomplete,
            DataReader data) {
        var view = new Reading(reading);
        Optional<T> given = kind.ask(model -> question.apply(model, view), problem -> data.findings()
                .error(placement.element(), "", problem));
        view.answered = true;
        return view.failed ? given.map(incomplete) : given;
    }

    @Nullable
    Complex ask(
            String symbol,
            BiFunction<EquipmentModel, ElementData, Impedance> question,
            boolean mayBeOpen,
            DataReader data) {
        Impedance answer = answer(question, data, any -> UNKNOWN, data).orElse(UNKNOWN);
        if (answer == UNKNOWN) {
            return Complex.NAN;
        }
        if (answer == Impedance.OPEN && mayBeOpen) {
            data.trace().given(symbol, answer, "Ω", "no path, from " + kind);
            return null;
        }
        var ohm = new Complex(answer.rOhm(), answer.xOhm());
        if (Double.isFinite(ohm.abs()) && ohm.abs() >= LEAST_OHM) {
            return data.trace().given(symbol, ohm, "Ω", "from " + kind);
        }
        refuse(
                "gives " + symbol + " = " + StepText.inWords(answer.toString())
                        + " Ω, but it must be finite and not zero",
                data);
        return Complex.NAN;
    }

    /** One question's view of the element. */
    private final class Reading implements ElementData {
        private final DataReader data;
        private boolean failed;
        private boolean answered;

        Reading(DataReader data) {
            this.data = data;
        }

        @Override
        public Element element() {
            return placement.element();
        }

        @Override
        public double unKv() {
            return ContributedImpedances.this.unKv();
        }

        @Override
        public double frequencyHz() {
            return topology.frequencyHz();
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
            checkOpen();
            failed = true;
            data.findings().error(element(), attribute, message);
        }

        @Override
        public Trace trace() {
            checkOpen();
            return data.trace();
        }

        /** A law runs on several threads, and after the findings have been looked at. */
        private void checkOpen() {
            if (answered) {
                throw new IllegalStateException(
                        "a law must not use the element's data; read them before it is returned");
            }
        }

        private @Nullable Double valueOf(String attribute) {
            checkOpen();
            Field field = Field.named(element().eClass(), attribute);
            if (!field.isNumber()) {
                throw new IllegalArgumentException(attribute + " is not a number attribute");
            }
            return field.get(element()) instanceof Number number ? Double.valueOf(number.doubleValue()) : null;
        }
    }
}
