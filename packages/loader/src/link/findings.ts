import type { Unit } from '../modules/unit.js';
import { readTextIfThere } from '../platform/disk.js';
import { placeOfImport } from '../platform/errors.js';
import { isPromise } from '../platform/maybe-async.js';
import type { InputLog } from './inputs.js';
import { couldBeType } from './missing-export.js';
import type { Services } from './services.js';

/** Something that loads here, although Node would refuse it. */
export interface Finding {
  code: string;
  message: string;
  /** `path:line:column` */
  place: string | undefined;
}

/** The names that an ES module takes from CommonJS, and that only running that code shows. */
function* hiddenNames(
  unit: Unit,
  commonJs: Set<string>,
  { resolutions, lexed }: Services,
): Generator<Finding> {
  const { file } = unit.module;
  for (const [index, { specifier, names = [] }] of unit.compiled.requests.entries()) {
    const found = resolutions.get(specifier, unit.module, 'import');
    const target = isPromise(found) ? undefined : found.target;
    if (!target || !commonJs.has(target.id)) continue;
    for (const name of names) {
      if (name === 'default' || lexed.of(target.file).has(name) || couldBeType(unit, index, name)) continue;
      yield {
        code: 'NODE_COMMONJS_NAME',
        message: `Node won't find "${name}" in "${specifier}", which is CommonJS. Import its default, and take "${name}" from that.`,
        place: placeOfImport(file, readTextIfThere(file) ?? '', specifier, name),
      };
    }
  }
}

export function listFindings(log: InputLog, services: Services): Finding[] {
  const findings: Finding[] = [];
  let commonJs: Set<string> | undefined;
  for (const unit of log.units) {
    for (const { code, message, line, column } of unit.compiled.findings ?? []) {
      findings.push({ code, message, place: `${unit.module.file}:${line}:${column}` });
    }
    if (!unit.unbundled || !unit.native) continue;
    commonJs ??= new Set(
      [...log.units].flatMap(({ compiled, module: { id } }) =>
        compiled.format === 'commonjs' && /\.c?js$/.test(id) ? [id] : [],
      ),
    );
    findings.push(...hiddenNames(unit, commonJs, services));
  }
  return findings;
}
