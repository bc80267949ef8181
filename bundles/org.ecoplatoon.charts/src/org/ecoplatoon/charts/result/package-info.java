/** All charts of a result together. */
@NonNullByDefault
package org.ecoplatoon.charts.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
