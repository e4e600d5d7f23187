import { Given, Then } from '@cucumber/cucumber';
import { expectFirstUser, typeCode } from '../../support/checks/devices/second-user';
import type { World } from '../../support/world';

Given('another user has typed the same code, and approved if asked', async function (this: World) {
  await typeCode(this, this.actors.anotherUser());
});

Then('any token that comes stands for the first user', function (this: World) {
  return expectFirstUser(this);
});
