package org.faultline.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.faultline.model.network.Network;
import org.faultline.model.network.Setting;
import org.faultline.model.network.Study;

/** What to calculate: a network, settings, and the tables wanted. Immutable, but for the network that it refers to. */
public final class Request {
    /** The setting that names the tables wanted. Every method has it. */
    public static final String TABLE = "table";

    private final Network network;
    private final Map<String, List<String>> settings;
    private final BooleanSupplier cancelled;
    private final DoubleConsumer progress;

    /** A request with every setting at its default. Nobody may change the network until the run has ended. */
    public Request(Network network) {
        this(network, Map.of(), () -> false, share -> {});
    }

    private Request(
            Network network, Map<String, List<String>> settings, BooleanSupplier cancelled, DoubleConsumer progress) {
        this.network = network;
        this.settings = settings;
        this.cancelled = cancelled;
        this.progress = progress;
    }

    /** This request with one setting replaced. The values are written as on the command line. */
    public Request with(String parameter, String... values) {
        Map<String, List<String>> changed = new LinkedHashMap<>(settings);
        changed.put(parameter, List.of(values));
        return new Request(network, Collections.unmodifiableMap(changed), cancelled, progress);
    }

    /**
     * This request with the settings of a saved study. The study's scenario is not applied; see
     * {@link org.faultline.model.Changes}.
     */
    public Request with(Study study) {
        Map<String, List<String>> saved = new LinkedHashMap<>();
        for (Setting setting : study.getSettings()) {
            saved.computeIfAbsent(Objects.requireNonNullElse(setting.getParameter(), ""), key -> new ArrayList<>())
                    .add(Objects.requireNonNullElse(setting.getValue(), ""));
        }
        Request request = this;
        for (var setting : saved.entrySet()) {
            request = request.with(setting.getKey(), setting.getValue().toArray(String[]::new));
        }
        return request;
    }

    /** This request with a test for whether the user has cancelled. It may be called from any thread. */
    public Request cancelledWhen(BooleanSupplier test) {
        return new Request(network, settings, test, progress);
    }

    /** This request with a listener for the share of the work that is done, from 0 to 1. Only long runs call it. */
    public Request reportingTo(DoubleConsumer listener) {
        return new Request(network, settings, cancelled, listener);
    }

    /** A request with no settings for a part of this one's work. It is cancelled with this one. */
    public Request nested(Network other) {
        return new Request(other).cancelledWhen(cancelled);
    }

    /** Tells the user that this many of all steps are done. */
    public void progress(long done, long total) {
        progress.accept((double) done / total);
    }

    /** The network in the state to be calculated. A method must not change it. */
    public Network network() {
        return network;
    }

    /** The settings that were given, as text. */
    public Map<String, List<String>> settings() {
        return settings;
    }

    /** A setting's value, or its default. One that is not allowed gives a {@link SettingException}. */
    public <T> T get(Parameter<T> parameter) {
        return parameter.parse(settings.getOrDefault(parameter.id(), List.of()));
    }

    /** Whether this table is wanted. */
    public boolean wants(TableType table) {
        return settings.getOrDefault(TABLE, List.of()).contains(table.id());
    }

    /** @throws CancellationException if the user has cancelled */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
