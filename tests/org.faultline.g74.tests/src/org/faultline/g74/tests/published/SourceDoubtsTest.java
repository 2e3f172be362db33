package org.faultline.g74.tests.published;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.faultline.model.DataException;
import org.faultline.study.Calculator;
import org.faultline.study.Quantity;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The doubts about sources, near to them and far away. An ohm is one per unit on 100 MVA. */
class SourceDoubtsTest {
    private static final String GRID =
            """
            Bus A unKv=10
            Bus Far unKv=10
            Feeder Q bus=A skssMaxMva=200 skssMinMva=100 x0x1Max=1 r0x0Max=0.1
            SeriesImpedance Z fromBus=A toBus=Far rOhm=5 xOhm=30 r0Ohm=5 x0Ohm=30
            """;
    private static final String MACHINE = "SynchronousMachine S bus=A srMva=20 urKv=10 xdssPu=0.15 rgOhm=0.02 ";

    /** Each source gives tens of MVA beside the feeder's 200, and the far bus has 3 MVA whatever they do. */
    @ParameterizedTest
    @CsvSource({
        "Load S bus=A pMw=-5 qMvar=0,case=max,generation-left-out:may-be-low:S",
        "Load S bus=A pMw=-0.1 qMvar=0,case=max,",
        "Load S bus=A pMw=-5 qMvar=0 demand=static,case=max,",
        "Load S bus=A pMw=-5 qMvar=0,case=min,",
        "Load S bus=A pMw=10 qMvar=0 demand=hv,case=max,hv-demand-infeed:may-be-low:S",
        "Load S bus=A pMw=10 qMvar=0 demand=hv infeedRatio=3,case=max,",
        MACHINE + "xdtPu=0.3 tdssS=0.1,case=max,slow-decay:may-be-low:S",
        MACHINE + "xdtPu=0.3 tdssS=0.1,break-time=900,",
        MACHINE + "xdtPu=0.3 tdssS=0.04,case=max,",
        MACHINE + "tdssS=0.1,case=max,",
        MACHINE + "tdssS=0.1,case=min,minimum-without-decay:may-be-high:S",
        MACHINE + "xdtPu=0.3,case=min,",
        "ConverterUnit S bus=A srMva=50 urKv=10 limitPu=0.3 transientLimitPu=1.1,case=max,converter-current-grows:may-be-low:S",
        "ConverterUnit S bus=A srMva=50 urKv=10 limitPu=1.2 transientLimitPu=1.1,case=max,"
    })
    void onlyTheFaultsThatASourceMovesHaveItsDoubt(String source, String setting, String doubt) throws DataException {
        Table table = Sketch.of(GRID + source).run(setting, "offset=exact").table();
        assertEquals(doubt == null ? "" : doubt, table.text(0, "doubts"));
        assertEquals("", table.text(1, "doubts"));
    }

    /** The machine absorbs reactive power, so its I" is less than the change that sets its offset. */
    @Test
    void aLoadCurrentThatLowersTheOffsetIsSaid() throws DataException {
        Sketch sketch = Sketch.of(GRID + MACHINE + "xdssPu=0.3 qMvar=-12");
        Table table = sketch.run("at=A", "table=sources").table();
        assertEquals("S", table.text(1, "id"));
        assertEquals(
                0.82,
                table.number(1, "dc_break_ka") / sketch.of("S", "dc_break_ka", "at=A", "table=sources", "offset=exact"),
                1e-3);
        assertEquals(
                true,
                table.notes(1).doubts().stream()
                        .anyMatch(doubt -> doubt.direction().mayBeLow() && doubt.affects(Quantity.DC)));
    }

    @Test
    void anUnusualVoltageIsPassedOn() throws DataException {
        assertEquals(
                "unusual-voltage:may-be-low-or-high",
                Sketch.of(GRID + "Feeder Q vmPu=0.75").run().table().text(0, "doubts"));
    }

    @ParameterizedTest
    @CsvSource({"0,true", "100,false"})
    void aLoadThatHoldsItsPowerDrawsMoreAfterABreak(int impedancePercent, boolean isInDoubt) throws DataException {
        Sketch sketch = Sketch.of(GRID + "Load D bus=Far pMw=0.3 qMvar=0 pImpedancePercent=" + impedancePercent);
        Table table = Calculator.named("simultaneous")
                .run(sketch.request("open=Z:L1"))
                .table();
        assertEquals(isInDoubt, table.text(0, "doubts").contains("load-draws-more-later:may-be-low:D"));
    }

    /** The converter sees the first fault through a reactance, and the second through a resistance. */
    @ParameterizedTest
    @CsvSource({"3,true", "0.01,false"})
    void convertersCannotBeInPhaseWithEveryFault(double mva, boolean isInDoubt) throws DataException {
        Sketch sketch = Sketch.of(GRID
                + "SeriesImpedance Z rOhm=30 xOhm=1\nConverterUnit C bus=Far urKv=10 iskPu=1 isk1Pu=1 isk2Pu=1 srMva="
                + mva);
        Table table = Calculator.named("simultaneous")
                .run(sketch.request().with("short", "A:L1+E", "Far:L2+E"))
                .table();
        assertEquals(isInDoubt, table.text(0, "doubts").contains("converters-follow-first-fault:may-be-low:Far"));
    }
}
