package org.faultline.script.api;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.faultline.model.Spelling;
import org.faultline.model.base.Metamodels;
import org.faultline.model.network.NetworkPackage;

/** The installed classes of bus and element, and the voltage level, by name. */
final class Kinds {
    private Kinds() {}

    /** Other metamodels are loaded only if the network's own has no class of exactly this name. */
    static EClass named(String name) {
        if (NetworkPackage.eINSTANCE.getEClassifier(name) instanceof EClass own && isKind(own)) {
            return own;
        }
        List<EClass> kinds = Metamodels.all().stream()
                .distinct()
                .flatMap(metamodel -> metamodel.getEClassifiers().stream())
                .filter(type -> type instanceof EClass kind && isKind(kind))
                .map(EClass.class::cast)
                .toList();
        String key = Spelling.key(name);
        List<EClass> found = kinds.stream()
                .filter(kind -> key.equals(Spelling.key(name.contains(":") ? fullName(kind) : kind.getName())))
                .toList();
        if (found.isEmpty()) {
            List<String> names = kinds.stream()
                    .filter(kind -> !kind.isAbstract())
                    .map(EClass::getName)
                    .sorted()
                    .toList();
            throw new FaultlineException("there is no kind '" + name + "'" + Words.hint(name, names));
        }
        if (found.size() > 1) {
            throw new FaultlineException("several bundles have the kind '" + name + "'; write "
                    + found.stream().map(Kinds::fullName).sorted().collect(Collectors.joining(" or ")));
        }
        return found.get(0);
    }

    private static boolean isKind(EClass type) {
        return NetworkPackage.Literals.BUS.isSuperTypeOf(type)
                || NetworkPackage.Literals.ELEMENT.isSuperTypeOf(type)
                || type == NetworkPackage.Literals.VOLTAGE_LEVEL;
    }

    private static String fullName(EClass kind) {
        return kind.getEPackage().getNsPrefix() + ":" + kind.getName();
    }
}
