package org.faultline.study;

/** A table that a method can give, by the id that {@code --table} takes. */
public record TableType(String id, String description) {}
