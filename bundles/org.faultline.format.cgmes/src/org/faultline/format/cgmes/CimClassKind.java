package org.faultline.format.cgmes;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** What a class of the CIM becomes. */
enum CimClassKind {
    LINE(2, "ACLineSegment"),
    SERIES(2, "SeriesCompensator EquivalentBranch"),
    SWITCH(
            2,
            "Switch ProtectedSwitch Breaker DisconnectingCircuitBreaker Recloser LoadBreakSwitch Disconnector GroundDisconnector Sectionaliser Fuse Jumper Cut"),
    TRANSFORMER(2, "PowerTransformer"),
    SYNCHRONOUS(1, "SynchronousMachine"),
    ASYNCHRONOUS(1, "AsynchronousMachine"),
    CONVERTER(1, "PowerElectronicsConnection"),
    FEEDER(1, "ExternalNetworkInjection"),
    EQUIVALENT(1, "EquivalentInjection EnergySource"),
    LOAD(1, "EnergyConsumer ConformLoad NonConformLoad StationSupply"),
    SHUNT(1, "LinearShuntCompensator NonlinearShuntCompensator EquivalentShunt"),
    FIXED_POWER(1, "StaticVarCompensator VsConverter CsConverter"),
    EARTHING(0, "PetersenCoil GroundingImpedance Ground"),
    COUPLING(0, "MutualCoupling"),
    /** Objects whose data go into buses, elements or diagrams. */
    PART(
            0,
            "Terminal ConnectivityNode TopologicalNode BusbarSection Junction BusNameMarker BoundaryPoint BaseVoltage BaseFrequency"
                    + " VoltageLevel Bay Substation PowerTransformerEnd RatioTapChanger PhaseTapChangerLinear PhaseTapChangerSymmetrical"
                    + " PhaseTapChangerAsymmetrical PhaseTapChangerTabular RatioTapChangerTable RatioTapChangerTablePoint"
                    + " PhaseTapChangerTable PhaseTapChangerTablePoint TapChangerControl RegulatingControl PerLengthSequenceImpedance"
                    + " LoadResponseCharacteristic NonlinearShuntCompensatorPoint OperationalLimitSet OperationalLimitType CurrentLimit"
                    + " SynchronousMachineTimeConstantReactance SvVoltage SvPowerFlow SvTapStep SvStatus SvSwitch SvShuntCompensatorSections"
                    + " Diagram DiagramObject DiagramObjectPoint"),
    OTHER(0, "");

    private static final Map<String, CimClassKind> BY_CLASS = new HashMap<>();

    static {
        for (CimClassKind kind : values()) {
            Stream.of(kind.classes.split(" ")).forEach(name -> BY_CLASS.put(name, kind));
        }
    }

    private final int terminals;
    private final String classes;

    CimClassKind(int terminals, String classes) {
        this.terminals = terminals;
        this.classes = classes;
    }

    static CimClassKind of(String className) {
        return BY_CLASS.getOrDefault(className, OTHER);
    }

    /** Whether each object becomes an element with terminals. */
    boolean isEquipment() {
        return terminals > 0;
    }

    int terminals() {
        return terminals;
    }
}
