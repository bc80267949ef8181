/** Tables of numbers in text files, however they were saved. */
@NonNullByDefault
package org.ecoplatoon.data.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
