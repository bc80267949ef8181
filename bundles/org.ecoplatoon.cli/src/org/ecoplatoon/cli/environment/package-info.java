/** Lets Python drive a study's cases step by step, over this process's pipes. */
@NonNullByDefault
package org.ecoplatoon.cli.environment;

import org.eclipse.jdt.annotation.NonNullByDefault;
