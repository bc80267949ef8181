/** Expands a study into runs and schedules them. */
@NonNullByDefault
package org.ecoplatoon.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
