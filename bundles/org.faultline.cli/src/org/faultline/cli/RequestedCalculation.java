package org.faultline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.faultline.cli.output.AssetNames;
import org.faultline.cli.output.ResultOrigin;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.model.network.Study;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.SettingException;
import org.faultline.study.text.ProductVersion;

/** A method, a network in the state asked for, and the settings from a saved study and the command line. */
final class RequestedCalculation {
    /** Something that a method does with a request. */
    @FunctionalInterface
    interface Work<T> {
        T on(Calculator calculator, Request request) throws DataException;
    }

    private final Path file;
    private final Optional<Study> study;
    private final NetworkStateOptions state;
    private final Calculator calculator;
    private final Map<String, List<String>> flags;
    private final Findings findings;
    private final Request request;

    /**
     * Reads and changes the network. As much of the usage as can be is checked before the file is opened.
     *
     * @param needsPlace whether the arguments or the study must give {@link Parameter#AT}
     */
    RequestedCalculation(
            CommandArguments arguments,
            OutputDestination destination,
            boolean needsPlace,
            AssetNames names,
            Findings findings)
            throws DataException {
        this.findings = findings;
        Optional<String> studyName = arguments.value(MethodOptions.STUDY);
        boolean methodIsKnown = studyName.isEmpty() || arguments.has(MethodOptions.METHOD);
        if (methodIsKnown) {
            MethodOptions.settings(arguments, MethodOptions.chosen(arguments));
        } else {
            arguments.others(MethodOptions.idsOfAny());
        }
        NetworkStateOptions given = NetworkStateOptions.of(arguments);
        file = arguments.path(0);
        destination.protect(file);
        if (needsPlace && studyName.isEmpty()) {
            requirePlace(MethodOptions.chosen(arguments), arguments.all(Parameter.AT.id()));
        }

        Network network = new NetworkFile(file).salvage(findings);
        names.learn(network);
        study = studyName.isPresent() ? Optional.of(study(network, studyName.get())) : Optional.empty();
        calculator = methodIsKnown ? MethodOptions.chosen(arguments) : savedMethod(network, study.get());
        flags = MethodOptions.settings(arguments, calculator);
        state = study.map(given::orScenarioOf).orElse(given);
        state.applyTo(network, findings);
        request = request(network);
        if (needsPlace) {
            requirePlace(calculator, request.get(Parameter.AT));
        }
    }

    /** Runs the method, and adds its findings to the command's. */
    Result result(DoubleConsumer progress) throws DataException {
        Result result = perform(Calculator::run, progress);
        findings.addAll(result.findings());
        findings.throwIfErrors();
        return result;
    }

    /** Does the work, or fails with one list of all that is wrong. */
    <T> T perform(Work<T> work, DoubleConsumer progress) throws DataException {
        try {
            if (findings.hasErrors()) {
                calculator.findProblems(request, findings);
                throw new DataException(findings.list());
            }
            return work.on(calculator, request.reportingTo(progress));
        } catch (SettingException e) {
            String message = String.valueOf(e.getMessage());
            if (study.isEmpty() || flags.keySet().stream().anyMatch(id -> message.startsWith(id + ":"))) {
                throw e;
            }
            throw failure(request.network(), about(study.get()) + message);
        }
    }

    /** What was calculated, with the defaults filled in. Call it once the settings have proved good. */
    ResultOrigin origin() {
        return new ResultOrigin(
                ProductVersion.version(),
                file.toString(),
                calculator,
                request,
                study.map(Study::getName),
                state.scenario(),
                state.assignments().stream()
                        .map(NetworkStateOptions.Assignment::text)
                        .toList());
    }

    private Request request(Network network) {
        Map<String, List<String>> settings = new LinkedHashMap<>();
        study.ifPresent(saved -> {
            settings.putAll(new Request(network).with(saved).settings());
            if (!methodId(saved).equalsIgnoreCase(calculator.id())) {
                dropForeign(settings, saved);
            }
        });
        settings.putAll(flags);
        var built = new Request(network);
        for (var setting : settings.entrySet()) {
            built = built.with(setting.getKey(), setting.getValue().toArray(String[]::new));
        }
        return built;
    }

    /** Leaves out the settings that belong to the study's own method alone. */
    private void dropForeign(Map<String, List<String>> settings, Study saved) {
        List<String> foreign = new ArrayList<>(settings.keySet());
        foreign.removeAll(MethodOptions.ids(calculator));
        for (String id : foreign) {
            settings.remove(id);
            findings.add(
                    Severity.WARNING,
                    about(saved) + id + " is not used, since the method " + calculator.id() + " has no such setting");
        }
    }

    private Study study(Network network, String name) throws DataException {
        for (Study saved : network.getStudies()) {
            if (name.equals(saved.getName())) {
                return saved;
            }
        }
        String names = network.getStudies().stream().map(Study::getName).collect(Collectors.joining(", "));
        throw failure(
                network, "there is no study '" + name + "'; the network has " + (names.isEmpty() ? "none" : names));
    }

    private Calculator savedMethod(Network network, Study saved) throws DataException {
        try {
            return Calculator.named(methodId(saved));
        } catch (SettingException e) {
            throw failure(network, about(saved) + e.getMessage());
        }
    }

    /** A failure that keeps the method from looking at the network, with what is wrong for any method. */
    private DataException failure(Network network, String message) {
        Calculator.validate(network, findings);
        return new DataException(message);
    }

    private static void requirePlace(Calculator method, List<String> places) {
        if (places.isEmpty()
                && method.parameters().stream().anyMatch(setting -> setting.id().equals(Parameter.AT.id()))) {
            throw new UsageException("--at is missing; name the place to explain");
        }
    }

    private static String methodId(Study saved) {
        return Objects.requireNonNullElse(saved.getMethod(), Calculator.DEFAULT_ID);
    }

    private static String about(Study saved) {
        return "study '" + saved.getName() + "': ";
    }
}
