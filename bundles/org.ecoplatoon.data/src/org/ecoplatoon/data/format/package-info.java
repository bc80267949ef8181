/**
 * The formats of files: one small reader for each, which {@link Readers} finds by the extension
 * point.
 */
@NonNullByDefault
package org.ecoplatoon.data.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
