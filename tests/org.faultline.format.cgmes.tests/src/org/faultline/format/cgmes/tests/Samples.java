package org.faultline.format.cgmes.tests;

/** Models with many classes, for several tests. */
final class Samples {
    static final String GENERATOR = "ratedS=40 ratedU=20 ratedPowerFactor=0.8 satDirectSubtransX=0.2 r=0 ";

    private Samples() {}

    /** A node-breaker model in four profiles. The generator G is behind the breaker CB, on the transformer's LV side. */
    static Cim station() {
        return new Cim(Cim.V3, "ConnectivityNode")
                .withFeeder()
                .node("C", 20)
                .node("D", 110)
                .node("E", 10)
                .withTransformer(
                        "isPartOfGeneratorUnit=true",
                        "connectionKind=:Yn grounded=true",
                        "connectionKind=:D phaseAngleClock=5")
                .add(
                        "RatioTapChanger",
                        "tap",
                        "TransformerEnd=#T-1 ltcFlag=true neutralStep=5 lowStep=1 highStep=9 stepVoltageIncrement=1")
                .on("B C", "Breaker", "CB", "normalOpen=true ratedCurrent=1250 breakingCapacity=25000")
                .on("A", "BusbarSection", "bar", "ipMax=80000")
                .on(
                        "C",
                        "SynchronousMachine",
                        "G",
                        GENERATOR
                                + "x2=0.2 x0=0.1 earthing=false shortCircuitRotorType=:salientPole2 satDirectSyncX=2 satDirectTransX=2 minQ=0 maxQ=0")
                .on("A D", "ACLineSegment", "L", "length=10 r=1 x=4 r0=3 x0=12")
                .on("D E", "PowerTransformer", "U", "")
                .end("U", 1, "ratedU=110 ratedS=10 r=5 x=120 x0=120 connectionKind=:D")
                .end("U", 2, "ratedU=10 ratedS=10 x=0 connectionKind=:Yn grounded=false phaseAngleClock=11")
                .on("E", "PetersenCoil", "coil", "xGroundNominal=50")
                .on(
                        "E",
                        "AsynchronousMachine",
                        "M",
                        "ratedU=10 ratedMechanicalPower=2 ratedPowerFactor=0.9 efficiency=96 iaIrRatio=5 polePairNumber=2 rxLockedRotorRatio=0.1")
                .on("E", "ConformLoad", "load", "")
                .on("E", "LinearShuntCompensator", "bank", "bPerSection=0.005 nomU=10 normalSections=1")
                .in("SSH")
                .about("Breaker", "CB", "open=false")
                .about("Equipment", "L", "inService=true")
                .about("Terminal", "L.1", "connected=true")
                .about("ConformLoad", "load", "p=1 q=0.5")
                .about("SynchronousMachine", "G", "p=-30 q=-5")
                .about("RatioTapChanger", "tap", "step=6")
                .in("TP")
                .add("TopologicalNode", "North", "BaseVoltage=#A-kv")
                .about("ConnectivityNode", "A", "TopologicalNode=#North")
                .in("DL")
                .add("Diagram", "plan", "orientation=:positive")
                .add("DiagramObject", "dA", "Diagram=#plan IdentifiedObject=#A")
                .add("DiagramObjectPoint", "p1", "DiagramObject=#dA sequenceNumber=1 xPosition=0 yPosition=20")
                .add("DiagramObjectPoint", "p2", "DiagramObject=#dA sequenceNumber=2 xPosition=20 yPosition=20")
                .add("DiagramObject", "dT", "Diagram=#plan IdentifiedObject=#T")
                .add("DiagramObjectPoint", "p3", "DiagramObject=#dT xPosition=10 yPosition=10")
                .add("DiagramObject", "dB", "Diagram=#plan IdentifiedObject=#B")
                .add("DiagramObjectPoint", "p4", "DiagramObject=#dB xPosition=10.1 yPosition=0");
    }
}
