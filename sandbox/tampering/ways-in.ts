// The separate code paths by which a link reaches a server, and what may go wrong on one of them alone.
import { decodeJwt } from 'jose';
import type { Client } from 'oidc-provider';
import { engineRequest } from '../engine/bridge';
import { cookieOf, parametersOf, type Request } from '../http/request';
import type { Defect, Hooks, Sandbox } from '../model';
import { SESSION_COOKIE } from '../parts/login';
import type { Payload } from '../store';

type Edit = (link: URLSearchParams, sandbox: Sandbox) => unknown;

export interface Way {
  name: string;
  /** Opens a sentence. */
  words: string;
  /** Lets `edit` at the parameters of each link that comes this way. */
  hooks: (edit: Edit) => Hooks;
}

export interface Mishap {
  name: string;
  words: string;
  create: () => { edit: Edit; hooks?: Hooks };
}

export function sessionOf(request: Request, { store }: Sandbox): Payload | undefined {
  const session = store.find('Session', cookieOf(request, SESSION_COOKIE) ?? '');
  return session?.accountId ? session : undefined;
}

function when(name: string, words: string, test: (request: Request, sandbox: Sandbox) => unknown): Way {
  const hooks = (edit: Edit): Hooks => ({
    request: {
      authorization: (request, sandbox) => test(request, sandbox) && edit(parametersOf(request), sandbox),
    },
  });
  return { name, words, hooks };
}

export const signedIn = when('in-session', 'For a signed-in user', sessionOf);
export const firstVisit = when(
  'at-first-visit',
  'For a user who has yet to log in',
  (request, sandbox) => !sessionOf(request, sandbox),
);
export const posted = when('when-posted', 'For a link that is posted', ({ method }) => method === 'POST');
export const formPost = when('in-form-post', 'For an answer that is posted', ({ query }) =>
  query.has('response_mode', 'form_post'),
);
export const silent = when('in-background', 'With prompt=none', ({ query }) => query.has('prompt', 'none'));
export const atNewLogin = when('at-new-login', 'With prompt=login', ({ query }) =>
  query.has('prompt', 'login'),
);
export const hybrid = when('when-hybrid', 'For "code id_token"', ({ query }) =>
  query.has('response_type', 'code id_token'),
);
export const without = (parameter: string): Way =>
  when(`without-${parameter}`, `For a link with no ${parameter}`, ({ query }) => !query.has(parameter));

export const pushed: Way = {
  name: 'when-pushed',
  words: 'For a pushed request',
  hooks: (edit) => ({ request: { pushedAuthorization: ({ form }, sandbox) => edit(form, sandbox) } }),
};

/** `edit` gets a copy, since the object is signed. */
export const signed: Way = {
  name: 'when-signed',
  words: 'For a request object',
  hooks: (edit) => ({
    request: {
      authorization({ query }, sandbox) {
        const object = query.get('request');
        if (object) edit(new URLSearchParams(decodeJwt(object) as Record<string, string>), sandbox);
      },
    },
  }),
};

export const mistyped: Way = {
  name: 'after-wrong-password',
  words: 'After a wrong password',
  hooks: (edit) => ({
    response: {
      interaction({ text }, request, sandbox) {
        const id = cookieOf(request, '_interaction') ?? '';
        const interaction = text.includes('is incorrect') && sandbox.store.find('Interaction', id);
        if (!interaction) return;
        const link = new URLSearchParams(interaction.params as Record<string, string>);
        edit(link, sandbox);
        sandbox.store.save('Interaction', id, { ...interaction, params: Object.fromEntries(link) });
      },
    },
  }),
};

export function losing(parameter: string): Mishap {
  return {
    name: `${parameter}-lost`,
    words: `the ${parameter} is lost`,
    create: () => ({ edit: (link) => link.delete(parameter) }),
  };
}

/** The link passes every check, and its code is then stored with a change. */
export function storing(name: string, words: string, change: Payload): Mishap {
  const create: Mishap['create'] = () => {
    const challenges = new Set<unknown>();
    const store: Hooks['store'] = (honest) => ({
      save(kind, id, payload) {
        const isHit = kind === 'AuthorizationCode' && challenges.has(payload.codeChallenge);
        honest.save(kind, id, isHit ? { ...payload, ...change } : payload);
      },
    });
    return { edit: (link) => challenges.add(link.get('code_challenge')), hooks: { store } };
  };
  return { name, words, create };
}

/** Leaves out one of the engine's checks on a client. Links are told apart by their state. */
export function waiving(
  name: string,
  words: string,
  check: 'redirectUriAllowed' | 'responseTypeAllowed',
  passes: (value: string, client: Client) => unknown = () => true,
): Mishap {
  const create: Mishap['create'] = () => {
    const states = new Set<string | null>();
    const start: Hooks['start'] = ({ engine: { Client } }) => {
      const honest = Reflect.get(Client.prototype, check) as (value: string) => boolean;
      Client.prototype[check] = function (value: string) {
        const request = engineRequest();
        const isWaived = request && states.has(parametersOf(request).get('state')) && passes(value, this);
        return Boolean(isWaived) || honest.call(this, value);
      };
    };
    return { edit: (link) => link.has('state') && states.add(link.get('state')), hooks: { start } };
  };
  return { name, words, create };
}

export function only(way: Way, mishap: Mishap): Defect {
  return {
    name: `${mishap.name}-${way.name}`,
    summary: `${way.words}, ${mishap.words}.`,
    create() {
      const { edit, hooks } = mishap.create();
      return { ...hooks, ...way.hooks(edit) };
    },
  };
}
