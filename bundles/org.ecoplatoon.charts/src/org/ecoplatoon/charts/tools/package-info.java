/** The charts of tunings, calibrations, identifications and benchmarks, read from their folders. */
@NonNullByDefault
package org.ecoplatoon.charts.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
