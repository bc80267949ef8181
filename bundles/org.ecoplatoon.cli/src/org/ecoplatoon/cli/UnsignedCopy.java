package org.ecoplatoon.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/**
 * Copies a jar without its signature, for the script prepare-start. Java would check the signature
 * at every start, and leave the jar's classes out of a class-data archive.
 */
public final class UnsignedCopy {
  private UnsignedCopy() {}

  /** The arguments are the jar and its copy. */
  public static void main(String[] arguments) throws IOException {
    try (var signed = new JarFile(arguments[0])) {
      var manifest = new Manifest();
      manifest
          .getMainAttributes()
          .putAll(Objects.requireNonNull(signed.getManifest()).getMainAttributes());
      try (var copy = new JarOutputStream(Files.newOutputStream(Path.of(arguments[1])), manifest)) {
        for (JarEntry entry : Collections.list(signed.entries())) {
          if (!entry.getName().matches("META-INF/[^/]*\\.(MF|SF|RSA|DSA|EC)")) {
            copy.putNextEntry(new JarEntry(entry.getName()));
            try (InputStream content = signed.getInputStream(entry)) {
              content.transferTo(copy);
            }
          }
        }
      }
    }
  }
}
