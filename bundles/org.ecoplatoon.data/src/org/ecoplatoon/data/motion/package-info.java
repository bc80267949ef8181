/** Where vehicles are, and the speeds and leaders that follow from that. */
@NonNullByDefault
package org.ecoplatoon.data.motion;

import org.eclipse.jdt.annotation.NonNullByDefault;
