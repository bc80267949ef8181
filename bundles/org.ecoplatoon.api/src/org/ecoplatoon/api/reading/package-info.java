/**
 * What a plug-in implements so that EcoPlatoon reads another kind of file. Start at {@link
 * org.ecoplatoon.api.reading.DataReader}.
 */
@NonNullByDefault
package org.ecoplatoon.api.reading;

import org.eclipse.jdt.annotation.NonNullByDefault;
