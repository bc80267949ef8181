/**
 * The one painter of charts: for print as PDF, SVG and PNG, and for screens. Nothing here needs a
 * display or system fonts.
 */
@NonNullByDefault
package org.ecoplatoon.charts.figure;

import org.eclipse.jdt.annotation.NonNullByDefault;
