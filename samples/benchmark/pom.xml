<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.assay</groupId>
    <artifactId>assay-samples</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>assay-benchmark</artifactId>
  <name>Assay benchmark</name>
  <description>Times plain javac, the Index Checker and Assay as whole processes.</description>

  <profiles>
    <!-- The run script asks for this, to download the libraries' sources. -->
    <profile>
      <id>libraries</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>process-resources</phase>
                <goals>
                  <goal>unpack</goal>
                </goals>
                <configuration>
                  <includes>**/*.java</includes>
                  <excludes>**/module-info.java</excludes>
                  <artifactItems>
                    <artifactItem>
                      <groupId>commons-codec</groupId>
                      <artifactId>commons-codec</artifactId>
                      <version>1.17.1</version>
                      <classifier>sources</classifier>
                      <outputDirectory>${project.build.directory}/libraries/commons-codec</outputDirectory>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.apache.commons</groupId>
                      <artifactId>commons-lang3</artifactId>
                      <version>3.17.0</version>
                      <classifier>sources</classifier>
                      <outputDirectory>${project.build.directory}/libraries/commons-lang3</outputDirectory>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.apache.commons</groupId>
                      <artifactId>commons-collections4</artifactId>
                      <version>4.4</version>
                      <classifier>sources</classifier>
                      <outputDirectory>${project.build.directory}/libraries/commons-collections4</outputDirectory>
                    </artifactItem>
                    <artifactItem>
                      <groupId>com.google.guava</groupId>
                      <artifactId>guava</artifactId>
                      <version>33.4.8-jre</version>
                      <classifier>sources</classifier>
                      <outputDirectory>${project.build.directory}/libraries/guava</outputDirectory>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.javassist</groupId>
                      <artifactId>javassist</artifactId>
                      <version>3.30.2-GA</version>
                      <classifier>sources</classifier>
                      <outputDirectory>${project.build.directory}/libraries/javassist</outputDirectory>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.apache.commons</groupId>
                      <artifactId>commons-math3</artifactId>
                      <version>3.6.1</version>
                      <classifier>sources</classifier>
                      <outputDirectory>${project.build.directory}/libraries/commons-math3</outputDirectory>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The same, to download JMH. -->
    <profile>
      <id>jmh</id>
      <dependencies>
        <dependency>
          <groupId>org.openjdk.jmh</groupId>
          <artifactId>jmh-generator-annprocess</artifactId>
          <version>1.37</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
