/** The search that tuning and stress tests share. */
@NonNullByDefault
package org.ecoplatoon.analysis.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
