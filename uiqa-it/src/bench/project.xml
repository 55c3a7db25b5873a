<?xml version="1.0" encoding="UTF-8"?>
<!-- The project that each benchmark builds. It takes releases from the outer build's repository first. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>benchmark</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <pluginRepositories>
    <pluginRepository>
      <id>outer</id>
      <url>@outer@</url>
      <releases>
        <checksumPolicy>ignore</checksumPolicy>
      </releases>
      <snapshots>
        <enabled>false</enabled>
      </snapshots>
    </pluginRepository>
  </pluginRepositories>

  <build>
    <plugins>
      <plugin>
        <groupId>io.uiqa</groupId>
        <artifactId>uiqa-maven-plugin</artifactId>
        <version>@version@</version>
        <configuration>
          <blockThirdParty>true</blockThirdParty>
          <failOn>none</failOn>
          <!-- rules -->
        </configuration>
        <executions>
          <execution>
            <goals>
              <!-- goals -->
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
