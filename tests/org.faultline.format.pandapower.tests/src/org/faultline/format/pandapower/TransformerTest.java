package org.faultline.format.pandapower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Transformers with two and three windings. */
class TransformerTest {
    private static Reading trafo(String cells) throws DataException {
        return Sample.buses().row("trafo", "hv_bus=0 lv_bus=1 " + cells).read();
    }

    @Test
    void ratingAndTapsAreCarried() throws DataException {
        trafo("sn_mva=40 vn_hv_kv=115 vn_lv_kv=21 vk_percent=12 vkr_percent=0.4 pfe_kw=18 i0_percent=0.05 parallel=3"
                        + " tap_side='lv' tap_neutral=1 tap_min=-9 tap_max=10 tap_step_percent=1.5 tap_step_degree=60"
                        + " tap_pos=4 tap_changer_type='Ratio' oltc=true pt_percent=5 power_station_unit=null")
                .has(
                        "trafo-0",
                        Transformer.class,
                        "hvBus=bus-0 lvBus=bus-1 srMva=40 urHvKv=115 urLvKv=21 ukrPercent=12 urrPercent=0.4"
                                + " ironLossKw=18 noLoadCurrentPercent=0.05 parallel=3 tapWinding=lv tapNeutral=1"
                                + " tapMin=-9 tapMax=10 tapStepPercent=1.5 tapStepDegree=60 tapPosition=4"
                                + " onLoadTapChanger=true ptPercent=5 correction=standard uk0Percent=null")
                .isQuiet();
    }

    @Test
    void unitTransformerHasNoCorrectionOfItsOwn() throws DataException {
        trafo("power_station_unit=true").has("trafo-0", Transformer.class, "correction=none onLoadTapChanger=false");
    }

    @Test
    void magnetisingImpedanceIsARatio() throws DataException {
        trafo(
                        "vk_percent=12 vkr_percent=0.4 vk0_percent=10 vkr0_percent=0 mag0_percent=8 mag0_rx=0.2 si0_hv_partial=0.9")
                .has("trafo-0", Transformer.class, "uk0Percent=10 ur0Percent=0 zm0Percent=80 zm0Rx=0.2 z0HvShare=0.9")
                .isQuiet();
    }

    @Test
    void zeroSequenceVoltageOfZeroMeansThePositiveOne() throws DataException {
        trafo("vk_percent=12 vkr_percent=0.4 vk0_percent=0 vkr0_percent=0 mag0_percent=8")
                .has("trafo-0", Transformer.class, "uk0Percent=12 ur0Percent=0.4 zm0Percent=96")
                .reports(
                        "INFO trafo-0.uk0Percent: column 'vk0_percent' is 0",
                        "INFO trafo-0.ur0Percent: column 'vkr0_percent' is 0 too");
        trafo("vk_percent=12 vkr_percent=0.4 vk0_percent=0 vkr0_percent=0.7")
                .has("trafo-0", Transformer.class, "uk0Percent=12 ur0Percent=0.7");
    }

    @ParameterizedTest
    @CsvSource({
        "dyn, 150, Dyn5", "DYN, -30, Dyn11", "Dyn, 0, Dyn", "Dyn, 151, Dyn", "Dyn, null, Dyn", "ynyn, 0, YNyn0",
        "YNyn, 150, YNyn", "Yy, 540, Yy6", "YNd5, 150, YNd5", "yzn, 150, Yzn5", "Dzn, 0, Dzn0", "YNa, 0, YNa0",
        "nan, 0, null"
    })
    void vectorGroupGetsItsCaseAndClockNumber(String given, String shiftDegree, String expected) throws DataException {
        trafo("vector_group='" + given + "' shift_degree=" + shiftDegree)
                .has("trafo-0", Transformer.class, "vectorGroup=" + expected + " lvShiftDegree=" + shiftDegree)
                .isQuiet();
    }

    @Test
    void clockNumberThatContradictsTheShiftIsNoted() throws DataException {
        trafo("vector_group='Dyn5' shift_degree=0")
                .has("trafo-0", Transformer.class, "vectorGroup=Dyn5 lvShiftDegree=0")
                .reports("INFO trafo-0.vectorGroup");
    }

    @Test
    void impossibleVectorGroupIsLeftToValidation() throws DataException {
        Reading reading = trafo("vector_group='Dyn6'").has("trafo-0", Transformer.class, "vectorGroup=Dyn6");
        assertEquals(List.of("trafo-0.vectorGroup"), reading.refusals());
    }

    @ParameterizedTest
    @CsvSource({"Dyn, lv, hv", "Yzn, lv, hv", "YNd, hv, lv", "YNa, hv, lv"})
    void neutralImpedanceGoesToTheEarthedWinding(String group, String side, String other) throws DataException {
        trafo("vector_group='" + group + "' rn_ohm=5 xn_ohm=22")
                .has("trafo-0", Transformer.class, side + "NeutralROhm=5 " + side + "NeutralXOhm=22")
                .has("trafo-0", Transformer.class, other + "NeutralROhm=null " + other + "NeutralXOhm=null")
                .isQuiet();
    }

    @ParameterizedTest
    @ValueSource(strings = {"'YNyn'", "null"})
    void neutralImpedanceWithoutAClearPlaceIsAnAssumption(String group) throws DataException {
        trafo("xn_ohm=22 vector_group=" + group)
                .has("trafo-0", Transformer.class, "hvNeutralXOhm=22 hvNeutralROhm=null lvNeutralXOhm=null")
                .reports("WARNING trafo-0.hvNeutralXOhm: *HV winding");
        trafo("xn_ohm=0.0 vector_group=" + group).isQuiet();
    }

    @Test
    void parallelUnitsShareTheNeutralImpedance() throws DataException {
        trafo("vector_group='YNd' xn_ohm=22 parallel=2")
                .has("trafo-0", Transformer.class, "hvNeutralXOhm=44")
                .reports("WARNING trafo-0.hvNeutralXOhm: the 2 parallel units");
    }

    @Test
    void threeWindingColumnsNamePairs() throws DataException {
        Sample.buses()
                .row(
                        "trafo3w",
                        "hv_bus=0 mv_bus=1 lv_bus=3 vn_hv_kv=115 vn_mv_kv=21 vn_lv_kv=0.42 sn_hv_mva=40 sn_mv_mva=25"
                                + " sn_lv_mva=30 vk_hv_percent=11 vk_mv_percent=12 vk_lv_percent=13 vkr_hv_percent=0.1"
                                + " vkr_mv_percent=0.2 vkr_lv_percent=0.3 vk0_hv_percent=21 vk0_mv_percent=22"
                                + " vk0_lv_percent=23 vkr0_hv_percent=0.4 vkr0_mv_percent=0.5 vkr0_lv_percent=0.6"
                                + " vector_group='YNYNd' shift_mv_degree=0 shift_lv_degree=150 tap_side='mv'")
                .row("trafo3w", "hv_bus=0 mv_bus=1 lv_bus=3 sn_hv_mva=10 sn_mv_mva=20 vector_group='Yynd' xn_ohm=3")
                .read()
                .has(
                        "trafo3w-0",
                        ThreeWindingTransformer.class,
                        "hvBus=bus-0 mvBus=bus-1 lvBus=bus-3 urHvKv=115 urMvKv=21 urLvKv=0.42 srHvMvMva=25 srMvLvMva=25"
                                + " srHvLvMva=30 ukrHvMvPercent=11 ukrMvLvPercent=12 ukrHvLvPercent=13"
                                + " urrHvMvPercent=0.1 urrMvLvPercent=0.2 urrHvLvPercent=0.3 uk0HvMvPercent=21"
                                + " uk0MvLvPercent=22 uk0HvLvPercent=23 ur0HvMvPercent=0.4 ur0MvLvPercent=0.5"
                                + " ur0HvLvPercent=0.6 vectorGroup=YNyn0d5 mvShiftDegree=0 lvShiftDegree=150"
                                + " tapWinding=mv")
                .has("trafo3w-1", ThreeWindingTransformer.class, "srHvMvMva=10 srHvLvMva=null mvNeutralXOhm=3")
                .isQuiet();
    }

    @Test
    void aPowerThatIsOnlyABaseIsReplacedAtTheSameOhms() throws DataException {
        Reading reading = Sample.buses()
                .row(
                        "trafo",
                        "hv_bus=0 lv_bus=1 sn_mva=9900 vn_hv_kv=110 vn_lv_kv=20 vk_percent=1980 vkr_percent=99 i0_percent=0.01 vk0_percent=990")
                .read();
        reading.has(
                        "trafo-0",
                        Transformer.class,
                        "srMva=50 ukrPercent=10 urrPercent=0.5 uk0Percent=5 noLoadCurrentPercent=1.98 correction=none")
                .reports("WARNING trafo-0.srMva: *without K_T");
        assertEquals(List.of(), reading.refusals());
    }
}
