/** A recorded platoon, for controllers to learn from. */
@NonNullByDefault
package org.ecoplatoon.data.platoon;

import org.eclipse.jdt.annotation.NonNullByDefault;
