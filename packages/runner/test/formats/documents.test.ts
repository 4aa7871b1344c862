import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { InputError } from '../../src/base/errors.js';
import { formatsFor } from '../../src/cli/views.js';
import { SCHEMA_VERSION } from '../../src/documents/parts.js';
import { readDocument } from '../../src/documents/read.js';
import { DOCUMENT_SCHEMAS } from '../../src/documents/schemas.js';
import { DIST, project } from '../cli/project.js';
import { sample, samplePath, shown } from './samples.js';

const shipped = (name) => JSON.parse(readFileSync(new URL(`schemas/${name}.json`, DIST), 'utf8'));

describe('format versions', () => {
  // A sample's name starts with its type.
  const samplesOf = (version) =>
    readdirSync(new URL(`fixtures/v${version}`, import.meta.url)).map((name) => name.replace(/\.json$/, ''));
  const typeOf = (name) => name.split('.')[0];
  const kept = samplesOf(1);

  it('has a saved sample of every type of document in the current version', () => {
    expect(new Set(samplesOf(SCHEMA_VERSION).map(typeOf))).toEqual(new Set(Object.keys(DOCUMENT_SCHEMAS)));
  });

  it.each(kept)('reads a %s of version 1 without loss, and shows it in every format that suits it', (name) => {
    const document = readDocument(samplePath(name));
    expect(document).toEqual(sample(name));
    for (const format of formatsFor(document.type).filter((each) => each !== 'html'))
      expect(shown(document, format), format).not.toMatch(/^$|undefined|(?<!never )NaN|\[object/);
  });

  it.each(kept)('ships a schema that takes a %s of version 1, also with new fields, and no other document', (name) => {
    const type = typeOf(name);
    const holds = new Ajv2020({ validateFormats: false, allowUnionTypes: true }).compile(shipped(type));
    expect(holds(sample(name))).toBe(true);
    expect(holds({ ...sample(name), addedLater: 1 })).toBe(true);
    expect(holds({ ...sample(name), environment: undefined })).toBe(false);
    expect(new Set(kept.filter((other) => holds(sample(other))).map(typeOf))).toEqual(new Set([type]));
  });

  it('ships a schema that takes a built-in scenario, and not a misspelt kind', () => {
    const holds = new Ajv({ strict: false }).compile(shipped('scenario'));
    const scenario = parse(readFileSync(new URL('scenarios/order-book.yaml', DIST), 'utf8'));
    expect([holds(scenario), holds({ ...scenario, kind: 'mapp' })]).toEqual([true, false]);
  });
});

describe('reading a report', () => {
  const text = readFileSync(samplePath('run'), 'utf8');
  const file = join(project(), 'my report.json');
  const read = (content) => {
    writeFileSync(file, content);
    return readDocument(file, 'my report.json');
  };

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 as PowerShell writes it', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('opens %s', (_, bytes) => {
    expect(read(bytes)).toEqual(sample('run'));
  });

  it.each([
    ['is cut short', text.slice(0, 900)],
    ['is empty', ''],
    ['is not JSON', 'name,size\n'],
    ["npm's own output", `\n> app@1.0.0 start\n${text}`],
    ['is not a container-advisor report', '{ "name": "app" }'],
    ['is not a container-advisor report', 'null'],
    ['has format version 2', '{ "schemaVersion": 2 }'],
    ['no report of type "constructor"', '{ "schemaVersion": 1, "type": "constructor" }'],
    ['damaged at scenarios[0].targetSize', text.replace(/"targetSize": \d+/, '"targetSize": -1')],
    ['damaged at shard', JSON.stringify({ ...sample('run'), shard: { index: 3, count: 2, plan: [] } })],
  ])('refuses a file by name, and says: %s', (problem, content) => {
    expect(() => read(content)).toThrow(InputError);
    expect(() => read(content)).toThrow(/^my report\.json: /);
    expect(() => read(content)).toThrow(problem);
  });

  it('keeps the fields of a later release, at any depth', () => {
    const later = { ...sample('run'), addedLater: 1 };
    later.scenarios[0].recommendation.addedLater = 2;
    expect(read(JSON.stringify(later))).toEqual(later);
  });

  it('refuses a file over 64 MiB', () => {
    truncateSync(file, 64 * 2 ** 20 + 1);
    expect(() => readDocument(file)).toThrow('my report.json: this report is over the limit of 64 MiB');
  });
});
