package org.faultline.format.pandapower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.faultline.model.DataException;

/** Writes a pandapower file from rows such as {@code bus=1 p_mw=0.5 name='A'}, whose values are JSON. */
final class Sample {
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, List<Map<String, String>>> tables = new LinkedHashMap<>();

    /** Buses 0 at 110 kV, 1 and 2 at 20 kV, and 3 at 0.4 kV. */
    static Sample buses() {
        return new Sample()
                .value("version", "'3.3.2'")
                .value("f_hz", "50.0")
                .row("bus", "vn_kv=110.0")
                .row("bus", "vn_kv=20.0")
                .row("bus", "vn_kv=20.0")
                .row("bus", "vn_kv=0.4");
    }

    /** A valid network with a row in every table that is read. */
    static Sample everything() {
        return buses().value("name", "'Süd'")
                .row("ext_grid", "bus=0 s_sc_max_mva=3000.0 rx_max=0.1 name='Netz-Ö'")
                .row("line", "from_bus=1 to_bus=2 length_km=2.5 r_ohm_per_km=0.2 x_ohm_per_km=0.1 type='cs'")
                .row(
                        "trafo",
                        "hv_bus=0 lv_bus=1 sn_mva=40 vn_hv_kv=110 vn_lv_kv=21 vk_percent=12 vkr_percent=0.5"
                                + " vector_group='Dyn' shift_degree=150 vk0_percent=11 vkr0_percent=0.5 xn_ohm=5"
                                + " mag0_percent=100 tap_side='hv' tap_pos=1 tap_neutral=0 oltc=true")
                .row(
                        "trafo3w",
                        "hv_bus=0 mv_bus=2 lv_bus=3 sn_hv_mva=4 sn_mv_mva=3 sn_lv_mva=1 vector_group='YNynd'"
                                + " shift_mv_degree=0 shift_lv_degree=150")
                .row("impedance", "from_bus=1 to_bus=2 sn_mva=10 rft_pu=0.01 xft_pu=0.05")
                .row("impedance", "from_bus=0 to_bus=2 sn_mva=10 rft_pu=0.01 xft_pu=0.05 rft0_pu=0 xft0_pu=0.1")
                .row("gen", "bus=1 sn_mva=40 vn_kv=21 xdss_pu=0.2 x0_ohm=1.0 power_station_trafo=0 p_mw=5")
                .row("sgen", "bus=2 sn_mva=2 k=1.2 current_source=true p_mw=1")
                .row("sgen", "bus=2 sn_mva=2 generator_type='async' current_source=false lrc_pu=5")
                .row("sgen", "bus=2 sn_mva=2 generator_type='async_doubly_fed' current_source=false max_ik_ka=0.4")
                .row("motor", "bus=3 pn_mech_mw=0.1 loading_percent=80 efficiency_percent=95 cos_phi=0.8 pole_pairs=2")
                .row("ward", "bus=1 pz_mw=3 qz_mvar=-4 ps_mw=1")
                .row("xward", "bus=1 pz_mw=0 qz_mvar=0 ps_mw=1")
                .row("load", "bus=3 p_mw=0.1 q_mvar=0.02 scaling=0.5")
                .row("storage", "bus=3 p_mw=0.1")
                .row("shunt", "bus=1 q_mvar=-1 step=2")
                .row("switch", "bus=1 element=2 et='b' closed=false z_ohm=0.1")
                .row("switch", "bus=1 element=0 et='l' closed=true z_ohm=0")
                .row("dcline", "from_bus=0 to_bus=1");
    }

    /** A network with all that the four faults and a load flow need. */
    static Sample calculable() {
        return buses().row("ext_grid", "bus=0 s_sc_max_mva=3000 rx_max=0.1 x0x_max=1 r0x0_max=0.1 vm_pu=1")
                .row(
                        "trafo",
                        "hv_bus=0 lv_bus=1 sn_mva=40 vn_hv_kv=110 vn_lv_kv=21 vk_percent=12 vkr_percent=0.5 vector_group='Dyn' shift_degree=150"
                                + " vk0_percent=11 vkr0_percent=0.5 xn_ohm=5 tap_side='hv' tap_pos=1 tap_neutral=0 tap_step_percent=1")
                .row(
                        "line",
                        "from_bus=1 to_bus=2 length_km=2 r_ohm_per_km=0.2 x_ohm_per_km=0.1 r0_ohm_per_km=1 x0_ohm_per_km=1")
                .row("impedance", "from_bus=2 to_bus=3 sn_mva=1 rft_pu=0.01 xft_pu=0.05 rft0_pu=0.01 xft0_pu=0.05")
                .row("gen", "bus=1 sn_mva=9 vn_kv=21 xdss_pu=0.2 rdss_ohm=0.1 cos_phi=0.8 p_mw=5 vm_pu=1.03")
                .row("sgen", "bus=2 sn_mva=2 k=1.2 p_mw=1")
                .row("motor", "bus=3 pn_mech_mw=0.1 vn_kv=0.4 cos_phi_n=0.8 efficiency_n_percent=95 lrc_pu=5 rx=0.4")
                .row("ward", "bus=1 pz_mw=3 qz_mvar=-4 ps_mw=1")
                .row("load", "bus=3 p_mw=0.1 q_mvar=0.02")
                .row("switch", "bus=1 element=0 et='l' closed=true");
    }

    Sample value(String name, String json) {
        values.put(name, json.replace('\'', '"'));
        return this;
    }

    /** Adds a row. Its index is its position unless {@code index=} is given, and {@code column=-} leaves a cell out. */
    Sample row(String table, String cells) {
        List<Map<String, String>> rows = tables.computeIfAbsent(table, name -> new ArrayList<>());
        Map<String, String> row = new LinkedHashMap<>();
        row.put("index", String.valueOf(rows.size()));
        if (!table.equals("switch")) {
            row.put("in_service", "true");
        }
        if (table.equals("line") || table.equals("trafo")) {
            row.put("parallel", "1");
        }
        for (String cell : cells.split(" (?=\\w+=)")) {
            String[] parts = cell.split("=", 2);
            row.put(parts[0], parts[1].replace('\'', '"'));
        }
        row.values().removeIf("-"::equals);
        rows.add(row);
        return this;
    }

    /** Every row, for changing its cells. */
    List<Map<String, String>> rows() {
        return tables.values().stream().flatMap(List::stream).toList();
    }

    String json() {
        return "{\"_module\": \"pandapower.auxiliary\", \"_class\": \"pandapowerNet\",\n\"_object\": " + entries()
                + "}";
    }

    String entries() {
        var entries = new StringJoiner(",\n", "{\n", "\n}");
        tables.forEach((name, rows) -> entries.add(quoted(name) + ": " + wrapped(split(rows))));
        values.forEach((name, json) -> entries.add(quoted(name) + ": " + json));
        return entries.toString();
    }

    Reading read() throws DataException {
        return Reading.of(json());
    }

    /** The entry for a table with this JSON text. */
    static String wrapped(String table) {
        return "{\"_class\": \"DataFrame\", \"_object\": " + quoted(table.replace('\'', '"'))
                + ", \"orient\": \"split\"}";
    }

    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    private static String split(List<Map<String, String>> rows) {
        Set<String> columns = new LinkedHashSet<>();
        rows.forEach(row -> columns.addAll(row.keySet()));
        columns.remove("index");
        List<List<String>> data = rows.stream()
                .map(row -> columns.stream()
                        .map(column -> row.getOrDefault(column, "null"))
                        .toList())
                .toList();
        return "{'columns':" + columns.stream().map(Sample::quoted).toList() + ",'index':"
                + rows.stream().map(row -> row.get("index")).toList() + ",'data':" + data + "}";
    }
}
