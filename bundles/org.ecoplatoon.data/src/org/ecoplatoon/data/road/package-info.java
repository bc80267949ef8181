/** The grade of the road under a drive. */
@NonNullByDefault
package org.ecoplatoon.data.road;

import org.eclipse.jdt.annotation.NonNullByDefault;
