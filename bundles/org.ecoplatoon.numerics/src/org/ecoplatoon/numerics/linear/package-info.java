/** Dense matrices as arrays of rows, their factorisations, and the kernels of the hot path. */
@NonNullByDefault
package org.ecoplatoon.numerics.linear;

import org.eclipse.jdt.annotation.NonNullByDefault;
