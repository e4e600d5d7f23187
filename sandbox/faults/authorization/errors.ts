import { cookieOf, copyRequest, parametersOf } from '../../http/request';
import { empty } from '../../http/response';
import type { Defect, Fault } from '../../model';

/** Rewrites the address of each redirect that carries an error. */
function misdirecting(name: string, summary: string, edit: (location: string) => string): Defect {
  return {
    name,
    summary,
    response: {
      authorizationFlow({ headers }) {
        if (/[?&]error=/.test(String(headers.location))) headers.location = edit(String(headers.location));
      },
    },
  };
}

export const faults: Fault[] = [
  {
    ...misdirecting(
      'error-state-not-encoded',
      'The state is pasted into an error redirect as it is.',
      (location) => location.replace(/(?<=[?&]state=)[^&]*/, (state) => decodeURIComponent(state)),
    ),
    caughtBy: ['AUT-230'],
    symptom: /with its state, but .* came back as/,
  },
  {
    ...misdirecting(
      'error-replaces-query',
      "An error takes the place of the registered address's query.",
      (location) => location.replace('tenant=shop&', ''),
    ),
    caughtBy: ['AUT-235'],
    symptom: /to send the user to .*tenant=shop, but/,
  },
  {
    ...misdirecting(
      'error-goes-to-first-address',
      "An error is sent to the app's first address.",
      (location) => location.replace('/other-callback', '/callback'),
    ),
    caughtBy: ['AUT-237'],
    symptom: /to send the user to .*other-callback, but/,
  },
  {
    name: 'denial-knows-plain-links-only',
    summary: 'A denial gets status 500 where the link had no state, had a response mode, or was pushed.',
    caughtBy: ['AUT-240'],
    symptom: /the error access_denied, but .* 500/,
    around: {
      interaction(request, next, { store }) {
        const { params, parJti } = store.find('Interaction', cookieOf(request, '_interaction') ?? '') ?? {};
        const isPlain = params?.state && !params.response_mode && !parJti;
        return request.form.has('decision', 'deny') && !isPlain ? empty(500) : next(request);
      },
    },
  },
  {
    ...misdirecting(
      'error-invents-state',
      'An error for a link with no state has the state "null".',
      (location) => (/[?&]state=/.test(location) ? location : `${location}&state=null`),
    ),
    caughtBy: ['AUT-232'],
    symptom: /its error with no state, but .*state=null/,
  },
  {
    name: 'error-never-posted',
    summary: 'An error goes in the query, though the link asked for a posted answer.',
    caughtBy: ['AUT-238'],
    symptom: /its error as a posted form, but the user was sent to/,
    around: {
      async authorizationFlow(request, next) {
        const response = await next(request);
        const action = /<form method="post" action="([^"]*)"/.exec(response.text)?.[1];
        if (!action || !response.text.includes('name="error"')) return response;
        const url = new URL(action);
        for (const [, name = '', value = ''] of response.text.matchAll(/name="(\w+)" value="([^"]*)"/g))
          url.searchParams.set(name, value);
        return empty(303, { 'set-cookie': response.headers['set-cookie'], location: url.href });
      },
    },
  },
  {
    name: 'response-mode-read-late',
    summary: 'The response mode is read only after the challenge and the resource have been checked.',
    caughtBy: ['AUT-239'],
    symptom: /its error (as a posted form|in the fragment), but the user was sent to \S+\?error=/,
    around: {
      async authorization(request, next) {
        const plain = copyRequest(request);
        const response = await next(request);
        const answer = `${response.text} ${String(response.headers.location)}`;
        if (!/PKCE|code_challenge|invalid_target/.test(answer)) return response;
        parametersOf(plain).delete('response_mode');
        return next(plain);
      },
    },
  },
];
