<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.batten</groupId>
    <artifactId>batten</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.batten.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Batten update site</name>

  <build>
    <finalName>batten-site</finalName>
  </build>
</project>
