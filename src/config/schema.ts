import { type OptionRow, OPTIONS } from './options';

function schemaOf({ kind, choices, help }: OptionRow): object {
  const text = choices ? { enum: choices } : { type: 'string' };
  switch (kind) {
    case 'boolean':
      return { description: help, type: 'boolean' };
    case 'switch':
      return { description: help, anyOf: [{ type: 'boolean' }, { type: 'string' }] };
    case 'text':
    case 'path':
      return { description: help, ...text };
    default:
      return { description: help, anyOf: [{ type: 'array', items: text }, { type: 'string' }] };
  }
}

/** The JSON schema of the config file. A test keeps notnull.schema.json equal to it. */
export function configSchema(): object {
  const properties: Record<string, object> = { $schema: { type: 'string' } };
  for (const [key, row] of Object.entries(OPTIONS)) {
    properties[key] = schemaOf(row);
    if (row.alias) properties[row.alias] = schemaOf(row);
  }
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'notnull.config.json',
    type: 'object',
    additionalProperties: false,
    properties,
  };
}
