import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { annotateCommand } from '../cli/annotate-command';
import { print } from '../cli/output';
import type { CommandOptions } from '../config/options';
import type { Outcome } from '../diagnostics';
import { ioError } from '../files/io-errors';
import { absolute } from '../files/paths';
import { sourceRootsNear } from '../settings/source-layouts';
import type { Request } from './protocol';
import { recordingOf } from './report-request';
import { inputsOf } from './request-inputs';

/** Serves `annotate`, once for all the projects of a build. */
export function annotateRequest(request: Request, options: CommandOptions): Promise<Outcome> {
  const { compiled = [], reports = '.' } = request;
  const all = [options.sources ?? []].flat().map((root) => (typeof root === 'string' ? root : root.path));
  return annotateCommand(inputsOf(request, options), options, {
    recording: recordingOf({ ...request, paths: compiled.map(({ records }) => records) }, options),
    classFolders: compiled.map(({ path, classpath, sources }) => ({
      path: absolute(path),
      classpath,
      // Two modules can each have a file of one name, so a folder's own roots come first.
      sources: [...sources, ...sourceRootsNear(absolute(path)).written, ...all],
    })),
    // A build's log would not keep the bytes.
    onDiff(diff) {
      const file = join(reports, 'notnull-annotate.patch');
      try {
        mkdirSync(reports, { recursive: true });
        writeFileSync(file, diff);
      } catch (error) {
        throw ioError(`write ${file}`, error);
      }
      print(`notnull: wrote ${file}`);
    },
  });
}
