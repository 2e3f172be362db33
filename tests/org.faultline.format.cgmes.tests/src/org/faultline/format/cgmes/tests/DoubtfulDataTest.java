package org.faultline.format.cgmes.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import org.faultline.model.DataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values that lack their partner, are placeholders or are given twice. Expected values are worked out by hand. */
class DoubtfulDataTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"ipMax=40000,ipMax=100000", "ipMax=100000,ipMax=40000", "ipMax=40000,ipMax=0"})
    void theWeakestBusbarRatesItsBus(String first, String second) throws Exception {
        Cim.fed()
                .on("A", "BusbarSection", "one", first)
                .on("A", "BusbarSection", "two", second)
                .read(folder)
                .assertHas("A", "Bus", "peakWithstandKa=40");
    }

    @ParameterizedTest
    @ValueSource(strings = {"r0=1", "r0=1 x0=0"})
    void aZeroSequenceResistanceAloneIsNoImpedance(String zero) throws Exception {
        Model model = Cim.fed()
                .node("C", 110)
                .on("A C", "ACLineSegment", "L", "r=0.3 x=4 " + zero)
                .on("A B", "PowerTransformer", "T", "")
                .end("T", 1, "ratedU=110 ratedS=40 r=1 x=30.25 connectionKind=:D " + zero)
                .end("T", 2, "ratedU=20 ratedS=40 x=0 connectionKind=:Yn grounded=true")
                .read(folder);
        assertThrows(DataException.class, () -> model.ikssKa("B", "k1"));
        assertThrows(DataException.class, () -> model.ikssKa("C", "k1"));
        model.assertHas("T", "Transformer", "uk0Percent=");
        model.assertHas("L", "Line", "x0OhmPerKm=");
    }

    /** 24.2 Ω at 110 kV are 20 % on 100 MVA, and 0.04 Ω at 20 kV are 1 %. */
    @Test
    void aStarLegWithoutZeroSequenceLeavesItsPairsUnknown() throws Exception {
        threeWindings("ratedS=20")
                .assertHas("T", "ThreeWindingTransformer", "uk0HvMvPercent=21 uk0HvLvPercent= uk0MvLvPercent=");
    }

    /** The feeder's 1.1 · 110 kV / (√3 · 10 kA) and the HV leg are referred to 10 kV, with no K_T. */
    @Test
    void aTertiaryDoesNotBorrowTheRatingOfAnotherWinding() throws Exception {
        Model model = threeWindings("");
        double ohm = (12.1 / Math.sqrt(3) + 24.2) / 121 + 0.31;
        assertEquals(11 / Math.sqrt(3) / ohm, model.ikssKa("C", "k3"), 1e-7);
        model.assertSays("K_T is not known");
    }

    @ParameterizedTest
    @CsvSource({"r=0 x=0 r0=0 x0=0", "r=0.5 x=2"})
    void aLineTakesFromItsTypeWhatItLacks(String own) throws Exception {
        Model model = Cim.fed()
                .node("C", 110)
                .add("PerLengthSequenceImpedance", "type", "r=0.1 x=0.4 r0=0.3 x0=1.2")
                .on("A C", "ACLineSegment", "L", "length=5 PerLengthImpedance=#type " + own)
                .read(folder);
        assertEquals(121 / Math.sqrt(3) / Math.hypot(0.5, 12.1 / Math.sqrt(3) + 2), model.ikssKa("C", "k3"), 1e-9);
        model.assertHas("L", "Line", "r0OhmPerKm=0.3 x0OhmPerKm=1.2");
        model.assertSays("PerLengthSequenceImpedance");
    }

    /** The machine's base is 10 Ω. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1})
    void withoutX2TheUnitOfX0IsToldFromItsSize(double x0) throws Exception {
        new Cim(Cim.V3, "TopologicalNode")
                .withFeeder()
                .on("B", "SynchronousMachine", "G", Samples.GENERATOR + "x2=0 x0=" + x0)
                .read(folder)
                .assertHas("G", "SynchronousMachine", "x0Pu=0.1");
    }

    @ParameterizedTest
    @CsvSource({"true,Dyn5", "false,Dy5"})
    void aCoilEarthsOnlyThroughAGroundThatIsConnected(boolean connected, String group) throws Exception {
        Cim.fed()
                .node("N", 20)
                .withTransformer("", "connectionKind=:D", "connectionKind=:Yn grounded=false phaseAngleClock=5")
                .on("B N", "GroundingImpedance", "coil", "x=50")
                .on("N", "Ground", "earth", "")
                .about("Terminal", "earth.1", "phases=:N connected=" + connected)
                .read(folder)
                .assertHas("T", "Transformer", "vectorGroup=" + group);
    }

    @Test
    void whatIsAssumedOrLeftOutIsSaid() throws Exception {
        Model model = Cim.fed()
                .withTransformer("", "connectionKind=:A", "connectionKind=:A")
                .add("RatioTapChanger", "tap", "TransformerEnd=#T-1 stepVoltageIncrement=1 neutralU=115")
                .on("A B", "PowerTransformer", "U", "")
                .end("U", 1, "ratedU=110 ratedS=40 r=1 x=30 connectionKind=:Yn grounded=true xground=5")
                .end("U", 2, "ratedU=20 ratedS=40 x=0 connectionKind=:A grounded=true xground=9")
                .on("B", "PetersenCoil", "coil", "xGroundNominal=50")
                .about("Terminal", "coil.1", "connected=false")
                .on("B", "LinearShuntCompensator", "bank", "bPerSection=0.005 b0PerSection=0.005 sections=1")
                .on("A X", "ACLineSegment", "ours", "r=0 x=1")
                .on("A X", "ACLineSegment", "theirs", "r=0 x=1")
                .on("X", "EquivalentInjection", "beyond", "r=0 x=20")
                .read(folder);
        model.assertSays("warning: PowerTransformer 'T': does not say whether the star point of its autotransformer");
        model.assertSays("warning: PowerTransformer 'T': has a tap changer whose neutralU");
        model.assertSays("note: PowerTransformer 'T': lacks r");
        model.assertSays("warning: PowerTransformer 'U': gives two impedances");
        model.assertHas("U", "Transformer", "hvNeutralXOhm=5");
        model.assertSays("warning: PetersenCoil 'coil': is disconnected");
        model.assertSays("warning: LinearShuntCompensator 'bank'");
        model.assertSays("warning: EquivalentInjection 'beyond': is at a boundary point with several branches");
    }

    private Model threeWindings(String tertiary) throws Exception {
        return Cim.fed()
                .node("C", 10)
                .on("A B C", "PowerTransformer", "T", "")
                .end("T", 1, "ratedU=110 ratedS=100 x=24.2 x0=24.2")
                .end("T", 2, "ratedU=20 ratedS=100 x=0.04 x0=0.04")
                .end("T", 3, "ratedU=10 x=0.31 " + tertiary)
                .read(folder);
    }
}
