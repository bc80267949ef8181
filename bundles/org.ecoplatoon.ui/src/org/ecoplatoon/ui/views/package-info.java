/** The views beside the editors, and the small editors. */
@NonNullByDefault
package org.ecoplatoon.ui.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
