package org.faultline.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.base.Attachments;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.NetworkPackage;

/** An attribute or a reference that a user sets, with the label, unit, range and help that its metamodel gives. */
public final class Field {
    /** Source of the annotations on classes and features. */
    public static final String ANNOTATION = "urn:faultline:field";

    private static final Map<EClass, List<Field>> FIELDS = new ConcurrentHashMap<>();

    private final EClass declarer;
    private final boolean attached;
    private final EStructuralFeature feature;
    private final Range range;
    private final List<EStructuralFeature> excluded = new ArrayList<>();

    private Field(EClass owner, EStructuralFeature feature) {
        declarer = owner;
        attached = NetworkPackage.Literals.ATTACHMENT.isSuperTypeOf(owner);
        this.feature = feature;
        range = Range.of(detail(feature, "range"));
        for (String name : detail(feature, "excludes").split(",")) {
            if (!name.isEmpty()) {
                excluded.add(owner.getEStructuralFeature(name));
            }
        }
    }

    /** The fields of a class, in the order of the file. */
    public static List<Field> of(EClass type) {
        return FIELDS.computeIfAbsent(type, key -> type.getEAllStructuralFeatures().stream()
                .filter(feature -> !feature.isMany() && !feature.isTransient() && feature.isChangeable())
                .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
                .filter(feature -> feature != NetworkPackage.Literals.NETWORK__FORMAT_VERSION)
                .map(feature -> new Field(type, feature))
                .toList());
    }

    /** The fields of a class, and then those of the installed attachments that it takes. */
    public static List<Field> withAttached(EClass type) {
        return Attachments.fieldsOf(type);
    }

    /**
     * The field of that name in a class or, failing that, in an attachment that it takes. Letter case and underscores do not
     * matter, so {@code un_kv} finds {@code unKv}. {@code Class:name} names the attachment too.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Field named(EClass type, String name) {
        List<Field> own = of(type);
        for (Field field : own) {
            if (field.name().equals(name)) {
                return field;
            }
        }
        List<Field> found = matching(own, name);
        if (found.isEmpty()) {
            found = matching(withAttached(type), name);
        }
        if (found.isEmpty()) {
            throw new IllegalArgumentException("a " + type.getName() + " has no such attribute"
                    + Spelling.suggestion(
                            name, withAttached(type).stream().map(Field::name).toList()));
        }
        if (found.size() > 1 && found.get(0).attached) {
            throw new IllegalArgumentException("several attachments have it; write "
                    + found.stream().map(Field::fullName).collect(Collectors.joining(" or ")));
        }
        return found.get(0);
    }

    /** The label of a class or feature, or its name if it has none. */
    public static String labelOf(ENamedElement element) {
        String label = detail(element, "label");
        return label.isEmpty() ? element.getName() : label;
    }

    public EStructuralFeature feature() {
        return feature;
    }

    /** The class of attachment that has this field, or empty if it is not an attachment's. */
    public Optional<EClass> attachment() {
        return attached ? Optional.of(declarer) : Optional.empty();
    }

    public String name() {
        return feature.getName();
    }

    public String label() {
        return labelOf(feature);
    }

    /** The standard's symbol, or empty. */
    public String symbol() {
        return detail(feature, "symbol");
    }

    public String unit() {
        return detail(feature, "unit");
    }

    public String help() {
        return detail(feature, "help");
    }

    /** The heading under which the field is shown. */
    public String group() {
        return detail(feature, "group");
    }

    public Range range() {
        return range;
    }

    /** Other ways to state the same thing, which must not be set together with this field. */
    public List<EStructuralFeature> excluded() {
        return Collections.unmodifiableList(excluded);
    }

    public boolean isNumber() {
        Class<?> type = feature.getEType().getInstanceClass();
        return type == Double.class || type == double.class || type == Integer.class || type == int.class;
    }

    /**
     * Reads an attribute's value. Blank text gives the unset value. The range is not checked.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public @Nullable Object parse(String text) {
        Class<?> type = feature.getEType().getInstanceClass();
        if (text.isEmpty() || type != String.class && text.isBlank()) {
            return feature.getDefaultValue();
        }
        if (type == Double.class || type == double.class) {
            return Numbers.parse(text);
        }
        if (type == Integer.class || type == int.class) {
            double value = Numbers.parse(text);
            if (value != (int) value) {
                throw new IllegalArgumentException("'" + text + "' is not a whole number");
            }
            return (int) value;
        }
        if (type == Boolean.class || type == boolean.class) {
            return switch (Spelling.key(text)) {
                case "true", "yes", "1" -> true;
                case "false", "no", "0" -> false;
                default -> throw new IllegalArgumentException("'" + text + "' is neither true nor false");
            };
        }
        if (feature.getEType() instanceof EEnum choices) {
            return literal(choices, text);
        }
        return EcoreUtil.createFromString((EDataType) feature.getEType(), text);
    }

    /** The value in an object, or in its attachment. It is the default if the attachment is not there. */
    public @Nullable Object get(EObject owner) {
        EObject holder = holder(owner);
        return holder == null ? feature.getDefaultValue() : holder.eGet(feature);
    }

    /**
     * Sets the value in an object, or in its attachment, and unsets the fields that state the same thing in another way. An
     * attachment comes with its first value and goes with its last.
     */
    public void set(EObject owner, @Nullable Object value) {
        EObject known = holder(owner);
        EObject holder = known == null ? EcoreUtil.create(declarer) : known;
        holder.eSet(feature, value);
        if (value != null) {
            rivalsIn(holder).forEach(other -> holder.eUnset(other.feature));
        }
        if (holder != owner) {
            if (declarer.getEAllStructuralFeatures().stream().noneMatch(holder::eIsSet)) {
                Attachments.of(owner).remove(holder);
            } else if (known == null) {
                Attachments.of(owner).add((Attachment) holder);
            }
        }
    }

    /** The value as text that {@link #parse} reads back; for a reference, the target's id. */
    public String text(EObject owner) {
        Object value = get(owner);
        if (value == null) {
            return "";
        }
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        if (feature instanceof EReference) {
            return Objects.requireNonNullElse(EcoreUtil.getID((EObject) value), "");
        }
        return EcoreUtil.convertToString((EDataType) feature.getEType(), value);
    }

    /** The fields that have a value now and would lose it if this one were set. */
    List<Field> rivalsIn(EObject owner) {
        EObject holder = holder(owner);
        return holder == null
                ? List.of()
                : of(holder.eClass()).stream()
                        .filter(other -> excluded.contains(other.feature) || other.excluded.contains(feature))
                        .filter(other -> holder.eIsSet(other.feature))
                        .toList();
    }

    private @Nullable EObject holder(EObject owner) {
        if (!attached || owner instanceof Attachment) {
            return owner;
        }
        for (Attachment attachment : Attachments.of(owner)) {
            if (attachment.eClass() == declarer) {
                return attachment;
            }
        }
        return null;
    }

    private String fullName() {
        return declarer.getName() + ":" + name();
    }

    private static List<Field> matching(List<Field> fields, String name) {
        String key = Spelling.key(name);
        return fields.stream()
                .filter(field -> Spelling.key(name.contains(":") ? field.fullName() : field.name())
                        .equals(key))
                .toList();
    }

    private static Enumerator literal(EEnum choices, String text) {
        for (EEnumLiteral literal : choices.getELiterals()) {
            if (Spelling.key(literal.getLiteral()).equals(Spelling.key(text))) {
                return literal.getInstance();
            }
        }
        throw new IllegalArgumentException("'" + text + "' is not one of "
                + choices.getELiterals().stream().map(EEnumLiteral::getLiteral).collect(Collectors.joining(", ")));
    }

    private static String detail(EModelElement element, String key) {
        return Objects.requireNonNullElse(EcoreUtil.getAnnotation(element, ANNOTATION, key), "");
    }
}
