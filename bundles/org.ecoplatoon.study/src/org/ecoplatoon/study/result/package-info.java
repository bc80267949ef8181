/** The result folder: writing it, reading it back, and its statistics. */
@NonNullByDefault
package org.ecoplatoon.study.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
