package org.faultline.format.psse;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Plant;
import org.faultline.numerics.Complex;

/** Reads induction machines. Per-unit values are on MBASE and the rated voltage. */
final class PsseInductionMachines {
    private static final double COS_PHI = 0.9;
    private static final double EFFICIENCY = 0.95;
    private static final double LOCKED_ROTOR_RATIO = 6;

    /** What PSS/E gives for a cage that is not there. */
    private static final double OPEN_PU = 999;

    /** @param ratio the locked-rotor current over the rated one */
    private record LockedRotor(double ratio, double rx) {}

    private PsseInductionMachines() {}

    static void read(PsseRecord row, PsseNetworkBuilder grid) {
        PsseNetworkBuilder.Node node = grid.node(row, 0, "I");
        String id = grid.id("induction", row, row.label(1), node);
        PsseRecord seq = grid.seq.take(SeqFile.key("induction", row, 1));
        double baseMva = row.base(10, "MBASE", grid.baseMva);
        double kv = node.hasBase() ? row.base(11, "RATEKV", node.kv()) : node.kv();
        double setMw = row.required(13, "PSET");
        boolean generates = setMw < 0;
        double srMva = row.code(9, "BCODE", 1, 1, 2) == 2 ? baseMva : baseMva / (COS_PHI * EFFICIENCY);
        double mw = row.code(12, "PCODE", 1, 1, 2) == 2 ? setMw : generates ? setMw * EFFICIENCY : setMw / EFFICIENCY;
        Plant plant = grid.add(
                generates
                        ? PsseNetworkBuilder.FACTORY.createAsynchronousGenerator()
                        : PsseNetworkBuilder.FACTORY.createMotor(),
                id,
                row.status(2),
                node.bus());
        plant.setPMw(Math.abs(mw));
        plant.setQMvar(mw * Math.tan(Math.acos(COS_PHI)));
        grid.tally.note(
                "an induction machine's rating and load-flow power take a power factor of " + COS_PHI
                        + " and an efficiency of " + EFFICIENCY,
                id);
        LockedRotor rotor = lockedRotor(row, seq, plant, kv, baseMva / srMva, grid);
        if (plant instanceof Motor motor) {
            motor.setUrKv(kv);
            motor.setPrMw(srMva * COS_PHI * EFFICIENCY);
            motor.setIrKa(srMva / (Math.sqrt(3) * kv));
            motor.setLockedRotorRatio(rotor.ratio());
            motor.setRx(rotor.rx());
        } else if (plant instanceof AsynchronousGenerator generator) {
            generator.setUrKv(kv);
            generator.setSrMva(srMva);
            generator.setLockedRotorRatio(rotor.ratio());
            generator.setRx(rotor.rx());
        }
        if (seq != null && seq.status(3) && seq.has(3)) {
            Complex zero = seq.complex(6, "ZR0", "ZX0");
            if (plant instanceof Motor motor && zero.im() > 0) {
                double ohm = seq.code(2, "CZG", 1, 1, 2) == 1 ? kv * kv / baseMva : 1;
                MachineRecord.earth(
                        motor,
                        zero.times(srMva / baseMva),
                        seq.complex(8, "ZRG", "ZXG").times(ohm));
            } else {
                grid.findings.warning(
                        plant,
                        "",
                        "is earthed in the SEQ file, but its path to earth is left out; earth-fault currents may be too low");
            }
        }
    }

    /**
     * From the SEQ record, else from the equivalent circuit, else by default.
     *
     * @param baseShare MBASE over the rated apparent power
     */
    private static LockedRotor lockedRotor(
            PsseRecord row,
            @Nullable PsseRecord seq,
            Plant plant,
            double kv,
            double baseShare,
            PsseNetworkBuilder grid) {
        double usualRx = kv <= 1 ? 0.42 : 0.1;
        if (seq != null && seq.base(4, "ILR2IR", 0) > 0) {
            if (seq.number(5, "RTOX", 0) == 0) {
                grid.tally.note("an induction machine with no RTOX has the R/X of IEC 60909-0, 6.10", plant.getId());
            }
            return new LockedRotor(seq.base(4, "ILR2IR", 0), seq.base(5, "RTOX", usualRx));
        }
        Complex pu = standstillPu(row);
        if (pu.abs() != 0) {
            return new LockedRotor(baseShare / pu.abs(), pu.re() / pu.im());
        }
        grid.findings.warning(
                plant,
                "lockedRotorRatio",
                "is taken as 6, with the R/X of IEC 60909-0, 6.10, since the files give neither it nor an equivalent circuit");
        return new LockedRotor(LOCKED_ROTOR_RATIO, usualRx);
    }

    /** The equivalent circuit at a slip of 1, or 0 if there is none. */
    private static Complex standstillPu(PsseRecord row) {
        Complex cages = Complex.ZERO;
        for (int cage = 0; cage < 2; cage++) {
            Complex pu = row.complex(22 + 2 * cage, "R" + (cage + 1), "X" + (cage + 1));
            if (pu.abs() != 0 && pu.re() < OPEN_PU) {
                cages = cages.abs() == 0 ? pu : cages.parallel(pu);
            }
        }
        if (cages.abs() == 0) {
            return Complex.ZERO;
        }
        Complex rotor = cages.plus(new Complex(0, row.number(26, "X3", 0)));
        return row.complex(19, "RA", "XA").plus(rotor.parallel(new Complex(0, row.base(21, "XM", 2.5))));
    }
}
