package org.faultline.duty;

import java.util.Locale;
import java.util.OptionalDouble;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;

/** A short-circuit method, with what its settings and columns are called. */
enum Engine {
    IEC60909("IEC 60909-0", "ip_ka", "ib_ka", "idc_ka"),
    G74("G74", "peak_make_ka", "rms_break_ka", "dc_break_ka");

    final String peakColumn;
    final String breakColumn;
    final String dcColumn;
    private final String title;

    Engine(String title, String peakColumn, String breakColumn, String dcColumn) {
        this.title = title;
        this.peakColumn = peakColumn;
        this.breakColumn = breakColumn;
        this.dcColumn = dcColumn;
    }

    static Engine of(Request request) {
        return valueOf(request.get(DutySettings.CURRENTS).toUpperCase(Locale.ROOT));
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String title() {
        return title;
    }

    Request withBreakTime(Request request, OptionalDouble ms) {
        if (ms.isEmpty()) {
            return request;
        }
        return this == G74
                ? request.with("break-time", Numbers.exact(ms.getAsDouble()))
                : request.with("tmin", Numbers.exact(ms.getAsDouble() / 1000));
    }

    /** The break time that it takes if none is given, in words. */
    String usualBreakTime() {
        return this == G74 ? "by voltage" : "100 ms";
    }

    /** Whether its tables have a thermal equivalent current, and so depend on the duration of the fault. */
    boolean hasThermalCurrent() {
        return this == IEC60909;
    }

    /** The break time of a row of the table of switches. */
    double breakMs(Table switches, int row) {
        return this == G74 ? switches.number(row, "break_time_ms") : 1000 * switches.number(row, "tmin_s");
    }

    Table run(Request request, Findings findings) throws DataException {
        Result result = Calculator.named(id()).run(request);
        findings.addAll(result.findings());
        return result.table();
    }
}
