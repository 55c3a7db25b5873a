<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>first-hour</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>io.uiqa</groupId>
        <artifactId>uiqa-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <baseUrl>http://localhost:8080</baseUrl>
          <audits>responsive</audits>
          <ignores>
            <ignore>
              <selector>.chat-widget</selector>
              <reason>Not our code</reason>
            </ignore>
          </ignores>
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
