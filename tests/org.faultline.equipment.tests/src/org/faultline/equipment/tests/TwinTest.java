package org.faultline.equipment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.study.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each contributed role must give what the built-in kind with the same impedances gives, in every method and table. */
class TwinTest {
    private static final String LINE =
            " kind=cable lengthKm=3 rOhmPerKm=0.1 xOhmPerKm=0.12 r0OhmPerKm=0.5 x0OhmPerKm=0.4"
                    + " endTemperatureCelsius=80 returnPath=none";
    private static final String RATED = " shortTimeWithstandKa=20 shortTimeS=1 peakWithstandKa=50";
    private static final Plan REST = new Plan(
            """
            Bus A unKv=11 gridOhm=0.5%2$s
            Bus B unKv=11%2$s
            Bus C unKv=11 gridOhm=2%2$s
            Bus D unKv=0.4
            Bus E unKv=0.4
            Line L fromBus=B toBus=C%1$s
            Switch S fromBus=A toElement=Z kind=breaker breakKa=20
            Switch Open fromBus=A toBus=B closed=false
            Transformer T hvBus=C lvBus=D urHvKv=11 urLvKv=0.42 srMva=1 ukrPercent=5 urrPercent=1 vectorGroup=Dyn11 uk0Percent=5 ur0Percent=1
            SynchronousMachine G bus=C srMva=5 urKv=11 cosPhi=0.8 rgOhm=0.1 xdssPu=0.15 xdtPu=0.25 xdPu=1.8 tdssS=0.03 tdtS=0.6 pMw=2 qMvar=0.5
            ConverterUnit W bus=B srMva=3 urKv=11 iskPu=1.2 isk2Pu=1 isk1Pu=1 r2Pu=0.05 x2Pu=0.5 pMw=1 qMvar=0
            Load P bus=B pMw=5 qMvar=2
            """
                    .formatted(LINE, RATED));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "iec60909 fault=all",
                "iec60909 fault=all case=min",
                "iec60909 kappa=a",
                "iec60909 kappa=b",
                "iec60909 fault=all table=branches",
                "iec60909 fault=all table=sources",
                "iec60909 fault=all table=voltages",
                "iec60909 fault=all table=switches",
                "open-line",
                "thermal",
                "loadflow",
                "loadflow table=branches",
                "loadflow table=sources",
                "g74 fault=all",
                "g74 fault=all shunts=off",
                "g74 fault=all table=branches",
                "g74 fault=all table=sources",
                "g74 fault=all table=switches",
                "duty",
                "duty currents=g74",
                "double-earth at=A second=C",
                "earth-potential at=C",
                "sweep fault=all",
                "headroom at=B"
            })
    void givesWhatItsBuiltInTwinGives(String command) throws DataException {
        Table expected = REST.with(
                        """
                Equivalent Q bus=A rOhm=0.05 xOhm=0.6 earthed=false
                EarthingTransformer N bus=A r0Ohm=0 x0Ohm=90
                SeriesImpedance Z fromBus=A toBus=B rOhm=0.02 xOhm=0.4 r0Ohm=0.02 x0Ohm=0.7
                SeriesImpedance Y fromBus=D toBus=E rOhm=0.01 xOhm=0.02 r0Ohm=0.01 x0Ohm=0.03
                """)
                .run(command)
                .table();
        Table actual = REST.with(
                        """
                Origin Q bus=A rOhm=0.05 xOhm=0.6 x0Ohm=-1
                Sink N bus=A rOhm=0 xOhm=-1 x0Ohm=90
                Series Z fromBus=A toBus=B rOhm=0.02 xOhm=0.4 x0Ohm=0.7
                Series Y fromBus=D toBus=E rOhm=0.01 xOhm=0.02 x0Ohm=0.03
                """)
                .run(command)
                .table();
        assertAlike(expected, actual, 1e-9, List.of("kind"));
    }

    static void assertAlike(Table expected, Table actual, double tolerance, List<String> differing) {
        assertEquals(expected.columns(), actual.columns());
        assertEquals(expected.rowCount(), actual.rowCount());
        int compared = 0;
        for (int row = 0; row < expected.rowCount(); row++) {
            for (int column = 0; column < expected.columns().size(); column++) {
                String place = expected.columns().get(column).id();
                // A current of nothing but rounding has no angle to compare.
                if (differing.contains(place)
                        || place.matches("angle_l._degree")
                                && expected.columns().get(column - 1).id().matches("ikss_l._ka")
                                && expected.number(row, column - 1) < 1e-12) {
                    continue;
                }
                if (expected.isNumber(column)) {
                    double value = expected.number(row, column);
                    assertEquals(
                            value,
                            actual.number(row, column),
                            Double.isNaN(value) ? 0 : tolerance * (1 + Math.abs(value)),
                            place);
                    compared += value > 0 && !place.equals("un_kv") ? 1 : 0;
                } else {
                    assertEquals(expected.text(row, column), actual.text(row, column), place);
                }
            }
        }
        assertTrue(compared > 0, "the table has no results");
    }
}
