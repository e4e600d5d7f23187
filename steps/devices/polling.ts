import { Given } from '@cucumber/cucumber';
import { Device } from '../../support/checks/devices/device-grant';
import { typeCode } from '../../support/checks/devices/second-user';
import type { World } from '../../support/world';

Given('an app on a device has asked shortly before its codes expired', function (this: World) {
  return this.use(Device).plan({}, 'persistent');
});

Given('another user has approved a second device of that app', async function (this: World) {
  const device = this.use(Device);
  await device.reach(device.appFor({}), 'waiting');
  await typeCode(this, this.actors.anotherUser());
});
