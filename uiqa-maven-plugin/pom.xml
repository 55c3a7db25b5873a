<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.uiqa</groupId>
    <artifactId>uiqa</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>uiqa-maven-plugin</artifactId>
  <name>uiqa Maven plugin</name>
  <description>Audits a web app in a real browser, with no tests written, and fails the build on what it finds.</description>

  <dependencies>
    <dependency>
      <groupId>io.uiqa</groupId>
      <artifactId>uiqa-core</artifactId>
    </dependency>
  </dependencies>
</project>
