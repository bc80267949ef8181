/** The headless product. */
@NonNullByDefault
package org.ecoplatoon.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
