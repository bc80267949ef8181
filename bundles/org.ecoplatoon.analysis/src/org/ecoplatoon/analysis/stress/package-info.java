/** Searches a controller's worst case. */
@NonNullByDefault
package org.ecoplatoon.analysis.stress;

import org.eclipse.jdt.annotation.NonNullByDefault;
