package org.faultline.study;

import java.io.IOException;
import java.io.OutputStream;
import org.faultline.model.DataException;
import org.faultline.model.Findings;

/** Writes one kind of report. It is contributed to the extension point {@code org.faultline.study.reports}. */
public interface ReportWriter {
    /** Writes the report and leaves the stream open. What it cannot show becomes a warning in the findings. */
    void write(Report report, OutputStream out, Findings findings) throws IOException, DataException;
}
