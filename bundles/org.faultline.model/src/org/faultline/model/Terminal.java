package org.faultline.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.PowerTransformer;

/**
 * A connection of an element to a bus. Every reference from an element's class to {@link Bus} is one.
 *
 * @param name such as {@code from}, {@code hv} or, for an element with one terminal, {@code bus}
 */
public record Terminal(String name, EReference reference) {
    private static final Map<EClass, List<Terminal>> TERMINALS = new ConcurrentHashMap<>();
    private static final List<String> WINDINGS = List.of("hv", "mv", "lv");

    /** The terminals of a kind of element. A transformer's come from high to low voltage. */
    public static List<Terminal> of(EClass type) {
        List<Terminal> known = TERMINALS.get(type);
        return known != null ? known : TERMINALS.computeIfAbsent(type, Terminal::find);
    }

    /** The bus at this terminal of an element, or null if it is not connected. */
    public @Nullable Bus bus(Element element) {
        // A getter is several times faster than reflection.
        if (reference == NetworkPackage.Literals.BRANCH__FROM_BUS) {
            return ((Branch) element).getFromBus();
        }
        if (reference == NetworkPackage.Literals.BRANCH__TO_BUS) {
            return ((Branch) element).getToBus();
        }
        if (reference == NetworkPackage.Literals.POWER_TRANSFORMER__HV_BUS) {
            return ((PowerTransformer) element).getHvBus();
        }
        if (reference == NetworkPackage.Literals.POWER_TRANSFORMER__LV_BUS) {
            return ((PowerTransformer) element).getLvBus();
        }
        return reference == NetworkPackage.Literals.INJECTION__BUS
                ? ((Injection) element).getBus()
                : (Bus) element.eGet(reference);
    }

    private static List<Terminal> find(EClass type) {
        return type.getEAllReferences().stream()
                .filter(reference -> reference.getEType() == NetworkPackage.Literals.BUS && !reference.isMany())
                .map(reference -> new Terminal(reference.getName().replaceFirst("Bus$", ""), reference))
                .sorted(Comparator.comparingInt(terminal -> WINDINGS.indexOf(terminal.name())))
                .toList();
    }
}
