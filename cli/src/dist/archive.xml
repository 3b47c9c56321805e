<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>${project.build.directory}/faultline.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>${project.build.directory}/faultline-completion.bash</source>
      <outputDirectory>completion</outputDirectory>
      <destName>faultline.bash</destName>
    </file>
    <file>
      <source>${project.build.directory}/third-party/java-libraries.txt</source>
      <outputDirectory>third-party</outputDirectory>
    </file>
    <file>
      <source>${project.build.outputDirectory}/static/third-party.txt</source>
      <outputDirectory>third-party</outputDirectory>
      <destName>web-libraries.txt</destName>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>src/dist/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/dist</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>lib/**</include>
        <include>third-party/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <!-- The licence and notice files that the libraries and fonts come with. -->
    <dependencySet>
      <outputDirectory>third-party/${artifact.artifactId}</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>%regex[(?i)(META-INF/(jsoup/)?|dev/faultline/fonts/)?[^/]*(licen[cs]e|notice|ofl)[^/]*(?&lt;!\.class)]</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
