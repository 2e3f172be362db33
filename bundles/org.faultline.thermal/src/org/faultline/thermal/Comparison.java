package org.faultline.thermal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faultline.circuit.FaultType;
import org.faultline.iec60909.Run;
import org.faultline.iec60909.equipment.Source;
import org.faultline.iec60909.equipment.SynchronousSource;
import org.faultline.iec60909.fault.Currents;
import org.faultline.iec60909.fault.Fault;
import org.faultline.iec60909.fault.Site;
import org.faultline.iec60909.fault.Solver;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The thermal equivalent currents of one fault: by m and n, and from the machine's data where the paper applies. */
final class Comparison {
    private static final Formula OUTER = new Formula(
            "r + jX", "Ω", "from the terminals to the fault, with no correction factor", "{Z_k Ω}/{t_r}² − {Z_G Ω}");
    private static final Formula REFERRED = new Formula("I_th", "kA", "at the fault's voltage", "{I_th kA}/{t_r}");

    /** The paper takes resistances to be small beside reactances. This limit is ours. */
    private static final double SMALL_RX = 0.3;

    private static final double NOISE = 1e-9;

    final Site site;
    final double standardKa;
    String machineId = "";
    double ratio = Double.NaN;
    double shortFormKa = Double.NaN;
    double integralKa = Double.NaN;
    private final Set<String> notes = new LinkedHashSet<>();

    /** @param plain the same place in a network without correction factors */
    Comparison(Run.Place standard, Run.Place plain, Findings findings, Trace trace) {
        site = standard.site();
        Fault fault = standard.solver().fault(site, FaultType.K3, trace);
        standardKa = new Currents(fault, trace).thermalKa();
        if (!fault.notes().isEmpty()) {
            notes.add(fault.notes().text());
        }
        if (!fault.exists()) {
            return;
        }
        trace.section("From the machine's own data");
        Fault uncorrected = plain.solver().fault(plain.site(), FaultType.K3, Trace.NONE);
        Optional<Source> only = uncorrected.onlySource();
        if (only.isPresent() && only.get() instanceof SynchronousSource source) {
            calculate(uncorrected, source, plain.solver(), findings, trace);
        } else {
            notes.add("the paper covers only a fault that one synchronous machine alone feeds");
        }
        if (standardKa < shortFormKa) {
            String message = "m and n give " + Numbers.rounded(100 * (1 - standardKa / shortFormKa), 2)
                    + " % less than the machine's data";
            notes.add(message);
            findings.add(new Finding(Finding.Severity.WARNING, site.location().id(), "ith_ka", message));
        }
        notes.forEach(note -> trace.remark("Note: " + note + "."));
    }

    String notes() {
        return String.join("; ", notes);
    }

    private void calculate(Fault fault, SynchronousSource source, Solver solver, Findings findings, Trace trace) {
        var machine = (SynchronousMachine) source.element();
        machineId = machine.getId();
        if (lacks(machine, findings, "xdtPu")) {
            return;
        }
        ratio = trace.given(
                "t_r", fault.kaAt(source) / fault.initialKa(), "", "rated ratios from the machine to the fault");
        boolean sameNode = source.node() == fault.site().node();
        Complex outer = sameNode
                ? Complex.ZERO
                : fault.positiveOhm().times(1 / (ratio * ratio)).minus(source.ohm());
        trace.step(OUTER, outer, fault.positiveOhm(), ratio, source.ohm());
        if (outer.im() < -NOISE * source.ohm().abs()) {
            notes.add("the paper does not cover a negative reactance between the machine and the fault");
            return;
        }
        if (fault.positiveOhm().re() > SMALL_RX * fault.positiveOhm().im()) {
            notes.add("the resistance is not small, as the paper assumes, so its values err high");
        }
        double hz = solver.equipment().conditions().frequencyHz();
        var nahman = new Nahman(
                machine,
                source.ohm().re(),
                outer,
                hz,
                solver.options().durationsS().get(0),
                trace);
        if (!nahman.isAtTerminals() || !lacks(machine, findings, "tdssS")) {
            shortFormKa = referred(nahman.shortFormKa(), trace);
        }
        trace.section("With the exact integral of the AC part");
        if (!lacks(machine, findings, "xdPu", "tdssS", "tdtS")) {
            integralKa = referred(nahman.integralKa(), trace);
        }
    }

    private double referred(double generatorKa, Trace trace) {
        return trace.step(REFERRED, generatorKa / ratio, generatorKa, ratio);
    }

    private boolean lacks(SynchronousMachine machine, Findings findings, String... attributes) {
        List<String> missing = Stream.of(attributes)
                .filter(name ->
                        !machine.eIsSet(Field.named(machine.eClass(), name).feature()))
                .toList();
        missing.forEach(name ->
                findings.warning(machine, name, "is not given, so a value from the machine's data is left empty"));
        if (!missing.isEmpty()) {
            notes.add(machine.getId() + " lacks " + String.join(", ", missing));
        }
        return !missing.isEmpty();
    }
}
