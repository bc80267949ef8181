/** The meaning of the generated study model: parameters, sweeps and validation. */
@NonNullByDefault
package org.ecoplatoon.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
