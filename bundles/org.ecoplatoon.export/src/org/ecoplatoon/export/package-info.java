/** Writes a trained controller as C, and as an FMU. */
@NonNullByDefault
package org.ecoplatoon.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
