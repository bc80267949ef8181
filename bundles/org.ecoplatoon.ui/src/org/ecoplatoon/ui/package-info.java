/** The workbench product: its window, menus and layout. */
@NonNullByDefault
package org.ecoplatoon.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
