<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.uiqa</groupId>
    <artifactId>uiqa</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>uiqa-it</artifactId>
  <name>uiqa integration tests</name>
  <description>The demo shop, and whole Maven builds that use the plugin as its users do.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>io.uiqa</groupId>
      <artifactId>uiqa-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
