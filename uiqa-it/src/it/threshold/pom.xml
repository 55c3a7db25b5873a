<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>threshold</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <allowed>1</allowed>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>io.uiqa</groupId>
        <artifactId>uiqa-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <audits>responsive</audits>
          <thresholds>
            <threshold>
              <rule>responsive/horizontal-overflow</rule>
              <max>${allowed}</max>
            </threshold>
          </thresholds>
          <responsive>
            <minWidth>400</minWidth>
          </responsive>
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
