package org.faultline.ui.document;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.Assets;
import org.faultline.model.Field;
import org.faultline.model.base.PartRemoval;
import org.faultline.model.base.StandIns;
import org.faultline.model.file.XmiWriter;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Change;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Scenario;
import org.faultline.model.network.Setting;
import org.faultline.model.network.Study;
import org.faultline.study.Calculator;
import org.faultline.study.Parameter;
import org.faultline.study.internal.ExtensionFailure;
import org.faultline.study.kind.ContributedKind;

/** Adds and removes buses, elements and other parts of a network. Call these within {@link Document#edit}. */
public final class NetworkParts {
    private NetworkParts() {}

    /** The kinds of bus and element that can be made: Faultline's own, then those of other bundles. */
    public static List<EClass> kinds() {
        Stream<EClass> own = NetworkPackage.eINSTANCE.getEClassifiers().stream()
                .filter(type -> type instanceof EClass kind
                        && !kind.isAbstract()
                        && NetworkPackage.Literals.ASSET.isSuperTypeOf(kind))
                .map(EClass.class::cast);
        return Stream.concat(own, ContributedKind.classes(ILog.of(NetworkParts.class)::warn).stream())
                .toList();
    }

    /** Makes a bus or an element with a free id, such as T3, and adds it to the network. */
    public static Asset create(Network network, EClass kind) {
        var asset = (Asset) EcoreUtil.create(kind);

        add(network, List.of(asset));
        return asset;
    }

    /** Makes a coupling of the first two lines among some objects, or of as many as there are, and adds it. */
    public static Coupling couple(Network network, List<? extends EObject> objects) {
        var coupling = (Coupling) create(network, NetworkPackage.Literals.COUPLING);
        Iterator<Line> lines = objects.stream()
                .filter(Line.class::isInstance)
                .map(Line.class::cast)
                .iterator();
        coupling.setFirstLine(lines.hasNext() ? lines.next() : null);
        coupling.setSecondLine(lines.hasNext() ? lines.next() : null);
        return coupling;
    }

    /** The couplings of which at least so many lines, 1 or 2, are among some objects. */
    public static List<Coupling> couplingsOf(Network network, Set<? extends EObject> objects, int lines) {
        return network.getElements().stream()
                .filter(Coupling.class::isInstance)
                .map(Coupling.class::cast)
                .filter(coupling -> Stream.of(coupling.getFirstLine(), coupling.getSecondLine())
                                .filter(line -> line != null && objects.contains(line))
                                .count()
                        >= lines)
                .toList();
    }

    /** Adds buses and elements, such as pasted ones. One whose id is taken or missing gets the next free one like it. */
    public static void add(Network network, List<? extends Asset> assets) {
        Set<String> ids = idsOf(network);
        Map<String, Integer> counters = new HashMap<>();
        for (Asset asset : assets) {
            String id = asset.getId();
            if (id == null || id.isBlank()) {
                asset.setId(next(ids, counters, prefixOf(asset.eClass())));
            } else if (ids.contains(id)) {
                asset.setId(next(ids, counters, id.matches(".*\\D\\d+") ? id.replaceFirst("\\d+$", "") : id + "-"));
            }
            ids.add(asset.getId());
        }
        network.getBuses()
                .addAll(assets.stream()
                        .filter(Bus.class::isInstance)
                        .map(Bus.class::cast)
                        .toList());
        network.getElements()
                .addAll(assets.stream()
                        .filter(Element.class::isInstance)
                        .map(Element.class::cast)
                        .toList());
    }

    /** Why an asset cannot take this id, or empty if it can. */
    public static String idProblem(Document document, Asset asset, String id) {
        if (id.isBlank()) {
            return "An id is needed";
        }
        if (!textProblem(id).isEmpty()) {
            return textProblem(id);
        }
        String old = Objects.requireNonNullElse(asset.getId(), id);
        Optional<EObject> unknown = old.equals(id) ? Optional.empty() : StandIns.mentioning(document.network(), old);
        if (unknown.isPresent()) {
            return "The id must stay: " + StandIns.describe(unknown.get())
                    + " may refer to it, and cannot follow without " + StandIns.need(unknown.get());
        }
        return document.asset(id)
                        .filter(other -> other != asset && id.equals(other.getId()))
                        .isPresent()
                ? "The id " + id + " is taken"
                : "";
    }

    /** Why a file cannot hold this text, or empty if it can. Such a text would stop every save and recovery copy. */
    public static String textProblem(String text) {
        return text.codePoints()
                .filter(c -> !XmiWriter.canStore(c))
                .mapToObj(
                        c -> String.format(Locale.ROOT, "It holds the character U+%04X, which a file cannot store", c))
                .findFirst()
                .orElse("");
    }

    /** Gives an asset a new id, and has the scenarios and saved studies that name it follow. */
    public static void rename(Network network, Asset asset, String id) {
        String old = asset.getId();
        asset.setId(id);
        for (Scenario scenario : network.getScenarios()) {
            for (Change change : scenario.getChanges()) {
                if (old != null && old.equals(change.getValue()) && setsReference(change)) {
                    change.setValue(id);
                }
            }
        }
        for (Study study : network.getStudies()) {
            Set<String> places = locationSettings(study);
            for (Setting setting : study.getSettings()) {
                if (old != null && places.contains(setting.getParameter()) && setting.getValue() != null) {
                    setting.setValue(renamed(setting.getValue(), old, id));
                }
            }
        }
    }

    /** Removes objects with all that cannot be without them; see {@link PartRemoval}. */
    public static void delete(Network network, Collection<? extends EObject> objects) {
        PartRemoval.delete(network, objects);
    }

    /** The id, with the name after it if that says more. */
    public static String label(Asset asset) {
        String id = Objects.requireNonNullElse(asset.getId(), "");
        String name = asset.getName();
        return name == null || name.isBlank() || name.equals(id) ? id : id + " (" + name + ")";
    }

    /** The ids of the settings that name places. Of a method that is not installed or fails, only the common one is known. */
    private static Set<String> locationSettings(Study study) {
        String method = StudySetup.of(study).method();
        return Stream.<Parameter<?>>concat(
                        Stream.of(Parameter.AT),
                        Calculator.all().stream()
                                .filter(calculator -> calculator.id().equalsIgnoreCase(method))
                                .flatMap(NetworkParts::parametersOf))
                .filter(parameter -> parameter.kind() == Parameter.Kind.LOCATION)
                .map(Parameter::id)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Stream<Parameter<?>> parametersOf(Calculator calculator) {
        try {
            return calculator.parameters().stream();
        } catch (ExtensionFailure e) {
            return Stream.empty();
        }
    }

    private static boolean setsReference(Change change) {
        try {
            return change.getTarget() != null
                    && Field.named(change.getTarget().eClass(), Objects.requireNonNullElse(change.getAttribute(), ""))
                                    .feature()
                            instanceof EReference;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static String renamed(String location, String old, String id) {
        return location.equals(old) || location.startsWith(old + "@")
                ? id + location.substring(old.length())
                : location;
    }

    private static String prefixOf(EClass kind) {
        return switch (kind.getName()) {
            case "Feeder", "Equivalent" -> "Q";
            case "Transformer", "ThreeWindingTransformer" -> "T";
            case "SynchronousMachine", "AsynchronousGenerator" -> "G";
            case "SeriesImpedance" -> "Z";
            case "Load", "Shunt" -> kind.getName();
            default -> kind.getName().replaceAll("[a-z]", "");
        };
    }

    private static Set<String> idsOf(Network network) {
        return Assets.all(network).map(Asset::getId).collect(Collectors.toCollection(HashSet::new));
    }

    private static String next(Set<String> ids, Map<String, Integer> counters, String prefix) {
        String id;
        do {
            id = prefix + counters.merge(prefix, 1, Integer::sum);
        } while (ids.contains(id));
        return id;
    }
}
