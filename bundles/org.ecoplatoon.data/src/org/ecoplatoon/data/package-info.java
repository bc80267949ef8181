/** Reads speed profiles from users' files. */
@NonNullByDefault
package org.ecoplatoon.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
