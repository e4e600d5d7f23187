import { Given, Then, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import type { TokenKind } from '../../support/checks/revocation/tokens';
import { Delegation, type Offer } from '../../support/checks/tokens/delegation';
import type { World } from '../../support/world';

const OFFER = choice<Offer>('what is offered in an exchange', {
  'ID token': 'id_token',
  'refresh token': 'refresh_token',
  'access token, with nobody acting for them': 'plain',
  'access token, with another user as the acting party': 'actor',
});
const REVOKED = choice<TokenKind>('a token of that exchange', {
  'the refresh token': 'refresh_token',
  "the acting party's token": 'access_token',
});
const OWNER = choice<string>('a party to that exchange', {
  "the user's": 'subject_token',
  "the acting party's": 'actor_token',
});
const LABEL = choice<string>('another type of token', {
  'an ID token': 'id_token',
  'a refresh token': 'refresh_token',
  'a JWT': 'jwt',
});

Given(`an app has exchanged a user's ${OFFER}`, function (this: World, offer: Offer) {
  return this.use(Delegation).exchange(offer);
});

When(
  /^the app sends that exchange again with the ID token (with no signature|under a stranger's key)$/,
  function (this: World, forgery: string) {
    return this.use(Delegation).repeatForged(forgery);
  },
);

When(`the app sends that exchange again after revoking ${REVOKED}`, function (this: World, kind: TokenKind) {
  return this.use(Delegation).repeatRevoked(kind);
});

When(
  `the app sends that exchange again after revoking ${OWNER} token, and calls it ${LABEL}`,
  function (this: World, parameter: string, type: string) {
    return this.use(Delegation).repeatMislabelled(parameter, type);
  },
);

When('an API looks up whom the new token stands for', function (this: World) {
  return this.use(Delegation).lookUp();
});

Then('it finds the user of the token that was exchanged', function (this: World) {
  this.use(Delegation).expectSameUser();
});

Then('any acting party that it finds is an object with claims', function (this: World) {
  return this.use(Delegation).expectActorWellFormed();
});
