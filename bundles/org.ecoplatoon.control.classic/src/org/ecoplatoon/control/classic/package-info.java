/** The built-in controllers that are plain feedback laws. */
@NonNullByDefault
package org.ecoplatoon.control.classic;

import org.eclipse.jdt.annotation.NonNullByDefault;
