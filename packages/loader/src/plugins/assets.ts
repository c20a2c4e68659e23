import { extname, isAbsolute, relative, sep } from 'node:path';
import { digest } from '@tapstack/inlined/digest';
import { readText, withBytes } from '../platform/disk.js';
import type { CodeResult, LoaderPlugin, ModuleInfo } from '../seams/plugin.js';

export interface AssetOptions {
  /** URLs and the names of classes are made from paths relative to this folder. */
  root: string;
  /** Names a class of a CSS module. The default gives `_name_` and six digits that stand for the file. */
  className?: (name: string, file: string) => string;
  /** Further files to import as URLs. */
  isAsset?: (file: string) => boolean;
  /** Stands for `className` and `isAsset` in the key of the cache. */
  cacheKey?: string;
}

const STYLE = /\.(?:css|less|sass|scss|styl|stylus|pcss|postcss|sss)$/;
const STYLE_MODULE = /\.module\.\w+$/;
const MEDIA_TYPES: Record<string, string> = {
  apng: 'image/apng',
  avif: 'image/avif',
  bmp: 'image/bmp',
  cur: 'image/x-icon',
  gif: 'image/gif',
  ico: 'image/x-icon',
  jfif: 'image/jpeg',
  jpeg: 'image/jpeg',
  jpg: 'image/jpeg',
  jxl: 'image/jxl',
  png: 'image/png',
  svg: 'image/svg+xml',
  webp: 'image/webp',
  aac: 'audio/aac',
  flac: 'audio/flac',
  m4a: 'audio/mp4',
  mp3: 'audio/mpeg',
  ogg: 'audio/ogg',
  opus: 'audio/ogg',
  wav: 'audio/wav',
  mov: 'video/quicktime',
  mp4: 'video/mp4',
  webm: 'video/webm',
  vtt: 'text/vtt',
  eot: 'application/vnd.ms-fontobject',
  otf: 'font/otf',
  ttf: 'font/ttf',
  woff: 'font/woff',
  woff2: 'font/woff2',
  pdf: 'application/pdf',
  txt: 'text/plain',
  webmanifest: 'application/manifest+json',
};
const VARIABLE = '__tapstack_styles__';

const mediaTypeOf = (file: string): string | undefined => MEDIA_TYPES[extname(file).slice(1).toLowerCase()];
const flagOf = ({ query }: ModuleInfo): string | undefined => /[?&](raw|url|inline)(?:&|$)/.exec(query)?.[1];

function exporting(value: string): CodeResult {
  return { code: `export default ${JSON.stringify(value)};`, language: 'js' };
}

/** Has a class for any name, since a preprocessor may build names that the file doesn't spell. */
function classesOf(name: (name: string) => string): object {
  const isClass = (key: string | symbol): key is string =>
    typeof key === 'string' &&
    !(key in Object.prototype) &&
    !/^(?:then|default|__esModule|toJSON)$/.test(key);
  return new Proxy(
    {},
    {
      get: (target, key) => (isClass(key) ? name(key) : Reflect.get(target, key)),
      has: (target, key) => isClass(key) || key in target,
    },
  );
}

/**
 * Lets code that is written for a bundler load. A style sheet is empty, a CSS module gives the names of classes, an
 * image, font or other asset gives its URL, and `?raw`, `?url` and `?inline` work as in Vite.
 */
export function assetsPlugin({ root, className, isAsset, cacheKey = '' }: AssetOptions): LoaderPlugin {
  const pathOf = (file: string): string => relative(root, file).replaceAll(sep, '/');
  const urlOf = (file: string): string => {
    const path = pathOf(file);
    const isOutside = path.startsWith('../') || isAbsolute(path);
    return encodeURI(isOutside ? `/@fs/${file.replaceAll(sep, '/').replace(/^\//, '')}` : `/${path}`);
  };
  const nameIn = (file: string, name: string): string =>
    className?.(name, file) ?? `_${name}_${digest(pathOf(file)).slice(0, 6)}`;
  return {
    name: 'assets',
    cacheKey: `${root} ${cacheKey}`,
    appliesTo: (module) =>
      isAbsolute(module.file) &&
      Boolean(
        flagOf(module) ?? (STYLE.test(module.file) || mediaTypeOf(module.file) || isAsset?.(module.file)),
      ),
    load(module) {
      const { file } = module;
      const flag = flagOf(module);
      const isStyle = STYLE.test(file);
      if (flag === 'raw' || (flag === 'inline' && isStyle)) return exporting(readText(file));
      if (flag === 'inline') {
        const data = withBytes(file, (bytes) => bytes.toString('base64'));
        return exporting(`data:${mediaTypeOf(file) ?? 'application/octet-stream'};base64,${data}`);
      }
      if (flag === 'url' || !isStyle) return exporting(urlOf(file));
      // As CommonJS, so that any class can be imported by name too.
      if (STYLE_MODULE.test(file)) return { code: `module.exports = ${VARIABLE};`, format: 'commonjs' };
      return exporting('');
    },
    variables: { [VARIABLE]: ({ file }) => classesOf((name) => nameIn(file, name)) },
  };
}
