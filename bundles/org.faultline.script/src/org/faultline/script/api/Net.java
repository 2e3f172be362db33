package org.faultline.script.api;

import groovy.lang.GroovyObjectSupport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Assets;
import org.faultline.model.Changes;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.base.NetworkCopier;
import org.faultline.model.base.PartRemoval;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Scenario;
import org.faultline.model.network.Study;
import org.faultline.model.network.VoltageLevel;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Result;

/** A network as a script sees it. Its properties are its own attributes, and lists of its parts. */
public final class Net extends GroovyObjectSupport {
    private static final String PLACE = "the network";

    private final Host host;
    private final Network network;
    private final @Nullable Path file;
    /** From reading the file and from applying scenarios. */
    private final List<Finding> earlier;

    private final List<String> applied = new ArrayList<>();
    private final Map<String, EClass> kinds = new HashMap<>();
    private final Index index;
    private final Attributes attributes;

    Net(Host host, Network network, @Nullable Path file, List<Finding> earlier) {
        this.host = host;
        this.network = network;
        this.file = file;
        this.earlier = new ArrayList<>(earlier);
        index = new Index(network);
        attributes = new Attributes(index);
    }

    @Override
    public @Nullable Object getProperty(@Nullable String name) {
        return switch (String.valueOf(name)) {
            case "buses" -> items(network.getBuses().stream());
            case "elements" -> items(network.getElements().stream());
            case "scenarios" -> network.getScenarios().stream()
                    .map(Scenario::getName)
                    .toList();
            case "studies" -> network.getStudies().stream().map(Study::getName).toList();
            default -> Attributes.get(network, PLACE, String.valueOf(name));
        };
    }

    @Override
    public void setProperty(@Nullable String name, @Nullable Object value) {
        attributes.set(network, PLACE, Collections.singletonMap(name, value));
    }

    /** The bus or element with this id or unique name. */
    public Item getAt(String id) {
        return new Item(attributes, index.find(id, NetworkPackage.Literals.ASSET));
    }

    public boolean has(String id) {
        return index.knows(id);
    }

    /** Everything of a kind, or of the kinds that extend it. */
    public List<Item> all(String kind) {
        return items(Stream.<EObject>concat(Assets.all(network), network.getVoltageLevels().stream())
                .filter(kinds.computeIfAbsent(kind, Kinds::named)::isInstance));
    }

    public Item add(String kind) {
        return add(Map.of(), kind);
    }

    public Item add(String kind, Map<?, ?> values) {
        return add(values, kind);
    }

    /** Adds a bus, an element or a voltage level. If any attribute is wrong, nothing is added. */
    public Item add(Map<?, ?> values, String kind) {
        EClass type = kinds.computeIfAbsent(kind, Kinds::named);
        if (type.isAbstract()) {
            throw new FaultlineException("'" + kind + "' stands for several kinds; name one of them");
        }
        EObject object = EcoreUtil.create(type);
        Object id = values.get("id");
        attributes.set(object, id == null ? type.getName() : id.toString(), values);
        if (object instanceof Asset asset) {
            addAsset(asset);
        } else {
            network.getVoltageLevels().add((VoltageLevel) object);
        }
        return new Item(attributes, object);
    }

    /** Removes items, given as such, by id or in lists, with all that cannot be without them. */
    public void remove(Object... items) {
        List<EObject> objects = new ArrayList<>();
        collect(Arrays.asList(items), objects);
        PartRemoval.delete(network, objects);
        index.rebuild();
    }

    /** A network with the same content that changes independently. */
    public Net copy() {
        var copy = new Net(host, NetworkCopier.of(network), file, earlier);
        copy.applied.addAll(applied);
        return copy;
    }

    /** Makes the changes of a scenario in this network, or none if any of them fails. */
    public Net apply(String scenario) {
        var findings = new Findings();
        for (Network target : List.of(NetworkCopier.of(network), network)) {
            new Changes(target, findings).applyScenario(scenario);
            Attempt.run(findings::throwIfErrors);
        }
        applied.add(scenario);
        earlier.addAll(findings.list());
        index.rebuild();
        host.tell(findings.list(), file);
        return this;
    }

    /** Every problem in the data, as {@code faultline check} lists them. */
    public List<Values> check() {
        var findings = new Findings();
        findings.addAll(earlier);
        Calculator.review(network, findings);
        return Values.ofFindings(findings.list());
    }

    /** Writes a valid network in the format that the name ends in. */
    public void save(@Nullable Object target) {
        Path path = Words.path(target);
        var findings = new Findings();
        Calculator.validate(network, findings);
        Attempt.run(() -> {
            findings.throwIfErrors();
            new NetworkFile(path).write(network, findings);
            findings.throwIfErrors();
        });
        host.tell(findings.list(), path);
    }

    public Outcome run() {
        return run(Map.of());
    }

    public Outcome run(String method) {
        return run(Map.of(), method);
    }

    public Outcome run(String method, Map<?, ?> settings) {
        return run(settings, method);
    }

    public Outcome run(Map<?, ?> settings, String method) {
        if (settings.containsKey(Setup.METHOD)) {
            throw new FaultlineException(Setup.METHOD + ": is given more than once");
        }
        Map<Object, Object> all = new LinkedHashMap<>(settings);
        all.put(Setup.METHOD, method);
        return run(all);
    }

    /** Runs a method or a saved study on a copy, so that the result stays true to it whatever is changed later. */
    public Outcome run(Map<?, ?> settings) {
        return Attempt.get(() -> {
            var findings = new Findings();
            var setup = new Setup(NetworkCopier.of(network), applied, settings, findings);
            Result result = setup.calculator().run(setup.request().reportingTo(host.progress()));
            findings.addAll(result.findings());
            findings.throwIfErrors();
            host.tell(findings.list(), file);
            findings.addAll(earlier);
            return new Outcome(host, file, setup, new Result(result.tables(), findings.list()));
        });
    }

    @Override
    public String toString() {
        return Objects.requireNonNullElse(network.getName(), PLACE);
    }

    private void addAsset(Asset asset) {
        String id = asset.getId();
        if (id == null || id.isBlank()) {
            throw new FaultlineException("a " + asset.eClass().getName() + " needs an id");
        }
        if (index.hasId(id)) {
            throw new FaultlineException("the id '" + id + "' is taken");
        }
        if (asset instanceof Bus bus) {
            network.getBuses().add(bus);
        } else {
            network.getElements().add((Element) asset);
        }
        index.add(asset);
    }

    private void collect(@Nullable Object given, List<EObject> objects) {
        if (given instanceof Iterable<?> items) {
            items.forEach(item -> collect(item, objects));
        } else if (given instanceof Item item && item.present().eContainer() == network) {
            objects.add(item.present());
        } else {
            objects.add(index.find(Words.of(given), NetworkPackage.Literals.ASSET));
        }
    }

    private List<Item> items(Stream<? extends EObject> objects) {
        return Values.listOf(objects.map(object -> new Item(attributes, object)));
    }
}
