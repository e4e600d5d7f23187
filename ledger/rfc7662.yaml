title: Token Introspection
requirements:
  - section: '2'
    level: must
    rule: The endpoint is reached over TLS.
    scenarios: [TLS-010]
  - section: '2.1'
    level: must
    rule: A wrong hint does not stop the search for the token.
    scenarios: [INT-040]
  - section: '2.1'
    level: should
    rule: A token whose state cannot be told without more context is called inactive.
    unobservable: The context is each server's own.
  - section: '2.1'
    level: must
    rule: The caller has to be authorized.
    scenarios: [CLI-250, INT-100, INT-102, INT-104, CLI-330]
  - section: '2.2'
    level: must
    rule: The answer is a JSON object with a boolean "active", and its other members have their standard types.
    scenarios: [INT-020, ANS-125]
  - section: '2.2'
    level: must
    rule: A live token is active.
    scenarios: [INT-010, INT-045, INT-047, HIS-635]
  - section: '2.2'
    level: must
    rule: The members describe the token that was asked about.
    scenarios: [INT-030, INT-035, ANS-120, ANS-170, OVL-030]
  - section: '2.2'
    level: should
    rule: The times of a token are the same at each introspection.
    scenarios: [INT-220]
  - section: '2.2'
    level: must
    rule: A token that does not exist is answered with "active" false.
    scenarios: [INT-050, INT-080]
  - section: '2.2'
    level: should
    rule: An inactive token is not described.
    scenarios: [INT-090, ANS-130]
  - section: '2.3'
    level: must
    rule: A caller with wrong client credentials gets status 401.
    scenarios: [INT-110]
  - section: '2.3'
    level: must
    rule: A caller with a wrong bearer token gets status 401.
    unobservable: Whether a server takes bearer tokens there is not published.
  - section: '4'
    level: must
    rule: Expiry is checked.
    scenarios: [INT-070, INT-072, INT-074]
  - section: '4'
    level: must
    rule: Revocation is checked.
    scenarios: [INT-060, INT-062, INT-064, INT-066]
  - section: '4'
    level: should
    rule: A token that has ended in any way is not active. Only a refusal elsewhere shows its end, so this only warns.
    scenarios: [ANS-180]
  - section: '4'
    level: must
    rule: A signature is checked.
    scenarios: [INT-050, INT-055]
  - section: '4'
    level: must
    rule: A token is not active before its start time.
    unobservable: No standard request asks for a token that starts later.
  - section: '4'
    level: must
    rule: A token is active only for the resource servers that may use it.
    unobservable: Only the deployment knows which those are.
  - section: '4'
    level: should
    rule: Callers need a specific permission to introspect.
    scenarios: [INT-106, INT-210]
