/** The split of a run's energy by cause, and its charts. */
@NonNullByDefault
package org.ecoplatoon.charts.why;

import org.eclipse.jdt.annotation.NonNullByDefault;
