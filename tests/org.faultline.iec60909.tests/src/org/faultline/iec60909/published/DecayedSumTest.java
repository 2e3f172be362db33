package org.faultline.iec60909.published;

import org.faultline.model.DataException;
import org.faultline.numerics.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The breaking and steady-state currents of several sources together. */
class DecayedSumTest {
    private static final double EXACT = 1e-8;
    private static final double KV = 22 / Math.sqrt(3);
    /** Their admittances, −j and 0.5 − j0.5 S, have moduli that add up to 8 % more than that of their sum. */
    private static final String UNLIKE =
            """
            Equivalent Q bus=A rOhm=0 xOhm=1
            Equivalent R bus=A rOhm=1 xOhm=1
            """;

    private static final double UNLIKE_KA = KV * Math.hypot(0.5, 1.5);

    @ParameterizedTest
    @ValueSource(strings = {"ib_ka", "ik_ka"})
    void farFromGeneratorsNothingChanges(String column) throws DataException {
        Sheet.ofText("A:20", UNLIKE, "").assertWithin(EXACT, UNLIKE_KA, "A", column);
    }

    /** The generator keeps λ_min = 1/(1.8 + 1.105/5) of its 0.577 kA, at right angles to the other current. */
    @Test
    void aMinimumAddsPhasors() throws DataException {
        double lambda = 1 / (1.8 + (1 + 0.2 * Math.sqrt(1 - 0.85 * 0.85)) / 5);
        Sheet.ofText(
                        "A:10",
                        "Equivalent Q bus=A rOhm=20 xOhm=0\nSynchronousMachine G bus=A srMva=10 urKv=10 cosPhi=0.8 xdssPu=0.2 rgOhm=0",
                        "case=min")
                .assertWithin(EXACT, Math.hypot(0.5, lambda) / Math.sqrt(3), "A", "ik_ka");
    }

    @Test
    void norThroughASwitch() throws DataException {
        Sheet.ofText(
                        "A:20 B:20",
                        UNLIKE + "Equivalent P bus=B rOhm=0 xOhm=1\nSwitch S fromBus=A toBus=B",
                        "table=switches")
                .assertWithin(EXACT, UNLIKE_KA, "S/to", "ib_ka");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ib_ka", "ik_ka"})
    void aCurrentThatGrowsByItsMakersDataStillCounts(String column) throws DataException {
        Sheet.ofText("A:20", UNLIKE + "ConverterUnit F bus=A srMva=10 urKv=20 iskPu=1 ikMaxPu=1.2", "")
                .assertWithin(EXACT, UNLIKE_KA + 1.2 * 10 / (Math.sqrt(3) * 20), "A", column);
    }

    /** The machine's 20·1.1/1.06 Ω lie behind a resistor, so its term in (77) is turned far from the fault current. */
    @Test
    void aMachineBehindAResistorDoesNotRaiseAMultipleFedFault() throws DataException {
        Sheet sheet = Sheet.ofText(
                "A:20 B:20 C:20",
                """
                Equivalent Q bus=B rOhm=0 xOhm=1
                Equivalent R bus=B rOhm=0 xOhm=1
                SeriesImpedance X fromBus=A toBus=B rOhm=0 xOhm=0.1
                SeriesImpedance Y fromBus=A toBus=C rOhm=60 xOhm=0
                SynchronousMachine G bus=C srMva=2 urKv=20 cosPhi=0.8 xdssPu=0.1 rgOhm=0
                """,
                "");
        Complex siemens = new Complex(0, 0.6).inverse().plus(new Complex(60, 20 * 1.1 / 1.06).inverse());
        sheet.assertWithin(EXACT, KV * siemens.abs(), "A", "ib_ka");
    }

    /** Each has 2 Ω and sees 0.2 Ω more, so r is 1/0.22. λ_min is that of a cylindrical rotor. */
    @ParameterizedTest
    @ValueSource(strings = {"G.slack=true", "G.vmPu=1.02", "G.qMinMvar=-1", "G.qMaxMvar=3"})
    void loadFlowDataDoNotMakeEqualMachinesUnequal(String setting) throws DataException {
        String plate = " bus=A srMva=10 urKv=10 cosPhi=0.8 xdssPu=0.2 rgOhm=0 rotor=cylindrical\n";
        double lambda = 1 / (1.8 + (1 + 0.2 * Math.sqrt(1 - 0.85 * 0.85)) * 0.22);
        Sheet.ofText(
                        "A:10 B:10",
                        "SynchronousMachine G" + plate + "SynchronousMachine H" + plate
                                + "SeriesImpedance X fromBus=A toBus=B rOhm=0 xOhm=0.1",
                        "case=min " + setting)
                .assertWithin(EXACT, 2 * lambda / Math.sqrt(3), "B", "ik_ka");
    }
}
