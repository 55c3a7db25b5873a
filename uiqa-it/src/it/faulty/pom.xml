<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>faulty</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>io.uiqa</groupId>
        <artifactId>uiqa-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <audits>responsive</audits>
          <webDirectory>${pages.folder}</webDirectory>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>audit</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
