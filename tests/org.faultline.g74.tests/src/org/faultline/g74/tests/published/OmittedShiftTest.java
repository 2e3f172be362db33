package org.faultline.g74.tests.published;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.study.Calculator;
import org.faultline.study.Column;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A load flow whose phase shifts are not those of the vector groups. */
class OmittedShiftTest {
    private static final String GRID =
            """
            Bus H unKv=132
            Bus M unKv=33
            Bus L unKv=11
            Bus Out unKv=11 inService=false
            Feeder Q bus=H skssMaxMva=3000 rxMax=0.1 x0x1Max=1.2 r0x0Max=0.1
            Load D bus=L pMw=6 qMvar=2
            ConverterUnit C bus=M srMva=10 urKv=33 pMw=4 qMvar=0
            """;
    private static final String PLATE = " srMva=20 ukrPercent=15 urrPercent=0.6 x0x1=0.9 r0r1=1 ";
    private static final String CHAIN = "Transformer T1 hvBus=H lvBus=M urHvKv=132 urLvKv=33" + PLATE
            + "\nTransformer T2 hvBus=M lvBus=L urHvKv=33 urLvKv=11" + PLATE + "\n";
    private static final String BYPASS = "Transformer T3 hvBus=H lvBus=L urHvKv=132 urLvKv=11" + PLATE;
    private static final String THREE =
            "ThreeWindingTransformer T1 hvBus=H mvBus=M lvBus=L urHvKv=132 urMvKv=33 urLvKv=11"
                    + Stream.of("HvMv 12", "HvLv 20", "MvLv 7")
                            .map(pair -> pair.split(" "))
                            .map(pair -> " srXMva=30 ukrXPercent=U urrXPercent=0.5 uk0XPercent=U ur0XPercent=0.5"
                                    .replace("X", pair[0])
                                    .replace("=U", "=" + pair[1]))
                            .collect(Collectors.joining())
                    + "\n";

    /** The coils of one limb carry twice the current of the others, and that is the three-phase current. */
    @ParameterizedTest
    @CsvSource({"Dyn,0", "Dyn11,0", "YNd1,0", "Yzn5,0", "Dyn5,180", "Dyn5,60"})
    void aLineToLineFaultDrawsOneOneTwo(String group, int degrees) throws DataException {
        Table table = Sketch.of("Bus H unKv=33\nBus L unKv=11\nFeeder Q bus=H skssMaxMva=800 rxMax=0.1")
                .with("Transformer T hvBus=H lvBus=L urHvKv=33 urLvKv=11" + PLATE + "vectorGroup=" + group
                        + " lvShiftDegree=" + degrees)
                .run("at=L", "fault=k2", "table=branches")
                .table();
        double feederX = 121.0 / 800 / Math.sqrt(1.01);
        double ka = 11
                / Math.sqrt(3)
                / Math.hypot(0.1 * feederX + 0.006 * 6.05, feederX + Math.sqrt(225 - 0.36) / 100 * 6.05)
                / 3;
        double[] lines = IntStream.of(1, 2, 3)
                .mapToDouble(line -> table.number(0, "ikss_l" + line + "_ka"))
                .sorted()
                .toArray();
        assertArrayEquals(new double[] {ka / 2, ka / 2, ka}, lines, 1e-8);
        assertEquals(List.of(), table.notes(0).doubts());
    }

    /** The same network with its true shifts is held against a model of coils elsewhere. */
    @ParameterizedTest
    @CsvSource({
        "YNd1,Dyn11,,0,0",
        "YNd1,Dyn1,,0,30",
        "YNyn6,Dyn5,,0,0",
        "YNyn0,YNyn6,,180,0",
        "YNd11,Dyn1,YNyn0,0,0",
        "YNd1,Dyn5,YNyn6,0,0"
    })
    void twoWindingsGiveWhatTheirTrueShiftsGive(
            String first, String second, String bypass, int firstDegrees, int secondDegrees) throws DataException {
        String text = GRID + CHAIN + "Transformer T1 vectorGroup=" + first + "\nTransformer T2 vectorGroup=" + second
                + (bypass == null ? "" : "\n" + BYPASS + "vectorGroup=" + bypass);
        compare(
                Sketch.of(text),
                Sketch.of(text)
                        .with("Transformer T1 lvShiftDegree=" + firstDegrees + "\nTransformer T2 lvShiftDegree="
                                + secondDegrees + (bypass == null ? "" : "\nTransformer T3 lvShiftDegree=0")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"YNyn0d5", "YNd1d11", "Dyn11yn5", "YNyn6d1"})
    void soDoThree(String group) throws DataException {
        String text = GRID + THREE + "ThreeWindingTransformer T1 vectorGroup=" + group;
        compare(Sketch.of(text), Sketch.of(text + " mvShiftDegree=0 lvShiftDegree=0"));
    }

    @Test
    void aLoopSettlesAClockNumberThatIsNotGiven() throws DataException {
        String text = GRID + CHAIN + BYPASS + "vectorGroup=YNyn0\nTransformer T1 vectorGroup=YNd1";
        compare(
                Sketch.of(text + "\nTransformer T2 vectorGroup=Dyn11"),
                Sketch.of(text + " lvShiftDegree=0\nTransformer T2 vectorGroup=Dyn lvShiftDegree=0"));
    }

    @ParameterizedTest
    @CsvSource({
        "vectorGroup=YNyn0 lvShiftDegree=30,,true",
        "vectorGroup=Dyn11 lvShiftDegree=3,,true",
        "vectorGroup=YNyn0 lvShiftDegree=12,,false",
        "vectorGroup=YNd1 lvShiftDegree=0,vectorGroup=YNyn0,true",
        "vectorGroup=YNyn0 lvShiftDegree=30,vectorGroup=YNyn0,false"
    })
    void whatCannotBeToldHasADoubt(String first, String bypass, boolean isInDoubt) throws DataException {
        Sketch sketch = Sketch.of(GRID + CHAIN + "Transformer T2 vectorGroup=YNyn0\nTransformer T1 " + first
                + (bypass == null ? "" : "\n" + BYPASS + bypass));
        Table table = sketch.run("at=L", "fault=k2", "table=branches").table();
        assertEquals(isInDoubt ? "shift-unlike-vector-group:may-be-low-or-high:T1" : "", table.text(0, "doubts"));
    }

    private static void compare(Sketch truly, Sketch given) throws DataException {
        for (String table : List.of("buses", "branches", "sources", "voltages")) {
            compare(
                    truly.run("fault=all", "table=" + table).table(),
                    given.run("fault=all", "table=" + table).table());
        }
        String[] exact = {"fault=all", "at=L", "table=branches", "offset=exact"};
        compare(truly.run(exact).table(), given.run(exact).table());
        for (String table : List.of("faults", "branches", "voltages")) {
            Function<Sketch, Request> set = sketch -> sketch.request("rules=g74", "table=" + table)
                    .with("short", "H:L1+E", "L:L2+L3")
                    .with("open", "T1@hv:L3");
            Calculator method = Calculator.named("simultaneous");
            compare(
                    method.run(set.apply(truly)).table(),
                    method.run(set.apply(given)).table());
        }
    }

    private static void compare(Table expected, Table found) {
        assertTrue(expected.rowCount() > 0);
        for (int row = 0; row < expected.rowCount(); row++) {
            assertEquals(expected.text(row, "doubts"), found.text(row, "doubts"));
            for (Column column : expected.columns()) {
                if (List.of("kA", "kV", "p.u.").contains(column.unit())) {
                    assertEquals(
                            expected.number(row, column.id()),
                            found.number(row, column.id()),
                            1e-6,
                            expected.id() + " " + row + " " + column.id());
                }
            }
        }
    }
}
