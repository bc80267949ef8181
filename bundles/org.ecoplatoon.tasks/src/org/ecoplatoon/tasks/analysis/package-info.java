/** The tasks that fit, search and time. */
@NonNullByDefault
package org.ecoplatoon.tasks.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
