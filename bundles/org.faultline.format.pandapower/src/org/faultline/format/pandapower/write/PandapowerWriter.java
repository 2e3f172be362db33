package org.faultline.format.pandapower.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.faultline.format.pandapower.json.PandapowerConventions;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkWriter;

/** Writes the JSON that {@code pandapower.from_json} reads, as release 3.3 defines it. */
public final class PandapowerWriter implements NetworkWriter {
    @Override
    public void write(Network network, OutputStream out, Findings findings) throws IOException, DataException {
        var losses = new ExportLosses();
        var book = new ExportedTables();
        Map<String, Object> header = header(network, losses);
        for (Bus bus : network.getBuses()) {
            var item = new ExportedAsset(bus, losses);
            book.add("bus", item)
                    .number("vn_kv", item.number("unKv"))
                    .text("type", "b")
                    .text("zone", item.text("zone"))
                    .text("geo", null);
            item.finish();
        }
        new ElementRows(network, book, losses).addAll();
        book.close();
        EnvelopeWriter.write(book, header, out);
        losses.report(findings);
    }

    private static Map<String, Object> header(Network network, ExportLosses losses) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("version", "3.3.2");
        values.put("format_version", "3.1.0");
        values.put("name", Objects.requireNonNullElse(network.getName(), ""));
        Double hertz = network.getFrequencyHz();
        if (hertz == null) {
            losses.warn(network, "frequencyHz", "is not given, so pandapower will take 50");
        } else {
            values.put("f_hz", hertz);
        }
        if (network.isReactiveLimits()) {
            values.put(PandapowerConventions.OPTIONS, Map.of(PandapowerConventions.REACTIVE_LIMITS, true));
        }
        losses.leaveOutRest(
                network,
                Set.of("formatVersion", "name", "frequencyHz", "reactiveLimits", "tapControl", "buses", "elements"));
        return values;
    }
}
