/** What a user says about how a file is read. The packages below read it. */
@NonNullByDefault
package org.ecoplatoon.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
