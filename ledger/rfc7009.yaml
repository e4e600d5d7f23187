title: Token Revocation
requirements:
  - section: '2'
    level: must
    rule: Refresh tokens can be revoked.
    scenarios: [REV-040]
  - section: '2'
    level: should
    rule: Access tokens can be revoked.
    scenarios: [REV-035]
  - section: '2'
    level: must
    rule: The endpoint's address is HTTPS.
    scenarios: [TLS-010]
  - section: '2'
    level: should
    rule: A host that also speaks plain HTTP revokes tokens there too.
    notCovered: Trying it would send a real token and secret in the clear.
  - section: '2.1'
    level: must
    rule: A confidential app has to authenticate.
    scenarios: [CLI-240, CLI-275, REV-025, REV-026, CLI-335]
  - section: '2.1'
    level: should
    rule: An app authenticates there as at the token endpoint, unless the metadata rules its way out.
    scenarios: [CLI-265]
  - section: '2.1'
    level: must
    rule: A token is revoked only for the app that it was issued to.
    scenarios:
      [REV-010, REV-015, REV-020, HIS-060, HIS-120, REV-021, REV-022, REV-023, CLI-305, REV-200, GRA-040]
  - section: '2.1'
    level: must
    rule: A revoked token can no longer be used.
    scenarios:
      [
        REV-030,
        REV-040,
        REV-045,
        REV-105,
        HIS-030,
        HIS-040,
        HIS-200,
        HIS-210,
        HIS-215,
        HIS-220,
        HIS-230,
        REV-031,
        REV-046,
        HIS-500,
        HIS-505,
        HIS-510,
        BEA-135,
        REV-230,
        DPO-300,
        GRA-050,
        HIS-600,
        HIS-622,
      ]
  - section: '2.1'
    level: should
    rule: The time until every server knows of a revocation is kept short.
    scenarios: [REV-100, UIN-106]
  - section: '2.1'
    level: must
    rule: A wrong hint does not stop the search for the token.
    scenarios: [REV-060, REV-065, REV-066]
  - section: '2.1'
    level: should
    rule: Revoking a refresh token ends the access tokens of its grant.
    scenarios: [REV-050, HIS-010, REV-051, REV-067, HIS-535, EXC-070, REV-210, GRA-055]
  - section: '2.2'
    level: must
    rule: The answer is 200 for a revoked token and for an invalid one.
    scenarios: [REV-070, REV-075, HIS-240, HIS-250, HIS-255]
  - section: '2.2'
    level: must
    rule: An unknown hint is ignored.
    scenarios: [REV-060, REV-066]
  - section: '2.2.1'
    level: must
    rule: Errors have the form and the codes of the token endpoint's.
    scenarios: [REV-080, REV-090]
  - section: '5'
    level: must
    rule: A public app revokes with its id alone.
    scenarios: [REV-045]
  - section: '5'
    level: must
    rule: The endpoint is protected against denial of service.
    unobservable: It would show only under an attack.
