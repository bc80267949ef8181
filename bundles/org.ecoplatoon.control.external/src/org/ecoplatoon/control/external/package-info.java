/** Controllers in other languages, as child processes. */
@NonNullByDefault
package org.ecoplatoon.control.external;

import org.eclipse.jdt.annotation.NonNullByDefault;
