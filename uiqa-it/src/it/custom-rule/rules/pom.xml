<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>custom-rule</artifactId>
    <version>1</version>
  </parent>
  <artifactId>rules</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.uiqa</groupId>
      <artifactId>uiqa-core</artifactId>
      <version>@project.version@</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
