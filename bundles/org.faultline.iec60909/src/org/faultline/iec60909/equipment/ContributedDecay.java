package org.faultline.iec60909.equipment;

import java.util.Optional;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.device.ContributedSource;
import org.faultline.model.Finding.Severity;
import org.faultline.study.DecayLaw;
import org.faultline.study.Trace;

/** The shares of its initial current that another bundle's source keeps. Its law is read when it is first needed. */
final class ContributedDecay {
    private final ContributedSource source;
    private final Lazy<Optional<DecayLaw>> law;

    ContributedDecay(ContributedSource source) {
        this.source = source;
        law = new Lazy<>(() -> {
            DataReader data = DataReader.silent();
            Optional<DecayLaw> read = source.decay(data);
            source.stopAtErrors(data);
            return read;
        });
    }

    /** Lists the data that the law needs and does not find, or says that there is no law. */
    void announce(DataReader data) {
        if (source.decay(data).isEmpty()) {
            source.say(
                    Severity.INFO, "gives no decay, so its breaking current is its initial one, which errs high", data);
        }
    }

    /** @param timeS infinite for the steady state */
    double share(double ka, double timeS, Trace trace) {
        Optional<DecayLaw> known = law.get();
        double share = known.isEmpty() ? 1 : known.get().share(ka, timeS);
        if (trace.isOn()) {
            trace.given("I\"k", ka, "kA", "at its terminals");
            trace.given(Double.isFinite(timeS) ? "I_b/I\"k" : "I_k/I\"k", share, "", source.origin());
        }
        return share;
    }
}
