/**
 * The charts that a folder can give, as the report, the figure command and the window list them.
 */
@NonNullByDefault
package org.ecoplatoon.charts.catalogue;

import org.eclipse.jdt.annotation.NonNullByDefault;
