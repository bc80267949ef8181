/** One vehicle's speeds over time, for a study's leader. */
@NonNullByDefault
package org.ecoplatoon.data.drive;

import org.eclipse.jdt.annotation.NonNullByDefault;
