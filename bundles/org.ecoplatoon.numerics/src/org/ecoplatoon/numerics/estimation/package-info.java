/** Estimates of what noisy measurements hide. */
@NonNullByDefault
package org.ecoplatoon.numerics.estimation;

import org.eclipse.jdt.annotation.NonNullByDefault;
