package org.faultline.iec60909;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.network.SourceImpedances;
import org.faultline.engine.network.ZeroSequence;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.fault.CharacteristicCurrents;
import org.faultline.iec60909.fault.IecFault;
import org.faultline.iec60909.fault.IecQuantity;
import org.faultline.iec60909.fault.IecRun;
import org.faultline.iec60909.fault.IecSite;
import org.faultline.iec60909.fault.IecStudy;
import org.faultline.iec60909.result.IecShortCircuit;
import org.faultline.iec60909.result.MachineInfeeds;
import org.faultline.model.Findings;
import org.faultline.study.Location;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/** The maximum currents of IEC 60909-0, for the methods that build on them. Making it finds what is missing, and solves nothing. */
public final class IecCurrents {
    private record Place(IecStudy study, IecSite site) {}

    private final Map<Location, Place> places = new HashMap<>();
    private final List<IecStudy> studies;

    /** What follows from the initial current of a three-phase fault; NaN or false if it was not asked for. */
    public record Quantities(IecShortCircuit fault, double kappa, double thermalKa, boolean isNear) {}

    private IecCurrents(List<IecStudy> studies) {
        this.studies = studies;
        studies.forEach(study -> study.sites().forEach(site -> places.put(site.location(), new Place(study, site))));
    }

    /** Bolted faults in one network, which has a node at each location. Of the request's settings only {@link IecSettings#KAPPA} counts. */
    public static IecCurrents at(
            List<Location> locations, List<FaultType> faults, boolean withPeaks, Request request, Findings findings) {
        Set<IecQuantity> quantities = withPeaks ? Set.of(IecQuantity.IP, IecQuantity.NEAR) : Set.of(IecQuantity.IKSS);
        return new IecCurrents(List.of(
                new IecStudy(request, IecSettings.forMaximum(request, faults, quantities), locations, true, findings)));
    }

    /** The thermal currents at a request's places, with or without the impedance correction factors. */
    public static IecCurrents thermal(Request request, boolean corrected, Findings findings) {
        return new IecCurrents(new IecRun(
                        request,
                        IecSettings.options(request.with(IecSettings.QUANTITIES.id(), IecQuantity.ITH.id())),
                        corrected,
                        findings)
                .studies());
    }

    public Topology topology() {
        return studies.get(0).equipment().topology();
    }

    /** The corrected circuits of the passive elements. */
    public List<Device> devices() {
        return studies.get(0).equipment().devices();
    }

    public List<? extends SourceImpedances> sources() {
        return studies.get(0).equipment().sources();
    }

    /** As far as the faults with earth reach it. */
    public ZeroSequence zero() {
        return studies.get(0).zero();
    }

    /** The source currents of the full converters in a kind of fault, by node. */
    public Map<Integer, Double> convertersKa(FaultType type) {
        Map<Integer, Double> byNode = new TreeMap<>();
        for (IecSource source : studies.get(0).equipment().sources()) {
            if (source instanceof ConverterSource converter) {
                byNode.merge(converter.node(), converter.currentKa(type, DataReader.silent()), Double::sum);
            }
        }
        return byNode;
    }

    public IecShortCircuit fault(Location location, FaultType type, Trace trace) {
        return solve(location, type, trace);
    }

    public Quantities quantities(Location location, Trace trace) {
        var currents = CharacteristicCurrents.of(solve(location, FaultType.K3, trace), trace);
        return new Quantities(
                currents.fault(),
                currents.kappa(),
                currents.thermalKa(),
                currents.distance().equals("near"));
    }

    /** How a three-phase fault that exists divides among the machines and the rest. */
    public MachineInfeeds infeeds(Location location) {
        Place place = placeOf(location);
        return place.study().infeeds(place.site());
    }

    private Place placeOf(Location location) {
        return Objects.requireNonNull(places.get(location));
    }

    private IecFault solve(Location location, FaultType type, Trace trace) {
        Place place = placeOf(location);
        return place.study().fault(place.site(), type, trace);
    }
}
