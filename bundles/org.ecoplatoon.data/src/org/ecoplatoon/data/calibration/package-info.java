/** Fits car-following models to recorded drivers. */
@NonNullByDefault
package org.ecoplatoon.data.calibration;

import org.eclipse.jdt.annotation.NonNullByDefault;
