/** The tasks that simulate the runs of a result again. */
@NonNullByDefault
package org.ecoplatoon.tasks.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
