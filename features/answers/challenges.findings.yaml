bearer-challenge-missing:
  scenarios: [ANS-310]

challenge-unreadable:
  title: A WWW-Authenticate header cannot be read
  severity: low
  harm: Libraries miss the error in it, or fail on the whole answer.
  fix: Put commas between the parameters, name each once, and quote values that hold only printable ASCII with no quote or backslash.
  scenarios: [ANS-300]
  symptomOf: [BEA-045]

challenge-misleads-on-some-path:
  title: Some refusals of a token do not say that it needs renewing
  severity: low
  harm: An app gives up, or asks its user for more access, where a new token would do.
  fix: Answer each token that is unknown, expired or revoked with status 401 and invalid_token, at each API and at userinfo.
  scenarios: [ANS-320, ANS-330]
  symptomOf: [bearer-status-wrong, bearer-challenge-malformed]
  explainedBy:
    ANS-320: [MTL-110]
