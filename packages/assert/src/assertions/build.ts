import type { Detail } from '@tapstack/contracts';
import { captureSite } from '../failure/site.js';
import { type Channel, demandMessage, failedCheck, safely, thrownDetail } from './channel.js';
import { contentRules } from './content-rules.js';
import type { Rule } from './rule.js';
import { shapeRules } from './shape-rules.js';
import { makeNotThrows, makeRejects, makeThrows } from './throwing.js';
import type { Assert, Must } from './types.js';
import { valueRules } from './value-rules.js';

function defaultName(title: string, rule: Rule, found: never, wanted: never, extra: never): string {
  try {
    return rule.name(found, wanted, extra);
  } catch {
    // A revoked proxy passes `same`, but throws when it is named.
    return `${title} holds`;
  }
}

function bind(title: string, rule: Rule, channel: Channel, givesValue = false) {
  return function assertion(...args: never[]): unknown {
    const found = args[0] as never;
    const wanted = args[1] as never;
    const extra = args[2] as never;
    const message: unknown = args[rule.arity];
    rule.demand?.(found, wanted, extra);
    demandMessage(title, message);
    let detail: Detail | undefined;
    try {
      if (!rule.holds(found, wanted, extra)) detail = safely(() => rule.why(found, wanted, extra));
    } catch (error) {
      detail = thrownDetail(error, () => rule.why(found, wanted, extra));
    }
    if (!detail) {
      channel.pass?.({ ok: true, message: message || defaultName(title, rule, found, wanted, extra) });
      return givesValue ? found : true;
    }
    const site = captureSite(assertion);
    channel.fail(failedCheck(title, message, detail, site), site);
    return false;
  };
}

/** Spelled out, because this runs for every test and one literal is much quicker to make than keys in a loop. */
function bindAll(channel: Channel, stops: boolean): Record<keyof Must, unknown> {
  return {
    ok: bind('ok', valueRules.ok, channel, stops),
    notOk: bind('notOk', valueRules.notOk, channel),
    pass: bind('pass', valueRules.pass, channel),
    fail: bind('fail', valueRules.fail, channel),
    is: bind('is', valueRules.is, channel),
    isNot: bind('isNot', valueRules.isNot, channel),
    same: bind('same', valueRules.same, channel),
    like: bind('like', valueRules.like, channel),
    near: bind('near', valueRules.near, channel),
    above: bind('above', valueRules.above, channel),
    below: bind('below', valueRules.below, channel),
    rows: bind('rows', valueRules.rows, channel),
    contains: bind('contains', contentRules.contains, channel),
    notContains: bind('notContains', contentRules.notContains, channel),
    matches: bind('matches', contentRules.matches, channel),
    isEmpty: bind('isEmpty', contentRules.isEmpty, channel),
    notEmpty: bind('notEmpty', contentRules.notEmpty, channel),
    hasMethod: bind('hasMethod', shapeRules.hasMethod, channel),
    hasParameter: bind('hasParameter', shapeRules.hasParameter, channel),
    fileExists: bind('fileExists', shapeRules.fileExists, channel),
    throws: makeThrows(channel),
    notThrows: makeNotThrows(channel),
    rejects: makeRejects(channel),
  };
}

export function buildAssert(soft: Channel, hard: Channel): Assert {
  return Object.assign(bindAll(soft, false), { must: bindAll(hard, true) }) as Assert;
}
