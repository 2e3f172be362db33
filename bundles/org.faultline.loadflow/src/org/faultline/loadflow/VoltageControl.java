package org.faultline.loadflow;

import java.util.ArrayList;
import java.util.List;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.numerics.Complex;

/** The sources that hold the voltage of one node. They act as one, and share what that takes. */
final class VoltageControl {
    /** How often a node may leave a limit again, so that the search ends. */
    private static final int MOST_RELEASES = 3;

    private static final double SLACK_MVAR = 1e-6;
    private static final double SLACK_PU = 1e-9;

    final int node;
    final double vmPu;
    final List<PowerInjection> members;
    final List<PowerInjection> slacks;

    private final double qMinMvar;
    private final double qMaxMvar;

    /** 1 at the highest reactive power, -1 at the lowest, else 0. */
    private int limit;

    private int releases;

    VoltageControl(List<PowerInjection> members, SlackIslands supply, Findings findings) {
        this.members = members;
        slacks = members.stream()
                .filter(member -> supply.balances(member.placement()))
                .toList();
        PowerInjection leader = slacks.isEmpty() ? members.get(0) : slacks.get(0);
        node = leader.node();
        vmPu = leader.vmPu();
        double lowest = 0;
        double highest = 0;
        for (PowerInjection member : members) {
            lowest += member.qMinMvar();
            highest += member.qMaxMvar();
            if (Math.abs(member.vmPu() - vmPu) > SLACK_PU) {
                findings.warning(
                        member.element(),
                        "vmPu",
                        "gives way to the " + Numbers.exact(vmPu) + " p.u. of "
                                + leader.element().getId() + " on the same node");
            }
            if (!slacks.isEmpty()
                    && supply.balances(member.placement())
                    && Math.abs(supply.radians(member.placement()) - supply.radians(leader.placement())) > SLACK_PU) {
                findings.warning(
                        member.element(),
                        "vaDegree",
                        "gives way to the angle of " + leader.element().getId() + " on the same node");
            }
        }
        qMinMvar = lowest;
        qMaxMvar = highest;
    }

    boolean isSlack() {
        return !slacks.isEmpty();
    }

    /** Whether it holds its voltage, and not a reactive limit. */
    boolean holds() {
        return limit == 0;
    }

    /** The reactive power at the limit that it has reached, or 0 while it holds its voltage. */
    double limitMvar() {
        return limit == 0 ? 0 : limit > 0 ? qMaxMvar : qMinMvar;
    }

    /** Goes to a limit that the solution exceeds, or leaves one that it no longer needs. Returns whether it did. */
    boolean adjust(double mvar, double pu) {
        int before = limit;
        if (limit == 0 && !isSlack()) {
            limit = mvar > qMaxMvar + SLACK_MVAR ? 1 : mvar < qMinMvar - SLACK_MVAR ? -1 : 0;
        } else if (isPastSetPoint(pu) && releases < MOST_RELEASES) {
            releases++;
            limit = 0;
        }
        return limit != before;
    }

    /** What each member adds to its given power, in their order, when the node takes this much. */
    List<Complex> share(Complex mva) {
        double range = qMaxMvar - qMinMvar;
        boolean byRange = Double.isFinite(range) && range > 0;
        double level = byRange || members.size() == 1 ? mva.im() : level(mva.im());
        double rest = (mva.im() - sumAt(level)) / members.size();
        List<Complex> shares = new ArrayList<>();
        for (PowerInjection member : members) {
            double mvar = byRange
                    ? member.qMinMvar() + (mva.im() - qMinMvar) / range * (member.qMaxMvar() - member.qMinMvar())
                    : within(member, level) + rest;
            shares.add(new Complex(slacks.contains(member) ? mva.re() / slacks.size() : 0, mvar));
        }
        return shares;
    }

    /** What a reader should know about a member that feeds this reactive power, or nothing. */
    String note(PowerInjection member, double mvar) {
        if (limit != 0) {
            return "at its reactive limit, so it does not hold its voltage";
        }
        return Math.abs(mvar - within(member, mvar)) > SLACK_MVAR ? "beyond its reactive limit" : "";
    }

    /** Whether it is at a limit although the voltage has passed the set point. */
    boolean isPastSetPoint(double pu) {
        return limit * (pu - vmPu) > SLACK_PU;
    }

    /** The equal share that gives this sum when each member is kept within its limits. */
    private double level(double mvar) {
        double high = Math.abs(mvar);
        for (PowerInjection member : members) {
            high += Math.abs(within(member, 0));
        }
        double low = -high;
        for (int halving = 0; halving < Double.SIZE; halving++) {
            double middle = (low + high) / 2;
            if (sumAt(middle) < mvar) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double sumAt(double level) {
        double sum = 0;
        for (PowerInjection member : members) {
            sum += within(member, level);
        }
        return sum;
    }

    private static double within(PowerInjection member, double mvar) {
        return Math.max(member.qMinMvar(), Math.min(member.qMaxMvar(), mvar));
    }
}
