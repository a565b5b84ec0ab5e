import * as odd from './oddities.js';

const BY_FORMAT = {
  date: odd.DATES,
  'date-time': odd.INSTANTS,
  decimal: odd.NUMBERS,
  integer: odd.NUMBERS,
};

/**
 * Makes requests from an OpenAPI document. Each starts out plausible, from what `world` holds, and is
 * then spoilt in one or two places, because a request that is wrong all over reaches no handler.
 */
export class Requests {
  constructor(document, world, dice) {
    Object.assign(this, { document, world, dice });
    this.operations = Object.entries(document.paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => ({
        ...operation,
        name: `${method.toUpperCase()} ${path}`,
        method: method.toUpperCase(),
        path,
      })),
    );
  }

  async make(operation, spoilings) {
    const { dice, world } = this;
    const draft = { method: operation.method, path: {}, query: {}, headers: {}, tail: '' };
    const spots = [];
    for (const { name, in: place, required, schema } of operation.parameters ?? []) {
      if (place !== 'path' && place !== 'query') continue;
      spots.push([draft[place], name, schema]);
      if (!required && dice.chance(0.75)) continue;
      const isId = place === 'path' && name === 'id';
      draft[place][name] = isId ? await world.idFor(operation.path) : this.plausible(name, schema);
    }
    const schema = this.resolved(operation.requestBody?.content['application/json']?.schema);
    draft.body = world.bodyFor(operation.name) ?? (schema && this.plausible('', schema));
    spots.push(...this.spotsIn(draft.body, schema));
    for (let count = 0; count < spoilings; count++) {
      if (spots.length === 0 || dice.chance(0.2)) this.spoilForm(draft);
      else if (typeof draft.body === 'string' && dice.chance(0.5)) this.spoilFile(draft);
      else this.spoilValue(...dice.pick(spots));
    }
    world.keepLocal(draft.body);
    return written(operation.path, draft);
  }

  resolved(schema) {
    const ref = schema?.$ref ?? schema?.allOf?.[0].$ref;
    return ref ? this.document.components.schemas[ref.split('/').at(-1)] : schema;
  }

  plausible(name, given) {
    const { dice } = this;
    const schema = this.resolved(given);
    if (schema.enum) return dice.pick(schema.enum.includes('close') ? ['close'] : schema.enum);
    if (schema.type === 'array') return [this.plausible(name, schema.items)];
    if (schema.type === 'boolean') return dice.chance(0.3);
    if (schema.type !== 'object') return this.world.valueFor(name, schema);
    const properties = Object.entries(schema.properties ?? {}).filter(
      ([key]) => schema.required?.includes(key) || key === 'reason' || dice.chance(0.25),
    );
    return Object.fromEntries(properties.map(([key, each]) => [key, this.plausible(key, each)]));
  }

  /** `[owner, key, schema]` for each property that a body has or may have. */
  spotsIn(value, given) {
    if (typeof value !== 'object' || value === null) return [];
    const schema = this.resolved(given) ?? {};
    const keys = new Set([...Object.keys(value), ...Object.keys(schema.properties ?? {})]);
    return [...keys].flatMap((key) => {
      const inner = schema.items ?? schema.properties?.[key] ?? {};
      return [[value, key, inner], ...this.spotsIn(value[key], inner)];
    });
  }

  spoilValue(owner, key, schema) {
    const { dice } = this;
    const looksLikeDate = /date|from|to$/i.test(key) || /^\d{4}-/.test(plain(owner[key]));
    const fitting =
      BY_FORMAT[schema.format ?? schema.type] ??
      (key === 'after' ? odd.CURSORS : looksLikeDate ? odd.DATES : odd.TEXTS);
    const value = dice.pick(dice.chance(0.7) ? fitting : dice.pick([odd.SHAPES, odd.NUMBERS]));
    owner[key] = structuredClone(schema.type === 'array' && dice.chance(0.7) ? [value] : value);
  }

  spoilFile(draft) {
    const { pick, below } = this.dice;
    const parts = draft.body.split(/([,\n])/);
    const at = 2 * below(parts.length / 2 - 1);
    parts[at] = pick(/^\d{4}-/.test(parts[at]) ? odd.DATES : pick([odd.TEXTS, odd.NUMBERS]));
    draft.body = parts.join('');
  }

  spoilForm(draft) {
    const { pick } = this.dice;
    const option = pick([...Object.keys(draft.query), 'limit']);
    const header = pick(Object.keys(odd.HEADERS));
    pick([
      () => (draft.method = pick(odd.METHODS)),
      () => (draft.headers[header] = pick(odd.HEADERS[header])),
      () => (draft.tail += `&${option}=1&${option}=2`),
      () => (draft.tail += `&${option}[a]=1&${option}[]=2`),
      () => (draft.tail += `&${pick(['__proto__', 'constructor', 'toString', ''])}=1`),
      () => (draft.tail += `&${option}=${pick(odd.ESCAPES)}`),
      () => (draft.escape = pick(odd.ESCAPES)),
      () => (draft.body = pick(['{', '[]', 'null', '\ufeff{}', Buffer.from([0xff, 0xfe, 0])])),
      () => (draft.body = structuredClone(pick(odd.SHAPES))),
    ])();
  }
}

function written(template, { method, path, query, headers, tail, escape = '', body }) {
  const escaped = (value) => {
    const isText = typeof value === 'string' || Array.isArray(value);
    const text = isText ? [value].flat().map(plain).join() : JSON.stringify(value);
    return encodeURIComponent(text.toWellFormed());
  };
  const search = Object.entries(query).map(([name, value]) => `${name}=${escaped(value)}`);
  const filled = template.replace(/\{(\w+)\}/g, (_, name) => escaped(path[name]) + escape);
  const isRaw = body === undefined || typeof body === 'string' || Buffer.isBuffer(body);
  return {
    method,
    path: `${filled}${filled === template ? escape : ''}?${search.join('&')}${tail}`,
    headers,
    body: isRaw ? body : JSON.stringify(body),
  };
}

const plain = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
