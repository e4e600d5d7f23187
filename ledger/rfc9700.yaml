title: Best Current Practice for OAuth 2.0 Security
requirements:
  - section: '2.1'
    level: must
    rule: No URL of the server forwards a browser to an address taken from its query.
    scenarios: [SEC-030, SEC-040]
  - section: '2.1.1'
    level: must
    rule: PKCE is supported, and a challenge that was sent is enforced.
    scenarios: [SEC-100]
  - section: '2.1.1'
    level: must
    rule: Apps have some way to learn that PKCE is supported.
    unobservable: The way may be documentation.
  - section: '2.1.1'
    level: should
    rule: The metadata lists the PKCE methods.
    scenarios: [SEC-120]
  - section: '2.1.2'
    level: should
    rule: Access tokens are not issued in the authorization response.
    scenarios: [STR-020]
  - section: '2.2.1'
    level: should
    rule: Access tokens can be sender-constrained.
    scenarios: [STR-050]
  - section: '2.3'
    level: should
    rule: A token has only the privileges that its use needs.
    unobservable: Only the deployment knows what a use needs.
  - section: '2.3'
    level: must
    rule: A resource refuses a token that was meant for another.
    scenarios: [JAT-110]
  - section: '2.3'
    level: should
    rule: A token is restricted to its audience.
    scenarios: [RES-020]
  - section: '2.4'
    level: must
    rule: The password grant is not used.
    scenarios: [STR-010]
  - section: '2.5'
    level: should
    rule: Clients are made to authenticate where that is feasible.
    unobservable: Feasibility depends on the deployment.
  - section: '2.5'
    level: should
    rule: Clients can authenticate with a key or a certificate.
    scenarios: [STR-060]
  - section: '2.6'
    level: should
    rule: The server publishes RFC 8414 metadata.
    scenarios: [MET-005]
  - section: '2.6'
    level: should
    rule: TLS is used between an app and a resource.
    scenarios: [TLS-010]
  - section: '2.6'
    level: must
    rule: No authorization response goes to an http address, loopback aside.
    scenarios: [SEC-020b, REG-065]
  - section: '2.6'
    level: must
    rule: The authorization endpoint does not support CORS.
    scenarios: [SEC-220]
  - section: '4.1.3'
    level: must
    rule: A redirect URI equals a registered one, character for character.
    scenarios: [SEC-010, SEC-020, SEC-025, AUT-100, AUT-820b]
  - section: '4.1.3'
    level: must
    rule: A native app's loopback URI may have any port.
    scenarios: [NAT-010]
  - section: '4.2.4'
    level: should
    rule: The authorization pages do not refer to other sites, or they withhold their address.
    scenarios: [SEC-210, ANS-420]
  - section: '4.8.2'
    level: must
    rule: A verifier for a code with no challenge is refused.
    scenarios: [SEC-110, SEC-115]
  - section: '4.9.3'
    level: must
    rule: A resource server does not store or pass on access tokens in the clear.
    unobservable: It is internal to the server.
  - section: '4.11.2'
    level: must
    rule: The user is authenticated before an error is redirected to the app.
    notCovered: RFC 6749 §4.1.2.1 prescribes the redirect at once, and the text exempts addresses that the server trusts, so both orders are accepted.
  - section: '4.11.2'
    level: should
    rule: The server redirects by itself only to addresses that it trusts.
    unobservable: Trust is the server's own judgement.
  - section: '4.12'
    level: must
    rule: A request that may hold the user's credentials is not answered with a 307.
    scenarios: [SEC-200, ANS-030]
  - section: '4.12'
    level: should
    rule: Such a request is answered with a 303.
    notCovered: Browsers treat a 302 after a POST just as a 303, so a warning would be noise.
  - section: '4.13'
    level: must
    rule: A reverse proxy cleans the headers that the server trusts, and its link to the server is protected.
    unobservable: The header names and the inner link are the deployment's own.
  - section: '4.14.2'
    level: must
    rule: Whether an app gets refresh tokens follows a risk assessment.
    unobservable: It is a matter of process.
  - section: '4.14.2'
    level: must
    rule: A refresh token is bound to the scope that the user allowed.
    scenarios: [SCO-070, HIS-170, SCO-072, SCO-074, SCO-078]
  - section: 4.14.2
    level: must
    rule: A refresh token is bound to the resources that the user allowed.
    scenarios: [RES-040a, RES-045, RES-046a, RES-100]
  - section: '4.14.2'
    level: must
    rule: A public app's used refresh token no longer works.
    scenarios: [SEC-300, SEC-320, HIS-330, SEC-305, HIS-515, SEC-335, GRA-070, HIS-605, HIS-620]
  - section: '4.14.2'
    level: must
    rule: Reuse of a rotated refresh token ends the active one.
    scenarios: [SEC-310, HIS-340, SEC-330, SEC-332, HIS-612]
  - section: '4.14.2'
    level: must
    rule: A refresh token that encodes its grant cannot be altered.
    scenarios: [REF-040]
  - section: '4.14.2'
    level: should
    rule: An unused refresh token expires.
    scenarios: [EXP-050]
  - section: '4.15.1'
    level: should
    rule: A client cannot choose an id that could pass for a user's.
    scenarios: [REG-070]
  - section: '4.15.1'
    level: must
    rule: Where ids could clash, resources can tell a client's token from a user's.
    unobservable: The means are the deployment's own.
  - section: '4.16'
    level: must
    rule: The pages cannot be framed by other sites.
    scenarios: [SES-010, ANS-400]
  - section: '4.16'
    level: should
    rule: The pages use a content security policy for that.
    scenarios: [SES-015, ANS-410, ANS-415]
  - section: '4.16'
    level: should
    rule: Administrators can allow framing for particular clients.
    unobservable: It is a feature of the administration.
  - section: '4.17.2'
    level: must
    rule: A response sent by postMessage goes only to a registered origin.
    unobservable: No standard way to ask for such a response exists.
