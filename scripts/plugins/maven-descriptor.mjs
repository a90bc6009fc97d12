// Writes META-INF/maven/plugin.xml, which tells Maven the goals and their parameters.

// No goal asks Maven to resolve dependencies: the class Dependencies does so, for modules that have classes.
// prettier-ignore
const GOALS = [
  { goal: 'instrument', mojo: 'InstrumentMojo', phase: 'process-classes',
    help: 'Adds null checks to the main classes.' },
  { goal: 'tests-instrument', mojo: 'TestsInstrumentMojo', phase: 'process-test-classes',
    help: 'Adds null checks to the test classes.' },
  { goal: 'report', mojo: 'ReportMojo', aggregator: true,
    help: 'Lists the nulls that were recorded in all modules.' },
  { goal: 'annotate', mojo: 'AnnotateMojo', aggregator: true,
    help: 'Writes @Nullable into the sources of all modules.' },
  { goal: 'audit', mojo: 'AuditMojo', phase: 'verify',
    help: 'Finds nulls that reach non-null positions.' },
  { goal: 'explain', mojo: 'ExplainMojo',
    help: "Shows each position's verdict and its reason." },
  { goal: 'restore', mojo: 'RestoreMojo',
    help: 'Takes the checks out of the main and the test classes.' },
  { goal: 'help', mojo: 'HelpMojo', aggregator: true, standsAlone: true,
    help: 'Lists the goals and the settings.' },
];

const FROM_MAVEN = [
  { name: 'project', type: 'org.apache.maven.project.MavenProject', value: '${project}' },
  { name: 'session', type: 'org.apache.maven.execution.MavenSession', value: '${session}' },
  { name: 'execution', type: 'org.apache.maven.plugin.MojoExecution', value: '${mojoExecution}' },
];
const FOR_HELP = [
  { name: 'plugin', type: 'org.apache.maven.plugin.descriptor.PluginDescriptor', value: '${plugin}' },
];
const REQUIREMENTS = `<requirements><requirement>
  <role>org.eclipse.aether.RepositorySystem</role><field-name>repositorySystem</field-name>
</requirement><requirement>
  <role>org.codehaus.plexus.PlexusContainer</role><field-name>container</field-name>
</requirement></requirements>`;

export function escapeXml(text) {
  return String(text).replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An element for each member that has a value. */
export function elements(members) {
  return Object.entries(members)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `<${name}>${escapeXml(value)}</${name}>`)
    .join('');
}

function mojoElement({ goal, mojo, phase, aggregator, standsAlone, help }, options) {
  const injected = standsAlone ? FOR_HELP : FROM_MAVEN;
  const parameters = [
    ...injected.map(({ name, type }) => ({ name, type, required: true, editable: false })),
    ...(standsAlone ? [] : options).map(({ key, alias, isList, help }) => ({
      name: key,
      alias,
      type: isList ? 'java.util.List' : 'java.lang.String',
      required: false,
      editable: true,
      description: help,
    })),
  ];
  const head = elements({
    goal,
    description: help,
    phase,
    requiresProject: !standsAlone,
    aggregator,
    implementation: `notnull.maven.${mojo}`,
    language: 'java',
    instantiationStrategy: 'per-lookup',
    threadSafe: true,
  });
  const values = injected.map(
    ({ name, type, value }) => `<${name} implementation="${type}" default-value="${value}"/>`,
  );
  return `<mojo>${head}
<parameters>${parameters.map((parameter) => `\n<parameter>${elements(parameter)}</parameter>`).join('')}</parameters>
<configuration>${values.join('')}</configuration>
${standsAlone ? '' : REQUIREMENTS}</mojo>`;
}

export function mavenDescriptor({ groupId, artifactId, version, description }, options) {
  return `<?xml version="1.0" encoding="UTF-8"?>
<plugin>
${elements({ name: artifactId, description, groupId, artifactId, version, goalPrefix: 'notnull' })}
<mojos>
${GOALS.map((goal) => mojoElement(goal, options)).join('\n')}
</mojos>
</plugin>
`;
}
