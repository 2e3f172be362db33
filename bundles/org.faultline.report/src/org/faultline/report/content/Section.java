package org.faultline.report.content;

import java.util.List;

/** A part of a report with a heading of its own. */
public record Section(String title, List<Block> blocks) {}
