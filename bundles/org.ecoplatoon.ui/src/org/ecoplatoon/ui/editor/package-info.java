/** The study editor. */
@NonNullByDefault
package org.ecoplatoon.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
