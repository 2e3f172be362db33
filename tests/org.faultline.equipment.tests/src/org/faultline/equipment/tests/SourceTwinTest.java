package org.faultline.equipment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultline.model.DataException;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Contributed sources that mimic a motor, a synchronous machine and a converter must give what those give. */
class SourceTwinTest {
    private static final String LINE =
            " kind=cable lengthKm=2 rOhmPerKm=0.1 xOhmPerKm=0.12 r0OhmPerKm=0.5 x0OhmPerKm=0.4 endTemperatureCelsius=80 returnPath=none";
    private static final String RATED = " unKv=10 gridOhm=1 shortTimeWithstandKa=20 shortTimeS=1 peakWithstandKa=50";
    /** A is fed from four sides, each on its own, and the others are multiple-fed. There are enough buses for sums at all nodes. */
    private static final Plan GRID = new Plan(
                    """
            Bus A%2$s
            Bus B%2$s
            Bus C%2$s
            Bus D%2$s
            Feeder Q bus=A ikssMaxKa=10 ikssMinKa=8 x0x1Max=1 r0x0Max=0.1 x0x1Min=1 r0x0Min=0.1 starPoint=local
            Line AB fromBus=A toBus=B%1$s
            Line AC fromBus=A toBus=C%1$s
            Line AD fromBus=A toBus=D%1$s
            Switch S fromBus=A toElement=AB kind=breaker breakKa=20
            Switch Open fromBus=B toBus=C closed=false
            Load P bus=D pMw=5 qMvar=2
            """
                            .formatted(LINE, RATED))
            .with(IntStream.range(0, 15)
                    .mapToObj(i -> "Bus N%d%s\nLine L%1$d fromBus=%s toBus=N%1$d%s"
                            .formatted(i, RATED, i < 3 ? "BCD".charAt(i) : "N" + (i - 3), LINE))
                    .collect(Collectors.joining("\n")));

    private static final double KA_PER_MVA = 1 / (10 * Math.sqrt(3));
    /** x"d·sin φ = 0.1 makes K_G 1, and R_G is the fictitious resistance. */
    private static final String MACHINE =
            " bus=B srMva=10 urKv=10 cosPhi=0.6 rgOhm=0.0875 xdssPu=0.125 xdtPu=0.25 xdsatPu=2 rotor=cylindrical excitationSeries=1 pMw=2 qMvar=0.5";

    private static final String ROTOR =
            " bus=B rOhm=0.0875 xOhm=1.25 xtOhm=2.5 irKa=" + 10 * KA_PER_MVA + " pMw=2 qMvar=0.5";

    private static final Plan BUILT_IN = GRID.with(
            """
            SynchronousMachine G%1$s
            SynchronousMachine G2%1$s
            Motor M bus=C urKv=10 prMw=3.6 cosPhi=0.8 efficiencyPercent=90 lockedRotorRatio=5 rx=0.1 polePairs=2 pMw=3 qMvar=1
            ConverterUnit W bus=D srMva=4 urKv=10 iskPu=1.2 isk2Pu=1.2 isk1Pu=1.2 ikMaxPu=0.9 r2Pu=0 x2Pu=0.4 kFactor=2 limitPu=1.2 pMw=3 qMvar=0.5
            ConverterUnit V bus=A srMva=2 urKv=10 iskPu=1.2 isk2Pu=1.2 isk1Pu=1.2 inMinimumCase=true ikMinPu=0.5 kFactor=2 limitPu=1.2 pMw=1 qMvar=0
            """
                    .formatted(MACHINE));
    private static final Plan CONTRIBUTED = GRID.with(
            """
            Rotor G%1$s
            Rotor G2%1$s
            Rotor M bus=C rOhm=%2$s xOhm=%3$s irKa=%4$s mwPerPair=1.8 pMw=-3 qMvar=-1
            Inverter W bus=D irKa=%5$s x2Ohm=10 lastingShare=0.75 pMw=3 qMvar=0.5
            Inverter V bus=A irKa=%6$s minKa=%7$s pMw=1 qMvar=0
            """
                    .formatted(
                            ROTOR,
                            0.4 / Math.sqrt(1.01),
                            4 / Math.sqrt(1.01),
                            5 * KA_PER_MVA,
                            4 * KA_PER_MVA,
                            2 * KA_PER_MVA,
                            KA_PER_MVA));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "iec60909 fault=all",
                "iec60909 fault=all case=min",
                "iec60909 tmin=0.05 ib-method=reactance",
                "iec60909 ib-method=simple kappa=b",
                "iec60909 at=B",
                "iec60909 at=A",
                "iec60909 fault=all table=branches",
                "iec60909 fault=all table=sources",
                "iec60909 fault=all table=voltages",
                "iec60909 fault=all table=switches",
                "iec60909 at=A table=curve",
                "iec60909 at=C table=curve",
                "simultaneous short=C:L2+L3+E rules=iec60909",
                "simultaneous short=C:L1+E open=AD@0.5:L1 rules=g74",
                "loadflow",
                "loadflow table=sources",
                "g74 fault=all",
                "g74 fault=all shunts=off",
                "g74 fault=all table=branches",
                "g74 fault=all table=sources",
                "g74 fault=all table=switches",
                "g74 at=B table=curve",
                "duty",
                "duty currents=g74",
                "earth-potential at=C",
                "sweep fault=all over=all",
                "sweep fault=all case=min over=all",
                "sweep of=g74",
                "headroom at=C"
            })
    void givesWhatItsBuiltInTwinGives(String command) throws DataException {
        // A contributed kind states no rating. G74's iteration stops within 1e-9 of a current that differs between the
        // twins.
        TwinTest.assertAlike(
                BUILT_IN.run(command).table(),
                CONTRIBUTED.run(command).table(),
                command.contains("g74") ? 1e-7 : 1e-9,
                // Only a contributed kind has a law of decay that G74's 40 ms can be held against.
                command.contains("g74") && !command.startsWith("simultaneous")
                        ? List.of("kind", "ir_ka", "note", "doubts", "verdict")
                        : List.of("kind", "ir_ka"));
    }

    /** Only a built-in machine has the data for the paper's columns. */
    @Test
    void soItDoesForTheHeatByMAndN() throws DataException {
        Table builtIn = BUILT_IN.run("thermal").table();
        TwinTest.assertAlike(
                builtIn,
                CONTRIBUTED.run("thermal").table(),
                1e-9,
                builtIn.columns().stream()
                        .map(Column::id)
                        .filter(id -> !List.of("id", "ith_ka").contains(id))
                        .toList());
    }

    @Test
    void theNetworkHasEachWayOfFeeding() throws DataException {
        Table table = CONTRIBUTED.run("iec60909").table();
        assertEquals("multiple single", table.text(0, "feeding"));
        assertEquals("multiple", table.text(1, "feeding"));
    }
}
