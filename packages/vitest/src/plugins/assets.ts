import { assetsPlugin, type LoaderPlugin, type ModuleInfo } from '@tapstack/loader/internal';
import type { ProjectOptions } from '../project/options.js';
import { relativeWithSlashes, withSlashes } from '../project/paths.js';
import { toRegExp } from '../project/pattern.js';

const { readFileSync } = process.getBuiltinModule('node:fs');
const { sep } = process.getBuiltinModule('node:path');

const ESCAPES: Record<string, string> = { '"': "'", '%': '%25', '#': '%23', '<': '%3c', '>': '%3e' };
/** Where spaces or the kind of quote matter. */
const NEEDS_BASE64 = /<text|<foreignObject|"[^"']*'[^"]*"|'[^'"]*"[^']*'/;

function svgUrl(bytes: Buffer): string {
  const text = bytes.toString();
  if (NEEDS_BASE64.test(text)) return `data:image/svg+xml;base64,${bytes.toString('base64')}`;
  const packed = text.trim().replace(/>\s+</g, '><');
  return `data:image/svg+xml,${packed.replace(/["%#<>]|\s+/g, (found) => ESCAPES[found] ?? '%20')}`;
}

const WORKER = /[?&](shared)?worker(?:&|$)/;

/** `?worker` gives what starts the worker, and doesn't run its code. */
function workerModule(root: string, { file, query }: ModuleInfo): string {
  const url = JSON.stringify(`/${relativeWithSlashes(root, file)}?worker_file&type=module`);
  if (/[?&]url\b/.test(query)) return `export default ${url};`;
  const kind = WORKER.exec(query)?.[1] ? 'SharedWorker' : 'Worker';
  return `export default function WorkerWrapper(options) { return new ${kind}(${url}, { type: "module", name: options?.name }); }`;
}

/** The loader's plugin for assets, with the URLs that Vite gives to small SVG images and to public files. */
export function viteAssetsPlugin({ root, modules: { assets } }: ProjectOptions): LoaderPlugin {
  const patterns = assets.include.map(toRegExp);
  const isAsset = (file: string): boolean => patterns.some((pattern) => pattern.test(withSlashes(file)));
  const general = assetsPlugin({ root, isAsset, cacheKey: JSON.stringify(assets) });
  function urlOf(file: string, query: string): string | undefined {
    const svg = file.endsWith('.svg') && query !== '?no-inline' ? readFileSync(file) : undefined;
    if (svg && (query === '?inline' || svg.length < assets.inlineLimit)) return svgUrl(svg);
    const isPublic = query !== '?inline' && file.startsWith(assets.publicFolder + sep);
    return isPublic ? `/${relativeWithSlashes(assets.publicFolder, file)}` : undefined;
  }
  return {
    ...general,
    appliesTo: (module) => WORKER.test(module.query) || general.appliesTo?.(module) === true,
    load(module, context) {
      if (WORKER.test(module.query)) return { code: workerModule(root, module), language: 'js' };
      const url = module.query === '?raw' ? undefined : urlOf(module.file, module.query);
      return url
        ? { code: `export default ${JSON.stringify(url)};`, language: 'js' }
        : general.load?.(module, context);
    },
  };
}
