/** Users' own data in the workbench: importing speeds, and calibrating drivers. */
@NonNullByDefault
package org.ecoplatoon.ui.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
