/** One platoon run and its metrics. Plain Java without static state; units are SI. */
@NonNullByDefault
package org.ecoplatoon.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
