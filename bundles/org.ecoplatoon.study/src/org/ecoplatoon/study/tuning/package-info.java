/** Searches controllers' parameters on training cases, and measures the result on others. */
@NonNullByDefault
package org.ecoplatoon.study.tuning;

import org.eclipse.jdt.annotation.NonNullByDefault;
