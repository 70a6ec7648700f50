<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hookweave</groupId>
    <artifactId>hookweave-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>hookweave</artifactId>

  <name>Hookweave</name>
  <description>Hooks on the methods of one live object or of a whole class, through one load-time weaving agent.</description>

  <properties>
    <bundled>${project.build.outputDirectory}/META-INF/hookweave</bundled>
    <test.agent>-javaagent:${project.build.directory}/hookweave.jar=cache=${project.build.directory}/weave-cache,fields=fixtures.fields,inherited=fixtures.inherited,exclude=fixtures.excluded</test.agent>
  </properties>

  <dependencies>
    <!-- Bundled in the jar, so optional: users inherit none of them. -->
    <dependency>
      <groupId>org.aspectj</groupId>
      <artifactId>aspectjrt</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.aspectj</groupId>
      <artifactId>aspectjweaver</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <optional>true</optional>
    </dependency>

    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
      <optional>true</optional>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>hookweave</finalName>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>aspectj-maven-plugin</artifactId>
        <version>1.16.1</version>
        <dependencies>
          <dependency>
            <groupId>org.aspectj</groupId>
            <artifactId>aspectjtools</artifactId>
            <version>${aspectj.version}</version>
          </dependency>
        </dependencies>
        <configuration>
          <complianceLevel>17</complianceLevel>
          <sources>
            <source>
              <basedir>${project.basedir}/src/main/aspect</basedir>
            </source>
          </sources>
          <XnoInline>true</XnoInline>
          <XnotReweavable>true</XnotReweavable>
          <Xlint>ignore</Xlint>
          <proc>none</proc>
          <forceAjcCompile>true</forceAjcCompile>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>compile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The weaver and the aspect that it reads travel unmodified, under names that no class path can load. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>bundle-weaver</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <unzip src="${org.aspectj:aspectjweaver:jar}" dest="${bundled}">
                  <patternset includes="org/**,aj/**"/>
                  <globmapper from="*" to="*.bin"/>
                </unzip>
                <copy todir="${bundled}">
                  <fileset dir="${project.build.outputDirectory}" includes="dev/**/Interception.class"/>
                  <globmapper from="*" to="*.bin"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <forceCreation>true</forceCreation>
          <archive>
            <manifestEntries>
              <Premain-Class>dev.hookweave.internal.agent.Agent</Premain-Class>
              <Can-Retransform-Classes>true</Can-Retransform-Classes>
              <Automatic-Module-Name>dev.hookweave</Automatic-Module-Name>
              <Implementation-Version>${project.version}</Implementation-Version>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <includes>
                  <include>org.ow2.asm:*</include>
                  <include>org.aspectj:aspectjrt</include>
                </includes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>org.ow2.asm:*</artifact>
                  <includes>
                    <include>org/**</include>
                  </includes>
                </filter>
                <filter>
                  <!-- What the compiled advice needs when it runs. -->
                  <artifact>org.aspectj:aspectjrt</artifact>
                  <includes>
                    <include>org/aspectj/lang/*.class</include>
                    <include>org/aspectj/lang/reflect/SourceLocation.class</include>
                    <include>org/aspectj/runtime/internal/AroundClosure.class</include>
                  </includes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>org.objectweb.asm</pattern>
                  <shadedPattern>dev.hookweave.internal.shaded.asm</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.aspectj.lang</pattern>
                  <shadedPattern>dev.hookweave.internal.shaded.aspectj.lang</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.aspectj.runtime</pattern>
                  <shadedPattern>dev.hookweave.internal.shaded.aspectj.runtime</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <argLine>"${test.agent}"</argLine>
        </configuration>
        <executions>
          <execution>
            <!-- The same suite again, with every hooked method on the tuned path from its first call. -->
            <id>tuned-tests</id>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <argLine>"${test.agent}" -Dhookweave.internal.tuneAfter=0</argLine>
              <reportNameSuffix>tuned</reportNameSuffix>
              <summaryFile>${project.build.directory}/failsafe-reports/tuned-summary.xml</summaryFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
