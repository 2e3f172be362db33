package org.faultline.format.cgmes.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.diagram.ElementShape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each class of equipment becomes. Expected values are worked out by hand. */
class EquipmentTest {
    /** The feeder of {@link Cim#fed}: 1.1 · 110 kV / (√3 · 10 kA). */
    private static final double FEEDER_OHM = 12.1 / Math.sqrt(3);

    @TempDir
    Path folder;

    @Test
    void feederIsInAmperesAndItsZeroSequenceIsARatioOfModuli() throws Exception {
        Model model = Cim.fed()
                .on(
                        "B",
                        "ExternalNetworkInjection",
                        "P",
                        "maxInitialSymShCCurrent=8000 maxR1ToX1Ratio=0 maxR0ToX0Ratio=0.75 maxZ0ToZ1Ratio=2.5"
                                + " minInitialSymShCCurrent=6000 minR1ToX1Ratio=0.75 minR0ToX0Ratio=0 minZ0ToZ1Ratio=2")
                .read(folder);
        model.assertHas("P", "Feeder", "ikssMaxKa=8 x0x1Max=2 r0x0Max=0.75 ikssMinKa=6 x0x1Min=2.5");
        model.assertHas("Q", "Feeder", "ikssMaxKa=10 ikssMinKa= rxMin=");
    }

    @ParameterizedTest
    @CsvSource({"30.25,0", "0,1", "15.125,0.5"})
    void impedanceMaySitOnEitherEnd(double hv, double lv) throws Exception {
        Model model = Cim.fed()
                .on("B A", "PowerTransformer", "T", "")
                .end("T", 1, "ratedU=20 ratedS=40 x=" + lv)
                .end("T", 2, "ratedU=110 ratedS=40 x=" + hv)
                .read(folder);
        double ohm = FEEDER_OHM / 30.25 + 0.95 * 1.1 / 1.06;
        assertEquals(22 / Math.sqrt(3) / ohm, model.ikssKa("B", "k3"), 1e-9);
    }

    @Test
    void starLegMayBeNegative() throws Exception {
        Cim.fed()
                .node("C", 10)
                .on("A B C", "PowerTransformer", "T", "")
                .end("T", 1, "ratedU=110 ratedS=100 x=24.2 connectionKind=:Yn grounded=true xground=7")
                .end("T", 2, "ratedU=20 ratedS=100 x=-0.04 connectionKind=:Yn grounded=false")
                .end("T", 3, "ratedU=10 ratedS=20 x=0.31 connectionKind=:D phaseAngleClock=11")
                .read(folder)
                .assertHas(
                        "T",
                        "ThreeWindingTransformer",
                        "ukrHvMvPercent=19 ukrHvLvPercent=10.2 ukrMvLvPercent=6 srMvLvMva=20 vectorGroup=YNy0d11 hvNeutralXOhm=7");
    }

    @Test
    void aUnitTransformerMayHaveThreeWindings() throws Exception {
        Model model = Cim.fed()
                .node("C", 10)
                .on("A B C", "PowerTransformer", "T", "isPartOfGeneratorUnit=true")
                .end("T", 1, "ratedU=110 ratedS=40 x=30.25")
                .end("T", 2, "ratedU=20 ratedS=40 x=0")
                .end("T", 3, "ratedU=10 ratedS=20 x=0.3")
                .on("B", "SynchronousMachine", "G", Samples.GENERATOR)
                .read(folder);
        // IEC 60909-0, (24), with sin φ = 0.6; the unit has 0.3 · 302.5 Ω.
        assertEquals(10 + 121 / Math.sqrt(3) / (1.1 / 1.12 * 90.75), model.ikssKa("A", "k3"), 1e-7);
    }

    @Test
    void negativeLegWrittenAsATransformerKeepsItsOhms() throws Exception {
        Model model = Cim.fed()
                .on("A B", "PowerTransformer", "T", "")
                .end("T", 1, "ratedU=110 ratedS=40 x=-3.025")
                .end("T", 2, "ratedU=20 ratedS=40 x=0")
                .read(folder);
        assertEquals(22 / Math.sqrt(3) / (FEEDER_OHM / 30.25 - 0.1), model.ikssKa("B", "k3"), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void ltcFlagChoosesTheFactorOfAUnit(boolean onLoad) throws Exception {
        Model model = Cim.fed()
                .withTransformer("isPartOfGeneratorUnit=true highSideMinOperatingU=115", "", "")
                .add("RatioTapChanger", "tap", "TransformerEnd=#T-1 stepVoltageIncrement=1 ltcFlag=" + onLoad)
                .on("B", "SynchronousMachine", "G", Samples.GENERATOR)
                .read(folder);
        // IEC 60909-0, (22) and (24), with sin φ = 0.6; the unit has 0.3 · 302.5 Ω.
        double factor = 1.1 / (1 + 0.6 * (onLoad ? 0.1 : 0.2));
        assertEquals(10 + 121 / Math.sqrt(3) / (factor * 90.75), model.ikssKa("A", "k3"), 1e-7);
    }

    @ParameterizedTest
    @CsvSource({"0.22,0.1", "2.2,1"})
    void version3MayHaveSequenceDataInOhms(double x2, double x0) throws Exception {
        new Cim(Cim.V3, "TopologicalNode")
                .withFeeder()
                .on(
                        "B",
                        "SynchronousMachine",
                        "G",
                        "ratedS=40 ratedU=20 satDirectSubtransX=0.2 r=0.03 x2=" + x2 + " x0=" + x0)
                .read(folder)
                .assertHas("G", "SynchronousMachine", "rgOhm=0.03 x2Pu=0.22 x0Pu=0.1");
    }

    /** The LV voltage at no load is the inverse of the HV winding's ratio. */
    @ParameterizedTest
    @CsvSource({
        "RatioTapChanger,stepVoltageIncrement=5,1.1,0",
        "PhaseTapChangerLinear,stepPhaseShiftIncrement=1.5,1,3",
        "PhaseTapChangerSymmetrical,voltageStepIncrement=10,1,11.4211863",
        "PhaseTapChangerAsymmetrical,voltageStepIncrement=10 windingConnectionAngle=90,1.0198039,11.3099325",
        "PhaseTapChangerTabular,PhaseTapChangerTable=#table,1.05,-4"
    })
    void tapsGiveTheirRatio(String type, String attributes, double ratio, double degree) throws Exception {
        var bus = Cim.fed()
                .withTransformer("", "connectionKind=:Y", "connectionKind=:Y")
                .add(type, "tap", "TransformerEnd=#T-1 neutralStep=5 step=7 " + attributes)
                .add("PhaseTapChangerTablePoint", "point", "PhaseTapChangerTable=#table step=7 ratio=1.05 angle=-4")
                .read(folder)
                .calculate("loadflow", "B");
        assertEquals(1 / ratio, bus.number(0, "vm_pu"), 1e-6);
        assertEquals(-degree, bus.number(0, "va_degree"), 1e-6);
    }

    @Test
    void solvedAnglesGetTheShiftOfTheVectorGroup() throws Exception {
        Model model = Cim.fed()
                .withTransformer("", "connectionKind=:D", "connectionKind=:Y phaseAngleClock=5")
                .on("B", "ExternalNetworkInjection", "P", "")
                .add("SvVoltage", "vA", "TopologicalNode=#A v=112.2 angle=1")
                .add("SvVoltage", "vB", "TopologicalNode=#B v=20 angle=-2")
                .read(folder);
        model.assertHas("Q", "Feeder", "vmPu=1.02 vaDegree=1");
        model.assertHas("P", "Feeder", "vaDegree=-152");
    }

    @ParameterizedTest
    @CsvSource({"PetersenCoil,xGroundNominal=50", "GroundingImpedance,x=50"})
    void coilEarthsTheStarPointOnItsNode(String type, String attributes) throws Exception {
        Model model = Cim.fed()
                .withTransformer("", "connectionKind=:D", "connectionKind=:Yn grounded=false phaseAngleClock=5")
                .on("B", type, "coil", attributes)
                .read(folder);
        double transformer = 0.95 * 1.1 / 1.06;
        assertEquals(
                22 * Math.sqrt(3) / (2 * FEEDER_OHM / 30.25 + 3 * transformer + 150), model.ikssKa("B", "k1"), 1e-9);
    }

    @Test
    void branches() throws Exception {
        Model model = Cim.fed()
                .node("C", 110)
                .node("D", 115)
                .add("PerLengthSequenceImpedance", "type", "r=0.1 x=0.4 r0=0.3 x0=1.2 bch=3.14159265e-6")
                .on("A C", "ACLineSegment", "typed", "length=5 PerLengthImpedance=#type")
                .on("A C", "ACLineSegment", "open", "r=1 x=2 r0=0 x0=0")
                .about("Terminal", "open.2", "connected=false")
                .on("A C", "SeriesCompensator", "capacitor", "r=0 x=-1 r0=0 x0=-1")
                .on("A C", "EquivalentBranch", "reduced", "r=1 x=9 zeroR12=2 zeroX12=20")
                .on("A D", "ACLineSegment", "tie", "r=0 x=5")
                .read(folder);
        model.assertHas("typed", "Line", "lengthKm=5 xOhmPerKm=0.4 x0OhmPerKm=1.2 cNfPerKm=10");
        model.assertHas("open", "Line", "lengthKm=1 xOhmPerKm=2 x0OhmPerKm= inService=true");
        model.assertHas("open.2-open", "Switch", "fromBus=C toElement=open closed=false");
        model.assertHas("capacitor", "SeriesImpedance", "xOhm=-1 x0Ohm=-1");
        model.assertHas("reduced", "SeriesImpedance", "xOhm=9 x0Ohm=20");
        assertEquals(1.1 * 115 / Math.sqrt(3) / (FEEDER_OHM + 5), model.ikssKa("D", "k3"), 1e-9);
    }

    @Test
    void injections() throws Exception {
        Model model = Cim.fed()
                .on("B", "PowerElectronicsConnection", "solar", "ratedS=5 ratedU=20 maxIFault=1.2 p=-4 q=0")
                .on(
                        "B",
                        "AsynchronousMachine",
                        "wind",
                        "ratedS=2 ratedU=20 iaIrRatio=6 asynchronousMachineType=:generator p=-1")
                .on("B", "AsynchronousMachine", "mill", "ratedS=3 ratedU=20 converterFedDrive=true reversible=true")
                .on("B", "StaticVarCompensator", "svc", "q=-7")
                .on("B", "LinearShuntCompensator", "bank", "bPerSection=0.005 nomU=20 sections=3")
                .add("LoadResponseCharacteristic", "zip", "pConstantImpedance=0.3 pConstantPower=0.7")
                .on("B", "EnergyConsumer", "town", "p=8 q=2 LoadResponse=#zip")
                .on("B", "UnknownPlant", "odd", "")
                .add("DCLineSegment", "link", "")
                .add("FossilFuel", "coal", "")
                .read(folder);
        model.assertHas("solar", "ConverterUnit", "iskPu=1.2 pMw=4");
        model.assertHas("wind", "AsynchronousGenerator", "lockedRotorRatio=6 pMw=1");
        model.assertHas("mill", "Drive", "srMva=3");
        model.assertHas("svc", "Load", "qMvar=-7 demand=static");
        model.assertHas("bank", "Shunt", "qMvar=-6");
        model.assertHas("town", "Load", "pMw=8 pImpedancePercent=30");
        model.assertSays("warning: UnknownPlant (1)");
        model.assertSays("warning: the DC network is left out");
        model.assertSays("note: not read: FossilFuel (1)");
    }

    @ParameterizedTest
    @CsvSource({"6.986,false", "20,true"})
    void boundaryEquivalentCountsUnlessItRepeatsAFeeder(double ohm, boolean counts) throws Exception {
        Model model = Cim.fed()
                .on("A X", "ACLineSegment", "tie", "r=0 x=1")
                .on("X", "EquivalentInjection", "beyond", "r=0 x=" + ohm)
                .read(folder);
        assertEquals(10 + (counts ? 121 / Math.sqrt(3) / 21 : 0), model.ikssKa("A", "k3"), 1e-9);
    }

    @Test
    void boundaryEquivalentGivesWayToTheNeighboursModel() throws Exception {
        Cim.fed()
                .on("A X", "ACLineSegment", "tie", "r=0 x=1")
                .on("X", "EquivalentInjection", "beyond", "r=0 x=20")
                .in("EQ2")
                .node("C", 110)
                .on("X C", "ACLineSegment", "theirs", "r=0 x=1")
                .read(folder)
                .assertHas("beyond", "Equivalent", "inService=false");
    }

    @Test
    void nodeBreakerKeepsSwitchesNamesAndState() throws Exception {
        Model model = Samples.station().read(folder);
        model.assertHas("North", "Bus", "id=A unKv=110 peakWithstandKa=80");
        model.assertHas("CB", "Switch", "kind=breaker closed=true irKa=1.25 breakKa=25");
        model.assertHas(
                "G",
                "SynchronousMachine",
                "unitTransformer=T pMw=30 qMvar=5 rotor=salientPole excitationSeries=2 xdtPu= qMaxMvar=");
        model.assertHas("T", "Transformer", "tapPosition=6 vectorGroup=YNd5");
        model.assertHas("M", "Motor", "prMw=2 polePairs=2 efficiencyPercent=96");
    }

    @Test
    void diagramIsScaledFlippedAndAligned() throws Exception {
        var diagram = (Diagram)
                Samples.station().read(folder).network().getAttachments().get(0);
        BusShape top = diagram.getBusbars().get(0);
        ElementShape transformer = diagram.getSymbols().get(0);
        assertEquals(List.of(100, 100, 160), List.of(top.getX(), top.getY(), top.getLength()));
        assertEquals(List.of(180, 180, 0), List.of(transformer.getX(), transformer.getY(), transformer.getRotation()));
        assertEquals(180, diagram.getBusbars().get(1).getX());
    }
}
