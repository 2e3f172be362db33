package org.faultline.model.base;

import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.network.Network;

/**
 * Copies a network as EMF's own copier does. It reaches attributes by their numbers, since looking up each feature costs more
 * than copying it, and the workbench copies after every edit.
 */
public final class NetworkCopier extends EcoreUtil.Copier {
    private static final long serialVersionUID = 1;

    private NetworkCopier() {
        super(false);
    }

    public static Network of(Network network) {
        var copier = new NetworkCopier();
        var copy = (Network) copier.copy(network);
        copier.copyReferences();
        return copy;
    }

    @Override
    public EObject copy(@Nullable EObject object) {
        var original = (InternalEObject) Objects.requireNonNull(object);
        var copy = (InternalEObject) createCopy(original);
        put(original, copy);
        EClass type = original.eClass();
        for (int id = 0, count = type.getFeatureCount(); id < count; id++) {
            if (original.eIsSet(id)) {
                copyFeature(type.getEStructuralFeature(id), id, original, copy);
            }
        }
        return copy;
    }

    private void copyFeature(EStructuralFeature feature, int id, InternalEObject original, InternalEObject copy) {
        if (!feature.isChangeable() || feature.isDerived()) {
            return;
        }
        if (feature instanceof EReference reference) {
            if (reference.isContainment()) {
                copyContainment(reference, original, copy);
            }
        } else if (feature.isMany()) {
            copyAttribute((EAttribute) feature, original, copy);
        } else {
            copy.eSet(id, original.eGet(id, false, false));
        }
    }

    @Override
    public void copyReferences() {
        forEach((original, copy) -> {
            for (EReference reference : original.eClass().getEAllReferences()) {
                if (reference.isChangeable()
                        && !reference.isDerived()
                        && !reference.isContainment()
                        && !reference.isContainer()) {
                    copyReference(reference, original, copy);
                }
            }
        });
    }
}
