package org.faultline.engine.flow;

import org.faultline.model.network.Element;

/** A terminal of an element. */
public record ElementPort(Element element, int index) {}
