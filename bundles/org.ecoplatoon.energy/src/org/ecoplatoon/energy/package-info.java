/** The built-in energy models. */
@NonNullByDefault
package org.ecoplatoon.energy;

import org.eclipse.jdt.annotation.NonNullByDefault;
