import { callbacksIn, type Callback } from '../../oauth/answers/callbacks';
import type { AnswerRule } from '../../oauth/answers/tally';
import { Grants, type Wish } from '../../oauth/grants';
import { Journeys } from '../../oauth/login/journeys';
import type { HttpResponse } from '../../wire/http/response';
import type { World } from '../../world';
import type { Sample } from '../every-answer';
import { AWKWARD_TEXT } from '../tokens/responses/token-survey';
import { cachingOf } from './tokens';

export function outcomeOf({ parameters }: Callback, { secrets }: World): string {
  const error = parameters.get('error');
  if (error !== null) return `sent the app the error ${secrets.excerpt(error, 40)}`;
  return `sent the app ${parameters.has('code') ? 'a code' : 'a token'}`;
}

function differs(callback: Callback, world: World, name: string, wanted: string | undefined): string | false {
  const values = callback.parameters.getAll(name);
  const wrong = values.find((value) => value !== wanted);
  const quote = (value = ''): string => world.secrets.excerpt(JSON.stringify(value), 80);
  if (values.length === 0) return `${outcomeOf(callback, world)} with no ${name}`;
  return (
    wrong !== undefined &&
    `${outcomeOf(callback, world)} with the ${name} ${quote(wrong)} in place of ${quote(wanted)}`
  );
}

export const STATE: AnswerRule<Callback> = {
  expected: 'each answer to an app to bring its state back unchanged',
  unseen: 'No app was sent an answer through the browser',
  select: (world) => callbacksIn(world).filter(({ state }) => state !== undefined),
  flawOf: (callback, world) => differs(callback, world, 'state', callback.state),
};

export const ISSUER: AnswerRule<Callback> = {
  expected: 'each answer to an app to name the issuer',
  unseen: 'The server neither claims the iss parameter nor sent one',
  select(world) {
    const isClaimed = world.server.claims('authorization_response_iss_parameter_supported');
    // An ID token names the issuer itself, and the parameter may then be left out (RFC 9207 §4).
    return callbacksIn(world).filter(
      ({ parameters }) =>
        world.server.issuer && (parameters.has('iss') || (isClaimed && !parameters.has('id_token'))),
    );
  },
  flawOf: (callback, world) => differs(callback, world, 'iss', world.server.issuer),
};

export const POSTED_NO_STORE: AnswerRule<Callback> = {
  expected: 'each page that posts a code or a token to an app to have Cache-Control: no-store',
  unseen: 'No code or token was posted to an app',
  // A page that a script fills in does not hold it.
  select: (world) =>
    callbacksIn(world).filter(
      ({ response, parameters }) =>
        response.ok &&
        /<form\b/i.test(response.text) &&
        ['code', 'access_token', 'id_token'].some((name) =>
          parameters.getAll(name).some((value) => value && response.text.includes(value)),
        ),
    ),
  flawOf(callback, world) {
    const found = cachingOf(callback.response, world);
    return found && `${outcomeOf(callback, world)} in a page with ${found}`;
  },
};

export const NO_REPOST: AnswerRule<{ response: HttpResponse }> = {
  expected: 'each redirect after a posted password or one-time code to drop the form',
  unseen: 'No login form was posted',
  select: (world) =>
    world
      .use(Journeys)
      .all.flatMap(({ visits }) => visits)
      .flatMap(({ kind, answer }) =>
        (kind === 'login' || kind === 'otp') && answer?.request.method === 'POST' ? { response: answer } : [],
      ),
  flawOf: ({ response: { status } }) =>
    (status === 307 || status === 308) && `answered ${status}, which makes the browser post the form again`,
};

function following(parameters: Record<string, string>, wish: Wish = {}, pushed = false): Sample {
  return (world) => {
    if (parameters.response_mode)
      world.server.requireClaim('form posts', 'response_modes_supported', parameters.response_mode);
    const request = world.use(Grants).authorizationRequest(wish);
    request.form.assign(parameters);
    request.pushed ||= pushed;
    return request.follow({ mayStick: true });
  };
}

/** A first visit, then a session: with a code and with an error, in each way that an answer can travel. */
export const AUTHORIZATIONS: Sample[] = [
  async (world: World): Promise<unknown> => {
    const grants = world.use(Grants);
    const request = grants.authorizationRequest();
    const unasked = grants.authorizationRequest();
    unasked.form.set('prompt', 'none');
    // In the scenario's own browser, where nobody is logged in yet.
    await unasked.follow({ anonymous: true, mayStick: true });
    return grants.authorize({}, request);
  },
  following({}),
  following({ response_type: AWKWARD_TEXT }),
  following({ scope: AWKWARD_TEXT }),
  following({ response_mode: 'form_post' }),
  following({ response_mode: 'form_post', response_type: AWKWARD_TEXT }),
  following({}, { grant: 'implicit' }),
  following({ scope: AWKWARD_TEXT }, { grant: 'implicit' }),
  following({}, {}, true),
];
