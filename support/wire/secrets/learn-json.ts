import { isNumber } from '../json-numbers';
import { isContainer, stringifyJson } from '../json-text';
import {
  holdsSecret,
  isCredentialName,
  isDescriptiveName,
  isSecretName,
  looksRandom,
  mayNameSecret,
} from './names';
import type { Secrets } from './secrets';

/** What learning needs of `Secrets`. */
export type Learner = Pick<Secrets, 'add' | 'names'>;

/** Where a text stands. In a login, a value may be a secret under any name. */
export type Setting = 'login request' | 'login answer' | undefined;

// A pattern, not a parser: a secret must be found in broken JSON, and in JSON inside a page, too.
const TOKEN = /"([^"\\\n]*(?:\\.[^"\\\n]*){0,2000})"(\s*:)?|[{}[\],]|(?<![\w.])\d{4,}(?![\w.])/g;
/** A name and its value as a list of two. Only its look tells the value from a second name. */
const PAIR = /\[\s*"([\w-]{1,64})"\s*,\s*"([^"\\]+)"\s*\]/g;
/** Below these, a secret's name heads what is said about it. */
const ABOUT = /^(errors?|violations|messages|properties|definitions|schemas|_?links)$/i;
const NAMING = /^(name|key|field|header)$/i;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const HOLDS_JSON = /^\s*[[{].*"/s;
const MOST_NAMES = 32;

function unescaped(text: string): string {
  try {
    return text.includes('\\') ? (JSON.parse(`"${text}"`) as string) : text;
  } catch {
    return text;
  }
}

/** Learns a value by the names on its path, the nearest last, or by its look. */
export function learnAt(secrets: Learner, path: string[], value: string, setting?: Setting): void {
  if (!setting && !path.some((each) => mayNameSecret(each, secrets.names))) return;
  const name = path.at(-1) ?? '';
  const isProse = /\s\S+\s/.test(value) || /^\d{4}-\d\d-\d\d\b|^https?:/.test(value);
  const isAbout = path.slice(0, -1).some((each) => ABOUT.test(each));
  if (holdsSecret(name, value, secrets.names) && !(isAbout && (isProse || /^[a-z_ ]+$/i.test(value))))
    return secrets.add(value, name);
  if (setting === 'login request' && /^code$/i.test(name) && /^[\w-]{4,}$/.test(value))
    return secrets.add(value, name);
  const listed = path.find((each) => secrets.names.has(each));
  if (listed && value.length >= 4) return secrets.add(value, listed);
  if (value.length < 4 || isProse || isAbout) return;
  const holder = path.findLast((each) => isSecretName(each));
  if (holder && /^(value|code|old|new|current|raw|plain)$/i.test(name)) {
    if (value.length >= 8 || isCredentialName(holder)) secrets.add(value, holder);
  } else if (isDescriptiveName(name)) return;
  else if (
    holder &&
    value.length >= 8 &&
    !/^\d+$/.test(value) &&
    (/\d/.test(value) || value.length >= 12 || isCredentialName(holder))
  )
    secrets.add(value, holder);
  else if (
    setting === 'login answer' &&
    looksRandom(value) &&
    !(path.length > 1 && /id$/i.test(name) && UUID.test(value))
  )
    secrets.add(value, name || 'token');
}

export function learnFromJson(secrets: Learner, text: string, setting?: Setting, above: string[] = []): void {
  /** For each open bracket: the member that is being read, and a `value` with what a sibling calls it. */
  const open: { name?: string; called?: string; value?: string }[] = [{}];
  // A long list repeats a few plain names, so each is judged once.
  const judged = new Map<string, boolean>();
  const matters = ({ name }: { name?: string }): boolean => {
    if (name === undefined) return false;
    if (!judged.has(name)) judged.set(name, name === 'value' || mayNameSecret(name, secrets.names));
    return judged.get(name) === true;
  };
  const isPlain = !setting && !above.some((name) => matters({ name }));
  for (const [, name = '', value = ''] of text.includes('[') ? text.matchAll(PAIR) : [])
    if (looksRandom(value)) learnAt(secrets, [name], value);
  for (const { 0: token, 1: quoted, 2: colon } of text.matchAll(TOKEN)) {
    const here = open.at(-1) ?? {};
    if (colon) here.name = quoted;
    else if (token === '{' || token === '[') open.push({});
    else if (token === '}' || token === ']') open.length = Math.max(1, open.length - 1);
    else if (token === ',') here.name = undefined;
    else {
      const value = quoted === undefined ? token : unescaped(quoted);
      const isIdle = isPlain && open.length <= MOST_NAMES && !here.value && !open.some(matters);
      if (isIdle && !HOLDS_JSON.test(value)) {
        if (quoted !== undefined && NAMING.test(here.name ?? '')) here.called = value;
        if (quoted !== undefined && open.length === 1) here.name = undefined;
        continue;
      }
      const path = [...above, ...open.slice(-MOST_NAMES).flatMap(({ name }) => name ?? [])];
      const name = path.at(-1) ?? '';
      // A number is a secret only where its name leaves no doubt.
      if (
        quoted === undefined &&
        !isCredentialName(/^(value|code)$/.test(name) ? (path.at(-2) ?? '') : name, secrets.names) &&
        !(name === 'code' && setting === 'login request')
      )
        continue;
      if (here.name === 'value') here.value = value;
      if (here.name && NAMING.test(here.name)) {
        here.called = value;
        if (here.value && isSecretName(value, secrets.names))
          learnAt(secrets, [...path.slice(0, -1), 'value', value], here.value, setting);
      }
      if (here.name === 'value' && here.called && isSecretName(here.called, secrets.names))
        path.push(here.called);
      if (HOLDS_JSON.test(value)) learnFromJson(secrets, value, setting, path);
      // In a page, a quoted word is an attribute, not a member.
      if (path.length > 0 || setting) learnAt(secrets, path, value, setting);
      if (open.length === 1) here.name = undefined;
    }
  }
}

/** Learns from a variable, a column or a setting, of any shape. */
export function learnValue(secrets: Learner, name: string, value: unknown): void {
  if (typeof value === 'string') learnAt(secrets, [name], value);
  else if (isContainer(value) || isNumber(value))
    learnFromJson(secrets, stringifyJson(value), undefined, [name]);
}
