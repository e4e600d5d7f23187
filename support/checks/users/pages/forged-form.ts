import { isIP } from 'node:net';
import type { CookieJar } from 'tough-cookie';
import { crossSiteCookies } from '../../../oauth/login/navigation';
import { tampered } from '../../../oauth/random';
import { Skip } from '../../../results/errors';
import type { HttpRequest } from '../../../wire/http/request';
import { STRANGER } from '../../authorization/near-misses/addresses';

/** Whose page submits the form. A browser sends SameSite cookies for a neighbour, and not for another site. */
export type Forger = 'another site' | 'a neighbouring host';

const TOKEN_NAME = /csrf|xsrf|authenticity|verification/i;

/** Such as approveRequest or oauth2-consent, which are long but no secret. */
const WORDS = /^(?:[A-Za-z][a-z]{2,}(?![a-z])\d?[_-]?)+$/;

/** The other site wrote the link, so it knows all that was in it. It cannot know a random value of the server's. */
function isUnknowable(value: string, known: string): boolean {
  const isRandom = (word: string): boolean =>
    /\d|[a-z][A-Z]/.test(word) && !WORDS.test(word) && !known.includes(word);
  return value.match(/[\w+-]{11,}/g)?.some(isRandom) ?? false;
}

/** @param own The same parameters of a form that the other site was shown, whose values then take their place. */
export function withoutUnknowables(parameters: string, known: string, own?: string): string {
  const pairs = [...new URLSearchParams(parameters)];
  const theirs = new URLSearchParams(own);
  // A short random value may look like words by chance, but it differs from one form to the next.
  const varies = (name: string, value: string): boolean =>
    /^[\w+-]{11,}$/.test(value) && theirs.has(name) && !theirs.has(name, value) && !known.includes(value);
  const kept = pairs.filter(
    ([name, value]) => !TOKEN_NAME.test(name) && !isUnknowable(value, known) && !varies(name, value),
  );
  const forged = pairs.flatMap((pair) =>
    kept.includes(pair) ? [pair] : theirs.getAll(pair[0]).map((value): [string, string] => [pair[0], value]),
  );
  return forged.join() === pairs.join() ? parameters : new URLSearchParams(forged).toString();
}

/** @param own The form that the forger was shown for an account of its own. */
export function withoutSecrets(honest: HttpRequest, known: string, own?: HttpRequest): HttpRequest {
  const url = honest.url.replace(/(?<=\?).*/s, (query) =>
    withoutUnknowables(query, known, URL.parse(own?.url ?? '')?.search),
  );
  const body = honest.body && withoutUnknowables(String(honest.body), known, own?.body?.toString());
  if (url !== honest.url || body !== honest.body) return { ...honest, url, body };
  // The token of a form that has none may be a part of its address.
  const guessed = new URL(url);
  guessed.pathname = guessed.pathname.replace(/[^/]+/g, (part) =>
    isUnknowable(part, known) ? tampered(part) : part,
  );
  return { ...honest, url: guessed.href };
}

function sentFrom(origin: string, relation: string, request: HttpRequest): HttpRequest {
  const headers = { ...request.headers, Origin: origin, Referer: `${origin}/`, 'Sec-Fetch-Site': relation };
  return { ...request, headers };
}

export function fromAnotherSite(forged: HttpRequest, honest: HttpRequest, jar: CookieJar): HttpRequest {
  const headers = { ...forged.headers, Cookie: crossSiteCookies(jar, honest) };
  return sentFrom(`https://${STRANGER}`, 'cross-site', { ...forged, headers });
}

const fieldsOf = ({ url, body = '' }: HttpRequest): URLSearchParams =>
  new URLSearchParams(`${new URL(url).search}&${String(body)}`);

/** Only a form that has a token is held to this, since a server may trust the hosts of its own site. */
export function fromNeighbour(forged: HttpRequest, honest: HttpRequest): HttpRequest {
  const sent = fieldsOf(forged);
  const isSpoiledToken = ([name, value]: [string, string]): boolean =>
    (TOKEN_NAME.test(name) || /token$/i.test(name)) && !sent.has(name, value);
  if (![...fieldsOf(honest)].some(isSpoiledToken))
    throw new Skip('The consent form has no field that is named as a token against forgery');
  const neighbour = new URL(honest.url);
  if (isIP(neighbour.hostname.replace(/[[\]]/g, '')))
    neighbour.port = neighbour.port === '8444' ? '8445' : '8444';
  else neighbour.hostname = `grantcheck-stranger.${neighbour.hostname}`;
  return sentFrom(neighbour.origin, 'same-site', forged);
}
