package org.faultline.study.kind;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Terminal;
import org.faultline.model.base.Metamodels;
import org.faultline.model.network.Element;
import org.faultline.model.network.NetworkPackage;
import org.faultline.study.EquipmentModel;
import org.faultline.study.internal.Extension;
import org.faultline.study.internal.ExtensionFailure;
import org.faultline.study.internal.ExtensionPoint;

/** A kind of element from the extension point {@code equipment}. Its bundle's code is loaded only to calculate it. */
public final class ContributedKind {
    /** What it is in a network. */
    public enum Role {
        SERIES,
        SHUNT,
        SOURCE
    }

    private static final Map<EClass, Optional<ContributedKind>> KNOWN = new ConcurrentHashMap<>();

    private final Extension extension;
    private final Role role;
    private final List<String> faults = new ArrayList<>();
    private final List<SymbolStroke> symbol;
    private @Nullable EquipmentModel model;

    private ContributedKind(Extension extension, Role role) {
        this.extension = extension;
        this.role = role;
        symbol = SymbolStroke.read(extension.element(), faults::add);
    }

    /** Whether an element's class is one of Faultline's own. It is quick, and comes before any look at extensions. */
    public static boolean isBuiltIn(Element element) {
        return element.eClass().getEPackage() == NetworkPackage.eINSTANCE;
    }

    /** The usable contribution for an element's class, if there is one. */
    public static Optional<ContributedKind> of(Element element) {
        return isBuiltIn(element) ? Optional.empty() : of(element.eClass());
    }

    /** Whether an element is of a contributed kind with this role. */
    public static boolean has(Element element, Role wanted) {
        return !isBuiltIn(element)
                && of(element.eClass()).filter(kind -> kind.role == wanted).isPresent();
    }

    /** The classes of all usable contributions. This loads their metamodels, and leaves out one that cannot be loaded. */
    public static List<EClass> classes(Consumer<String> problems) {
        List<EClass> classes = new ArrayList<>();
        for (Extension extension : ExtensionPoint.EQUIPMENT.all()) {
            extension.attempt(
                    () -> {
                        Optional<EPackage> metamodel = Metamodels.find(extension.attribute("uri"));
                        if (metamodel.isEmpty()
                                || !(metamodel.get().getEClassifier(extension.attribute("type"))
                                        instanceof EClass type)) {
                            problems.accept(extension + " is not used: no installed metamodel has its uri and type");
                        } else if (of(type).isEmpty()) {
                            problems.accept(extension + " is not used: " + misfit(extension, type));
                        } else if (!classes.contains(type)) {
                            classes.add(type);
                        }
                    },
                    problems);
        }
        return classes;
    }

    public Role role() {
        return role;
    }

    /** Empty if the contribution gives none that can be drawn. */
    public List<SymbolStroke> symbol() {
        return symbol;
    }

    /** Asks the contribution's model. If it cannot be loaded or throws, the answer is empty and the reason is passed on. */
    public <T> Optional<T> ask(Function<EquipmentModel, T> question, Consumer<String> problems) {
        List<T> answer = new ArrayList<>(1);
        extension.attempt(
                () -> answer.add(Objects.requireNonNull(question.apply(model()), "it gave no answer")), problems);
        return answer.stream().findFirst();
    }

    /** Calls a law that the model gave for an element, on any thread. If it throws or gives null, the calculation stops. */
    public <T> T apply(Element element, Supplier<T> law) {
        try {
            return extension.get(law);
        } catch (ExtensionFailure e) {
            throw ExtensionFailure.at(element, e.getMessage());
        }
    }

    /** To be thrown, on any thread, at an answer that cannot be calculated. The words follow the kind's name. */
    public RuntimeException refusal(Element element, String words) {
        return ExtensionFailure.at(element, this + " " + words);
    }

    /** Such as {@code the kind 'limiter' of the bundle com.example.limiter}. */
    @Override
    public String toString() {
        return extension.toString();
    }

    /** Why its symbol cannot be drawn. */
    List<String> symbolFaults() {
        return faults;
    }

    /** The contribution that names a class, usable or not. */
    static Optional<Extension> declaration(EClass type) {
        return ExtensionPoint.EQUIPMENT.all().stream()
                .filter(extension -> extension.attribute("type").equals(type.getName())
                        && extension.attribute("uri").equals(type.getEPackage().getNsURI()))
                .findFirst();
    }

    /** Why a class cannot have the role that a contribution gives it, or empty if it can. */
    static String misfit(Extension extension, EClass type) {
        Optional<Role> role = roleOf(extension);
        if (role.isEmpty()) {
            return "its role must be series, shunt or source";
        }
        EClass base = role.get() == Role.SERIES ? NetworkPackage.Literals.BRANCH : NetworkPackage.Literals.INJECTION;
        boolean fits = !type.isAbstract()
                && base.isSuperTypeOf(type)
                && Terminal.of(type).equals(Terminal.of(base))
                && type.getEAllSuperTypes().stream()
                        .noneMatch(parent -> parent != base
                                && parent.getEPackage() == NetworkPackage.eINSTANCE
                                && base.isSuperTypeOf(parent));
        return fits
                ? ""
                : "for its role it must be a concrete class that extends " + base.getName()
                        + " itself, with no further terminal";
    }

    private static Optional<ContributedKind> of(EClass type) {
        return KNOWN.computeIfAbsent(type, key -> declaration(type)
                .filter(extension -> misfit(extension, type).isEmpty())
                .map(extension ->
                        new ContributedKind(extension, roleOf(extension).orElseThrow())));
    }

    private static Optional<Role> roleOf(Extension extension) {
        return Stream.of(Role.values())
                .filter(role -> role.name().equalsIgnoreCase(extension.attribute("role")))
                .findFirst();
    }

    private synchronized EquipmentModel model() {
        EquipmentModel created = model;
        if (created == null) {
            created = extension.create("class", EquipmentModel.class);
            model = created;
        }
        return created;
    }
}
