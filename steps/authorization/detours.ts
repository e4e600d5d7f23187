import { Then, When } from '@cucumber/cucumber';
import { DETOURS, FullLink, type Detour } from '../../support/checks/authorization/detours';
import { choice } from '../../support/checks/choice';
import type { World } from '../../support/world';

When(
  `the user follows a link with every option, and logs in ${choice('a detour', DETOURS)}`,
  function (this: World, detour: Detour) {
    return this.use(FullLink).follow(detour);
  },
);

Then('the answer and its code have all that the link asked for', function (this: World) {
  return this.use(FullLink).expectWhole();
});
