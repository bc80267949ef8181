/** The tasks that start from a study, and the options that choose and change one. */
@NonNullByDefault
package org.ecoplatoon.tasks.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
