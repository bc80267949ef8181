/** Charts as values, and their export. Nothing here needs a display. */
@NonNullByDefault
package org.ecoplatoon.charts.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
