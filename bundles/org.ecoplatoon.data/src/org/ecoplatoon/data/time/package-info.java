/** The times of rows, however they are written. */
@NonNullByDefault
package org.ecoplatoon.data.time;

import org.eclipse.jdt.annotation.NonNullByDefault;
