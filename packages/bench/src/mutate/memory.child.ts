// Is loaded before the command and each of its workers, and appends their resident memory to a file.
import { appendFileSync } from 'node:fs';

const path = process.env.TAPSTACK_BENCH_MEMORY as string;
const role = /worker\.cjs$/.test(process.argv[1] ?? '') ? 'worker' : 'host';
const { rss } = process.memoryUsage;
setInterval(() => appendFileSync(path, `${role} ${rss()}\n`), 1_000).unref();
