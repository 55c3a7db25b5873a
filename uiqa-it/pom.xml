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
    <!-- The invoker does not know Maven's usual flags, so each of them leads to skipITs. -->
    <maven.test.skip>false</maven.test.skip>
    <skipTests>${maven.test.skip}</skipTests>
    <skipITs>${skipTests}</skipITs>
    <newest.maven.version>3.9.16</newest.maven.version>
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
    <dependency>
      <groupId>io.uiqa</groupId>
      <artifactId>uiqa-maven-plugin</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <id>shop-libraries</id>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <phase>package</phase>
            <configuration>
              <includeScope>runtime</includeScope>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>newest-maven</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <skip>${skipITs}</skip>
              <artifact>org.apache.maven:apache-maven:${newest.maven.version}:tar.gz:bin</artifact>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <skipInstallation>${skipITs}</skipInstallation>
          <skipInvocation>${skipITs}</skipInvocation>
          <scope>test</scope>
          <localRepositoryPath>${project.build.directory}/local-repo</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <addTestClassPath>true</addTestClassPath>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <debug>false</debug>
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
        </configuration>
        <executions>
          <execution>
            <id>this-maven</id>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
            <configuration>
              <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
              <pomIncludes>
                <pomInclude>*/pom.xml</pomInclude>
                <pomInclude>no-pom</pomInclude>
              </pomIncludes>
            </configuration>
          </execution>
          <execution>
            <id>newest-maven</id>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <mavenHome>${project.build.directory}/apache-maven-${newest.maven.version}</mavenHome>
              <cloneProjectsTo>${project.build.directory}/it-newest-maven</cloneProjectsTo>
              <reportsDirectory>${project.build.directory}/invoker-reports-newest-maven</reportsDirectory>
              <pomIncludes>
                <pomInclude>mistakes/pom.xml</pomInclude>
                <pomInclude>site/pom.xml</pomInclude>
                <pomInclude>no-pom</pomInclude>
              </pomIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
