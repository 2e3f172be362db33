package org.faultline.format.pandapower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.model.network.Load;
import org.faultline.model.network.Switch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Indices, names and cells, sound and unsound, and what is left out. */
class RowTest {
    @Test
    void rowsKeepTheirOrderAndIndex() throws DataException {
        Reading reading = new Sample()
                .row("bus", "index=9007199254740993 vn_kv=20")
                .row("bus", "index=3.0 vn_kv=10 zone=2.0 description='Yard'")
                .row("load", "index=5 bus=3")
                .row("load", "index=1 bus=9007199254740993")
                .read()
                .has("bus-3", Bus.class, "unKv=10 zone=2 description=Yard")
                .has("load-1", Load.class, "bus=bus-9007199254740993")
                .isQuiet();
        assertEquals(List.of("bus-9007199254740993", "bus-3", "load-5", "load-1"), reading.ids());
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {
                "3.0, 3",
                "3.5, 3.5",
                "12345678901234567890, 12345678901234567890",
                "null, null",
                "NaN, null",
                "'', null",
                "'007', 007",
                "'Süd\\ud83d\\udd0c', Süd\ud83d\udd0c"
            })
    void namesMayBeAnything(String json, String expected) throws DataException {
        new Sample()
                .row("bus", "name=" + json)
                .read()
                .has("bus-0", Bus.class, "name=" + expected)
                .isQuiet();
    }

    @Test
    void charactersThatXmlCannotStoreAreReplaced() throws DataException {
        Reading reading = new Sample()
                .value("name", "'N\\u0001'")
                .row("bus", "name='a\\u0000b\\ud800c\\uffff\\t'")
                .read()
                .has("bus-0", Bus.class, "name=a\uFFFDb\uFFFDc\uFFFD\t")
                .reports("WARNING name: *replaced", "WARNING bus-0.name: *replaced");
        assertEquals("N\uFFFD", reading.network().getName());
    }

    @Test
    void impossibleAndMissingValuesAreLeftToValidation() throws DataException {
        Reading reading = Sample.buses()
                .row("line", "from_bus=1 to_bus=null length_km=-1 r_ohm_per_km=NaN x_ohm_per_km=Infinity")
                .read()
                .has("line-0", Line.class, "toBus=null lengthKm=-1 rOhmPerKm=null xOhmPerKm=Infinity")
                .isQuiet();
        assertEquals(Set.of("line-0.toBus", "line-0.lengthKm", "line-0.xOhmPerKm"), Set.copyOf(reading.refusals()));
    }

    @Test
    void everyFaultIsListedByElementAttributeAndColumn() throws DataException {
        Sample.buses()
                .value("f_hz", "'fifty'")
                .row("bus", "index=2 vn_kv=20")
                .row("bus", "index='x' vn_kv=20")
                .row("line", "from_bus=9 to_bus=1.5 parallel=1e10 length_km='2,5' r_ohm_per_km=true")
                .row("gen", "bus=1 name=[1] in_service=2 power_station_trafo=4")
                .row("sgen", "bus=8 generator_type='wind'")
                .row("switch", "bus=1 element=7 et='l' closed='no'")
                .row("switch", "bus=1 element=0 et='i' closed=true")
                .row("switch", "bus=1 element=0 et=null closed=true")
                .read()
                .reports(
                        "ERROR frequencyHz: f_hz is 'fifty'",
                        "ERROR bus-2.id: the index 2 is used more than once",
                        "ERROR row 6 of table 'bus' has the index 'x'",
                        "ERROR line-0.fromBus: column 'from_bus' is 9, but table 'bus' has no such index",
                        "ERROR line-0.toBus: column 'to_bus' is 1.5 but must be a whole number",
                        "ERROR line-0.parallel: column 'parallel' is 10000000000",
                        "ERROR line-0.lengthKm: column 'length_km' is '2,5' but must be a number",
                        "ERROR line-0.rOhmPerKm: column 'r_ohm_per_km' is true",
                        "ERROR gen-0.name: column 'name' is a list",
                        "ERROR gen-0.inService: column 'in_service' is 2 but must be true or false",
                        "ERROR gen-0.unitTransformer: column 'power_station_trafo' is 4",
                        "ERROR sgen-0: column 'generator_type' is 'wind'",
                        "ERROR sgen-0.bus: column 'bus' is 8",
                        "ERROR switch-0.closed: column 'closed' is 'no'",
                        "ERROR switch-0.toElement: column 'element' is 7, but table 'line'",
                        "ERROR switch-1.toElement: column 'et' is 'i' but must be b, l, t or t3",
                        "ERROR switch-2.toElement: column 'et' is null");
    }

    @Test
    void rowOfTheWrongLengthIsNotGuessedAt() throws DataException {
        String buses = Sample.wrapped("{'columns':['vn_kv','in_service'],'index':[0,1],'data':[[20],[20,true]]}");
        new Sample()
                .value("bus", buses)
                .row("load", "bus=0")
                .read()
                .has("bus-0", Bus.class, "unKv=null")
                .reports("ERROR bus-0: its row has 1 values, but the table has 2 columns");
    }

    @Test
    void repeatedColumnIsAnErrorOnlyIfItIsRead() throws DataException {
        String buses = "{'columns':['vn_kv','vn_kv','x','x','in_service'],'index':[0],'data':[[20,10,1,2,true]]}";
        new Sample()
                .value("bus", Sample.wrapped(buses))
                .read()
                .reports("ERROR bus-0.unKv: table 'bus' has more than one column 'vn_kv'");
    }

    @Test
    void emptyStateIsAnAssumption() throws DataException {
        Sample.buses()
                .row("line", "from_bus=1 to_bus=2 in_service=null parallel=null")
                .row("load", "bus=1 in_service=-")
                .row("load", "bus=2 in_service=-")
                .row("switch", "bus=1 element=2 et='b' closed=null")
                .read()
                .has("line-0", Line.class, "inService=true parallel=1")
                .has("switch-0", Switch.class, "closed=true")
                .reports(
                        "WARNING line-0.inService",
                        "WARNING line-0.parallel",
                        "WARNING table 'load' has no column 'in_service'",
                        "WARNING switch-0.closed");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {
                "trafo, tap2_pos=1, second tap",
                "trafo3w, loss_side='star', loss_side",
                "trafo, tap_changer_type=null tap_neutral=0 tap_pos=2, lack a type",
                "trafo, tap_dependency_table=true, tables by tap",
                "trafo, leakage_reactance_ratio_hv=0.3, leakage",
                "trafo3w, tap_at_star_point=true, star point",
                "line, df=0.8, derating",
                "line, temperature_degree_celsius=80, temperature",
                "impedance, sn_mva=1 bf_pu=0.1, shunt admittances",
                "gen, reactive_capability_curve=true, capability",
                "controller, object={}, controllers",
                "trafo_characteristic_table, step=1, tables by tap"
            })
    void loadFlowDataAreNotedOncePerKind(String table, String cells, String kind) throws DataException {
        Sample.buses().row(table, cells).row(table, cells).read().reports("INFO load-flow data left out: *" + kind);
    }

    @Test
    void unreadTablesAreReportedIfTheyHaveRows() throws DataException {
        Sample.buses()
                .row("dcline", "from_bus=1")
                .row("dcline", "from_bus=2")
                .row("flywheel", "bus=1")
                .row("owners", "name='A'")
                .row("res_bus", "vm_pu=1")
                .row("bus_geodata", "x=1")
                .row("measurement", "bus=1")
                .value("user_pf_options", "{'tolerance_mva': 1e-6}")
                .value("svc", Sample.wrapped("{'columns':['bus'],'index':[],'data':[]}"))
                .value("ssc", Sample.wrapped("{'bus':{}}"))
                .value("tcsc", Sample.wrapped("{'from_bus':{'0':1}}"))
                .value("vsc", Sample.wrapped("{'columns':["))
                .read()
                .reports(
                        "WARNING table 'dcline' is not read",
                        "WARNING table 'flywheel' is not read",
                        "INFO table 'owners' is not read",
                        "WARNING table 'tcsc' is not read",
                        "WARNING table 'vsc' is not valid JSON");
    }
}
