// Packages with a public report of slowness that `record` was first run on when the detector was finished.
import type { Faulty } from './cases.js';

export const HELD_OUT: readonly Faulty[] = [
  {
    name: 'eslint-plugin-spellcheck',
    version: '0.0.8',
    needs: ['eslint@4.18.2'],
    driver: 'eslint-plugin-spellcheck.cjs',
    report: 'https://github.com/aotaduy/eslint-plugin-spellcheck/pull/39',
    file: 'rules/spell-checker.js',
    faults: [
      {
        lines: [128, 135, 173],
        patterns: ['linear-search'],
        patch: {
          '118': '}); var skipped = new Set(options.skipWords);',
          '128': 'return !skipped.has(aWord) && !spell.check(aWord);',
          '135': 'return !skipped.has(aWord) && !spell.check(aWord);',
          '173': 'return skipped.has(value) ||',
        },
      },
    ],
  },
  {
    name: 'jq-wasm',
    version: '1.1.0-jq-1.8.1',
    driver: 'jq-wasm.cjs',
    report: 'https://github.com/owenthereal/jq-wasm/issues/7',
    file: 'dist/build/jq.js',
    faults: [
      {
        lines: [42],
        patterns: ['rescan', 'array-queue'],
        patch: {
          '42': 'return null; return stdinBuffer[(stdinBuffer.offset = (stdinBuffer.offset ?? -1) + 1)] ?? null; }, charCode => { if (charCode != null)',
        },
      },
    ],
  },
  {
    name: 'webppl',
    version: '0.9.13',
    driver: 'webppl.cjs',
    report: 'https://github.com/probmods/webppl/issues/666',
    file: 'src/headerUtils.js',
    faults: [
      {
        lines: [206],
        patterns: ['copy-on-update'],
        patch: {
          '206': 'acc.push(v); return cpsMapData(s, k, a, data, indices, f, acc, i + 1);',
        },
      },
    ],
  },
  {
    name: 'contentful-resolve-response',
    version: '1.1.4',
    driver: 'contentful-resolve-response.cjs',
    report: 'https://github.com/contentful/contentful-resolve-response/pull/35',
    file: 'dist/cjs/index.js',
    faults: [
      {
        lines: [34, 35, 60],
        patterns: ['linear-search'],
        patch: {
          '60': "allEntries.byKey ??= new Map(allEntries.map((each) => [each.sys.type + '!' + each.sys.id, each])); return allEntries.byKey.get(type + '!' + id) ?? UNRESOLVED_LINK;",
        },
      },
    ],
  },
  {
    name: 'node-xml',
    version: '1.0.1',
    driver: 'node-xml.cjs',
    report: 'https://github.com/robrighter/node-xml/issues/6',
    file: 'lib/node-xml.js',
    faults: [
      {
        lines: [241, 244, 247, 250],
        patterns: ['rescan'],
        patch: {
          '241': 'else if (this.m_xml.startsWith("<?", this.m_iP)) {',
          '244': 'else if (this.m_xml.startsWith("<!DOCTYPE", this.m_iP)) {',
          '247': 'else if (this.m_xml.startsWith("<!--", this.m_iP)) {',
          '250': 'else if (this.m_xml.startsWith("<![CDATA[", this.m_iP)) {',
        },
      },
    ],
  },
  {
    name: 'eel-wasm',
    version: '0.0.13',
    driver: 'eel-wasm.cjs',
    report: 'https://github.com/captbaritone/eel-wasm/pull/50',
    file: 'dist/src/utils.js',
    faults: [
      {
        lines: [71, 72, 73],
        patterns: ['linear-search'],
        patch: {
          '67': 'this._list = []; this._places = new Map();',
          '71-74': "var i = this._places.get(namespace + '::' + key) ?? -1;",
          '76': "this._places.set(namespace + '::' + key, this._list.push([namespace, key]) - 1);",
        },
      },
    ],
  },
  {
    name: 'xml2json',
    version: '0.4.0',
    driver: 'xml2json.cjs',
    report: 'https://github.com/buglabs/node-xml2json/issues/61',
    file: 'lib/json2xml.js',
    faults: [
      {
        lines: [32],
        patterns: ['rescan', 'copy-on-update'],
        patch: {
          '1-2': "module.exports = (json) => toXml(json, []).join(''); function toXml(json, xml) {",
          '30': 'xml.push(subVal);',
          '32-33': `xml.push(xml.pop().replace(/>$/, ''), ' ' + key + '="' + subVal + '">');`,
          '51-53': "xml.push('<' + key + '>'); toXml(elem, xml).push('</' + key + '>');",
          '57-59': "xml.push('<' + key + '>'); toXml(obj[key], xml).push('</' + key + '>');",
        },
      },
    ],
  },
  {
    name: 'minim',
    version: '0.23.4',
    driver: 'minim.cjs',
    report: 'https://github.com/refractproject/minim/pull/232',
    file: 'lib/primitives/ObjectElement.js',
    faults: [
      {
        lines: [53],
        patterns: ['linear-search'],
        patch: {
          '53': 'if (this.byKey?.size !== this.content.length) this.byKey = new Map(this.content.map((each) => [each.key.toValue(), each])); return this.byKey.get(name);',
        },
      },
    ],
  },
  {
    name: '@isaacs/ttlcache',
    version: '1.2.0',
    driver: 'ttlcache.cjs',
    report: 'https://github.com/isaacs/ttlcache/issues/14',
    file: 'index.js',
    faults: [
      {
        lines: [171],
        patterns: ['map-as-queue', 'scan-for-least'],
        patch: {
          '27': 'this.expirations = Object.create(null); this.times = new cure.PriorityQueue([], { compare: (a, b) => a - b })',
          '82': 'this.expirations[expiration] = []; this.times.push(expiration)',
          '171':
            'while (!this.expirations[this.times.peek()]) this.times.pop(); for (const exp of [this.times.peek()]) {',
        },
      },
    ],
  },
  {
    name: 'lru-cache',
    version: '2.2.2',
    driver: 'lru-cache.cjs',
    report: 'https://github.com/isaacs/node-lru-cache/issues/17',
    file: 'lib/lru-cache.js',
    faults: [
      {
        lines: [218],
        patterns: ['map-as-queue'],
        patch: {
          '50': ', mru = 0, oldest = 0',
          '218': 'for (var k = oldest; k < mru; oldest = ++k) { if (!lruList[k]) continue;',
        },
      },
    ],
  },
];
