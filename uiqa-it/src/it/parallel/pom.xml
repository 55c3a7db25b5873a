<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>parallel</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>faulty</module>
    <module>two-apps</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-site-plugin</artifactId>
          <version>3.22.0</version>
        </plugin>
        <plugin>
          <groupId>io.uiqa</groupId>
          <artifactId>uiqa-maven-plugin</artifactId>
          <version>@project.version@</version>
          <configuration>
            <audits>responsive</audits>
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
    </pluginManagement>
  </build>

  <reporting>
    <excludeDefaults>true</excludeDefaults>
    <plugins>
      <plugin>
        <groupId>io.uiqa</groupId>
        <artifactId>uiqa-maven-plugin</artifactId>
        <version>@project.version@</version>
      </plugin>
    </plugins>
  </reporting>
</project>
