package org.faultline.report.content;

import java.util.List;

/** A part of a report with a heading of its own. */
public record ReportSection(String title, List<ReportBlock> blocks) {}
