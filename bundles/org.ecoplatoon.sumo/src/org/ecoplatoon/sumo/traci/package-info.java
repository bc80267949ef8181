/** A small client of TraCI, SUMO's protocol for remote control. */
@NonNullByDefault
package org.ecoplatoon.sumo.traci;

import org.eclipse.jdt.annotation.NonNullByDefault;
