import { isWithin, LOWER_BOUNDS, shapesOf, UPPER_BOUNDS } from './shapes.js';

const RULES = ['format', 'pattern', 'multipleOf', 'uniqueItems'];

const describe = (shape) => ('const' in shape ? JSON.stringify(shape.const) : (shape.type ?? 'any value'));
const allowsValueOf = (old, now) => !('const' in now) || now.const === old.const;
const mapValues = ({ additionalProperties: values }) => (typeof values === 'object' ? values : {});
const shortest = (lists) => lists.reduce((best, list) => (list.length < best.length ? list : best));

/** Compares schemas of a released document with today's. Each method returns the breaks that it finds. */
export class SchemaComparison {
  #underWay = new Set();

  constructor(released, current) {
    this.released = released;
    this.current = current;
  }

  /** Whatever was accepted must still be. */
  request(oldSchema, newSchema, at) {
    return this.#compare(oldSchema, newSchema, (olds, news) =>
      olds.flatMap((old) => {
        const candidates = news.filter((now) => isWithin(old.type, now.type) && allowsValueOf(old, now));
        if (candidates.length === 0) return [`${at} no longer accepts ${describe(old)}`];
        return shortest(candidates.map((now) => this.#requestShape(old, now, at)));
      }),
    );
  }

  /** A reply keeps its types and its fields. It may gain fields, values of an enum, and kinds of object. */
  reply(oldSchema, newSchema, at) {
    return this.#compare(oldSchema, newSchema, (olds, news) => [
      ...news
        .filter((now) => !olds.some((old) => isWithin(now.type, old.type)))
        .map((now) => `${at} may now be ${now.type ?? 'any value'}`),
      ...olds.flatMap((old) => {
        const sameType = news.filter((now) => now.type === old.type);
        if (sameType.length === 0) return [];
        const candidates = sameType.filter((now) => allowsValueOf(old, now));
        if (candidates.length === 0)
          return 'const' in old ? [`${at} has lost the value ${describe(old)}`] : [];
        return shortest(candidates.map((now) => this.#replyShape(old, now, at)));
      }),
    ]);
  }

  /** A pair that is met again inside itself is recursive, and the outer comparison reports its breaks. */
  #compare(oldSchema, newSchema, compareShapes) {
    const pair = JSON.stringify([oldSchema, newSchema]);
    if (this.#underWay.has(pair)) return [];
    this.#underWay.add(pair);
    const breaks = compareShapes(shapesOf(this.released, oldSchema), shapesOf(this.current, newSchema));
    this.#underWay.delete(pair);
    return breaks;
  }

  #requestShape(old, now, at) {
    if (old.type === 'null' || now.type === undefined) return [];
    // One value of an enum has a known length.
    const oldMost = (key) => (key === 'maxLength' ? old.const?.length : undefined) ?? old[key] ?? Infinity;
    const tighter = [
      ...LOWER_BOUNDS.filter((key) => now[key] > (old[key] ?? (/^min[A-Z]/.test(key) ? 0 : -Infinity))),
      ...UPPER_BOUNDS.filter((key) => now[key] < oldMost(key)),
      ...RULES.filter((key) => now[key] && now[key] !== old[key]),
    ];
    const breaks = tighter.map((key) => `${at} has a stricter ${key}: ${now[key]}`);
    if ('default' in old && 'default' in now && JSON.stringify(old.default) !== JSON.stringify(now.default))
      breaks.push(`${at} has another default`);
    if (old.type === 'array') breaks.push(...this.request(old.items ?? {}, now.items ?? {}, `${at}[]`));
    if (old.type === 'object') breaks.push(...this.#requestFields(old, now, at));
    return breaks;
  }

  #requestFields(old, now, at) {
    const breaks = this.#fields(old, now, at, 'request');
    for (const name of now.required ?? [])
      if (!old.required?.includes(name)) breaks.push(`${at}.${name} is now required`);
    if (old.additionalProperties === false) return breaks;
    if (now.additionalProperties === false) return [...breaks, `${at} now refuses unknown fields`];
    return [...breaks, ...this.request(mapValues(old), mapValues(now), `${at}.*`)];
  }

  #replyShape(old, now, at) {
    if (old.type === 'array') return this.reply(old.items ?? {}, now.items ?? {}, `${at}[]`);
    if (old.type !== 'object')
      return old.format && old.format !== now.format ? [`${at} is no ${old.format}`] : [];
    return [
      ...this.#fields(old, now, at, 'reply'),
      ...(old.required ?? [])
        .filter((name) => now.properties?.[name] && !now.required?.includes(name))
        .map((name) => `${at}.${name} is now optional`),
      ...(old.properties ? [] : this.#replyMap(old, now, at)),
    ];
  }

  /** A map may be written out as an object with named fields, as long as they have the map's type. */
  #replyMap(old, now, at) {
    const values = now.properties ? Object.values(now.properties) : [mapValues(now)];
    return values.flatMap((schema) => this.reply(mapValues(old), schema, `${at}.*`));
  }

  #fields(old, now, at, direction) {
    return Object.entries(old.properties ?? {}).flatMap(([name, schema]) =>
      now.properties?.[name]
        ? this[direction](schema, now.properties[name], `${at}.${name}`)
        : [`${at}.${name} is lost`],
    );
  }
}
