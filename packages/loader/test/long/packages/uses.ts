/** For each published package, an ES module that uses it and exports what came of that as `result`. */
export const USES: Record<string, string> = {
  'react@19 react-dom@19': `import { createElement, useState } from 'react'; import { renderToString } from 'react-dom/server';
    export const result = renderToString(createElement(() => useState('a')[0]));`,
  'vue@3': `import { createSSRApp, h } from 'vue'; import { renderToString } from 'vue/server-renderer';
    export const result = await renderToString(createSSRApp({ render: () => h('b', 'a') }));`,
  mongoose: `import mongoose from 'mongoose';
    export const result = new (mongoose.model('Cat', new mongoose.Schema({ age: Number })))({ age: '3' }).age;`,
  'prom-client': `import { Counter, register } from 'prom-client'; new Counter({ name: 'a', help: 'a' }).inc();
    export const result = await register.metrics();`,
  dayjs: `import dayjs from 'dayjs'; import utc from 'dayjs/plugin/utc.js';
    const before = typeof dayjs.utc; dayjs.extend(utc); export const result = [before, dayjs.utc(0).format()];`,
  'fastify@5': `import fastify from 'fastify'; const app = fastify().get('/', { schema: { querystring: { type: 'object' } } }, async () => ({ a: 1 }));
    export const result = (await app.inject('/')).json(); await app.close();`,
  'express@5 supertest': `import express from 'express'; import request from 'supertest';
    export const result = (await request(express().use(express.json()).post('/', (q, s) => s.json(q.body))).post('/').send({ a: 1 })).body;`,
  'zod@4': `import { z } from 'zod'; export const result = z.object({ a: z.email() }).safeParse({ a: '' }).error.issues[0].message;`,
  'lodash lodash-es': `import _ from 'lodash'; import { chunk, uniqueId } from 'lodash-es'; export const result = [_.uniqueId(), uniqueId(), chunk([1, 2])];`,
  'date-fns': `import { addDays } from 'date-fns'; export const result = +addDays(0, 1);`,
  'rxjs@7': `import { lastValueFrom, map, of } from 'rxjs'; export const result = await lastValueFrom(of(1).pipe(map((n) => n + 1)));`,
  'graphql@16': `import { buildSchema, graphql } from 'graphql';
    export const result = await graphql({ schema: buildSchema('type Query { a: Int }'), source: '{ a }', rootValue: { a: 1 } });`,
  'axios got@14': `import axios from 'axios'; import got from 'got'; import { once } from 'node:events'; import { createServer } from 'node:http';
    const server = createServer((_, response) => response.end('a')).listen(0, '127.0.0.1'); await once(server, 'listening');
    const url = 'http://127.0.0.1:' + server.address().port;
    export const result = [(await axios.get(url, { proxy: false })).data, await got(url).text()]; server.closeAllConnections(); server.close();`,
  'pino winston': `import pino from 'pino'; import winston from 'winston'; export const result = [winston.createLogger().level];
    pino({ base: null, timestamp: false }, { write: (line) => result.push(line) }).info('a');`,
  'knex pg': `import knex from 'knex'; export const result = knex({ client: 'pg' })('a').where({ b: 1 }).toString();`,
  'yargs@17 chalk@5': `import yargs from 'yargs'; import { Chalk } from 'chalk'; export const result = [yargs(['--a=1']).parse().a, new Chalk({ level: 1 }).red('a')];`,
  'ajv js-yaml handlebars': `import Ajv from 'ajv'; import { load } from 'js-yaml'; import handlebars from 'handlebars';
    export const result = [new Ajv().validate({ type: 'array' }, load('[1]')), handlebars.compile('{{a}}')({ a: 1 })];`,
  'fs-extra glob execa@9': `import fs from 'fs-extra'; import { glob } from 'glob'; import { execa } from 'execa';
    export const result = [await fs.readdir('parts'), (await glob('parts/*')).length, (await execa('node', ['-p', '1'])).stdout];`,
  'jsonwebtoken iconv-lite sinon': `import jwt from 'jsonwebtoken'; import iconv from 'iconv-lite'; import sinon from 'sinon';
    export const result = [jwt.decode(jwt.sign({ a: 1 }, 'key')).a, iconv.encode('é', 'cp437')[0], sinon.stub().returns(1)()];`,
  '@babel/core@7': `import babel from '@babel/core'; export const result = babel.transformSync('a ( 1 )').code;`,
  esbuild: `import { stop, transform } from 'esbuild'; export const result = (await transform('a as 1', { loader: 'ts' })).code; await stop();`,
  'sharp@0.34': `import sharp from 'sharp';
    export const result = [...(await sharp({ create: { width: 1, height: 1, channels: 3, background: 'red' } }).raw().toBuffer())];`,
  cosmiconfig: `import { cosmiconfig } from 'cosmiconfig'; export const result = (await cosmiconfig('a').load('parts/rate.cjs')).config;`,
  'proxyquire rewire mock-require require-dir import-fresh@3 resolve-from': `export { default as result } from './tricks.cjs';`,
};

export const FILES = {
  'package.json': '{ "type": "module" }',
  'parts/rate.cjs': 'var rate = 1; module.exports = { rate };',
  'parts/user.cjs': `module.exports = require('./rate.cjs').rate;`,
  'tricks.cjs': `const mock = require('mock-require'); const fresh = require('import-fresh');
    const result = [require('proxyquire')('./parts/user.cjs', { './rate.cjs': { rate: 2 } })];
    mock('./parts/rate.cjs', { rate: 3 }); result.push(fresh('./parts/user.cjs')); mock.stopAll();
    result.push(fresh('./parts/user.cjs'), require('rewire')('./parts/rate.cjs').__get__('rate'));
    result.push(require('require-dir')('./parts', { extensions: ['.cjs'] }), require('resolve-from')('parts', './rate.cjs'));
    module.exports = result;`,
};
