/** Runs controllers in traffic that SUMO moves. */
@NonNullByDefault
package org.ecoplatoon.sumo;

import org.eclipse.jdt.annotation.NonNullByDefault;
