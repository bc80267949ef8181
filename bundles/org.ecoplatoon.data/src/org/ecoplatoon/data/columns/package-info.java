/** What a table's columns hold, and in which units. */
@NonNullByDefault
package org.ecoplatoon.data.columns;

import org.eclipse.jdt.annotation.NonNullByDefault;
