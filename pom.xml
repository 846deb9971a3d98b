<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.1.3</version>
    <relativePath/>
  </parent>
  <groupId>de.aktuarium</groupId>
  <artifactId>aktuarium</artifactId>
  <version>0.2.0</version>
  <name>Aktuarium</name>
  <description>A German web course in life-insurance mathematics</description>

  <properties>
    <java.version>21</java.version>
    <vaadin.version>25.2.5</vaadin.version>
    <!-- Tests run in two JVMs at once, so no core is spare for the optimising compiler. -->
    <forkCount>2</forkCount>
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
    <excludedTags>sweep</excludedTags>
    <jmh.version>1.37</jmh.version>
    <!-- Up to 3.51.2, a checkpoint that races a commit can corrupt the database. -->
    <sqlite-jdbc.version>3.53.4.0</sqlite-jdbc.version>
    <!-- true: "npm ci" from the committed lock file. -->
    <vaadin.ci.build>true</vaadin.ci.build>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>com.vaadin</groupId>
        <artifactId>vaadin-bom</artifactId>
        <version>${vaadin.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- Flow without Vaadin's web components, which the pages do not use. -->
    <dependency><groupId>com.vaadin</groupId><artifactId>vaadin-spring</artifactId></dependency>
    <dependency><groupId>com.vaadin</groupId><artifactId>flow-server</artifactId></dependency>
    <dependency><groupId>com.vaadin</groupId><artifactId>flow-client</artifactId></dependency>
    <dependency><groupId>com.vaadin</groupId><artifactId>flow-data</artifactId></dependency>
    <dependency><groupId>com.vaadin</groupId><artifactId>flow-push</artifactId></dependency>
    <dependency><groupId>com.vaadin</groupId><artifactId>flow-html-components</artifactId></dependency>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-webmvc</artifactId></dependency>
    <dependency>
      <!-- Only for the health route. -->
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-actuator</artifactId>
      <exclusions>
        <exclusion><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-micrometer-metrics</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-security</artifactId></dependency>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-jdbc</artifactId></dependency>
    <dependency><groupId>org.flywaydb</groupId><artifactId>flyway-core</artifactId></dependency>
    <dependency><groupId>org.flywaydb</groupId><artifactId>flyway-database-postgresql</artifactId></dependency>
    <dependency><groupId>org.xerial</groupId><artifactId>sqlite-jdbc</artifactId></dependency>
    <!-- Only for its cache of prepared statements, which neither Hikari nor SQLite's driver has. -->
    <dependency>
      <groupId>org.apache.commons</groupId><artifactId>commons-dbcp2</artifactId>
      <exclusions><exclusion><groupId>jakarta.transaction</groupId><artifactId>jakarta.transaction-api</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.postgresql</groupId><artifactId>postgresql</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>com.bucket4j</groupId><artifactId>bucket4j_jdk17-core</artifactId><version>8.21.0</version></dependency>
    <dependency><groupId>com.github.ben-manes.caffeine</groupId><artifactId>caffeine</artifactId></dependency>
    <dependency><groupId>com.nimbusds</groupId><artifactId>nimbus-jose-jwt</artifactId><version>10.10</version></dependency>
    <dependency><groupId>com.google.zxing</groupId><artifactId>core</artifactId><version>3.5.4</version></dependency>
    <dependency><groupId>org.springdoc</groupId><artifactId>springdoc-openapi-starter-webmvc-api</artifactId><version>3.1.1</version></dependency>
    <dependency><groupId>software.xdev</groupId><artifactId>chartjs-java-model</artifactId><version>2.9.0</version></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark</artifactId><version>0.33.0</version></dependency>
    <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>0.33.0</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version></dependency>
    <dependency><groupId>com.github.albfernandez</groupId><artifactId>juniversalchardet</artifactId><version>2.5.2</version></dependency>
    <dependency><groupId>org.apache.poi</groupId><artifactId>poi-ooxml</artifactId><version>5.5.1</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-sampling</artifactId><version>1.6</version></dependency>
    <dependency><groupId>org.hipparchus</groupId><artifactId>hipparchus-core</artifactId><version>4.1</version></dependency>
    <!-- For differential equations and curve fitting; Hipparchus's modules for these are not available to the build. -->
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
    <dependency><groupId>org.yaml</groupId><artifactId>snakeyaml</artifactId></dependency>
    <dependency><groupId>com.google.errorprone</groupId><artifactId>error_prone_annotations</artifactId><version>2.50.0</version></dependency>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId></dependency>

    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-webmvc-test</artifactId><scope>test</scope></dependency>
    <dependency><groupId>com.github.mvysny.kaributesting</groupId><artifactId>karibu-testing-v10-spring</artifactId><version>2.7.0</version><scope>test</scope></dependency>
    <!-- Karibu needs the web components' classes. -->
    <dependency><groupId>com.vaadin</groupId><artifactId>vaadin-core</artifactId><scope>test</scope></dependency>
    <dependency><groupId>com.microsoft.playwright</groupId><artifactId>playwright</artifactId><version>1.64.0</version><scope>test</scope></dependency>
    <dependency><groupId>com.deque.html.axe-core</groupId><artifactId>playwright</artifactId><version>4.11.3</version><scope>test</scope></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <finalName>aktuarium</finalName>
    <defaultGoal>spring-boot:run</defaultGoal>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>lessons</directory><targetPath>lessons</targetPath></resource>
      <resource><directory>tables</directory><targetPath>tables</targetPath><includes><include>*.csv</include></includes></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>enforce</goal></goals>
            <configuration>
              <rules>
                <requireJavaVersion>
                  <version>[21,)</version>
                  <message>Aktuarium needs JDK 21 or newer, and Maven runs on an older one. Use ./run, which finds or installs it, or set JAVA_HOME.</message>
                </requireJavaVersion>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- A lesson that was renamed or deleted must not live on in the jar. -->
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>drop-copied-content</id>
            <phase>initialize</phase>
            <goals><goal>clean</goal></goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset><directory>${project.build.outputDirectory}/lessons</directory></fileset>
                <fileset><directory>${project.build.outputDirectory}/tables</directory></fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.vaadin</groupId>
        <artifactId>vaadin-maven-plugin</artifactId>
        <version>${vaadin.version}</version>
        <configuration>
          <frontendDirectory>${project.basedir}/frontend</frontendDirectory>
          <reactEnable>false</reactEnable>
          <!-- A cached bundle would miss changed styles, and skip "npm ci", which brings tsc and Biome. -->
          <forceProductionBuild>true</forceProductionBuild>
          <!-- tsc needs the generated tsconfig.json after the build. -->
          <cleanFrontendFiles>false</cleanFrontendFiles>
        </configuration>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals><goal>build-frontend</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- The SQLite driver loads a native library, which Java 24 and newer would warn of. -->
            <manifestEntries><Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access></manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><excludedGroups>${excludedTags}</excludedGroups></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <runOrder>alphabetical</runOrder>
          <excludedGroups>${excludedTags}</excludedGroups>
          <environmentVariables>
            <PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD>1</PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD>
          </environmentVariables>
        </configuration>
      </plugin>
      <plugin>
        <!-- Makes cli.Launcher the jar's main class, compiled for Java 8, so that an old Java can say that it is too old.
             This must come after Spring Boot's plugin, which sets a main class of its own. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <executions>
          <execution>
            <id>compile-launcher</id>
            <phase>package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/javac</executable>
              <commandlineArgs>--release 8 -Xlint:-options -d target/launcher src/main/java/de/aktuarium/cli/Launcher.java</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>add-launcher</id>
            <phase>package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/jar</executable>
              <commandlineArgs>--update --file target/aktuarium.jar --main-class de.aktuarium.cli.Launcher -C target/launcher de</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java><googleJavaFormat><version>1.30.0</version></googleJavaFormat></java>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Formatters, linters, null and type checks. Starting the course runs none of them.
           MissingSummary is off because a Javadoc may be a single @param where the name says the rest.
           Tests may keep long templates in constants, and pass formats around. -->
      <id>checks</id>
      <properties><maven.compiler.failOnWarning>true</maven.compiler.failOnWarning></properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs>
                <arg>-Xlint:deprecation,removal,unchecked</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>-XDaddTypeAnnotationsToSymbol=true</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne -Xep:MissingSummary:OFF -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=de.aktuarium</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.50.0</version></path>
                <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.14.4</version></path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.self="override">
                    <arg>-Xlint:deprecation,removal,unchecked</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>-XDaddTypeAnnotationsToSymbol=true</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:MissingSummary:OFF -Xep:InlineFormatString:OFF -Xep:AnnotateFormatMethod:OFF -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=de.aktuarium</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions><execution><phase>validate</phase><goals><goal>check</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <executions>
              <execution>
                <id>check-frontend</id>
                <phase>process-classes</phase>
                <goals><goal>exec</goal></goals>
                <configuration><executable>npm</executable><commandlineArgs>run check</commandlineArgs></configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Adds the long tests, which have the JUnit tag "sweep", and repeats the storage tests on PostgreSQL. -->
      <id>all-tests</id>
      <properties><excludedTags/></properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>storage-tests-on-postgresql</id>
                <goals><goal>test</goal></goals>
                <configuration>
                  <groups>storage</groups>
                  <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
                  <includes><include>**/classroom/**/*Test.java</include><include>**/storage/*Test.java</include></includes>
                  <reportNameSuffix>postgresql</reportNameSuffix>
                  <systemPropertyVariables><test.database>postgresql</test.database></systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- The commands are in docs/measurements.md. -->
      <id>benchmark</id>
      <properties><benchmark.main>org.openjdk.jmh.Main</benchmark.main><benchmark>Benchmark</benchmark></properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths>
                <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>${jmh.version}</version></path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>test</classpathScope>
              <commandlineArgs>-classpath %classpath ${benchmark.main} ${benchmark}</commandlineArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
