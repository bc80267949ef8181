/** Convex quadratic programs that are solved again and again with new parameters. */
@NonNullByDefault
package org.ecoplatoon.numerics.qp;

import org.eclipse.jdt.annotation.NonNullByDefault;
