<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>parallel</artifactId>
    <version>1</version>
  </parent>
  <groupId>example</groupId>
  <artifactId>faulty</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>io.uiqa</groupId>
        <artifactId>uiqa-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
