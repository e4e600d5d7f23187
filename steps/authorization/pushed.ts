import { Given, Then, When } from '@cucumber/cucumber';
import { askToSignIn } from '../../support/checks/authorization/circumstances/visits';
import { editPush, plan, skipUnlessPublicMayPush } from '../../support/checks/authorization/pushed';
import { choice } from '../../support/checks/choice';
import { capacity, variation } from '../../support/checks/tokens/guessing/randomness';
import { consentIn, NEEDS_CONSENT } from '../../support/checks/users/pages/consent-page';
import { AuthorizationTrial, followWith } from '../../support/oauth/authorization-trial';
import { where } from '../../support/oauth/binding';
import { quickestRole, waitForExpiry } from '../../support/oauth/expiry';
import { Grants } from '../../support/oauth/grants';
import { Browser } from '../../support/oauth/login/browser';
import { challengeFor } from '../../support/oauth/pkce';
import { randomValue } from '../../support/oauth/random';
import { errorCodeOf } from '../../support/oauth/refusal';
import { textIn } from '../../support/oauth/tokens';
import { Attempt, Trial } from '../../support/oauth/trial';
import { Skip, Untestable, Violation } from '../../support/results/errors';
import { authenticatingBy, type Role } from '../../support/run/scenario/actors';
import type { World } from '../../support/world';

const OTHER_STATE = 'state-from-the-link';

/** RFC 9126 §2.2 asks that guessing be infeasible, and names no number. A random UUID is. */
const LEAST_BITS = 112;
const SAMPLES = 6;

class Intruder {
  readonly verifier = randomValue(48);
}

Given('{app} is ready to push its authorization request', async function (this: World, role: Role) {
  if (role.kind === 'public') await skipUnlessPublicMayPush(this);
  const build = () => this.use(Grants).authorizationRequest({ role }).push();
  this.use(Trial).plan(await build(), build);
});

Given(
  '{app} is ready to ask a user for access with a pushed request',
  async function (this: World, role: Role) {
    this.server.endpoint('pushedAuthorization');
    if (role.kind === 'public') await skipUnlessPublicMayPush(this);
    this.use(AuthorizationTrial).plan(() =>
      Object.assign(this.use(Grants).authorizationRequest({ role }), { pushed: true }),
    );
  },
);

Given(
  'an app is ready to ask a user for access with a signed request that it pushes',
  function (this: World) {
    this.server.endpoint('pushedAuthorization');
    const role = where('that requires requestObject', ({ requires }) => requires?.includes('requestObject'));
    const trial = this.use(AuthorizationTrial);
    trial.plan(() => this.use(Grants).authorizationRequest({ role }));
    trial.vary({
      description: 'that is pushed',
      // A server may hold such an app to sending its object in the link.
      isOptional: true,
      // Beside its object, a push holds only the app's credentials (RFC 9126 §3).
      shape: (request) =>
        editPush(
          request,
          ({ form }) => request.signed && form.assign({ response_type: undefined, scope: undefined }),
        ),
    });
  },
);

Given(
  'an app is ready to ask a user for access with a pushed request that expires soon',
  async function (this: World) {
    this.server.endpoint('pushedAuthorization');
    const role = quickestRole(this, 'pushedRequest', { grants: ['authorization_code'] });
    // First consents take turns, and the wait must not hold up that line.
    await this.use(Grants).authorize({ role });
    this.use(AuthorizationTrial).plan(() =>
      Object.assign(this.use(Grants).authorizationRequest({ role }), { pushed: true }),
    );
  },
);

Given(
  /^an app that has to (push|sign) its requests is ready to ask a user for access$/,
  function (this: World, verb: string) {
    const [requirement, member] =
      verb === 'push'
        ? (['par', 'require_pushed_authorization_requests'] as const)
        : (['requestObject', 'require_signed_request_object'] as const);
    // Where the metadata demands it of all, the plainest app that can comply is the one to try.
    plan(this, `that requires ${requirement}`, ({ requires, privateKey }) =>
      Boolean(
        requires?.includes(requirement) || (this.server.claims(member) && (verb === 'push' || privateKey)),
      ),
    );
  },
);

When('the user follows the link with a plain request', function (this: World) {
  return followWith(this, 'that is neither pushed nor signed', (request) =>
    Object.assign(request, { pushed: false, signed: false }),
  );
});

When('the app pushes its request unsigned, and the user follows the link', function (this: World) {
  return followWith(this, 'but not signed', (request) => (request.signed = false));
});

When(
  "another app pushes the request in this app's name, and the user follows the link",
  function (this: World) {
    const other = this.actors.anotherApp({
      ...authenticatingBy('client_secret_basic'),
      grants: ['authorization_code'],
    });
    return followWith(this, `that "${other.id}" pushed with its own credentials`, (request) =>
      editPush(request, (push) => {
        push.client = other;
        push.edit(({ form }) => form.set('client_id', request.grant.client.id));
      }),
    );
  },
);

When('the user follows the link with another PKCE challenge beside it', function (this: World) {
  const challenge = challengeFor(this.use(Intruder).verifier, 'S256');
  return followWith(this, 'with another code_challenge in the link', (request) => {
    if (request.form.get('code_challenge_method') !== 'S256')
      throw new Skip('The server does not claim S256');
    request.editLink = (link) => link.assign({ code_challenge: challenge, code_challenge_method: 'S256' });
  });
});

Then('the verifier of that challenge brings no token', async function (this: World) {
  const [trial, grants] = [this.use(AuthorizationTrial), this.use(Grants)];
  if (!trial.authorization.granted) return trial.expectRefusal();
  const request = grants.codeExchange(trial.authorization);
  request.form.set('code_verifier', this.use(Intruder).verifier);
  const fresh = async () => grants.codeExchange(await trial.control());
  const flaw = 'with the verifier of a challenge that stood only in the link';
  await this.use(Trial)
    .record(new Attempt(request, await request.send(), fresh, flaw))
    .expectRefusal();
});

When(
  /^the user follows the link with (another|a public) app's id beside it$/,
  function (this: World, words: string) {
    const kind = words === 'another' ? undefined : 'public';
    const { id } = this.actors.anotherApp({ kind, grants: ['authorization_code'] });
    return followWith(
      this,
      `in the name of "${id}"`,
      (request) => (request.editLink = (link) => link.set('client_id', id)),
    );
  },
);

When('the user follows the link with another state beside it', function (this: World) {
  return followWith(
    this,
    'with another state in the link',
    (request) => (request.editLink = (link) => link.set('state', OTHER_STATE)),
  );
});

When('a visitor follows the link with a demand to show no page beside it', async function (this: World) {
  if (!this.server.discovery.openid) throw new Skip('The server does not claim OpenID Connect');
  const trial = this.use(AuthorizationTrial);
  trial.vary({ description: 'that was pushed', shape: (request) => askToSignIn(this, request) });
  await trial.follow(
    {
      description: 'with prompt=none in the link alone',
      apply: (request) => (request.editLink = (link) => link.set('prompt', 'none')),
    },
    { browser: new Browser(this), stopAt: 'login' },
  );
});

Then('that demand is not heeded', async function (this: World) {
  const trial = this.use(AuthorizationTrial);
  const { granted, sawLogin } = trial.authorization;
  if (sawLogin) return;
  if (granted) throw new Skip('The server showed no login page');
  const error = trial.authorization.parameter('error') ?? '';
  const isHeeded = /^(login|interaction|consent|account_selection)_required$/.test(error);
  await trial.expectAnswer('to be refused as invalid, or to lead to the login page', !isHeeded);
  await trial.expectRefusal();
});

When('the user follows the link after the reference has expired', function (this: World) {
  return followWith(this, 'with a request_uri that has expired', (request) => {
    request.editLink = (_link, push) =>
      waitForExpiry(this, 'pushedRequest', Date.now(), Number(push?.members().expires_in) || undefined);
  });
});

type FirstUse = 'at a first visit' | 'by a signed-in user' | 'with a consent page';

const REUSE = choice<FirstUse>('second use', {
  'a second time': 'at a first visit',
  'a second time, after a first use with a session': 'by a signed-in user',
  'a second time, after a first use with a consent page': 'with a consent page',
});

// Each use has a browser of its own, since a server may allow for a reload (RFC 9126 §4).
When(`the user follows the link ${REUSE}`, async function (this: World, first: FirstUse) {
  const { request } = this.use(AuthorizationTrial);
  const [grants, browser] = [this.use(Grants), new Browser(this)];
  const use = async (): Promise<unknown> =>
    grants.redeem(grants.codeExchange(await grants.authorize({ browser }, request)));
  if (first === 'by a signed-in user') await use();
  let reference: string | undefined;
  request.editLink = (link) => link.set('request_uri', (reference ??= link.get('request_uri')));
  if (first === 'with a consent page') {
    request.form.set('prompt', 'consent');
    const authorization = await request.follow({ browser });
    if (!authorization.granted || !consentIn(authorization))
      throw new Skip('The server asked for no consent, even with prompt=consent', NEEDS_CONSENT);
    await grants.redeem(grants.codeExchange(authorization));
  } else await use();
  await followWith(this, `with a request_uri that was used before, ${first},`, () => undefined);
});

Then('nothing is granted with that state', function (this: World) {
  const trial = this.use(AuthorizationTrial);
  if (!trial.authorization.granted) return trial.expectRefusal();
  return trial.expectAnswer(
    'to be refused, or to keep its own state',
    trial.authorization.parameter('state') !== OTHER_STATE,
  );
});

Then('the answer has a reference that cannot be guessed, and its lifetime', async function (this: World) {
  const members = this.response.members();
  const references: string[] = [];
  for (
    let response = this.response;
    ;
    response = await (await this.use(Grants).authorizationRequest().push()).send()
  ) {
    const reference = textIn(response.members(), 'request_uri');
    if (!reference) throw new Untestable(`Nothing was pushed: ${response.describe()}.`);
    if (references.push(reference.replace(/^.*[:/]/, '')) === SAMPLES) break;
  }
  const room = Math.min(capacity(references), variation(references));
  if (room < LEAST_BITS)
    throw new Violation(`a request_uri with room for ${LEAST_BITS} random bits`, `it has room for ${room}`);
  if (!Number.isInteger(members.expires_in) || Number(members.expires_in) <= 0)
    throw new Violation('expires_in to be a positive integer', this.response.describe());
});

Then('the push is answered with status 400 and the error {string}', function (this: World, code: string) {
  const holds = this.response.status === 400 && errorCodeOf(this.response) === code;
  const isOfPush = this.response.request.method === 'POST';
  return this.use(AuthorizationTrial).expectAnswer(
    `to be refused at the push, with 400 and ${code}`,
    holds && isOfPush,
  );
});
