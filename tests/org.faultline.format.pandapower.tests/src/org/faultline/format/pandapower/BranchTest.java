package org.faultline.format.pandapower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.network.Line;
import org.faultline.model.network.SeriesImpedance;
import org.faultline.model.network.Switch;
import org.faultline.model.network.Transformer;
import org.junit.jupiter.api.Test;

/** Lines, switches and impedances. */
class BranchTest {
    @Test
    void lineKeepsItsValuesPerKilometre() throws DataException {
        Sample.buses()
                .row(
                        "line",
                        "from_bus=2 to_bus=1 length_km=3.5 r_ohm_per_km=0.16 x_ohm_per_km=0.11 c_nf_per_km=270"
                                + " g_us_per_km=2 r0_ohm_per_km=0.5 x0_ohm_per_km=0.4 c0_nf_per_km=150 g0_us_per_km=1"
                                + " endtemp_degree=250 parallel=2.0 max_i_ka=0.36 type='cs' std_type='NA2XS2Y' df=1.0")
                .row("line", "from_bus=1 to_bus=2 type='ol' in_service=false max_i_ka=Infinity")
                .read()
                .has(
                        "line-0",
                        Line.class,
                        "fromBus=bus-2 toBus=bus-1 lengthKm=3.5 rOhmPerKm=0.16 xOhmPerKm=0.11 cNfPerKm=270 gUsPerKm=2"
                                + " r0OhmPerKm=0.5 x0OhmPerKm=0.4 c0NfPerKm=150 g0UsPerKm=1 endTemperatureCelsius=250"
                                + " parallel=2 irKa=0.36 kind=cable typeName=NA2XS2Y inService=true")
                .has("line-1", Line.class, "kind=overhead inService=false irKa=null lengthKm=null r0OhmPerKm=null")
                .isQuiet();
    }

    @Test
    void switchPointsIntoTheTableThatItsTypeNames() throws DataException {
        Sample.buses()
                .row("line", "index=2 from_bus=1 to_bus=2")
                .row("trafo", "index=2 hv_bus=0 lv_bus=1")
                .row("trafo3w", "index=2 hv_bus=0 mv_bus=1 lv_bus=3")
                .row("switch", "bus=1 element=2 et='b' closed=true type='CB' in_ka=1.25 z_ohm=0.0")
                .row("switch", "bus=1 element=2 et='l' closed=false type='LBS'")
                .row("switch", "bus=1 element=2 et='t' closed=0.0 type='DS'")
                .row("switch", "bus=1 element=2.0 et='t3' closed=1")
                .read()
                .has("switch-0", Switch.class, "fromBus=bus-1 toBus=bus-2 toElement=null closed=true kind=breaker")
                .has("switch-0", Switch.class, "irKa=1.25 rOhm=null xOhm=null")
                .has("switch-1", Switch.class, "fromBus=bus-1 toBus=null toElement=line-2 closed=false kind=loadSwitch")
                .has("switch-2", Switch.class, "toElement=trafo-2 closed=false kind=disconnector")
                .has("switch-3", Switch.class, "toElement=trafo3w-2 closed=true kind=unknown")
                .isQuiet();
    }

    @Test
    void switchImpedanceHasTwiceAsMuchResistanceAsReactance() throws DataException {
        Sample.buses()
                .row("line", "from_bus=1 to_bus=2")
                .row("switch", "bus=1 element=2 et='b' closed=true z_ohm=0.05")
                .row("switch", "bus=1 element=0 et='l' closed=true z_ohm=0.05")
                .read()
                .has("switch-0", Switch.class, "rOhm=0.04472135955 xOhm=0.022360679775")
                .has("switch-1", Switch.class, "rOhm=null xOhm=null")
                .reports("INFO switch-1.rOhm: column 'z_ohm'");
    }

    @Test
    void impedanceIsOnItsOwnPowerAndTheBusVoltage() throws DataException {
        // The base is (20 kV)^2 / 10 MVA = 40 ohms.
        Sample.buses()
                .value("sn_mva", "100")
                .row("impedance", "from_bus=1 to_bus=2 sn_mva=10 rft_pu=0.01 xft_pu=0.05 rtf_pu=0.01 xtf_pu=0.05")
                .row("impedance", "from_bus=1 to_bus=2 sn_mva=10 rft_pu=0 xft_pu=-0.1 rft0_pu=0.03 xft0_pu=0.2")
                .read()
                .has("impedance-0", SeriesImpedance.class, "fromBus=bus-1 toBus=bus-2 rOhm=0.4 xOhm=2 x0Ohm=null")
                .has("impedance-1", SeriesImpedance.class, "rOhm=0 xOhm=-4 r0Ohm=1.2 x0Ohm=8")
                .isQuiet();
    }

    @Test
    void whatAnImpedanceLosesIsReported() throws DataException {
        Sample.buses()
                .row("impedance", "from_bus=1 to_bus=2 sn_mva=10 rft_pu=0 xft_pu=0.05 xtf_pu=0.06")
                .row("impedance", "from_bus=1 to_bus=2 sn_mva=10 rft_pu=0 xft_pu=0.05 bf0_pu=0.1")
                .row("impedance", "from_bus=1 to_bus=2 sn_mva=-10 rft_pu=0 xft_pu=0.05")
                .read()
                .has("impedance-0", SeriesImpedance.class, "xOhm=2")
                .has("impedance-2", SeriesImpedance.class, "rOhm=null xOhm=null")
                .reports(
                        "WARNING impedance-0.xOhm: column 'xtf_pu' differs",
                        "WARNING impedance-1: its zero-sequence shunt",
                        "WARNING impedance-2.xOhm: *'sn_mva'");
    }

    @Test
    void impedanceBetweenVoltageLevelsBecomesATransformer() throws DataException {
        Reading reading = Sample.buses()
                .row("impedance", "from_bus=1 to_bus=0 sn_mva=10 rft_pu=0.03 xft_pu=0.04 rft0_pu=0.05 xft0_pu=0.12")
                .row("impedance", "from_bus=0 to_bus=1 sn_mva=100 rft_pu=3 xft_pu=4")
                .read()
                .has("impedance-0", Transformer.class, "hvBus=bus-0 lvBus=bus-1 urHvKv=110 urLvKv=20 correction=none")
                .has("impedance-0", Transformer.class, "srMva=10 ukrPercent=5 urrPercent=3 lvShiftDegree=0")
                .has("impedance-0", Transformer.class, "vectorGroup=YNyn0 uk0Percent=13 ur0Percent=5 zm0Percent=null")
                // 5 p.u. on 100 MVA and 10 % on 2 MVA are both 20 ohms at 20 kV.
                .has("impedance-1", Transformer.class, "srMva=2 ukrPercent=10 urrPercent=6 vectorGroup=null")
                .reports("INFO impedance-0: *transformer", "INFO impedance-1: *transformer");
        assertEquals(List.of(), reading.refusals());
    }

    @Test
    void capacitorBetweenVoltageLevelsIsLeftForValidationToRefuse() throws DataException {
        Reading reading = Sample.buses()
                .row("impedance", "from_bus=0 to_bus=1 sn_mva=10 rft_pu=0 xft_pu=-0.04")
                .read()
                .reports("WARNING impedance-0.xOhm: joins two voltage levels");
        assertEquals(List.of("impedance-0.toBus"), reading.refusals());
    }
}
