title: JWT Access Tokens
requirements:
  - section: '2.1'
    level: must
    rule: The token is signed, and never with "none".
    scenarios: [JAT-020]
  - section: '2.1'
    level: must
    rule: Its type is at+jwt.
    scenarios: [JAT-010]
  - section: '2.1'
    level: must
    rule: RS256 is among the algorithms that the server can use.
    unobservable: A client cannot ask for an algorithm.
  - section: '2.2'
    level: must
    rule: It has iss, exp, aud, sub, client_id, iat and jti.
    scenarios: [JAT-030, ANS-140]
  - section: '2.2'
    level: should
    rule: Its sub is the user, or else the client.
    unobservable: The identifiers are the server's own.
  - section: '2.2.1'
    level: should
    rule: What a token says of the login stays the same through a refresh.
    scenarios: [JAT-060]
  - section: '2.2.2'
    level: should
    rule: Identity and authorization attributes use the registered claim names.
    unobservable: What a private claim means cannot be known.
  - section: '2.2.3'
    level: should
    rule: It has a scope claim where scopes were asked for.
    scenarios: [JAT-040]
  - section: '2.2.3'
    level: must
    rule: Each of its scopes means something to its audience.
    unobservable: Only the deployment knows.
  - section: '3'
    level: should
    rule: Its aud is the resource that was asked for.
    scenarios: [JAT-050]
  - section: '3'
    level: must
    rule: No token is issued whose authorization would be ambiguous.
    unobservable: Only the deployment knows which scopes belong to which resource.
  - section: '4'
    level: should
    rule: It is signed with an asymmetric key that the metadata leads to.
    scenarios: [JAT-020]
  - section: '4'
    level: must
    rule: A resource refuses a token of another type.
    scenarios: [JAT-120]
  - section: '4'
    level: must
    rule: A resource refuses a token with no signature, or a wrong one.
    scenarios: [JAT-100]
  - section: '4'
    level: must
    rule: A resource refuses a token for another audience.
    scenarios: [JAT-110]
  - section: '4'
    level: must
    rule: A resource refuses a token of another issuer.
    unobservable: Only the server can sign a token with its own key and another iss.
  - section: '4'
    level: must
    rule: A resource refuses an expired token.
    scenarios: [EXP-010, EXP-014]
  - section: '4'
    level: must
    rule: Such a refusal names invalid_token.
    scenarios: [JAT-130]
  - section: '5'
    level: must
    rule: Distinct resources have distinct audiences.
    scenarios: [JAT-110]
