package org.faultline.format.pandapower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Load;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Shunt;
import org.faultline.model.network.SynchronousMachine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources, machines and loads. */
class InjectionTest {
    private static Reading one(String table, String cells) throws DataException {
        return Sample.buses().row(table, "bus=1 " + cells).read();
    }

    @Test
    void feederKeepsBothCases() throws DataException {
        one(
                        "ext_grid",
                        "s_sc_max_mva=500 rx_max=0.1 x0x_max=2 r0x0_max=0.2 s_sc_min_mva=300 rx_min=0.15 x0x_min=3"
                                + " r0x0_min=0.25 vm_pu=1.02 va_degree=30")
                .has(
                        "ext_grid-0",
                        Feeder.class,
                        "bus=bus-1 skssMaxMva=500 rxMax=0.1 x0x1Max=2 r0x0Max=0.2 skssMinMva=300 rxMin=0.15 x0x1Min=3"
                                + " r0x0Min=0.25 vmPu=1.02 vaDegree=30 earthed=true")
                .isQuiet();
    }

    @Test
    void generatorOhmsBecomePerUnitOnItsOwnRating() throws DataException {
        // The base is (21 kV)^2 / 49 MVA = 9 ohms.
        Sample.buses()
                .row("trafo", "index=7 hv_bus=0 lv_bus=1")
                .row(
                        "gen",
                        "bus=1 sn_mva=49 vn_kv=21 xdss_pu=0.15 rdss_ohm=0.02 cos_phi=0.85 pg_percent=5 r2_ohm=0.09"
                                + " x2_ohm=1.8 r0_ohm=0.18 x0_ohm=0.9 power_station_trafo=7.0 p_mw=40 scaling=0.5"
                                + " vm_pu=1.03 min_q_mvar=-10 max_q_mvar=25 slack=true")
                .row("gen", "bus=1 sn_mva=49 vn_kv=21 min_q_mvar=-Infinity")
                .read()
                .has(
                        "gen-0",
                        SynchronousMachine.class,
                        "srMva=49 urKv=21 xdssPu=0.15 rgOhm=0.02 cosPhi=0.85 pgPercent=5 r2Pu=0.01 x2Pu=0.2 r0Pu=0.02"
                                + " x0Pu=0.1 earthed=true unitTransformer=trafo-7 pMw=20 vmPu=1.03 qMinMvar=-10"
                                + " qMaxMvar=25 slack=true")
                .has("gen-1", SynchronousMachine.class, "earthed=false x2Pu=null unitTransformer=null qMinMvar=null")
                .isQuiet();
    }

    @Test
    void generatorOhmsWithoutARatingAreReported() throws DataException {
        one("gen", "vn_kv=21 x0_ohm=0.9")
                .has("gen-0", SynchronousMachine.class, "x0Pu=null earthed=true")
                .reports("WARNING gen-0.x0Pu: column 'x0_ohm'");
    }

    @Test
    void motorHasRatedDataAndAnOperatingPoint() throws DataException {
        // 2 MW x 0.5 x 72 % / 90 % = 0.8 MW, and tan phi = 0.75.
        one(
                        "motor",
                        "pn_mech_mw=2 vn_kv=19 cos_phi_n=0.88 efficiency_n_percent=96 lrc_pu=5.5 rx=0.1 pole_pairs=2.0"
                                + " scaling=0.5 loading_percent=72 efficiency_percent=90 cos_phi=0.8")
                .has(
                        "motor-0",
                        Motor.class,
                        "prMw=2 urKv=19 cosPhi=0.88 efficiencyPercent=96 lockedRotorRatio=5.5 rx=0.1 polePairs=2"
                                + " pMw=0.8 qMvar=0.6")
                .isQuiet();
    }

    @Test
    void impossibleOperatingPointOfAMotorStaysUnset() throws DataException {
        one("motor", "pn_mech_mw=2 loading_percent=100 efficiency_percent=0 cos_phi=0.8")
                .has("motor-0", Motor.class, "pMw=null")
                .reports("WARNING motor-0.pMw");
        one("motor", "pn_mech_mw=2 loading_percent=100 efficiency_percent=100 cos_phi=0")
                .has("motor-0", Motor.class, "pMw=2 qMvar=null")
                .reports("WARNING motor-0.qMvar");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type='PV'",
                "current_source=true",
                "current_source=null generator_type='nan'",
                "generator_type='current_source'"
            })
    void staticGeneratorIsAConverterUnlessToldOtherwise(String kind) throws DataException {
        one("sgen", "sn_mva=3 k=1.2 p_mw=2 q_mvar=1 scaling=0.5 " + kind)
                .has("sgen-0", ConverterUnit.class, "srMva=3 urKv=20 iskPu=1.2 isk2Pu=1.2 isk1Pu=1.2 pMw=1 qMvar=0.5")
                .isQuiet();
    }

    @Test
    void converterWithoutKIsNotTakenAsZero() throws DataException {
        one("sgen", "sn_mva=3 k=NaN").has("sgen-0", ConverterUnit.class, "iskPu=null isk2Pu=null isk1Pu=null");
    }

    @Test
    void windUnitsAreRatedAtTheBusVoltage() throws DataException {
        one("sgen", "generator_type='async' current_source=false sn_mva=2.3 lrc_pu=5.5 rx=0.12 k=1.2")
                .has("sgen-0", AsynchronousGenerator.class, "srMva=2.3 urKv=20 lockedRotorRatio=5.5 rx=0.12")
                .isQuiet();
        one("sgen", "generator_type='async_doubly_fed' current_source=true sn_mva=3 max_ik_ka=0.45 kappa=1.6 rx=0.11")
                .has("sgen-0", DoublyFedUnit.class, "srMva=3 urKv=20 peakCurrentKa=0.45 kappa=1.6 rx=0.11")
                .isQuiet();
    }

    @Test
    void machineThatIsAlsoACurrentSourceCountsTwice() throws DataException {
        one("sgen", "generator_type='async' current_source=true sn_mva=2 lrc_pu=5 k=1.2 p_mw=1 in_service=false")
                .has("sgen-0", AsynchronousGenerator.class, "lockedRotorRatio=5 pMw=1")
                .has("sgen-0-converter", ConverterUnit.class, "bus=bus-1 srMva=2 iskPu=1.2 pMw=null inService=false")
                .reports("WARNING sgen-0: *counts twice");
    }

    @Test
    void staticGeneratorWithoutFaultCurrentIsANegativeLoad() throws DataException {
        one("sgen", "generator_type='current_source' current_source=false p_mw=2 q_mvar=-1 scaling=0.5 k=1.2")
                .has("sgen-0", Load.class, "pMw=-1 qMvar=0.5")
                .reports("INFO sgen-0: *negative load");
    }

    @Test
    void motorOfAnOldFileIsNotCountedAndSaysSo() throws DataException {
        one("sgen", "type='motor' p_mw=-2 sn_mva=3 k=7")
                .has("sgen-0", Load.class, "pMw=2")
                .reports("WARNING sgen-0: has the type 'motor' but is read as a load");
        one("sgen", "type='motor' current_source=true sn_mva=3 k=7")
                .has("sgen-0", ConverterUnit.class, "iskPu=7")
                .reports("WARNING sgen-0: has the type 'motor' but is read as a converter");
    }

    @Test
    void wardIsASourceAndALoad() throws DataException {
        // 400 / (30 - j 40) = 4.8 + j 6.4
        one("ward", "pz_mw=30 qz_mvar=-40 ps_mw=2 qs_mvar=1")
                .has("ward-0", Equivalent.class, "bus=bus-1 rOhm=4.8 xOhm=6.4 earthed=false")
                .has("ward-0-load", Load.class, "bus=bus-1 pMw=2 qMvar=1")
                .reports("INFO ward-0: *source");
        one("ward", "pz_mw=null qz_mvar=-40").has("ward-0", Equivalent.class, "rOhm=null xOhm=null");
    }

    @Test
    void wardWithoutImpedanceIsOnlyALoad() throws DataException {
        Reading reading = one("xward", "pz_mw=0 qz_mvar=0.0 ps_mw=2 r_ohm=1 x_ohm=5")
                .reports("INFO load-flow data left out: *extended wards");
        assertEquals(List.of("bus-0", "bus-1", "bus-2", "bus-3", "xward-0-load"), reading.ids());
    }

    @Test
    void loadsAndShuntsAreScaled() throws DataException {
        one("load", "p_mw=4 q_mvar=1 scaling=0.25")
                .has("load-0", Load.class, "pMw=1 qMvar=0.25")
                .isQuiet();
        one("shunt", "p_mw=0.01 q_mvar=-1.5 step=3 vn_kv=21")
                .has("shunt-0", Shunt.class, "pMw=0.03 qMvar=-4.5 urKv=21")
                .isQuiet();
        one("storage", "p_mw=-4 q_mvar=1 scaling=0.5")
                .has("storage-0", Load.class, "pMw=-2 qMvar=0.5")
                .reports("WARNING storage-0: *fault current is not counted");
    }
}
