/** The study file format, and changes made to a loaded study from the command line. */
@NonNullByDefault
package org.ecoplatoon.model.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
