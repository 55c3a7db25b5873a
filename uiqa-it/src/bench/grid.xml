<?xml version="1.0" encoding="UTF-8"?>
<!-- Names the libraries of Selenium Grid, for grid.mjs to copy. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>grid</artifactId>
  <version>1</version>

  <dependencies>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-grid</artifactId>
      <version>4.48.0</version>
    </dependency>
  </dependencies>
</project>
