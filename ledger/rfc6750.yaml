title: Bearer Token Usage
requirements:
  - section: '2.1'
    level: must
    rule: A resource takes the token in the Authorization header, with the scheme in any case.
    scenarios: [BEA-010, BEA-015]
  - section: '2.3'
    level: should
    rule: A successful answer to a token in the query is marked private.
    scenarios: [BEA-100]
  - section: '3'
    level: must
    rule: A refusal for want of a good token has a Bearer challenge.
    scenarios: [BEA-030, ANS-310]
  - section: '3'
    level: must
    rule: The challenge has at least one attribute.
    scenarios: [BEA-040]
  - section: '3'
    level: must
    rule: No standard attribute appears twice, and each keeps to its character set.
    scenarios: [BEA-045, ANS-300]
  - section: '3'
    level: should
    rule: When a token was refused, the challenge names the error.
    scenarios: [BEA-060]
  - section: '3.1'
    level: should
    rule: A call that sends its token in two ways gets status 400.
    scenarios: [BEA-090]
  - section: '3.1'
    level: should
    rule: A bad or expired token gets status 401, and too little scope 403.
    scenarios: [BEA-050, BEA-080, ANS-320, ANS-330]
  - section: '3.1'
    level: should
    rule: A call with no token is told of no error.
    scenarios: [BEA-070]
  - section: '5.2'
    level: must
    rule: A token cannot be made up or altered.
    scenarios: [BEA-020, JAT-140]
  - section: '5.2'
    level: must
    rule: A token that is a reference cannot be guessed.
    scenarios: [TOK-520]
  - section: '5.2'
    level: must
    rule: Tokens travel only over TLS, with a suite that protects them.
    scenarios: [TLS-010, TLS-040]
  - section: '5.2'
    level: must
    rule: A token that the app must not read is encrypted.
    unobservable: Only the deployment knows whether the app may read it.
  - section: '5.2'
    level: must
    rule: No token is kept in a cookie that may be sent in the clear.
    scenarios: [BEA-120]
  - section: '5.2'
    level: must
    rule: A token is protected between a load balancer and the servers behind it.
    unobservable: That link cannot be reached from outside.
  - section: '5.2'
    level: must
    rule: A token's lifetime is limited.
    scenarios: [EXP-010]
  - section: '5.3'
    level: should
    rule: Tokens last an hour or less.
    scenarios: [BEA-110, BEA-115]
  - section: '5.3'
    level: should
    rule: Tokens are restricted to an audience.
    unobservable: An opaque token does not show its audience, and only the deployment knows the right one.
