package org.faultline.study;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Spelling;
import org.faultline.model.base.Metamodels;
import org.faultline.model.check.Validation;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.Study;
import org.faultline.study.currents.DeclaredCurrents;
import org.faultline.study.internal.Extension;
import org.faultline.study.internal.ExtensionFailure;
import org.faultline.study.internal.ExtensionPoint;
import org.faultline.study.kind.ContributedKind;
import org.faultline.study.kind.KindCheck;

/**
 * An installed {@link Method}. It checks the settings and the network before the method sees them. If the method cannot be
 * loaded or throws, the caller gets an {@link IllegalStateException} whose message names the bundle.
 */
public final class Calculator {
    /** Below this, a second thread costs more than it saves. */
    private static final int MANY_BUSES = 2000;

    /** The method that runs unless another is asked for. */
    public static final String DEFAULT_ID = "iec60909";

    private final Extension extension;
    private @Nullable Method method;

    private Calculator(Extension extension) {
        this.extension = extension;
    }

    /** Every installed method: the default one, then the others by id. */
    public static List<Calculator> all() {
        return ExtensionPoint.METHODS.all().stream()
                .map(Calculator::new)
                .sorted(Comparator.comparing(calculator -> !calculator.id().equals(DEFAULT_ID)))
                .toList();
    }

    /** @throws SettingException if no such method is installed */
    public static Calculator named(String id) {
        List<Calculator> all = all();
        for (Calculator calculator : all) {
            if (calculator.id().equalsIgnoreCase(id)) {
                return calculator;
            }
        }
        var message = new StringJoiner("; ");
        message.add("method: '" + id + "' is not one of "
                + all.stream().map(Calculator::id).collect(Collectors.joining(", ")));
        ExtensionPoint.METHODS.all(message::add);
        throw new SettingException(message.toString());
    }

    /** Adds everything impossible or unlikely in a network, whatever is to be calculated. It runs each {@link Rule}. */
    public static void validate(Network network, Findings findings) {
        validateParts(network, findings);
        findings.addAll(Validation.ofSizes(network));
    }

    private static void validateParts(Network network, Findings findings) {
        for (Element contributed : Validation.checkParts(network, findings)) {
            KindCheck.check(contributed, findings);
        }
        Consumer<String> unchecked = unchecked(findings);
        for (Extension rule : ExtensionPoint.RULES.all(unchecked)) {
            rule.attempt(() -> rule.create("class", Rule.class).check(network, findings), unchecked);
        }
    }

    /** Adds everything impossible, unlikely or missing in a network, for any installed method. */
    public static void review(Network network, Findings findings) {
        validate(network, findings);
        Stream.concat(ExtensionPoint.allProblems().stream(), Metamodels.problems().stream())
                .filter(problem -> findings.list().stream()
                        .noneMatch(known -> known.message().startsWith(problem)))
                .forEach(problem -> findings.add(Severity.WARNING, problem));
        ContributedKind.classes(problem -> findings.add(Severity.WARNING, problem));
        for (Calculator calculator : all()) {
            calculator.extension.attempt(() -> calculator.method().review(network, findings), unchecked(findings));
            calculator.extension.attempt(
                    () -> DeclaredCurrents.of(calculator), problem -> findings.add(Severity.WARNING, problem));
        }
        for (Study study : network.getStudies()) {
            try {
                named(Objects.requireNonNullElse(study.getMethod(), DEFAULT_ID))
                        .checked(new Request(network).with(study));
            } catch (SettingException | ExtensionFailure e) {
                findings.add(Severity.WARNING, "study '" + study.getName() + "': " + e.getMessage());
            }
        }
    }

    /** The value of {@code --method}. */
    public String id() {
        return extension.attribute("id");
    }

    /** One line for lists and help. */
    public String name() {
        return extension.attribute("name");
    }

    public List<Parameter<?>> parameters() {
        return extension.get(() -> List.copyOf(method().parameters()));
    }

    public List<TableType> tables() {
        return extension.get(() -> {
            List<TableType> tables = List.copyOf(method().tables());
            if (tables.isEmpty()) {
                throw new IllegalStateException("it declares no table");
            }
            return tables;
        });
    }

    /**
     * @throws DataException with everything that is wrong or missing
     * @throws SettingException if a setting is not allowed
     */
    public Result run(Request request) throws DataException {
        Request checked = checked(request);
        Network network = checked.network();
        var findings = new Findings();
        validateParts(network, findings);
        ForkJoinTask<List<Finding>> sizes = ForkJoinTask.adapt(() -> Validation.ofSizes(network));
        if (findings.hasErrors() || network.getBuses().size() < MANY_BUSES) {
            findings.addAll(sizes.invoke());
        } else {
            sizes.fork();
        }
        refuseIfInvalid(checked, findings);
        try {
            Result result = extension.call(() -> method().run(checked));
            findings.addAll(sizes.join());
            findings.addAll(result.findings());
            return new Result(result.tables(), findings.list());
        } catch (DataException e) {
            findings.addAll(sizes.join());
            findings.addAll(e.findings());
            throw new DataException(findings.list());
        } finally {
            sizes.quietlyJoin();
        }
    }

    /** As {@link #run}, but gives the derivations of the results. */
    public Explanation explain(Request request) throws DataException {
        Request checked = checked(request);
        Findings findings = validated(checked);
        try {
            Explanation explanation = extension.call(() -> method().explain(checked));
            findings.addAll(explanation.findings());
            return new Explanation(explanation.derivations(), findings.list());
        } catch (DataException e) {
            findings.addAll(e.findings());
            throw new DataException(findings.list());
        }
    }

    /** The method as another interface that it implements, for what a bundle offers beyond its tables. */
    public <T> Optional<T> as(Class<T> type) {
        return extension.get(
                () -> Optional.of(method()).filter(type::isInstance).map(type::cast));
    }

    /** Adds everything that would stop {@link #run}, without calculating. */
    public void findProblems(Request request, Findings findings) {
        validate(request.network(), findings);
        findMissing(checked(request), findings);
    }

    private void findMissing(Request request, Findings findings) {
        try {
            extension.call(() -> {
                method().findMissing(request, findings);
                return findings;
            });
        } catch (ExtensionFailure | DataException e) {
            unchecked(findings).accept(e.getMessage());
        }
    }

    private static Consumer<String> unchecked(Findings findings) {
        return problem -> findings.add(Severity.WARNING, problem + "; its checks were not made");
    }

    private Findings validated(Request request) throws DataException {
        var findings = new Findings();
        validate(request.network(), findings);
        refuseIfInvalid(request, findings);
        return findings;
    }

    private void refuseIfInvalid(Request request, Findings findings) throws DataException {
        if (findings.hasErrors()) {
            findMissing(request, findings);
            throw new DataException(findings.list());
        }
    }

    /** Checks each setting, and names the first table if none is named. */
    private Request checked(Request request) {
        List<String> tableIds = tables().stream().map(TableType::id).toList();
        Parameter<String> table = Parameter.choice(Request.TABLE, "Table", tableIds, "");
        List<String> ids = parameters().stream().map(Parameter::id).toList();
        for (String id : request.settings().keySet()) {
            if (!id.equals(Request.TABLE) && !ids.contains(id)) {
                throw new SettingException(
                        id + ": the method " + id() + " has no such setting" + Spelling.suggestion(id, ids));
            }
        }
        for (Parameter<?> parameter : parameters()) {
            request.get(parameter);
        }
        List<String> wanted = request.settings().getOrDefault(Request.TABLE, List.of(tableIds.get(0)));
        return request.with(
                Request.TABLE,
                wanted.stream().map(id -> table.parse(List.of(id))).toArray(String[]::new));
    }

    private synchronized Method method() {
        Method created = method;
        if (created == null) {
            created = extension.create("class", Method.class);
            method = created;
        }
        return created;
    }
}
