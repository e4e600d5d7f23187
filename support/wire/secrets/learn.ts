import type { HeaderList, HttpRequest } from '../http/request';
import { learnAt, learnFromJson, type Learner, type Setting } from './learn-json';
import { looksRandom } from './names';
import { SHORT } from './spellings';

// Patterns, not parsers: a secret must be found in broken JSON, and in a URL inside a page, too.
const PARAMETER = /(?:^|[?&#;\s"'])([\w.[\]%-]{1,64})=([^&#\s"'<>\\]+)/g;
const INNER_PARAMETER = /[?&]([\w.-]{1,64})=([^?&#\s]+)/g;
const XML_TAG = /<(\/?)(?:[\w.-]+:)?([\w.-]{1,64})((?:\s[^<>]*?)?)(\/?)>(?:<!\[CDATA\[([^\]]*)|([^<]*))/g;
const XML_ATTRIBUTE = /\s([\w.:-]{1,64})=(?:"([^"]*)"|'([^']*)')/g;
const FORM_PART = /; name="([\w.[\]-]{1,64})"\r\n(?:[^\r]+\r\n)?\r\n([^\r]+)/g;
const INPUT = /<(?:input|meta)\b[^<>]*>/gi;
const URL_PASSWORD = /:\\?\/\\?\/[^\s:/@"'<>]{0,256}:([^\s/@"'<>]{1,256})@/g;
/** A part of a connection string. */
const SETTING = /;\s?([\w ]{1,64})=([^;\s"'<>\\]+)/g;
/** As YAML, GraphQL and scripts write a member: quoted, or alone on its line. */
const BARE_NAME =
  /(?<![\w-])([\w-]{1,64}): ?\\?["']([^\s"'\\]+)\\?["']|^[ \t-]{0,64}([\w-]{1,64}): +([^\s"']+)\r?$/gm;
const JWT = /(?<![\w-])eyJ[\w-]{8,}\.[\w-]*\.[\w-]*(?:\.[\w-]+\.[\w-]+)?/g;

function fromForm(text: string): string {
  if (!/[%+&\ud800-\udfff]/.test(text)) return text;
  return new URLSearchParams(`value=${text}`).get('value') ?? text;
}

function attribute(tag: string, name: string): string {
  const match = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, 'i').exec(tag);
  return match?.[1] ?? match?.[2] ?? match?.[3] ?? '';
}

/** In a URL or a form `code` is the OAuth code; in JSON it is usually the name of an error. */
function learnParameter(secrets: Learner, name: string, value: string, setting?: Setting): void {
  // A URL as a value, or a second question mark where a server meant an ampersand.
  for (const [, inner = '', text = ''] of value.includes('=') ? value.matchAll(INNER_PARAMETER) : [])
    learnParameter(secrets, inner, text);
  if (name === 'code' && value.length >= 6) secrets.add(value, name);
  else
    learnAt(
      secrets,
      name.split(/[[\]]+/).filter((part) => /\D/.test(part)),
      value,
      setting,
    );
}

function learnFromMarkup(secrets: Learner, text: string, setting: Setting): void {
  const isPage = /<(!doctype html|html|body|form|div)\b/i.test(text);
  const open: string[] = [];
  for (const [, closing, name = '', attributes = '', empty, data, content = ''] of text.matchAll(XML_TAG)) {
    if (closing) open.pop();
    if (closing) continue;
    // A page leaves elements open, and names none of them for a secret.
    const path = isPage ? [name] : [...open.slice(-32), name];
    for (const [, key = '', double, single] of isPage ? [] : attributes.matchAll(XML_ATTRIBUTE))
      if (!key.startsWith('xmlns')) learnAt(secrets, [...path, key], double ?? single ?? '', setting);
    if (empty) continue;
    open.push(name);
    learnAt(secrets, path, (data ?? content).trim(), isPage ? undefined : setting);
  }
  for (const [tag] of text.matchAll(INPUT))
    learnParameter(secrets, attribute(tag, 'name'), attribute(tag, 'value') || attribute(tag, 'content'));
}

/** Secrets within a longer text, where a plain word after a secret's name is a label or a complaint. */
function learnEmbedded(secrets: Learner, text: string): void {
  for (const [, password = ''] of text.includes('@') ? text.matchAll(URL_PASSWORD) : [])
    secrets.add(fromForm(password.replaceAll('+', '%2B')), 'password');
  for (const [, name = '', value = ''] of text.includes(';') ? text.matchAll(SETTING) : [])
    learnAt(secrets, [name.replaceAll(' ', '_')], value);
  // In JSON a quote stands before the colon, so this spares most bodies the slowest search.
  if (!/:(?<=[\w-]:)[ \\"']/.test(text)) return;
  for (const [, name, quoted, lineName, plain] of text.matchAll(BARE_NAME)) {
    const value = quoted ?? plain ?? '';
    if (value.length >= 6 && !/^[A-Za-z][a-z_.-]*$/.test(value))
      learnAt(secrets, [name ?? lineName ?? ''], value);
  }
}

/** Learns the secrets in a URL or a body. */
export function learnFromText(secrets: Learner, text: string, setting?: Setting): void {
  if (!text) return;
  const isJson = /^\s*[[{"]/.test(text);
  if (text.includes('=') || (text.includes('\\') && /\\u003d/i.test(text))) {
    const isForm = !isJson && !/[\s<]/.test(text.trim());
    // Some JSON writers escape these two in a URL.
    const plain = text.replaceAll('\\u0026', '&').replace(/\\u003d/gi, '=');
    for (const [, name = '', value = ''] of plain.matchAll(PARAMETER))
      learnParameter(secrets, fromForm(name), fromForm(value), isForm ? setting : undefined);
    for (const [, name = '', value = ''] of text.includes('; name="') ? text.matchAll(FORM_PART) : [])
      learnParameter(secrets, name, value, setting);
  }
  if (isJson || /"\s*:/.test(text)) learnFromJson(secrets, text, isJson ? setting : undefined);
  else if (setting === 'login answer' && looksRandom(text.trim()) && !/=[^=]/.test(text))
    secrets.add(text.trim(), 'token');
  learnEmbedded(secrets, text);
  if (text.includes('<')) learnFromMarkup(secrets, text, setting);
  if (text.includes('eyJ')) for (const [jwt] of text.matchAll(JWT)) secrets.add(jwt, 'jwt');
}

const LOGIN_PATH =
  /log[_-]?[io]n|sign[_-]?(in|on|up)|auth(?!ors?\b)|token|session|refresh|[2m]fa|otp|verif|(api|access)[_-]?keys?|credential/i;
const LOGIN_FIELD = /(pass(word|wd|code)?|pwd|secret|otp|grant_type)["\]]?\s*[=:>]/i;

/** Whether a request asks for a credential, going by its path and by what it sends. */
export function isLogin({ method, url, body }: HttpRequest): boolean {
  const path = URL.parse(url)?.pathname ?? '';
  if (method === 'GET')
    return /\/(log[_-]?in|sign[_-]?in|auth(enticate)?|(\w+[_-])?token|session)(\.\w+)?\/?$/i.test(path);
  return LOGIN_PATH.test(path.split('/').slice(-2).join('/')) || LOGIN_FIELD.test(String(body ?? ''));
}

function learnCookie(secrets: Learner, pair: string): void {
  const value = pair
    .slice(pair.indexOf('=') + 1)
    .trim()
    .replace(/^"(.*)"$/, '$1');
  if (value) secrets.add(value.length < SHORT ? pair.trim() : value, 'cookie');
}

function learnCredentials(secrets: Learner, header: string): void {
  const [, scheme = '', credentials = header] = /^(\S+)\s+(.+)$/.exec(header) ?? [];
  if (/^(digest|oauth)$/i.test(scheme) && credentials.includes('="')) {
    for (const [, name = '', value] of credentials.matchAll(
      /\b(response|oauth_signature|oauth_token)="([^"]+)"/g,
    )) {
      secrets.add(value, name);
    }
  } else {
    secrets.add(credentials, /^basic$/i.test(scheme) ? 'basic_credentials' : 'token');
  }
}

export function learnFromHeaders(secrets: Learner, headers: HeaderList, setting?: Setting): void {
  for (const [header, value] of headers) {
    const name = header.toLowerCase();
    if (name === 'cookie') for (const pair of value.split(';')) learnCookie(secrets, pair);
    else if (name === 'set-cookie') learnCookie(secrets, value.split(';')[0] ?? '');
    else if (name.endsWith('authorization')) learnCredentials(secrets, value);
    else if (/(^|-)(location|refresh|referer|link|ur[il])$/.test(name)) learnFromText(secrets, value);
    else if (/^bearer\s+\S+$/i.test(value) && !name.endsWith('authenticate'))
      learnCredentials(secrets, value);
    else if (setting && name.startsWith('x-') && !/id$|trace|ray|cache/.test(name))
      learnAt(secrets, [name], value, setting);
    else learnAt(secrets, [name], value);
  }
}
