import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { test } from 'uvu';
import { equal } from '../../src/index.js';
import { show } from '../../src/internal.js';
import { failure } from '../support/record.js';

for (const [name, window] of Object.entries({ jsdom: new JSDOM().window, 'happy-dom': new Window() })) {
  const { document } = window;
  const parse = (html: string) => Object.assign(document.createElement('div'), { innerHTML: html });
  const element = (html: string, state = {}) => Object.assign(parse(html).firstChild, state);

  // Each makes twins from equal arguments, and different values from 1 and 2.
  const kinds: Record<string, (n: number) => unknown> = {
    texts: (n) => parse(`<p>a${' '.repeat(n)}<b></b></p>`),
    comments: (n) => document.createComment(`${n}`),
    attributes: (n) => element(`<p id="${n}">`),
    'text that looks like markup': (n) => parse(n === 1 ? '<i></i><b></b>' : '<i></i>&lt;b>&lt;/b>'),
    namespaces: (n) => document.createElementNS(`urn:${n}`, 'a'),
    'typed values': (n) => element('<input>', { value: `${n}` }),
    'text areas': (n) => element('<textarea></textarea>', { value: `${n}` }),
    ticks: (n) => element('<input type="checkbox">', { checked: n === 1 }),
    choices: (n) => element('<select><option>1</option><option>2</option></select>', { value: `${n}` }),
    templates: (n) => element(`<template>${n}</template>`),
    'shadow roots': (n) =>
      Object.assign(parse('').attachShadow({ mode: 'open' }), { innerHTML: `${n}` }).host,
    documents: (n) => new window.DOMParser().parseFromString(`<p>${n}`, 'text/html'),
    'node lists': (n) => parse(`<p>${n}</p>`).querySelectorAll('p'),
    collections: (n) => parse(`<p>${n}</p>`).children,
    classes: (n) => element(`<p class="a${n}">`).classList,
    'data sets': (n) => element(`<p data-a="${n}">`).dataset,
    styles: (n) => element(`<p style="width: ${n}px">`).style,
    rectangles: (n) => new window.DOMRect(n),
    URLs: (n) => new window.URL(`https://a.test/${n}`),
    'sets of nodes': (n) => new Set([parse('a'), parse(`${n}`)]),
  };

  test(`${name}: nodes and their parts compare by content`, () => {
    for (const [kind, make] of Object.entries(kinds)) {
      assert.deepEqual([equal(make(1), make(1)), equal(make(1), make(2))], [true, false], kind);
    }
  });

  test(`${name}: its other objects are not equal when their states differ`, () => {
    const makers = [
      (n) => new window.Blob([`${n}`]),
      (n) => new window.KeyboardEvent('keyup', { key: `${n}` }),
      (n) => new window.DOMException(`${n}`),
      (n) => element(n === 1 ? '<input required>' : '<input>').validity,
      (n) => {
        const target = new window.EventTarget();
        target.addEventListener(`event${n}`, parse);
        return target;
      },
    ];
    for (const make of makers) assert.equal(equal(make(1), make(2)), false, String(make));
  });

  test(`${name}: the order of attributes, split texts and a framework's keys don't count`, () => {
    const split = element('<p b="2" a="1">Hel</p>', { __reactFiber: {} });
    split.append('', 'lo');
    assert.equal(equal(split, element('<p a="1" b="2">Hello</p>')), true);
  });

  test(`${name}: the focused element equals no other of its page`, () => {
    document.body.innerHTML = '<button>Save</button><button>Save</button><button>Cancel</button>';
    const [save, twin, cancel] = document.body.children;
    assert.equal(equal(save, twin), true);
    cancel.focus();
    const { diff } = failure((t) => t.is(document.activeElement, save));
    assert.match(diff, /^- <button>Save<\/button>\n\+ <button>Cancel<\/button>/);
    twin.focus();
    assert.match(failure((t) => t.is(document.activeElement, save)).hint, /only one of them has the focus/);
    assert.equal(equal(document.activeElement, twin.cloneNode(true)), true);
  });

  test(`${name}: nodes print as HTML`, () => {
    const html = '<ul class="a"><li>1 &lt; 2</li><li>Hello <b>you</b><br></li></ul>';
    assert.equal(show([element('<a href="/">Home</a>')]), '[<a href="/">Home</a>]');
    assert.deepEqual(failure((t) => t.is(element(html), null)).found.split('\n'), [
      '<ul class="a">',
      '  <li>1 &lt; 2</li>',
      '  <li>',
      '    "Hello "',
      '    <b>you</b>',
      '    <br>',
      '  </li>',
      '</ul>',
    ]);
  });
}

test("agrees with jsdom's isEqualNode", () => {
  const { document } = new JSDOM().window;
  const pieces = fc.constantFrom(
    '<p>',
    '</p>',
    '<b x="1">',
    '</b>',
    ' ',
    '\n',
    '"',
    'a',
    '&lt;',
    '&nbsp;',
    '<!--a-->',
  );
  const parse = (parts: string[]) =>
    Object.assign(document.createElement('div'), { innerHTML: parts.join('') });
  const property = fc.property(fc.array(pieces), fc.nat(9), pieces, (parts, at, piece) => {
    const [left, right] = [parse(parts), parse(parts.toSpliced(at, at % 2, piece))];
    assert.equal(equal(left, right), left.isEqualNode(right));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.run();
