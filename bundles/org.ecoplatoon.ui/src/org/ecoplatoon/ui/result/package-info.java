/** The result editor. */
@NonNullByDefault
package org.ecoplatoon.ui.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
