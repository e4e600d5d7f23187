import { Given, Then, When } from '@cucumber/cucumber';
import { choice } from '../../support/checks/choice';
import { Misplaced, Narrowed, obtainBound, Outgrown } from '../../support/checks/resources/same-checks';
import type { Route } from '../../support/checks/tokens/grants/routes';
import type { Placement } from '../../support/oauth/resource-request';
import type { World } from '../../support/world';

const PLACE = choice<Placement>('a place for a token', { 'in the URL': 'query', 'in a form': 'body' });
const DEATH = choice('the death of a token', { expired: 'expired', 'been revoked': 'revoked' });
const SOURCE = choice('a source of a narrower token', { 'a refresh': true, 'a new authorization': false });

Given(`a resource takes that token ${PLACE}`, function (this: World, placement: Placement) {
  return this.use(Misplaced).find(placement);
});

When(`the app sends it there once it has ${DEATH}`, function (this: World, ending: 'expired' | 'revoked') {
  return this.use(Misplaced).sendWhenDead(ending);
});

Given('an app holds a token that opens a resource, and has a further scope', function (this: World) {
  return this.use(Narrowed).obtainWide();
});

When(
  `the app calls that resource with a token for the further scope alone, from ${SOURCE}`,
  function (this: World, byRefresh: boolean) {
    return this.use(Narrowed).callWithNarrow(byRefresh);
  },
);

Given('an app has been given a token of the type DPoP {route}', function (this: World, route: Route) {
  return obtainBound(this, route);
});

When(
  "the app calls a resource of another scope, before and after the token's lifetime",
  function (this: World) {
    return this.use(Outgrown).callBeforeAndAfter();
  },
);

Then('the refusal is no longer about the scope', function (this: World) {
  return this.use(Outgrown).expectCalledDead();
});
