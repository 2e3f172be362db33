package org.faultline.format.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.base.Attachments;
import org.faultline.model.base.Metamodels;
import org.faultline.model.network.NetworkPackage;

/**
 * A class of objects that has a sheet, with one of them in each row.
 *
 * @param home the list in which its objects lie; null for the network and for the sheet of other contents
 * @param fields its columns
 */
record SheetKind(String name, EClass type, @Nullable EReference home, List<Field> fields) {
    private static final int LONGEST_NAME = 31;
    private static final NetworkPackage MODEL = NetworkPackage.eINSTANCE;
    private static final List<EReference> HOMES = List.of(
            MODEL.getNetwork_Buses(),
            MODEL.getNetwork_Elements(),
            MODEL.getNetwork_VoltageLevels(),
            MODEL.getNetwork_Scenarios(),
            MODEL.getScenario_Changes(),
            MODEL.getNetwork_Studies(),
            MODEL.getStudy_Settings());

    /** The place of a bus or element among those of all sheets. */
    static final Field ORDER = Field.of(rowClass(
                    "Order",
                    EcorePackage.Literals.EDOUBLE_OBJECT,
                    "order: Its place among the rows of all sheets. Rows without one come last."))
            .get(0);

    private static final List<Field> OWNERS = Field.of(rowClass(
            "Owner",
            EcorePackage.Literals.ESTRING,
            "scenario: The name of the scenario that it belongs to.",
            "study: The name of the study that it belongs to."));

    /** The network, its buses, each installed kind of element, and the rest. */
    static List<SheetKind> installed() {
        List<EClass> classes = classes();
        List<SheetKind> kinds = new ArrayList<>();
        kinds.add(new SheetKind("Network", MODEL.getNetwork(), null, Field.withAttached(MODEL.getNetwork())));
        Set<String> taken = new HashSet<>(List.of("network", "contents", "help"));
        for (EReference home : HOMES) {
            for (EClass type : classes) {
                if (home.getEReferenceType().isSuperTypeOf(type)) {
                    kinds.add(new SheetKind(freeName(type, taken), type, home, fieldsOf(type, home)));
                }
            }
        }
        kinds.add(new SheetKind("Contents", ContentsSheet.ROW, null, Field.of(ContentsSheet.ROW)));
        return kinds;
    }

    /** Every installed class that can have objects, the network's own first. */
    static List<EClass> classes() {
        return Stream.concat(Stream.of(MODEL), Metamodels.all().stream())
                .distinct()
                .flatMap(metamodel -> metamodel.getEClassifiers().stream())
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type -> !type.isAbstract() && !type.isInterface())
                .toList();
    }

    /** The kind that a sheet's name stands for: by name, else by label, each also in the plural. */
    static Optional<SheetKind> named(List<SheetKind> kinds, String sheet) {
        String key = HeadingMatcher.key(sheet);
        return kinds.stream().filter(kind -> spells(key, kind.name)).findFirst().or(() -> kinds.stream()
                .filter(kind -> spells(key, Field.labelOf(kind.type)))
                .findFirst());
    }

    /** A class for columns that the metamodel does not have. Each is given as its name, a colon and its help. */
    static EClass rowClass(String name, EDataType valueType, String... columns) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName(name);
        for (String column : columns) {
            String[] parts = column.split(": ", 2);
            EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
            attribute.setName(parts[0]);
            attribute.setEType(valueType);
            EcoreUtil.setAnnotation(attribute, Field.ANNOTATION, "help", parts[1]);
            type.getEStructuralFeatures().add(attribute);
        }
        EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
        return type;
    }

    /** Whether the objects in a list have sheets of their own. */
    static boolean hasSheets(EReference list) {
        return HOMES.contains(list);
    }

    /** Whether a column names the scenario or study that its row belongs to. */
    static boolean namesOwner(Field field) {
        return OWNERS.contains(field);
    }

    /** The name of an asset, a scenario or a study, or empty. */
    static String nameOf(EObject object) {
        EStructuralFeature name = object.eClass().getEStructuralFeature("name");
        return name != null && object.eGet(name) instanceof String text ? text : "";
    }

    boolean isAsset() {
        return MODEL.getAsset().isSuperTypeOf(type);
    }

    /** The name of a field's column. An attachment's has its class in front if the name alone is not unique. */
    String heading(Field field) {
        boolean shared =
                fields.stream().anyMatch(other -> other != field && other.name().equalsIgnoreCase(field.name()));
        return shared ? fullName(field) : field.name();
    }

    static String fullName(Field field) {
        String prefix = field == ORDER
                ? "sheet:"
                : field.attachment().map(type -> type.getName() + ":").orElse("");
        return prefix + field.name();
    }

    private static boolean spells(String key, String name) {
        String one = HeadingMatcher.key(name);
        return List.of(
                        one,
                        one + "s",
                        one + "es",
                        one + "ses",
                        one.endsWith("y") ? one.substring(0, one.length() - 1) + "ies" : one)
                .contains(key);
    }

    private static String freeName(EClass type, Set<String> taken) {
        String name = type.getName();
        String prefix = type.getEPackage().getNsPrefix();
        for (int attempt = 1; ; attempt++) {
            name = name.substring(0, Math.min(name.length(), LONGEST_NAME));
            if (taken.add(HeadingMatcher.key(name))) {
                return name;
            }
            name = (attempt == 1 ? prefix : attempt + prefix) + "_" + type.getName();
        }
    }

    private static List<Field> fieldsOf(EClass type, EReference home) {
        List<Field> fields = new ArrayList<>(Field.withAttached(type));
        if (MODEL.getAsset().isSuperTypeOf(type)) {
            fields.sort(Comparator.comparingInt(SheetKind::rank));
            fields.add(ORDER);
        } else if (home.getEContainingClass() != MODEL.getNetwork()) {
            fields.add(0, OWNERS.get(home == MODEL.getScenario_Changes() ? 0 : 1));
        }
        return List.copyOf(fields);
    }

    /** What most users fill in comes first. */
    private static int rank(Field field) {
        if (!Attachments.countsAsOwn(field)) {
            return 6;
        }
        return switch (field.name()) {
            case "id", "name" -> 0;
            case "inService" -> 4;
            case "description", "typeName" -> 7;
            default -> field.feature() instanceof EReference
                    ? 1
                    : field.group().equals("General") ? 2 : field.group().matches("Rating|Maximum") ? 3 : 5;
        };
    }
}
