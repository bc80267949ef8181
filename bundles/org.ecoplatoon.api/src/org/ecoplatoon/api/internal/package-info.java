/** Not for plug-ins: this may change in any release. */
@NonNullByDefault
package org.ecoplatoon.api.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
