/** The charts of one case over time. */
@NonNullByDefault
package org.ecoplatoon.charts.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
