/** The least energy that the CAVs can reach with hindsight, by iterative LQR. */
@NonNullByDefault
package org.ecoplatoon.simulation.optimum;

import org.eclipse.jdt.annotation.NonNullByDefault;
