/** The charts over all cases of a result. */
@NonNullByDefault
package org.ecoplatoon.charts.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
