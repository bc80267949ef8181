/** Charts and tables of runs in SUMO. */
@NonNullByDefault
package org.ecoplatoon.report.road;

import org.eclipse.jdt.annotation.NonNullByDefault;
