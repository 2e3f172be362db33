package org.faultline.format.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.Finding.Severity;
import org.faultline.model.diagram.AssetShape;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;
import org.faultline.study.io.ReadLimits;

/** The sheet for objects that have none of their own, such as diagrams. It has a row for each object and each value. */
final class ContentsSheet {
    static final EClass ROW = SheetKind.rowClass(
            "Contents",
            EcorePackage.Literals.ESTRING,
            "key: Names an object within this sheet.",
            "type: In the first row of an object, its class.",
            "parent: The key of the object that holds it, which must stand above it.",
            "asset: Without a parent, the id of the bus or element that holds it. Empty is the network.",
            "part: The list of its holder in which it lies.",
            "attribute: An attribute of the object.",
            "value: The value of that attribute.");

    private final Network network;
    private final SheetNetworkBuilder assembly;
    private final SheetFindings remarks;
    private final Map<String, @Nullable EClass> classes = new HashMap<>();
    private final Map<String, @Nullable EObject> byKey = new HashMap<>();
    private final Set<String> lost = new HashSet<>();
    private final Map<String, EObject> byId = new HashMap<>();

    ContentsSheet(Network network, SheetNetworkBuilder assembly, SheetFindings remarks) {
        this.network = network;
        this.assembly = assembly;
        this.remarks = remarks;
        SheetKind.classes().forEach(type -> classes.putIfAbsent(nameOf(type), type));
    }

    /** Adds the rows of an object and of all in it. The object's key is the number of its first row among them. */
    static void write(EObject object, String parent, List<EObject> rows) {
        String key = Integer.toString(rows.size() + 1);
        String asset = parent.isEmpty() && object.eContainer() instanceof Asset holder ? holder.getId() : null;
        rows.add(row(
                key,
                nameOf(object.eClass()),
                parent,
                asset,
                object.eContainmentFeature().getName()));
        for (Field field : Field.of(object.eClass())) {
            if (object.eIsSet(field.feature())) {
                rows.add(row(key, null, null, null, null, field.name(), field.text(object)));
            }
        }
        object.eContents().forEach(child -> write(child, key, rows));
    }

    /** References come last, since they may lead to an object further down. */
    void read(List<SheetNetworkBuilder.Entry> rows) {
        for (boolean references : new boolean[] {false, true}) {
            for (SheetNetworkBuilder.Entry row : rows) {
                try {
                    if (!references && !text(row, "type").isEmpty()) {
                        create(row);
                    }
                    if (!text(row, "attribute").isEmpty() && !lost.contains(text(row, "key"))) {
                        set(row, references);
                    }
                } catch (IllegalArgumentException e) {
                    remarks.add(Severity.ERROR, row.place(), e.getMessage());
                }
            }
        }
    }

    private void create(SheetNetworkBuilder.Entry row) {
        String key = text(row, "key");
        if (byKey.containsKey(key) || !lost.add(key)) {
            throw new IllegalArgumentException("the key " + SheetCell.quoted(key) + " is used more than once");
        }
        String parent = text(row, "parent");
        if (lost.contains(parent) && !parent.isEmpty() && !parent.equals(key)) {
            return;
        }
        EClass type = classes.get(text(row, "type"));
        if (type == null) {
            throw new IllegalArgumentException(
                    "the type " + SheetCell.quoted(text(row, "type")) + " is unknown or its bundle is not installed");
        }
        String asset = text(row, "asset");
        EObject holder = !parent.isEmpty() ? byKey.get(parent) : asset.isEmpty() ? network : assembly.withId(asset);
        if (holder == null) {
            throw new IllegalArgumentException(
                    "its holder " + SheetCell.quoted(parent.isEmpty() ? asset : parent) + " is not there");
        }
        if (!(holder.eClass().getEStructuralFeature(text(row, "part")) instanceof EReference part)
                || !part.isContainment()
                || SheetKind.hasSheets(part)
                || !part.getEReferenceType().isSuperTypeOf(type)
                || !part.isMany() && holder.eIsSet(part)) {
            throw new IllegalArgumentException(
                    "a " + type.getName() + " cannot lie in " + SheetCell.quoted(text(row, "part")) + " of this "
                            + holder.eClass().getName());
        }
        if (Stream.iterate(holder, Objects::nonNull, EObject::eContainer).count() >= ReadLimits.NESTING) {
            throw new IllegalArgumentException(
                    "it is nested more than " + ReadLimits.NESTING + " deep, which is the limit");
        }
        EObject object = EcoreUtil.create(type);
        SheetNetworkBuilder.add(holder, part, object);
        byKey.put(key, object);
        lost.remove(key);
    }

    private void set(SheetNetworkBuilder.Entry row, boolean references) {
        EObject object = byKey.get(text(row, "key"));
        if (object == null) {
            throw new IllegalArgumentException(
                    "no row above it gives the type of the key " + SheetCell.quoted(text(row, "key")));
        }
        Field field = Field.named(object.eClass(), text(row, "attribute"));
        String value = text(row, "value");
        if (!(field.feature() instanceof EReference reference)) {
            object.eSet(field.feature(), field.parse(value));
            if (field.feature() == object.eClass().getEIDAttribute()) {
                byId.put(value, object);
            }
        } else if (references) {
            EObject target = byId.containsKey(value) ? byId.get(value) : assembly.withId(value);
            if (reference.getEReferenceType().isInstance(target)) {
                object.eSet(reference, target);
            } else if (object instanceof AssetShape) {
                EcoreUtil.remove(object);
                remarks.add(
                        Severity.WARNING,
                        row.place(),
                        SheetCell.quoted(value) + " is no longer in the network, so it is taken off the diagram");
            } else {
                throw new IllegalArgumentException(
                        "no " + reference.getEReferenceType().getName() + " has the id " + SheetCell.quoted(value));
            }
        }
    }

    private static String nameOf(EClass type) {
        return type.getEPackage().getNsPrefix() + ":" + type.getName();
    }

    private static String text(SheetNetworkBuilder.Entry row, String column) {
        return row.object().eGet(ROW.getEStructuralFeature(column)) instanceof String text ? text : "";
    }

    private static EObject row(@Nullable String... values) {
        EObject row = EcoreUtil.create(ROW);
        for (int i = 0; i < values.length; i++) {
            row.eSet(ROW.getEStructuralFeature(i), values[i]);
        }
        return row;
    }
}
