/** Charts laid out for print, as PDF, SVG and PNG. Nothing here needs a display or system fonts. */
@NonNullByDefault
package org.ecoplatoon.charts.figure;

import org.eclipse.jdt.annotation.NonNullByDefault;
