package org.faultline.format.pandapower.write;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Load;
import org.faultline.model.network.Network;
import org.faultline.model.network.Shunt;
import org.faultline.model.network.Switch;
import org.faultline.numerics.Complex;

/** Joins the source, shunt and load that were read from one ward, as long as they still fit into one row. */
final class WardRows {
    private static final Pattern PART = Pattern.compile("(x?ward-\\d+)(-shunt|-load)?");

    private final ExportedTables book;
    private final ExportLosses losses;
    private final Map<String, @Nullable Injection> parts = new HashMap<>();

    WardRows(Network network, ExportedTables book, ExportLosses losses) {
        this.book = book;
        this.losses = losses;
        for (Element element : network.getElements()) {
            if (element instanceof Injection part
                    && PART.matcher(ExportedTables.idOf(part)).matches()) {
                parts.put(part.getId(), part);
            }
        }
        for (Element element : network.getElements()) {
            if (element instanceof Switch device && device.getToElement() != null) {
                parts.remove(ExportedTables.idOf(device.getToElement()));
            }
        }
    }

    /** Returns whether the element is part of a ward. The row is added when its load comes. */
    boolean add(Element element) {
        String own = ExportedTables.idOf(element);
        if (parts.get(own) != element) {
            return false;
        }
        String id = PART.matcher(own).replaceFirst("$1");
        if (!(parts.get(id + "-load") instanceof Load load)) {
            return false;
        }
        Equivalent source = parts.get(id) instanceof Equivalent equivalent ? equivalent : null;
        Shunt shunt = parts.get(id + "-shunt") instanceof Shunt candidate ? candidate : null;
        boolean whole = source != null && shunt != null && fit(source, shunt, load);
        if (element != load) {
            return whole;
        }
        var item = new ExportedAsset(load, losses);
        ExportedRow entry = book.add("ward", item, id)
                .number("ps_mw", item.or("pMw", 0))
                .number("qs_mvar", item.or("qMvar", 0))
                .number("pz_mw", 0)
                .number("qz_mvar", 0);
        item.finish();
        if (whole && source != null && shunt != null) {
            entry.number("pz_mw", DataReader.orZero(shunt.getPMw()))
                    .number("qz_mvar", DataReader.orZero(shunt.getQMvar()));
            losses.leaveOutRest(
                    source, Set.of("id", "name", "description", "inService", "bus", "rOhm", "xOhm", "earthed"));
            losses.leaveOutRest(shunt, Set.of("id", "name", "description", "inService", "bus", "pMw", "qMvar"));
        }
        return true;
    }

    private static boolean fit(Equivalent source, Shunt shunt, Load load) {
        var ohm = new Complex(DataReader.orZero(source.getROhm()), DataReader.orZero(source.getXOhm()));
        var mva = new Complex(DataReader.orZero(shunt.getPMw()), DataReader.orZero(shunt.getQMvar()));
        Complex one = ohm.times(mva).times(1 / Math.pow(ExportedTables.unKv(load.getBus()), 2));
        return Math.hypot(one.re() - 1, one.im()) < 1e-9
                && !source.isEarthed()
                && shunt.getUrKv() == null
                && Stream.of(source, shunt)
                        .allMatch(part -> part.getBus() == load.getBus()
                                && part.isInService() == load.isInService()
                                && Objects.equals(part.getName(), load.getName())
                                && Objects.equals(part.getDescription(), load.getDescription()));
    }
}
