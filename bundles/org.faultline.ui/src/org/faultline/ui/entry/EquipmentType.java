package org.faultline.ui.entry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.equipment.EquipmentPackage;
import org.faultline.model.equipment.Plate;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;
import org.faultline.study.Catalog;
import org.faultline.ui.document.Document;
import org.faultline.ui.entry.FieldRemarks.Remark;

/**
 * A nameplate that can be chosen.
 *
 * @param source the catalog, or the element of the open network, that has it
 */
record EquipmentType(Asset sample, String source) {
    /** The types that the network uses, and then those of the catalogs. Catalogs that cannot be read go to the failures. */
    static List<EquipmentType> of(Network network, EClass kind, Consumer<String> failures) {
        List<EquipmentType> listed = new ArrayList<>();
        for (Catalog catalog : Catalog.installed()) {
            try {
                catalog.types().stream()
                        .filter(type -> type.eClass() == kind)
                        .forEach(type -> listed.add(new EquipmentType(type, catalog.name())));
            } catch (DataException e) {
                failures.accept(DisplayNames.sentence(e.getMessage()));
            }
        }
        List<Field> fields = fieldsOf(kind);
        Set<List<?>> seen = new HashSet<>();
        listed.forEach(type -> seen.add(valuesOf(type.sample(), fields)));
        Stream<EquipmentType> used = Assets.all(network)
                .filter(asset -> asset.eClass() == kind && ((Plate) asset).getTypeName() != null)
                .filter(asset -> seen.add(valuesOf(asset, fields)))
                .map(asset -> new EquipmentType(asset, "As in " + asset.getId()));
        return Stream.concat(used, listed.stream()).toList();
    }

    String name() {
        return ((Plate) sample).getTypeName();
    }

    /** The values that it gives, in words. */
    String data() {
        return fieldsOf(sample.eClass()).stream()
                .filter(field ->
                        sample.eIsSet(field.feature()) && field.feature() != EquipmentPackage.Literals.PLATE__TYPE_NAME)
                .map(field -> (field.label() + ": " + ValueSlot.textOf(sample.eGet(field.feature())) + " "
                                + field.unit())
                        .strip())
                .collect(Collectors.joining(";  "));
    }

    /** The labels of the values that these assets have and would lose. */
    List<String> emptied(List<Asset> assets) {
        List<Field> fields = fieldsOf(sample.eClass());
        return fields.stream()
                .filter(field -> !sample.eIsSet(field.feature())
                        && assets.stream().anyMatch(asset -> asset.eIsSet(field.feature())))
                .filter(field -> fields.stream()
                        .noneMatch(other -> EntryRules.exclude(field, other) && sample.eIsSet(other.feature())))
                .map(Field::label)
                .toList();
    }

    /** Gives the assets this type as one undo step, and says what came of it. */
    Remark applyTo(Document document, List<Asset> assets) {
        List<String> emptied = emptied(assets);
        document.edit("Choose Type", () -> assets.forEach(asset -> Catalog.apply(sample, asset)));
        return emptied.isEmpty()
                ? new Remark(Finding.Severity.INFO, "The nameplate is filled in from " + name() + ".")
                : new Remark(
                        Finding.Severity.WARNING,
                        "Not given by this type, and so cleared: " + String.join("; ", emptied) + ".");
    }

    private static List<Field> fieldsOf(EClass kind) {
        return Field.of(kind).stream()
                .filter(field -> field.feature().getEContainingClass().getEPackage() == EquipmentPackage.eINSTANCE)
                .toList();
    }

    private static List<?> valuesOf(Asset asset, List<Field> fields) {
        return fields.stream().map(field -> asset.eGet(field.feature())).toList();
    }
}
