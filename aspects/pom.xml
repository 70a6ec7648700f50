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
  <description>Hooks on the methods of one live object or of a whole class, through one weaving agent.</description>

  <properties>
    <!-- Some classes name internals of the JDK, which "release" would hide from the compiler. -->
    <maven.compiler.testRelease>17</maven.compiler.testRelease>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <picocli.version>4.7.7</picocli.version>
    <bundled>${project.build.outputDirectory}/META-INF/hookweave</bundled>
    <test.agent>-javaagent:${project.build.directory}/hookweave.jar=fields=fixtures.fields,inherited=fixtures.inherited,exclude=fixtures.excluded</test.agent>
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
      <artifactId>asm-analysis</artifactId>
      <version>${asm.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>${picocli.version}</version>
      <optional>true</optional>
    </dependency>

    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>aopalliance</groupId>
      <artifactId>aopalliance</artifactId>
      <version>1.0</version>
      <scope>provided</scope>
      <optional>true</optional>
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
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>hookweave</finalName>
    <resources>
      <resource>
        <directory>..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
      <resource>
        <directory>src/main/legal</directory>
        <targetPath>META-INF</targetPath>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <release combine.self="override"/>
              <compilerArgs combine.children="append">
                <arg>--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED</arg>
                <arg>--add-exports=java.base/jdk.internal.access=ALL-UNNAMED</arg>
                <arg>--add-exports=java.base/jdk.internal.reflect=ALL-UNNAMED</arg>
                <arg>-Xlint:-options</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Compiles the one aspect, which javac cannot, and weaves nothing. -->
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
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <forceCreation>true</forceCreation>
          <excludes>
            <!-- The command line of ajc, with this machine's paths. -->
            <exclude>builddef.lst</exclude>
          </excludes>
          <archive>
            <manifestEntries>
              <Premain-Class>dev.hookweave.internal.agent.Agent</Premain-Class>
              <Agent-Class>dev.hookweave.internal.agent.Agent</Agent-Class>
              <Main-Class>dev.hookweave.internal.tools.cli.Main</Main-Class>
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
                  <include>info.picocli:picocli</include>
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
                  <artifact>info.picocli:picocli</artifact>
                  <includes>
                    <include>picocli/CommandLine*</include>
                  </includes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>org.objectweb.asm</pattern>
                  <shadedPattern>dev.hookweave.internal.shaded.asm</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>picocli</pattern>
                  <shadedPattern>dev.hookweave.internal.shaded.picocli</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The weaver travels unmodified, under names that no class path can load. -->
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
                <copy file="${org.aspectj:aspectjweaver:jar}" tofile="${bundled}/aspectjweaver.jar.bin"/>
                <!-- Its licence texts also cover the runtime and ASM, whose own jars bring none that is new. -->
                <unzip src="${org.aspectj:aspectjweaver:jar}" dest="${project.build.outputDirectory}/META-INF/licenses">
                  <patternset includes="LICENSE*,licenses/*.txt"/>
                  <flattenmapper/>
                </unzip>
              </target>
            </configuration>
          </execution>
          <execution>
            <!-- Inflating the classes would cost every start milliseconds. This follows the shading, by its place. -->
            <id>store-classes</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="jar" value="${project.build.directory}/hookweave.jar"/>
                <move file="${jar}" tofile="${jar}.deflated"/>
                <zip destfile="${jar}.stored" compress="false">
                  <zipfileset src="${jar}.deflated" includes="dev/**,**/*.jar.bin"/>
                </zip>
                <zip destfile="${jar}" keepcompression="true" modificationtime="02/01/2026 12:00 PM">
                  <zipfileset src="${jar}.deflated" excludes="dev/**,**/*.jar.bin"/>
                  <zipfileset src="${jar}.stored"/>
                </zip>
                <delete file="${jar}.deflated"/>
                <delete file="${jar}.stored"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The next three wait for "verify", which "install" includes, so that "package" stays quick. -->
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <sourceFileExcludes>
            <sourceFileExclude>**/internal/**</sourceFileExclude>
          </sourceFileExcludes>
          <additionalOptions>--add-modules=java.instrument --add-reads=dev.hookweave=java.instrument</additionalOptions>
          <doclint>all,-missing</doclint>
          <failOnWarnings>true</failOnWarnings>
          <notimestamp>true</notimestamp>
          <quiet>true</quiet>
          <bottom>Hookweave ${project.version}</bottom>
        </configuration>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The POM that is installed names no parent, so users need only this one artifact. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.8.0</version>
        <configuration>
          <outputDirectory>${project.build.directory}</outputDirectory>
          <flattenedPomFilename>hookweave.pom</flattenedPomFilename>
          <pomElements>
            <name>interpolate</name>
            <description>interpolate</description>
          </pomElements>
        </configuration>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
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
              <excludes combine.children="append">
                <exclude>**/ArchitectureTest.java</exclude>
                <exclude>**/ReleasedApiTest.java</exclude>
              </excludes>
              <reportNameSuffix>tuned</reportNameSuffix>
              <summaryFile>${project.build.directory}/failsafe-reports/tuned-summary.xml</summaryFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>long</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <executions>
              <execution>
                <!-- The contract again, under AspectJ's agent and without Hookweave's. -->
                <id>weaver-tests</id>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <argLine>"-javaagent:${org.aspectj:aspectjweaver:jar}" -Dorg.aspectj.weaver.loadtime.configuration=weaver/aop.xml</argLine>
                  <includes>
                    <include>contract/**/*Test.java</include>
                  </includes>
                  <excludesFile>${project.basedir}/src/test/resources/weaver/needs-the-agent.txt</excludesFile>
                  <reportNameSuffix>weaver</reportNameSuffix>
                  <summaryFile>${project.build.directory}/failsafe-reports/weaver-summary.xml</summaryFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>properties</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
