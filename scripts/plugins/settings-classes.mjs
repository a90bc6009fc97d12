// Writes the Java classes that hold the plugins' settings, from the tool's own table of options.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../lib/jdk.mjs';

const HEADER = '// Generated from src/serve/plugin-options.ts.';

/** Each row of the table, with its key. */
export function pluginOptions() {
  const [{ text }] = buildSync({
    entryPoints: [join(ROOT, 'src', 'serve', 'plugin-options.ts')],
    bundle: true,
    platform: 'node',
    write: false,
  }).outputFiles;
  const module = { exports: {} };
  new Function('module', 'require', text)(module, createRequire(import.meta.url));
  return Object.entries(module.exports.PLUGIN_OPTIONS).map(([key, row]) => ({
    ...row,
    key,
    isList: ['names', 'paths', 'patterns'].includes(row.kind),
    help: row.choices ? `${row.help} [${row.choices.join(', ')}]` : row.help,
  }));
}

function stringList(items) {
  return `Arrays.asList(${items.map((item) => `"${item}"`).join(', ')})`;
}

/** Every value is text, so that a wrong one reaches the tool and gets its message. */
export function mavenSettings(options) {
  return `${HEADER}
package notnull.maven;

import java.util.*;

abstract class SettingsMojo extends org.apache.maven.plugin.AbstractMojo {
  static final List<String> ALIASES = ${stringList(options.flatMap(({ alias }) => alias ?? []))};

${options.map(({ key, isList }) => `  private ${isList ? 'List<String>' : 'String'} ${key};`).join('\n')}

  /** Every key, with null where the XML has none. */
  final Map<String, Object> configured() {
    Map<String, Object> values = new LinkedHashMap<>();
${options.map(({ key }) => `    values.put("${key}", ${key});`).join('\n')}
    return values;
  }
}
`;
}

/** A property's type, and what follows its getter to give a plain value, a collection of files or null. */
function gradleProperty({ kind, isList, isFile }) {
  if (kind === 'paths') return ['ConfigurableFileCollection', (getter) => getter];
  if (isList) return ['ListProperty<String>', (getter) => `unlessEmpty(${getter}.getOrNull())`];
  if (kind === 'path')
    return [
      isFile ? 'RegularFileProperty' : 'DirectoryProperty',
      (getter) => `${getter}.getAsFile().getOrNull()`,
    ];
  return [kind === 'text' ? 'Property<String>' : 'Property<Boolean>', (getter) => `${getter}.getOrNull()`];
}

export function gradleSettings(options) {
  const properties = options.map((option) => {
    const [type, read] = gradleProperty(option);
    const getter = `get${option.key[0].toUpperCase()}${option.key.slice(1)}()`;
    return { declaration: `public abstract ${type} ${getter};`, key: option.key, value: read(getter) };
  });
  const shaping = options
    .filter(({ shapesClasses }) => shapesClasses)
    .flatMap(({ key, alias }) => [key, alias ?? []].flat());
  return `${HEADER}
package notnull.gradle;

import java.util.*;
import org.gradle.api.file.*;
import org.gradle.api.provider.*;

public abstract class NotNullSettings {
  /** The keys that are inputs of a compile task. */
  static final List<String> SHAPING = ${stringList(shaping)};

${properties.map(({ declaration }) => `  ${declaration}`).join('\n')}

  /** Every key, with null where the block has none. A collection of files is not resolved, and may be empty. */
  final Map<String, Object> configured() {
    Map<String, Object> values = new LinkedHashMap<>();
${properties.map(({ key, value }) => `    values.put("${key}", ${value});`).join('\n')}
    return values;
  }

  private static Object unlessEmpty(Collection<?> items) {
    return items == null || items.isEmpty() ? null : items;
  }
}
`;
}
