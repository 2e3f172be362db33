package org.faultline.model.base;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.impl.AttachmentImpl;
import org.faultline.model.network.impl.BranchImpl;
import org.faultline.model.network.impl.InjectionImpl;
import org.faultline.model.network.impl.NetworkFactoryImpl;


/**
 * Lets a metamodel without generated code extend Branch, Injection and Attachment. EMF makes such an object from one of its nearest
 * generated class, which the generated factory refuses to make if that class is abstract.
 */
public final class OpenFactory extends NetworkFactoryImpl {
    private static final class AnyBranch extends BranchImpl {}

    private static final class AnyInjection extends InjectionImpl {}

    private static final class AnyAttachment extends AttachmentImpl {}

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
