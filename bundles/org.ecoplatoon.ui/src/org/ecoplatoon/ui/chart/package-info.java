/** Shows charts with SWTChart, and draws vehicles. */
@NonNullByDefault
package org.ecoplatoon.ui.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
