/** Charts as values. */
@NonNullByDefault
package org.ecoplatoon.charts.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
