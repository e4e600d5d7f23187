import type { HttpResponse, JsonObject } from '../../wire/http/response';
import { headerList } from '../../wire/http/request';
import type { World } from '../../world';
import type { Journey } from '../login/journey';
import { Journeys } from '../login/journeys';
import { scopeList, textIn } from '../tokens';
import { authorizationsIn } from './callbacks';
import { answersIn, membersOf } from './received';

/** What an app asked for when a grant began. */
interface Origin {
  clientId: string;
  /** Absent for an app's own token, and where a browser served several users. */
  username?: string;
  /** Absent where the parameters were signed, or stood in two places. */
  parameters?: URLSearchParams;
}

/** A token response, with the grant that it came from. */
export interface Issuance extends Origin {
  response: HttpResponse;
  /** When it was asked for, in seconds. */
  at: number;
  form: URLSearchParams;
  members: JsonObject;
  /** The grant's earlier token responses, the first one first. Empty unless this one answers a refresh. */
  earlier: Issuance[];
}

/** An answer about a token that the same scenario was issued. */
export interface Description {
  response: HttpResponse;
  members: JsonObject;
  kind: 'access_token' | 'refresh_token';
  issuance: Issuance;
}

const formOf = ({ request }: HttpResponse): URLSearchParams => new URLSearchParams(request.body?.toString());

function authorizationOf({ request }: HttpResponse): string {
  return headerList(request.headers).find(([name]) => /^authorization$/i.test(name))?.[1] ?? '';
}

/** None where the request names two apps. */
function callerOf({ environment }: World, response: HttpResponse): string | undefined {
  const [, encoded] = /^basic (.+)/i.exec(authorizationOf(response)) ?? [];
  const [raw] = encoded ? Buffer.from(encoded, 'base64').toString().split(':') : [];
  const isPlain = raw === undefined || environment.clients.some(({ id }) => id === raw);
  const basic = isPlain ? raw : new URLSearchParams(`id=${raw}`).get('id');
  const ids = new Set([basic, ...formOf(response).getAll('client_id')].filter(Boolean));
  return ids.size === 1 ? ([...ids][0] ?? undefined) : undefined;
}

function userOf(world: World, { http, plan }: Journey): string | undefined {
  const others = world.use(Journeys).all.filter((other) => other.http.jar === http.jar && other.plan.user);
  return others.every((other) => other.plan.user?.username === plan.user?.username)
    ? plan.user?.username
    : undefined;
}

function answerWith(
  world: World,
  place: 'pushedAuthorization' | 'deviceAuthorization',
  member: string,
  value: string,
): HttpResponse | undefined {
  return answersIn(world, place).find(({ response }) => membersOf(response)[member] === value)?.response;
}

function originOfCode(world: World, code: string): Origin | undefined {
  const journey = authorizationsIn(world).findLast(({ departure }) => {
    const url = URL.parse(departure?.url ?? '');
    const parts = [departure?.posted, url?.searchParams, new URLSearchParams(url?.hash.slice(1))];
    return parts.some((part) => part?.get('code') === code);
  });
  if (!journey) return undefined;
  const link = new URLSearchParams(journey.start.body?.toString() ?? URL.parse(journey.start.url)?.search);
  const reference = link.get('request_uri');
  const push =
    reference && link.size === 2 && answerWith(world, 'pushedAuthorization', 'request_uri', reference);
  const parameters = push ? formOf(push) : link;
  return {
    clientId: link.get('client_id') ?? '',
    username: userOf(world, journey),
    parameters: parameters.has('request') || parameters.has('request_uri') ? undefined : parameters,
  };
}

function originOfDevice(world: World, code: string): Origin | undefined {
  const asked = answerWith(world, 'deviceAuthorization', 'device_code', code);
  if (!asked) return undefined;
  const [journey, second] = world
    .use(Journeys)
    .all.filter(({ plan }) => plan.userCode === membersOf(asked).user_code);
  const username = journey && !second ? userOf(world, journey) : undefined;
  return { clientId: callerOf(world, asked) ?? '', username, parameters: formOf(asked) };
}

function originOf(
  world: World,
  clientId: string,
  form: URLSearchParams,
  before: Issuance[],
): (Origin & Partial<Issuance>) | undefined {
  const holding = (member: string, parameter: string): Issuance | undefined =>
    before.findLast(({ members }) => members[member] === form.get(parameter));
  switch (form.get('grant_type')?.replace(/.*:/, '')) {
    case 'authorization_code':
      return originOfCode(world, form.get('code') ?? '');
    case 'device_code':
      return originOfDevice(world, form.get('device_code') ?? '');
    case 'password':
      return { clientId, username: form.get('username') ?? undefined, parameters: form };
    case 'client_credentials':
    case 'jwt-bearer':
      return { clientId, parameters: form };
    case 'token-exchange':
      return { clientId, username: holding('access_token', 'subject_token')?.username, parameters: form };
    case 'refresh_token': {
      const used = holding('refresh_token', 'refresh_token');
      return used && { ...used, earlier: [...used.earlier, used] };
    }
  }
  return undefined;
}

/** Traces each token response of a scenario back to its grant, from the exchanges alone. */
export class Issuances {
  private known?: { exchanges: number; all: Issuance[] };

  constructor(private readonly world: World) {}

  /** Without those that a forged, stolen or ambiguous request brought, which other scenarios report. */
  get all(): Issuance[] {
    const { world } = this;
    const { exchanges } = world.trace;
    if (this.known?.exchanges === exchanges.length) return this.known.all;
    const all: Issuance[] = [];
    for (const { response } of answersIn(world, 'token')) {
      const members = membersOf(response);
      if (!textIn(members, 'access_token')) continue;
      const [form, clientId] = [formOf(response), callerOf(world, response)];
      const origin =
        clientId && new Set(form.keys()).size === form.size && originOf(world, clientId, form, all);
      if (origin && origin.clientId === clientId)
        all.push({ earlier: [], ...origin, response, form, members, at: this.startOf(response) / 1000 });
    }
    this.known = { exchanges: exchanges.length, all };
    return all;
  }

  /** What introspection said of each token that it called active. */
  get introspected(): Description[] {
    return answersIn(this.world, 'introspection')
      .filter(({ response }) => String(membersOf(response).active) === 'true')
      .flatMap(({ response }) => this.about(formOf(response).get('token'), response));
  }

  /** The userinfo answers in JSON. */
  get userinfo(): Description[] {
    return answersIn(this.world, 'userinfo')
      .filter(({ response }) => response.ok && 'sub' in membersOf(response))
      .flatMap(({ response }) => this.about(authorizationOf(response).split(' ')[1], response));
  }

  /** A server may hand out one value again, so the latest response before the question counts. */
  private about(token: string | null | undefined, response: HttpResponse): Description[] {
    const before = this.all.filter(({ at }) => at <= this.startOf(response) / 1000);
    for (const kind of token ? (['access_token', 'refresh_token'] as const) : []) {
      const issuance = before.findLast(({ members }) => members[kind] === token);
      if (issuance) return [{ response, members: membersOf(response), kind, issuance }];
    }
    return [];
  }

  private startOf(response: HttpResponse): number {
    return this.world.trace.exchanges.find((each) => each.response === response)?.startedAt ?? 0;
  }
}

/** "the password grant", or "a later refresh of the password grant". */
export function wayOf({ form, earlier }: Issuance): string {
  const grant = (earlier[0]?.form ?? form).get('grant_type')?.replace(/.*:/, '');
  return `${['', 'a refresh of '][earlier.length] ?? 'a later refresh of '}the ${grant} grant`;
}

/** The scopes that the app takes the access token to have (RFC 6749 §5.1). Empty where it cannot know. */
export function toldScopes({ members, form, earlier: [first], parameters }: Issuance): string[] {
  if (typeof members.scope === 'string') return scopeList(members.scope);
  if (!first) return scopeList(parameters?.get('scope'));
  return form.get('scope') ? scopeList(form.get('scope')) : toldScopes(first);
}
