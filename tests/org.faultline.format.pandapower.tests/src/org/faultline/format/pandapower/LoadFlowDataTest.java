package org.faultline.format.pandapower;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.network.Load;
import org.faultline.model.network.Network;
import org.faultline.model.network.Shunt;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;
import org.junit.jupiter.api.Test;

/** The data that only a load flow uses. */
class LoadFlowDataTest {
    private static final String TAPPED = "hv_bus=0 lv_bus=1 tap_side='hv' tap_neutral=0 tap_pos=2 ";

    @Test
    void bothControlsAreOff() throws DataException {
        Network network = Sample.buses().read().network();
        assertFalse(network.isTapControl() || network.isReactiveLimits());
    }

    @Test
    void loadsKeepTheirVoltageDependenceInBothSpellings() throws DataException {
        Sample.buses()
                .row("load", "bus=1 const_z_p_percent=10 const_i_p_percent=20 const_z_q_percent=0 const_i_q_percent=40")
                .read()
                .has(
                        "load-0",
                        Load.class,
                        "pImpedancePercent=10 pCurrentPercent=20 qImpedancePercent=null qCurrentPercent=40")
                .isQuiet();
        Sample.buses()
                .row("load", "bus=1 const_z_percent=10 const_i_percent=20")
                .read()
                .has(
                        "load-0",
                        Load.class,
                        "pImpedancePercent=10 pCurrentPercent=20 qImpedancePercent=10 qCurrentPercent=20");
    }

    @Test
    void theTypeDecidesWhatATapDoes() throws DataException {
        Sample.buses()
                .row("trafo", TAPPED + "tap_step_degree=1 tap_changer_type='Ideal'")
                .row("trafo", TAPPED + "tap_step_percent=1 tap_changer_type='Ratio'")
                .row("trafo", TAPPED + "tap_step_percent=1")
                .read()
                .has("trafo-0", Transformer.class, "idealPhaseShifter=true tapPosition=2")
                .has("trafo-1", Transformer.class, "idealPhaseShifter=false tapPosition=2")
                .has("trafo-2", Transformer.class, "tapPosition=0");
    }

    @Test
    void noLoadCurrentIsReferredToThePairHvMv() throws DataException {
        Sample.buses()
                .row("trafo3w", "sn_hv_mva=60 sn_mv_mva=40 sn_lv_mva=20 i0_percent=0.2")
                .read()
                .has("trafo3w-0", ThreeWindingTransformer.class, "srHvMvMva=40 noLoadCurrentPercent=0.3");
    }

    @Test
    void aWardDrawsItsConstantImpedancePower() throws DataException {
        Sample.buses()
                .row("ward", "bus=1 pz_mw=3 qz_mvar=-4")
                .read()
                .has("ward-0-shunt", Shunt.class, "pMw=3 qMvar=-4");
    }

    @Test
    void aDiscreteTapControlGivesTargetAndBand() throws DataException {
        controlled("DiscreteTapControl", 0.99)
                .has("trafo-0", Transformer.class, "controlledWinding=lv targetPu=1.01 bandPercent=4")
                .isQuiet();
    }

    @Test
    void otherControllersAndEmptyBandsAreLeftOut() throws DataException {
        for (Reading reading :
                List.of(controlled("ContinuousTapControl", 0.99), controlled("DiscreteTapControl", 1.05))) {
            reading.has("trafo-0", Transformer.class, "controlledWinding=unknown")
                    .reports("INFO *left out: controllers");
        }
    }

    private static Reading controlled(String className, double lowerPu) throws DataException {
        String fields = "{'element':'trafo','element_index':{'_class':'int64','_object':0},'side':'lv','vm_lower_pu':"
                + lowerPu + ",'vm_upper_pu':1.03}";
        return Sample.buses()
                .row("trafo", TAPPED + "tap_step_percent=1")
                .row(
                        "controller",
                        "object={'_class':'" + className + "','_object':" + Sample.quoted(fields.replace('\'', '"'))
                                + "}")
                .read();
    }
}
