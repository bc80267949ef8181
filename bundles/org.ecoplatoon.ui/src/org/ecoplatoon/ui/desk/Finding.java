package org.ecoplatoon.ui.desk;

/**
 * A problem as the workbench shows it.
 *
 * @param element its position among all elements of the study, or -1
 */
public record Finding(int line, int element, String attribute, String message) {}
