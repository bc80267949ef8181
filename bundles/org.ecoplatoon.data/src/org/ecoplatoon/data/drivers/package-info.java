/** Tables of calibrated drivers. */
@NonNullByDefault
package org.ecoplatoon.data.drivers;

import org.eclipse.jdt.annotation.NonNullByDefault;
