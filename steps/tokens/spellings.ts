import { Then, When } from '@cucumber/cucumber';
import { Respelling } from '../../support/checks/tokens/spellings';
import type { World } from '../../support/world';

When(
  /^the app revokes its (access|refresh) token, and then spells it in other ways$/,
  function (this: World, kind: 'access' | 'refresh') {
    return this.use(Respelling).afterRevocation(`${kind}_token`);
  },
);

When('the app exchanges its code, and then spells it in other ways', function (this: World) {
  return this.use(Respelling).afterExchange();
});

Then('no spelling works', function (this: World) {
  this.use(Respelling).expectNoneToWork();
});
