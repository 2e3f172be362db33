package org.faultline.report.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.faultline.model.Assets;
import org.faultline.model.Field;
import org.faultline.model.network.Network;
import org.faultline.study.Column;
import org.faultline.study.text.ReadableTable;

/** The network as it was calculated: a table for each kind, with the attributes that any of its members has. */
final class InputData {
    private static final List<String> FIRST = List.of("id", "name");

    private InputData() {}

    static List<ReportBlock> of(Network network) {
        Map<String, String> own = new LinkedHashMap<>();
        for (Field field : Field.withAttached(network.eClass())) {
            if (!field.text(network).isEmpty()
                    && !List.of("name", "description").contains(field.name())) {
                own.put(field.label(), (text(field, network) + " " + field.unit()).strip());
            }
        }
        List<ReportBlock> blocks = new ArrayList<>(List.of(new ReportBlock.Facts(own)));
        Map<EClass, List<EObject>> byKind = Stream.<EObject>concat(
                        network.getVoltageLevels().stream(), Assets.all(network))
                .collect(Collectors.groupingBy(EObject::eClass, LinkedHashMap::new, Collectors.toList()));
        byKind.forEach((kind, members) -> {
            blocks.add(new ReportBlock.Heading(Field.labelOf(kind) + " (" + members.size() + ")", false));
            blocks.add(new ReportBlock.Grid(cells(kind, members), "Input " + kind.getName()));
        });
        return blocks;
    }

    private static ReadableTable cells(EClass kind, List<EObject> members) {
        var table = ReportContents.table(members);
        Field.withAttached(kind).stream()
                .filter(field -> members.stream()
                        .anyMatch(member -> !Objects.equals(
                                field.get(member), field.feature().getDefaultValue())))
                .sorted(Comparator.comparingInt(
                        field -> FIRST.contains(field.name()) ? 0 : field.feature() instanceof EReference ? 1 : 2))
                .forEach(field -> {
                    var column = Column.of(field.name(), (field.label() + " " + field.symbol()).strip(), field.unit());
                    if (field.isNumber()) {
                        table.number(
                                column,
                                member ->
                                        field.get(member) instanceof Number number ? number.doubleValue() : Double.NaN);
                    } else {
                        table.text(column, member -> text(field, member));
                    }
                });
        return ReadableTable.ofData(table.build());
    }

    private static String text(Field field, EObject owner) {
        if (field.get(owner) instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return field.feature().getEType() instanceof EEnum && field.text(owner).equals("unknown")
                ? ""
                : field.text(owner);
    }
}
