// Every jar that the tests and benchmarks fetch, pinned.

const each = (group, version, ...artifacts) => artifacts.map((artifact) => `${group}:${artifact}:${version}`);

export const GUAVA = 'com.google.guava:guava:33.7.2-jre';
/** The last Guava line that used JSR-305 defaults, with ParametricNullness. */
export const GUAVA_JSR305 = 'com.google.guava:guava:33.4.0-jre';
export const FAILURE_ACCESS = 'com.google.guava:failureaccess:1.0.3';
export const GUAVA_TESTLIB = [
  'com.google.guava:guava-testlib:33.7.2-jre',
  'junit:junit:4.13.2',
  'org.hamcrest:hamcrest-core:1.3',
];

export const KOTLIN = 'org.jetbrains.kotlin:kotlin-stdlib:2.4.21';
export const JSPECIFY = 'org.jspecify:jspecify:1.0.0';
export const JETBRAINS = 'org.jetbrains:annotations:26.0.2';

export const SPRING = each('org.springframework', '7.0.11', 'spring-core', 'spring-beans', 'spring-context');
export const SPRING_MORE = [
  ...each('org.springframework', '7.0.11', 'spring-aop', 'spring-expression', 'spring-tx'),
  ...each('org.springframework.data', '4.0.9', 'spring-data-commons', 'spring-data-keyvalue'),
];
export const SPRING_JDBC = [
  'org.springframework:spring-jdbc:7.0.11',
  ...each('org.springframework.data', '4.0.9', 'spring-data-jdbc', 'spring-data-relational'),
  'com.h2database:h2:2.5.252',
];
export const SPRING_DEPENDENCIES = [
  'commons-logging:commons-logging:1.3.5',
  'org.slf4j:slf4j-api:2.0.17',
  ...each('io.micrometer', '1.16.3', 'micrometer-observation', 'micrometer-commons'),
];

/** What Spring's optional classes need before reflection can look at them. */
export const SPRING_OPTIONAL = [
  KOTLIN,

  'org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.10.2',
  'io.projectreactor:reactor-core:3.7.19',
  'io.reactivex.rxjava3:rxjava:3.1.12',
  'org.reactivestreams:reactive-streams:1.0.4',
  ...each('io.netty', '4.2.21.Final', 'netty-buffer', 'netty-common'),
  'jakarta.validation:jakarta.validation-api:3.0.2',
  'jakarta.annotation:jakarta.annotation-api:3.0.0',
  'jakarta.inject:jakarta.inject-api:2.0.1',
  'jakarta.enterprise.concurrent:jakarta.enterprise.concurrent-api:3.0.3',
  ...each('org.apache.groovy', '5.1.3', 'groovy', 'groovy-xml'),
  ...each('org.eclipse.jetty', '12.0.16', 'jetty-io', 'jetty-util'),
  'org.crac:crac:1.5.0',
  'io.projectreactor.tools:blockhound:1.0.13.RELEASE',
  'org.hibernate.validator:hibernate-validator:8.0.2.Final',
  'org.graalvm.sdk:graal-sdk:22.3.1',
  'org.aspectj:aspectjweaver:1.9.24',
  'org.yaml:snakeyaml:2.4',
  'net.sf.jopt-simple:jopt-simple:5.0.4',
  'javax.money:money-api:1.1',
  'org.apache-extras.beanshell:bsh:2.0b6',
  'io.micrometer:context-propagation:1.1.3',
];

/** Spring Boot 3.2 changed the URLs of the classes in its jars. */
export const SPRING_BOOT_LOADERS = ['2.7.18', '3.5.16'].map(
  (version) => `org.springframework.boot:spring-boot-loader:${version}`,
);

export const JUPITER_ENGINE = 'org.junit.jupiter:junit-jupiter-engine:6.0.3';
export const JUNIT = [
  JUPITER_ENGINE,
  ...each('org.junit.jupiter', '6.0.3', 'junit-jupiter-api', 'junit-jupiter-params'),
  ...each(
    'org.junit.platform',
    '6.0.3',
    'junit-platform-commons',
    'junit-platform-engine',
    'junit-platform-launcher',
  ),
];
export const JUNIT_DEPENDENCIES = [
  'org.opentest4j:opentest4j:1.3.0',
  'org.apiguardian:apiguardian-api:1.1.2',
];

export const CAFFEINE = 'com.github.ben-manes.caffeine:caffeine:3.2.3';
export const MOCKITO = [
  'org.mockito:mockito-core:5.24.0',
  ...each('net.bytebuddy', '1.18.17', 'byte-buddy', 'byte-buddy-agent'),
  'org.objenesis:objenesis:3.6',
];
export const JACKSON = [
  ...each('com.fasterxml.jackson.core', '2.23.0', 'jackson-databind', 'jackson-core'),
  'com.fasterxml.jackson.core:jackson-annotations:2.23',
];

export const ASM = each('org.ow2.asm', '9.10.1', 'asm', 'asm-commons', 'asm-tree', 'asm-analysis');
export const JACOCO = [...each('org.jacoco', '0.8.16', 'org.jacoco.core'), ...ASM];
export const JACOCO_AGENT = 'org.jacoco:org.jacoco.agent:0.8.16:runtime';

export const ECJ = 'org.eclipse.jdt:ecj:3.46.100';
export const GROOVY = 'org.apache.groovy:groovy:5.1.3';
export const SCALA = each('org.scala-lang', '2.13.18', 'scala-library', 'scala-compiler', 'scala-reflect');
export const LOMBOK = 'org.projectlombok:lombok:1.18.42';

export const ERIS = 'se.eris:notnull-instrumenter-maven-plugin:1.1.1';
export const CABE = 'com.dua3.cabe:cabe-processor-all:3.3.0';

/** The verification corpus, by the compiler that wrote it. The first of each group is the part that CI runs. */
export const CORPUS = {
  javac: [
    GUAVA,
    GUAVA_JSR305,
    ...SPRING,
    ...SPRING_MORE,
    'org.springframework:spring-core:6.2.16',
    ...JUNIT,
    CAFFEINE,
    ...MOCKITO.slice(0, 2),
    ...JACKSON.slice(0, 2),
    'io.projectreactor:reactor-core:3.7.19',
    'io.reactivex.rxjava3:rxjava:3.1.12',
    'io.micrometer:micrometer-core:1.16.3',
    'org.hibernate.orm:hibernate-core:7.4.17.Final',
    ...each('org.eclipse.collections', '13.0.0', 'eclipse-collections', 'eclipse-collections-api'),
    'org.apache.lucene:lucene-core:9.12.3',
    'com.h2database:h2:2.5.252',
    'org.apache.commons:commons-lang3:3.22.0',
    'org.jsoup:jsoup:1.24.1',
  ],
  'javac before Java 6': [
    'junit:junit:3.8.1',
    'log4j:log4j:1.2.17',
    'commons-collections:commons-collections:3.2.2',
    'org.apache.commons:commons-math3:3.6.1',
  ],
  ecj: ['org.eclipse.platform:org.eclipse.osgi:3.24.300', ECJ],
  Kotlin: [KOTLIN, 'com.squareup.okhttp3:okhttp:4.12.0'],
  Scala: [...SCALA, 'org.scala-lang:scala3-library_3:3.3.9'],
  Groovy: ['org.codehaus.groovy:groovy-console:3.0.25', 'org.apache.groovy:groovy-swing:5.1.3', GROOVY],
};

/** On the class path while the corpus is linked, so that more of it can be. */
export const CORPUS_DEPENDENCIES = [
  FAILURE_ACCESS,
  ...SPRING_DEPENDENCIES,
  ...JUNIT_DEPENDENCIES,
  ...MOCKITO.slice(2),
  ...JACKSON.slice(2),
  'org.reactivestreams:reactive-streams:1.0.4',
  'jakarta.persistence:jakarta.persistence-api:3.2.0',
  'jakarta.transaction:jakarta.transaction-api:2.0.1',
  'org.jboss.logging:jboss-logging:3.6.1.Final',
  'org.antlr:antlr4-runtime:4.13.2',
  'com.squareup.okio:okio-jvm:3.6.0',
];

/** The real annotations behind the built-in table. */
export const ANNOTATION_JARS = [
  JSPECIFY,
  'org.jspecify:jspecify:0.2.0',
  JETBRAINS,
  'com.google.code.findbugs:jsr305:3.0.2',
  'jakarta.annotation:jakarta.annotation-api:3.0.0',
  'jakarta.validation:jakarta.validation-api:3.0.2',
  'org.springframework:spring-core:6.2.16',
  'io.projectreactor:reactor-core:3.7.19',
  'io.micrometer:micrometer-commons:1.16.3',
  'io.micrometer:micrometer-core:1.9.17',
  'com.github.spotbugs:spotbugs-annotations:4.9.8',
  'org.checkerframework:checker-qual:3.54.0',
  'org.checkerframework:checker-compat-qual:2.5.5',
  'org.eclipse.jdt:org.eclipse.jdt.annotation:2.4.100',
  'io.reactivex.rxjava2:rxjava:2.2.21',
  'io.reactivex.rxjava3:rxjava:3.1.12',
  LOMBOK,
  ERIS,
  GUAVA_JSR305,
];

/** Libraries without nullness annotations, whose sources `annotate` is tried on. Each has what it needs to compile. */
export const UNANNOTATED = {
  'commons-cli:commons-cli:1.9.0': [],
  'commons-codec:commons-codec:1.17.1': [],
  'commons-io:commons-io:2.18.0': [],
  'org.apache.commons:commons-lang3:3.17.0': [],
  'org.apache.commons:commons-collections4:4.4': [],
  'com.google.code.gson:gson:2.10.1': [],
  'org.json:json:20240303': [],
  'org.yaml:snakeyaml:2.4': [],
  'org.ow2.asm:asm:9.10.1': [],
  'info.picocli:picocli:4.7.6': [],
  'org.antlr:antlr4-runtime:4.13.2': [],
  'junit:junit:4.13.2': ['org.hamcrest:hamcrest-core:1.3'],
};
