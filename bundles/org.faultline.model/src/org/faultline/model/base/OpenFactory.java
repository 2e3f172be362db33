package org.faultline.model.base;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Injection;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;

/**
 * Lets a metamodel without generated code extend Branch, Injection and Attachment. EMF makes such an object from one of its nearest
 * generated class, which the generated factory refuses to make if that class is abstract.
 */
public final class OpenFactory extends NetworkFactory {
    private static final class AnyBranch extends Branch {}

    private static final class AnyInjection extends Injection {}

    private static final class AnyAttachment extends Attachment {}

    @Override
    public EObject create(@Nullable EClass type) {
        if (type == NetworkPackage.Literals.BRANCH) {
            return new AnyBranch();
        }
        if (type == NetworkPackage.Literals.ATTACHMENT) {
            return new AnyAttachment();
        }
        return type == NetworkPackage.Literals.INJECTION ? new AnyInjection() : super.create(type);
    }
}
