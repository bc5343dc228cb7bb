package dev.soba.app.properties.model;

import java.util.List;

/**
 * The ports under one heading.
 *
 * @param spacing margins and paddings, which share a box instead of having a row each
 * @param isInUse whether any of the ports is set or wired
 */
public record Section(
        String heading, List<PortViewModel> rows, List<PortViewModel> spacing, boolean isInUse, boolean isOpen) {}
