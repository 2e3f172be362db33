package org.faultline.iec60909.fault;

import java.util.List;
import java.util.function.Predicate;
import org.faultline.circuit.Lazy;
import org.faultline.engine.fault.FaultType;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.model.network.Drive;

/** The sources that take part in a kind of fault, with the sums over them that its faults share. */
record SourceGroup(
        SourceSet sources,
        SourceCoupling coupling,
        ConverterSums converterSums,
        ConverterVoltages converterVoltages,
        DecaySums decaySums,
        BranchRatios branchRatios) {
    /**
     * The groups of a network. Those with the same members are one.
     *
     * @param steady with each source as it is in the steady state
     */
    record Choice(SourceGroup all, SourceGroup withoutDrives, SourceGroup withoutMotors, Lazy<SourceGroup> steady) {
        static Choice of(IecCase context) {
            List<IecSource> sources = context.equipment().sources();
            SourceGroup all = SourceGroup.of(context, sources);
            return new Choice(
                    all,
                    all.without(source -> source.element() instanceof Drive, context),
                    all.without(IecSource::isAsynchronous, context),
                    new Lazy<>(() -> {
                        List<IecSource> steady =
                                sources.stream().map(IecSource::inSteadyState).toList();
                        return steady.equals(List.copyOf(sources)) ? all : SourceGroup.of(context, steady);
                    }));
        }

        /** Reversible drives count in three-phase faults only (6.11). */
        SourceGroup in(FaultType type) {
            return type.isBalanced() ? all : withoutDrives;
        }
    }

    private static SourceGroup of(IecCase context, List<IecSource> members) {
        var sources = new SourceSet(context, members);
        var converterSums = new ConverterSums(context, sources);
        return new SourceGroup(
                sources,
                new SourceCoupling(context, sources),
                converterSums,
                new ConverterVoltages(context, sources, converterSums),
                new DecaySums(context, sources),
                new BranchRatios(context, members));
    }

    private SourceGroup without(Predicate<IecSource> excluded, IecCase context) {
        List<IecSource> kept = sources.all().stream().filter(excluded.negate()).toList();
        return kept.size() == sources.all().size() ? this : of(context, kept);
    }
}
