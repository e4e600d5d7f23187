import { Given, Then, When } from '@cucumber/cucumber';
import { createPublicKey } from 'node:crypto';
import { plan } from '../../support/checks/authorization/pushed';
import { followEncrypted } from '../../support/checks/authorization/signed';
import { JWT_FLAWS } from '../../support/checks/forgery';
import { AuthorizationTrial, followWith } from '../../support/oauth/authorization-trial';
import { foreignKeyLike, type JwtDraft } from '../../support/oauth/signing';
import { Skip } from '../../support/results/errors';
import type { World } from '../../support/world';

const FLAWS: Record<string, (draft: JwtDraft, world: World) => unknown> = {
  'is signed with a foreign key': (draft) => (draft.key = foreignKeyLike(draft.key)),
  'is not signed': ({ header }) => (header.alg = 'none'),
  'is signed with its public key as a secret'(draft) {
    if (draft.key instanceof Uint8Array) throw new Skip('The app signs with a secret, and has no public key');
    draft.key = Buffer.from(createPublicKey(draft.key).export({ type: 'spki', format: 'pem' }));
    draft.header.alg = 'HS256';
  },
  'is signed with a key that it carries': (draft) =>
    JWT_FLAWS["under a stranger's key that it carries"]?.(draft),
  "names a key that is not the app's"({ header }) {
    if (!header.kid)
      throw new Skip("The app's key has no id", 'set the keyId of the client that signs its requests');
    header.kid = 'grantcheck-unknown';
  },
  'has expired'(draft) {
    JWT_FLAWS['that has expired']?.(draft);
    draft.claims.nbf = draft.claims.iat;
  },
  'is not valid yet'(draft) {
    JWT_FLAWS['that is not valid yet']?.(draft);
    draft.claims.exp = Number(draft.claims.nbf) + 60;
  },
  'is for another server': (draft) => JWT_FLAWS['for another server']?.(draft),
  'names another app': ({ claims }, { actors }) => (claims.client_id = actors.anotherApp().id),
};

Given('an app is ready to ask a user for access with a signed request', function (this: World) {
  this.server.requireClaim('request objects', 'request_parameter_supported');
  plan(this, 'that requires requestObject', ({ requires }) => Boolean(requires?.includes('requestObject')));
});

When(
  new RegExp(`^the user follows the link with a request that (${Object.keys(FLAWS).join('|')})$`),
  function (this: World, words: string) {
    return followWith(
      this,
      `that ${words}`,
      (request) => (request.editObject = (draft) => FLAWS[words]?.(draft, this)),
    );
  },
);

When(
  /^the user follows the link with the request encrypted for (the server|a stranger)$/,
  function (this: World, reader: string) {
    return followEncrypted(this, reader === 'the server');
  },
);

Given('the server does not claim to take request objects', function (this: World) {
  if (this.server.claims('request_parameter_supported')) throw new Skip('The server takes request objects');
});

Then(
  'the app is told that request objects are not supported, if it is sent an error',
  function (this: World) {
    const trial = this.use(AuthorizationTrial);
    const error = trial.authorization.parameter('error');
    if (!error) throw new Skip('The app was sent no error');
    if (error === 'invalid_request_object')
      throw new Skip('The server reads request objects, though it does not say so');
    return trial.expectError('request_not_supported');
  },
);

Then('the app or the user is told {string}, if an error is named', function (this: World, code: string) {
  const trial = this.use(AuthorizationTrial);
  if (trial.authorization.parameter('error')) return trial.expectError(code);
  // An address in a request that cannot be trusted is no place to send an error.
  if (!this.response.text.includes(code)) throw new Skip('The app was sent no error');
  return trial.expectRefusal();
});
