package org.faultline.model.base;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;

/** Takes parts out of a network so that nothing is left that refers to them. */
public final class PartRemoval {
    private PartRemoval() {}

    /**
     * Removes objects with all that cannot be without them: a bus's elements, an element's bay switches, and the shapes and
     * scenario changes of each. Other references to them are unset.
     */
    public static void delete(Network network, Collection<? extends EObject> objects) {
        Set<EObject> gone = new LinkedHashSet<>(objects);
        gone.remove(network);
        List<EStructuralFeature.Setting> loose = new ArrayList<>();
        Collection<EObject> wave = List.copyOf(gone);
        while (!wave.isEmpty()) {
            var usages = EcoreUtil.UsageCrossReferencer.findAll(new HashSet<>(wave), network);
            wave = new ArrayList<>();
            for (var usage :
                    usages.values().stream().flatMap(Collection::stream).toList()) {
                if (usage.getEStructuralFeature() == NetworkPackage.Literals.GENERATOR__UNIT_TRANSFORMER
                        || usage.getEObject() instanceof Attachment) {
                    loose.add(usage);
                } else if (gone.add(usage.getEObject())) {
                    wave.add(usage.getEObject());
                }
            }
        }
        loose.forEach(usage -> release(usage, gone));
        // One pass over each list, so that deleting thousands of rows stays quick.
        Map<List<?>, Boolean> lists = new IdentityHashMap<>();
        for (EObject object : gone) {
            if (object.eContainer() != null
                    && object.eContainer().eGet(object.eContainmentFeature()) instanceof List<?> list) {
                lists.put(list, true);
            } else {
                EcoreUtil.remove(object);
            }
        }
        lists.keySet().forEach(list -> list.removeAll(gone));
    }

    private static void release(EStructuralFeature.Setting usage, Set<EObject> gone) {
        if (usage.get(false) instanceof List<?> targets) {
            targets.removeAll(gone);
        } else {
            usage.unset();
        }
    }
}
