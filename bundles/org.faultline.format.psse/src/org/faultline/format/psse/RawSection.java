package org.faultline.format.psse;

/** The sections of a RAW file, in order. */
enum RawSection {
    SYSTEM("system-wide", 34, false),
    BUS("bus", 32, true),
    LOAD("load", 32, true),
    FIXED_SHUNT("fixed shunt", 32, true),
    GENERATOR("generator", 32, true),
    BRANCH("branch", 32, true),
    SWITCH("switching device", 34, true),
    TRANSFORMER("transformer", 32, true),
    AREA("area", 32, false),
    TWO_TERMINAL_DC("two-terminal DC line", 32, false),
    VSC_DC("VSC DC line", 32, false),
    CORRECTION("impedance correction", 32, false),
    MULTI_TERMINAL_DC("multi-terminal DC line", 32, false),
    MULTI_SECTION("multi-section line", 32, false),
    ZONE("zone", 32, false),
    TRANSFER("inter-area transfer", 32, false),
    OWNER("owner", 32, false),
    FACTS("FACTS device", 32, false),
    SWITCHED_SHUNT("switched shunt", 32, true),
    GNE("GNE device", 32, false),
    INDUCTION("induction machine", 33, true),
    SUBSTATION("substation", 34, false);

    final String title;
    final int since;

    /** Whether each record becomes a bus or an element. */
    final boolean holdsAssets;

    RawSection(String title, int since, boolean holdsAssets) {
        this.title = title;
        this.since = since;
        this.holdsAssets = holdsAssets;
    }
}
