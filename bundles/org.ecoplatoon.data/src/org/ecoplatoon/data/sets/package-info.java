/** The vehicles of a trajectory set, and who follows whom. */
@NonNullByDefault
package org.ecoplatoon.data.sets;

import org.eclipse.jdt.annotation.NonNullByDefault;
