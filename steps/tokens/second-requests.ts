import { Then } from '@cucumber/cucumber';
import { Audiences } from '../../support/checks/resources/indicators/audiences';
import type { World } from '../../support/world';

Then('any token that comes is for that other resource', function (this: World) {
  return this.use(Audiences).expectNotForNamed();
});
