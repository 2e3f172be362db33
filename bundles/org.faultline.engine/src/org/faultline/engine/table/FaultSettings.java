package org.faultline.engine.table;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.faultline.engine.fault.FaultType;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Location;
import org.faultline.study.Parameter;
import org.faultline.study.Request;

/** The settings that say which faults to calculate, in any method. */
public final class FaultSettings {
    public static final Parameter<String> FAULT = Parameter.choice(
            "fault",
            "Fault",
            List.of("k3", "k2", "k2e", "k1", "all"),
            "Three-phase, line-to-line, line-to-line with earth, or line-to-earth.");
    public static final Parameter<Double> RF =
            Parameter.number("rf", "Fault resistance", "Ω", "[0,1000000]", 0, "In each faulted conductor.");
    public static final Parameter<Double> XF =
            Parameter.number("xf", "Fault reactance", "Ω", "[0,1000000]", 0, "In each faulted conductor.");
    public static final Parameter<Double> STEPS = Parameter.number(
            "steps", "Steps along a line", "", "[1,10000]", 10, "Into how many parts a line's profile is divided.");

    private static final long MOST_ROWS = 2_000_000;

    private FaultSettings() {}

    public static List<FaultType> faults(Request request) {
        String fault = request.get(FAULT);
        return Stream.of(FaultType.values())
                .filter(type -> fault.equals("all") || fault.equals(type.id()))
                .toList();
    }

    /** In each faulted conductor. */
    public static Complex faultOhm(Request request) {
        return new Complex(request.get(RF), request.get(XF));
    }

    /** Refuses a table that has rows for each element or instant of too many faults. One location is never refused. */
    public static void limitRows(long faults, long rowsEach) throws DataException {
        if (faults > FaultType.values().length && faults * rowsEach > MOST_ROWS) {
            throw new DataException(
                    "this table for " + faults + " faults would have millions of rows; choose locations with --at");
        }
    }

    /** Says what a fault along a line means that stands for several circuits. */
    public static void announceCircuits(Location location, Findings findings) {
        if (location.asset() instanceof Line line && line.getParallel() > 1 && location.position() % 1 > 0) {
            findings.info(
                    line,
                    "parallel",
                    "is above 1, so a fault along it lies on all its circuits at once; write them as separate lines to fault one");
        }
    }

    /** Adds an error for each location that the network does not have. */
    public static List<Location> locations(Request request, Findings findings) {
        return Location.resolve(
                request.network(), request.get(Parameter.AT), (int) Math.round(request.get(STEPS)), findings);
    }

    /** Warns of the given settings that go unused. The last words say where, such as "under the rules of g74". */
    public static void warnOfUnused(Request request, Predicate<String> isUnused, String where, Findings findings) {
        request.settings().keySet().stream()
                .filter(isUnused)
                .forEach(id -> findings.add(Finding.Severity.WARNING, "the setting " + id + " has no effect " + where));
    }

    /** A request to another method, with those settings that are meant for it. */
    public static Request passOn(Map<String, List<String>> settings, Predicate<String> isMeant, Request bare) {
        Request request = bare;
        for (String id : settings.keySet().stream().filter(isMeant).toList()) {
            request = request.with(id, settings.get(id).toArray(String[]::new));
        }
        return request;
    }
}
