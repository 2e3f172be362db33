package org.faultline.format.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.base.Attachments;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;

/** A network as sheets, whatever kind of file they go in. Every kind has one, with rows or without. */
final class SheetExport {
    /** One sheet: a row for each object and a column for each field. */
    record Page(SheetKind kind, List<Field> fields, List<EObject> objects) {}

    private final Network network;
    private final Findings findings;
    private final List<SheetKind> kinds = SheetKind.installed();
    private final Map<EClass, List<EObject>> rows = new HashMap<>();
    private final Map<EObject, Integer> order = new IdentityHashMap<>();
    private final Set<String> ids = new HashSet<>();

    /** @throws DataException if the sheets could not be read back as the same network */
    SheetExport(Network network, Findings findings) throws DataException {
        this.network = network;
        this.findings = findings;
        Set<EClass> installed = new HashSet<>(SheetKind.classes());
        var faults = new Findings();
        check(network, faults);
        network.eAllContents().forEachRemaining(object -> {
            check(object, faults);
            if (!installed.contains(object.eClass())) {
                faults.add(Severity.ERROR, "the class " + object.eClass().getName() + " is not installed");
            }
        });
        checkNames(network.getScenarios(), faults);
        checkNames(network.getStudies(), faults);
        faults.throwIfErrors();
        kinds.forEach(kind -> rows.put(kind.type(), new ArrayList<>()));
        sort(network);
        number(network.getBuses());
        number(network.getElements());
    }

    List<Page> pages() {
        return kinds.stream().map(this::page).toList();
    }

    /** A number, a flag or a text; empty text if there is no value. */
    Object value(EObject object, Field field) {
        if (field == SheetKind.ORDER) {
            return order.get(object);
        }
        if (SheetKind.namesOwner(field)) {
            return SheetKind.nameOf(object.eContainer());
        }
        EObject holder = field.attachment().isEmpty()
                ? object
                : inColumns(object, field.attachment().get());
        if (holder == null) {
            return Attachments.countsAsOwn(field) && CellValueParser.isFlag(field)
                    ? Boolean.TRUE.equals(field.get(object))
                    : "";
        }
        Object value = holder.eGet(field.feature());
        if (value != null && (field.isNumber() || CellValueParser.isFlag(field))) {
            return value;
        }
        return holder.eIsSet(field.feature()) ? field.text(holder) : "";
    }

    private Page page(SheetKind kind) {
        List<EObject> objects = rows.get(kind.type());
        boolean numbered = !objects.isEmpty() && order.containsKey(objects.get(0));
        return new Page(
                kind,
                kind.fields().stream()
                        .filter(field -> numbered || field != SheetKind.ORDER)
                        .toList(),
                objects);
    }

    private void sort(EObject object) {
        rows.get(object.eClass()).add(object);
        for (EObject child : object.eContents()) {
            if (SheetKind.hasSheets(child.eContainmentFeature())) {
                sort(child);
            } else if (object != network && !(object instanceof Asset)) {
                findings.add(
                        Severity.WARNING,
                        "a " + child.eClass().getName() + " in a "
                                + object.eClass().getName() + " has no place in tables and is left out");
            } else if (inColumns(object, child.eClass()) != child) {
                ContentsSheet.write(child, "", rows.get(ContentsSheet.ROW));
            }
        }
    }

    /** The attachment of a class that stands in its owner's row. One that its columns would not give back does not. */
    private static @Nullable EObject inColumns(EObject owner, EClass type) {
        for (EObject child : owner instanceof Network whole ? whole.getAttachments() : owner.eContents()) {
            if (child.eClass() == type) {
                boolean fits = child.eContents().isEmpty()
                        && Field.withAttached(owner.eClass()).stream()
                                .anyMatch(field ->
                                        field.attachment().equals(Optional.of(type)) && child.eIsSet(field.feature()));
                return fits ? child : null;
            }
        }
        return null;
    }

    /** Numbers the assets, unless reading them sheet by sheet keeps their order anyway. */
    private void number(List<? extends Asset> assets) {
        List<EClass> types = kinds.stream().map(SheetKind::type).toList();
        if (IntStream.range(1, assets.size())
                .anyMatch(i -> types.indexOf(assets.get(i).eClass())
                        < types.indexOf(assets.get(i - 1).eClass()))) {
            assets.forEach(asset -> order.put(asset, order.size() + 1));
        }
    }

    private void check(EObject object, Findings faults) {
        String id = Objects.requireNonNullElse(EcoreUtil.getID(object), "");
        String where = id.isEmpty() ? object.eClass().getName() : id;
        if (object instanceof Asset && (id.isEmpty() || !ids.add(id))) {
            faults.add(new Finding(Severity.ERROR, where, "id", "is missing or used more than once"));
        }
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (feature.isTransient()
                    || feature instanceof EReference part && part.isContainment()
                    || !object.eIsSet(feature)) {
                continue;
            }
            if (feature.isMany()) {
                findings.add(
                        Severity.WARNING,
                        object.eClass().getName() + "." + feature.getName()
                                + " is a list of values, which a cell cannot hold, and is left out");
            } else if (!fault(object.eGet(feature)).isEmpty()) {
                faults.add(new Finding(Severity.ERROR, where, feature.getName(), fault(object.eGet(feature))));
            }
        }
    }

    private String fault(@Nullable Object value) {
        if (value instanceof Double number && !Double.isFinite(number)) {
            return "is not a finite number";
        }
        if (value instanceof String text
                && text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            return "holds half of a Unicode character";
        }
        boolean dangles = value instanceof EObject target
                && !(value instanceof EEnumLiteral)
                && (EcoreUtil.getID(target) == null || !EcoreUtil.isAncestor(network, target));
        return dangles ? "refers to something that has no id or is not in the network" : "";
    }

    private static void checkNames(List<? extends EObject> owners, Findings faults) {
        Set<String> names = new HashSet<>(List.of(""));
        for (EObject owner : owners) {
            if (!names.add(SheetKind.nameOf(owner))) {
                faults.add(
                        Severity.ERROR,
                        "each " + owner.eClass().getName() + " needs a name of its own, which "
                                + SheetCell.quoted(SheetKind.nameOf(owner)) + " is not");
            }
        }
    }
}
