<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Builds bundles and features from their manifests, with no pom.xml. Keep it at the root pom's tycho.version. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>4.0.13</version>
  </extension>
</extensions>
