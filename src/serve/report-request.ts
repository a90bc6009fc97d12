import { resolve } from 'node:path';
import { type BuildWords, reportCommand } from '../cli/report-command';
import type { CommandOptions } from '../config/options';
import type { Outcome } from '../diagnostics';
import { absolute, isWithin } from '../files/paths';
import type { ReportedProject } from '../run/report-folders';
import { classFoldersOf } from '../sources/nearby-sources';
import { readGivenSettings } from './given-settings';
import type { GivenSetting, Project, Request } from './protocol';
import { optionsFor } from './request-options';

const WORDS: Record<NonNullable<Request['buildTool']>, BuildWords> = {
  maven: {
    record: 'mvn test -Dnotnull.onNull=record',
    accept: 'mvn notnull:report -Dnotnull.updateKnown',
    enforce: 'mvn test',
    keepOwnChecks: '<keepOwnChecks>true</keepOwnChecks>',
  },
  gradle: {
    record: 'gradle test -Pnotnull.onNull=record',
    accept: 'gradle notnullReport -Pnotnull.updateKnown',
    enforce: 'gradle test',
    keepOwnChecks: 'notnull { keepOwnChecks = true }',
  },
};

/** The settings that say where a project's files are. */
const PLACES = ['config', 'known', 'records'];

/** Serves `report`, once for all the projects of a build. */
export function reportRequest(request: Request, options: CommandOptions): Promise<Outcome> {
  const { folders, projects } = recordingOf(request, options);
  return reportCommand(
    folders,
    { ...options, allowMissing: true },
    request.buildTool && WORDS[request.buildTool],
    projects,
  );
}

/** Where a build's notes and known files are. The request's paths are the usual folders of notes. */
export function recordingOf(
  request: Request,
  options: CommandOptions,
): { folders: string[]; projects: ReportedProject[] } {
  const { paths, modules = [], projects = modules.map((module) => projectOf(module, request)) } = request;
  const own = projects.map((project) => ({ project, options: optionsOf(project, request) }));
  // Each module's own folder, and whichever other the classes may have been told to write to.
  const named = (records: string | undefined, from: string): string[] =>
    [records, process.env.NOTNULL_RECORDS].flatMap((folder) => (folder ? resolve(from, folder) : []));
  const folders = [
    ...paths,
    ...modules.flatMap((module) => named(options.records, module)),
    ...own.flatMap(({ project, options: { records } }) => [
      ...(project.records === undefined ? [] : [project.records]),
      ...named(records, project.folders[0]),
    ]),
  ];
  return {
    folders: [...new Set(folders)],
    projects: own.map(({ project: { classes }, options: { known } }) => ({ classes, known })),
  };
}

/** A module of which the build has told only the folder. */
function projectOf(module: string, { folders, modules = [] }: Request): Project {
  const around = modules.filter((other) => isWithin(absolute(module), absolute(other)));
  return {
    folders: [...new Set([module, ...around.sort((a, b) => b.length - a.length), ...folders])],
    classes: classFoldersOf(absolute(module)),
  };
}

/** As the project's own classes get them: a property overrides its block. */
function optionsOf({ folders, outerFolders, block }: Project, request: Request): CommandOptions {
  const fromBlock = PLACES.flatMap((key): GivenSetting | [] =>
    block?.[key] === undefined ? [] : { key, value: block[key], origin: `notnull.${key}` },
  );
  const shared = request.settings.filter(
    ({ key, origin }) => block === undefined || !PLACES.includes(key) || origin.startsWith('-'),
  );
  const given = readGivenSettings([...fromBlock, ...shared]);
  return optionsFor({ ...request, folders, outerFolders, records: undefined }, given).options;
}
