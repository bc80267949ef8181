/** Small building blocks that know nothing of studies. */
@NonNullByDefault
package org.ecoplatoon.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
