package org.faultline.model.base;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.faultline.model.network.NetworkPackage;
import org.eclipse.jdt.annotation.Nullable;

import org.faultline.model.network.impl.BranchImpl;
import org.faultline.model.network.impl.InjectionImpl;
import org.faultline.model.network.impl.NetworkFactoryImpl;

/**
 * Lets a metamodel without generated code extend Branch and Injection. EMF makes such an object from one of its nearest
 * generated class, which the generated factory refuses to make if that class is abstract.
 */
public final class OpenFactory extends NetworkFactoryImpl {
    private static final class AnyBranch extends BranchImpl {}

    private static final class AnyInjection extends InjectionImpl {}

    @Override
    public EObject create(@Nullable EClass type) {
        if (type == NetworkPackage.Literals.BRANCH) {
            return new AnyBranch();
        }
        return type == NetworkPackage.Literals.INJECTION ? new AnyInjection() : super.create(type);
    }
}
