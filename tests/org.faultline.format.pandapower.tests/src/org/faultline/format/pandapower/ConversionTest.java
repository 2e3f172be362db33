package org.faultline.format.pandapower;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Line;
import org.faultline.model.network.Motor;
import org.faultline.model.network.SeriesImpedance;
import org.faultline.model.network.Switch;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;
import org.junit.jupiter.api.Test;

/** What pandapower states in another way is converted. The expected values are calculated by hand. */
class ConversionTest {
    private static final String TRANSFORMER =
            "Transformer id=T hvBus=H lvBus=A srMva=10 urHvKv=110 urLvKv=20 ukrPercent=5 ";

    @Test
    void aReactorBecomesAnImpedance() throws Exception {
        double ohm = 0.06 * 20 / (Math.sqrt(3) * 0.5);
        Written.of("Reactor id=R fromBus=A toBus=B ukrPercent=6 irKa=0.5 rx=0.75")
                .says("Reactor is converted")
                .read()
                .has("R", SeriesImpedance.class, "rOhm=" + 0.6 * ohm + " xOhm=" + 0.8 * ohm + " x0Ohm=" + 0.8 * ohm);
    }

    @Test
    void lineDataFollowFromGeometryAndRatios() throws Exception {
        double x = 50 * 4e-4 * Math.PI * (0.25 + Math.log(2000 / 10.0));
        Written.of(
                        "Line id=L fromBus=A toBus=B lengthKm=3 parallel=2 conductor=copper crossSectionMm2=100 radiusMm=10 distance12M=1 distance23M=2 distance31M=4 r0r1=2 x0x1=3")
                .says("Line.radiusMm is converted to xOhmPerKm (once, at L)")
                .read()
                .has(
                        "L",
                        Line.class,
                        "parallel=2 rOhmPerKm=" + 10 / 54.0 + " xOhmPerKm=" + x + " r0OhmPerKm=" + 20 / 54.0
                                + " x0OhmPerKm=" + 3 * x);
    }

    @Test
    void aTransformerHasItsLossAndRatiosInPerCent() throws Exception {
        Written written =
                Written.of(TRANSFORMER + "pkrKw=300 r0r1=2 x0x1=2 vectorGroup=Dyn11 lvNeutralROhm=8 parallel=2");
        assertTrue(written.json().contains("\\\"Dyn\\\""));
        written.says("Transformer.lvNeutralROhm is written as rn_ohm, but")
                .read()
                .has(
                        "T",
                        Transformer.class,
                        "urrPercent=3 uk0Percent=10 ur0Percent=6 vectorGroup=Dyn11 lvShiftDegree=330 lvNeutralROhm=8 zm0Percent=null");
    }

    @Test
    void aTapControlBecomesAController() throws Exception {
        Written.of(
                        TRANSFORMER
                                + "tapWinding=hv tapNeutral=0 tapMin=-9 tapMax=9 tapStepPercent=2 controlledWinding=lv targetPu=1.02")
                .says("Transformer.controlledWinding is written as a controller")
                .read()
                .has("T", Transformer.class, "controlledWinding=lv targetPu=1.02 bandPercent=3 tapPosition=0");
    }

    @Test
    void pairsThatFitNoWindingRatingsKeepTheirOhms() throws Exception {
        Written.of(
                        "ThreeWindingTransformer id=T hvBus=H mvBus=A lvBus=B srHvMvMva=40 srHvLvMva=20 srMvLvMva=10 ukrHvMvPercent=12 ukrHvLvPercent=9 ukrMvLvPercent=3")
                .says("ThreeWindingTransformer.srMvLvMva fits no")
                .read()
                .has(
                        "T",
                        ThreeWindingTransformer.class,
                        "srHvMvMva=40 ukrHvMvPercent=12 srHvLvMva=20 ukrHvLvPercent=9 srMvLvMva=20 ukrMvLvPercent=6");
    }

    @Test
    void severalMachinesBecomeOne() throws Exception {
        Written.of(
                        "SynchronousMachine id=G bus=A count=4 srMva=10 urKv=20 xdssPu=0.2 rgOhm=0.4 x2Pu=0.25 pMw=2 vmPu=1 qMaxMvar=3",
                        "Motor id=M bus=A count=3 prMw=2 urKv=20 cosPhi=0.9 efficiencyPercent=95 lockedRotorRatio=5 polePairs=4 pMw=0.4 qMvar=0.3",
                        "AsynchronousGenerator id=W bus=A count=2 srMva=3 urKv=25 lockedRotorRatio=5",
                        "ConverterUnit id=C bus=A count=2 srMva=3 urKv=25 iskPu=1.2",
                        "DoublyFedUnit id=D bus=A count=2 srMva=3 urKv=25 peakCurrentKa=0.5")
                .read()
                .has("G", SynchronousMachine.class, "srMva=40 xdssPu=0.2 rgOhm=0.1 x2Pu=0.25 pMw=8 qMaxMvar=12")
                .has("M", Motor.class, "prMw=6 polePairs=12 rx=0.15 pMw=1.2 qMvar=0.9")
                .has("W", AsynchronousGenerator.class, "srMva=3.84 urKv=20")
                .has("C", ConverterUnit.class, "srMva=4.8 iskPu=1.2")
                .has("D", DoublyFedUnit.class, "peakCurrentKa=0.8 kappa=1.7");
    }

    @Test
    void sourcesBecomeExternalGrids() throws Exception {
        Written.of(
                        "Feeder id=Q bus=H ikssMaxKa=10 earthed=false",
                        "Equivalent id=E bus=A rOhm=3 xOhm=4 r0Ohm=2 x0Ohm=8")
                .read()
                .has("Q", Feeder.class, "skssMaxMva=" + Math.sqrt(3) * 1100 + " rxMax=0.1 earthed=false x0x1Max=null")
                .has("E", Feeder.class, "skssMaxMva=88 skssMinMva=80 rxMax=0.75 x0x1Max=2 r0x0Min=0.25");
    }

    @Test
    void whatASwitchCutsOffStaysCutOff() throws Exception {
        Written.of(
                        "Feeder id=Q bus=A",
                        "Switch id=S1 fromBus=A toElement=Q closed=false",
                        "Switch id=S2 fromBus=A toBus=B inService=false",
                        "Switch id=S3 fromBus=A toBus=B xOhm=0.5 closed=false")
                .says("Switch is left out, since")
                .read()
                .has("Q", Feeder.class, "inService=false")
                .has("S2", Switch.class, "closed=false")
                .has("S3", SeriesImpedance.class, "rOhm=0 xOhm=0.5 inService=false");
    }

    @Test
    void anUnconnectedElementIsRefused() {
        assertTrue(assertThrows(DataException.class, () -> Written.of("Load id=L"))
                .getMessage()
                .contains("L.bus: is not connected"));
    }

    @Test
    void aUnitTransformerKeepsItsCorrectionWhileItsGeneratorIsOff() throws Exception {
        String generator = "SynchronousMachine id=G bus=A unitTransformer=T";
        Written.of(TRANSFORMER, generator).read().has("T", Transformer.class, "correction=none");
        for (Written written : List.of(
                Written.of(TRANSFORMER, generator + " inService=false"),
                Written.of(TRANSFORMER, generator, "Switch id=S fromBus=A toElement=G closed=false"))) {
            written.says("Transformer is written with K_T")
                    .read()
                    .has("T", Transformer.class, "correction=standard")
                    .has("G", SynchronousMachine.class, "inService=false unitTransformer=T");
        }
    }

    /** R_Gf is 0.07 X"d below 100 MVA, and 0.05 X"d from there on (IEC 60909-0, 6.6.1). */
    @Test
    void aJointPowerThatChangesTheFictitiousResistanceIsNamed() throws Exception {
        String machines = "SynchronousMachine id=G bus=A srMva=25 urKv=20 count=";
        Written.of(machines + 4).says("SynchronousMachine.count is converted to one unit of 100 MVA or more");
        Written.of(machines + 3).says("SynchronousMachine.count is converted to one unit of the joint power");
    }
}
