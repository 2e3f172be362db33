package org.faultline.format.psse;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.equipment.EarthedPlate;
import org.faultline.model.network.Bus;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;

/** A generator record with its SEQ record. Per-unit values are on MBASE. */
final class MachineRecord {
    /** The subtransient reactances between which MBASE is believed to be a rating. */
    private static final double LOWEST_PU = 0.05;

    private static final double HIGHEST_PU = 0.6;
    private static final double TYPICAL_PU = 0.2;
    private static final double TYPICAL_COS_PHI = 0.85;

    private final PsseRecord row;
    private final PsseNetworkBuilder grid;
    private final PsseNetworkBuilder.Node node;
    private final SynchronousMachine machine;

    /** Where MBASE is. Revision 35 has NREG before it. */
    private final int at;

    private final double baseMva;

    MachineRecord(PsseRecord row, PsseNetworkBuilder grid) {
        this.row = row;
        this.grid = grid;
        node = grid.node(row, 0, "I");
        at = grid.revision >= 35 ? 9 : 8;
        baseMva = row.base(at, "MBASE", grid.baseMva);
        machine = grid.add(
                PsseNetworkBuilder.FACTORY.createSynchronousMachine(),
                grid.id("gen", row, row.label(1), node),
                row.status(at + 6),
                node.bus());
    }

    void read() {
        PsseRecord seq = grid.seq.take(SeqFile.key("gen", row, 1));
        int shift = seq == null ? 0 : SeqFile.insertedFields(seq);
        if (seq != null && shift == 0 && grid.seq.isSteps()) {
            warn("", "has a SEQ record in one of the converter layouts of STEPS, which is left out");
            seq = null;
        }
        var source = new Complex(row.number(at + 1, "ZR", 0), row.number(at + 2, "ZX", 1));
        Complex pu = seq == null
                ? Complex.ZERO
                : new Complex(seq.number(2 + shift, "ZRPOS", source.re()), seq.number(3 + shift, "ZXPPDV", 0));
        if (pu.im() == 0) {
            pu = source;
            warn(
                    "xdssPu",
                    pu.im() == 1
                            ? "comes from a ZX of 1, which is only PSS/E's default; fault currents are likely to be far too low"
                            : "comes from ZSORCE, which need not be the saturated subtransient reactance");
        }
        setRating(pu);
        if (seq != null) {
            readSequences(seq, shift, pu);
        } else if (grid.seq.isPresent()) {
            warn(
                    "earthed",
                    "is false, since the SEQ file gives no impedances for it; earth-fault currents may be too low");
        } else {
            // With its zero sequence unknown, an earth fault must ask for it.
            machine.setEarthed(true);
        }
        readOperation();
        Complex stepUp = row.complex(at + 3, "RT", "XT");
        if (stepUp.abs() != 0) {
            addStepUp(stepUp, row.base(at + 5, "GTAP", 1));
        }
    }

    private void setRating(Complex pu) {
        boolean believed = pu.im() <= 0 || pu.im() >= LOWEST_PU && pu.im() <= HIGHEST_PU;
        machine.setSrMva(believed ? baseMva : baseMva * TYPICAL_PU / pu.im());
        if (!believed) {
            warn(
                    "srMva",
                    "is the power on which x\"d is " + TYPICAL_PU
                            + ", since x\"d on MBASE is not that of a real machine; this keeps the impedance, and sets K_G and the decay");
        }
        machine.setUrKv(node.kv());
        machine.setXdssPu(rerated(pu.im()));
        machine.setRgOhm(pu.re() * baseOhm());
        if (pu.re() == 0) {
            grid.tally.note(
                    "R_G is 0 as in the file, which makes the DC component too high; the peak current takes R_Gf",
                    machine.getId());
        }
        double ratio = row.number(at + 8, "PT", 9999) / baseMva;
        boolean fits = believed && ratio >= 0.75 && ratio <= 0.95;
        machine.setCosPhi(fits ? ratio : TYPICAL_COS_PHI);
        grid.tally.note(
                "for K_G, the rated voltage is that of the bus and cos φ is "
                        + (fits ? "PT/MBASE" : "taken as " + TYPICAL_COS_PHI),
                machine.getId());
    }

    private void readSequences(PsseRecord seq, int shift, Complex positive) {
        double transientPu = rerated(seq.number(4 + shift, "ZXPDV", 0));
        double synchronousPu = rerated(seq.number(5 + shift, "ZXSDV", 0));
        machine.setXdtPu(fitting("xdtPu", transientPu, machine.getXdssPu()));
        machine.setXdPu(fitting("xdPu", synchronousPu, Math.max(transientPu, machine.getXdssPu())));
        var negative = new Complex(
                seq.number(6 + shift, "ZRNEG", positive.re()), seq.number(7 + shift, "ZXNEGDV", positive.im()));
        if (negative.im() != 0) {
            machine.setR2Pu(rerated(negative.re()));
            machine.setX2Pu(rerated(negative.im()));
        }
        var zero =
                new Complex(seq.number(8 + shift, "ZR0", positive.re()), seq.number(9 + shift, "ZX0DV", positive.im()));
        if (!seq.has(9 + shift)) {
            warn("x0Pu", "is not in the SEQ record, so x\"d is taken, with the star point earthed");
        }
        Complex neutral =
                seq.complex(11 + shift, "ZRG", "ZXG").times(seq.code(10 + shift, "CZG", 1, 1, 2) == 1 ? baseOhm() : 1);
        if (zero.abs() == 0) {
            grid.tally.note("a machine whose zero-sequence impedance is 0 is not earthed", machine.getId());
        } else {
            earth(machine, zero.times(machine.getSrMva() / baseMva), neutral);
        }
    }

    static void earth(EarthedPlate plate, Complex pu, Complex neutralOhm) {
        plate.setEarthed(true);
        plate.setR0Pu(pu.re());
        plate.setX0Pu(pu.im());
        if (neutralOhm.abs() != 0) {
            plate.setNeutralROhm(neutralOhm.re());
            plate.setNeutralXOhm(neutralOhm.im());
        }
    }

    /** A reactance that only the decay needs, unless it is impossible. */
    private @Nullable Double fitting(String attribute, double pu, double lowest) {
        if (pu >= lowest && Field.named(machine.eClass(), attribute).range().contains(pu)) {
            return pu;
        }
        if (pu != 0) {
            warn(attribute, "is left out, since the SEQ file's value does not fit the machine's other reactances");
        }
        return null;
    }

    private void readOperation() {
        double mw = row.number(2, "PG", 0);
        double mvar = row.number(3, "QG", 0);
        double highest = row.number(4, "QT", 9999);
        double lowest = row.number(5, "QB", -9999);
        int wind = at + (grid.revision >= 35 ? 19 : 18);
        int mode = row.code(wind, "WMOD", 0, 0, 4);
        if (mode == 2 || mode == 3) {
            double factor = row.number(wind + 1, "WPF", 1);
            if (factor == 0 || Math.abs(factor) > 1) {
                row.refuse(wind + 1, "WPF", "a power factor");
                factor = 1;
            }
            double limit = mw * Math.sqrt(1 - factor * factor) / factor;
            mvar = mode == 3 ? limit : mvar;
            highest = mode == 3 ? limit : Math.abs(limit);
            lowest = mode == 3 ? limit : -Math.abs(limit);
        }
        if (mode != 0) {
            warn(
                    "",
                    "is a wind or converter machine (WMOD), but is read as a synchronous one behind its impedance; replace it by a doubly fed or full-converter unit, or its fault current may be far off");
        }
        boolean holds = node.type() == 3 || node.type() == 2 && highest != lowest;
        machine.setPMw(mw);
        machine.setQMvar(node.type() == 2 && highest == lowest ? highest : mvar);
        machine.setSlack(node.type() == 3);
        if (node.type() == 1) {
            warn("vmPu", "is empty, since its bus is a load bus (IDE 1); it feeds PG and QG, and fault current");
        }
        if (holds) {
            int regulated = row.busNumber(7, "IREG");
            boolean remote = regulated != 0 && regulated != row.busNumber(0, "I");
            machine.setVmPu(remote ? node.vmPu() : row.base(6, "VS", 1));
            machine.setQMaxMvar(highest);
            machine.setQMinMvar(lowest);
            if (remote) {
                grid.tally.note(
                        "a machine that regulates another bus holds its own at the stored voltage", machine.getId());
            }
        }
    }

    /** The record's power and voltage are those at the bus, so they are carried back through the transformer. */
    private void addStepUp(Complex pu, double ratio) {
        Bus terminals = grid.addBus(machine.getId() + "-terminals", node.kv());
        terminals.setInService(node.bus().isInService());
        machine.setBus(terminals);
        Complex systemPu = pu.times(grid.baseMva / baseMva);
        var windings = new PsseTransformerBuilder(
                grid,
                machine.getId() + "-step-up",
                machine.isInService(),
                List.of(PsseWinding.fixed(node.bus(), ratio * node.kv()), PsseWinding.fixed(terminals, node.kv())),
                List.of(new PsseTransformerBuilder.Pair(systemPu, List.of(machine.getSrMva()))));
        windings.connect("yn", "d");
        windings.setZero(0, systemPu);
        machine.setUnitTransformer((Transformer) windings.transformer);
        Double held = machine.getVmPu();
        double voltage = (held == null ? node.vmPu() : held) / ratio;
        Complex current = new Complex(machine.getPMw(), -machine.getQMvar()).times(1 / (baseMva * voltage));
        Complex loss = pu.times(current.abs() * current.abs() * baseMva);
        machine.setPMw(machine.getPMw() + loss.re());
        machine.setQMvar(machine.getQMvar() + loss.im());
        if (held != null) {
            machine.setVmPu(Complex.real(voltage).plus(pu.times(current)).abs());
            machine.setQMaxMvar(machine.getQMaxMvar() + loss.im());
            machine.setQMinMvar(machine.getQMinMvar() + loss.im());
        }
        grid.tally.note(
                "a step-up transformer in a machine's record is YNd with Z(0) = Z(1) and no tap changer, and forms a unit with it. The machine's real voltage is unknown, so its own bus has that of the network",
                machine.getId());
    }

    private double rerated(double pu) {
        return pu * (machine.getSrMva() / baseMva);
    }

    private double baseOhm() {
        return node.kv() * node.kv() / baseMva;
    }

    private void warn(String attribute, String message) {
        grid.findings.add(new Finding(
                machine.isInService() ? Severity.WARNING : Severity.INFO, machine.getId(), attribute, message));
    }
}
