package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.Field;
import org.faultline.model.base.Attachments;
import org.faultline.model.network.NetworkPackage;
import org.junit.jupiter.api.Test;

/** Keeps docs/attributes.md equal to what the metamodel says. Run it with -Dfaultline.rewrite=true to bring the page up to date. */
class AttributeReferenceTest {
    @Test
    void thePageListsEveryAttribute() throws IOException {
        var page = new StringBuilder(
                """
                # Attributes

                The names are those of the [file](file-format.md) and of `--set`. This page is made from the metamodel by
                `AttributeReferenceTest`.
                """);
        List<Field> common = Field.of(NetworkPackage.Literals.ASSET);
        appendTable(page, "Every bus and element", "", common);
        for (EClassifier classifier : NetworkPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type && !type.isAbstract() && !Attachments.isBuiltIn(type)) {
                List<Field> own = Field.withAttached(type).stream()
                        .filter(Attachments::countsAsOwn)
                        .filter(field -> field.feature().getEContainingClass() != NetworkPackage.Literals.ASSET)
                        .toList();
                appendTable(
                        page, type.getName(), EcoreUtil.getAnnotation(type, Field.ANNOTATION, "help") + "\n\n", own);
            }
        }
        appendAttachments(page);
        Path path = Samples.ROOT.resolve("docs/attributes.md");
        if (Boolean.getBoolean("faultline.rewrite")) {
            Files.writeString(path, page);
        }
        assertEquals(page.toString(), Files.readString(path));
    }

    private static void appendAttachments(StringBuilder page) {
        Map<EClass, List<String>> owners = new LinkedHashMap<>();
        for (EClassifier classifier : NetworkPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass kind && !kind.isAbstract()) {
                Field.withAttached(kind).stream()
                        .filter(field -> !Attachments.countsAsOwn(field))
                        .flatMap(field -> field.attachment().stream())
                        .distinct()
                        .forEach(type -> owners.computeIfAbsent(type, key -> new ArrayList<>())
                                .add(kind.getName()));
            }
        }
        owners.forEach((type, kinds) -> appendTable(
                page,
                type.getName(),
                EcoreUtil.getAnnotation(type, Field.ANNOTATION, "help") + " An attachment of "
                        + String.join(" and ", kinds) + ", in the namespace `"
                        + type.getEPackage().getNsURI() + "`.\n\n",
                Field.of(type)));
    }

    private static void appendTable(StringBuilder page, String title, String help, List<Field> fields) {
        page.append("\n## ")
                .append(title)
                .append("\n\n")
                .append(help)
                .append("| Attribute | Unit or values | Meaning |\n|---|---|---|\n");
        for (Field field : fields) {
            String symbol = field.symbol().isEmpty() ? "" : " `" + field.symbol() + "`";
            page.append("| `" + field.name() + "` | " + values(field) + " | "
                    + (field.label() + symbol + ". " + field.help()).strip() + " |\n");
        }
    }

    private static String values(Field field) {
        EClassifier type = field.feature().getEType();
        if (type instanceof EEnum choices) {
            return choices.getELiterals().stream().map(EEnumLiteral::getLiteral).collect(Collectors.joining(", "));
        }
        Object initial = field.feature().getDefaultValue();
        return type instanceof EClass ? "id" : initial == null ? field.unit() : "default " + initial;
    }
}
