/** The built-in leader profiles. All are synthetic. */
@NonNullByDefault
package org.ecoplatoon.simulation.leader;

import org.eclipse.jdt.annotation.NonNullByDefault;
