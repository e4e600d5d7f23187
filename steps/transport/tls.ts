import { Given, Then, When } from '@cucumber/cucumber';
import { Hosts } from '../../support/checks/transport/tls/hosts';
import { PlainHttp, type Place } from '../../support/checks/transport/tls/plain-http';
import { seeTokensIssued } from '../../support/oauth/shared-tokens';
import { Skip } from '../../support/results/errors';
import { isLoopback } from '../../support/wire/http/loopback';
import type { World } from '../../support/world';

Given('the server issues tokens, and is not plain HTTP on loopback', async function (this: World) {
  const url = new URL(this.server.findEndpoint('token') ?? this.server.endpoint('authorization'));
  if (url.protocol === 'http:' && isLoopback(url)) {
    throw new Skip(
      'The server is plain HTTP on loopback, where no network lies between',
      'test it at its HTTPS address',
    );
  }
  await seeTokensIssued(this);
});

When('an app gathers the addresses of the endpoints and resources', function (this: World) {
  this.use(Hosts).gather();
});

When(
  /^someone calls (the token endpoint|the authorization endpoint|a resource) over plain HTTP, with made-up credentials$/,
  function (this: World, place: Place) {
    return this.use(PlainHttp).call(place);
  },
);

Then('the call is refused or sent on to HTTPS', function (this: World) {
  this.use(PlainHttp).expectNotServed();
});

Then('each address uses HTTPS', function (this: World) {
  this.use(Hosts).expectHttps();
});

Then('each host shows a trusted certificate that is current and bears its name', function (this: World) {
  return this.use(Hosts).expectValidCertificates();
});

Then('no host accepts a version below TLS 1.2', function (this: World) {
  return this.use(Hosts).expectNoOldVersion();
});

Then('no host accepts a broken cipher', function (this: World) {
  return this.use(Hosts).expectNoBrokenCipher();
});
